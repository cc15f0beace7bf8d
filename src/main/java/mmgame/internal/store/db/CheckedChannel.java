package mmgame.internal.store.db;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.h2.store.fs.FileBaseDefault;

/**
 * The channel through which H2 reads a database file. It verifies each {@link Chunk}'s checksum
 * when the chunk is first read.
 */
public abstract class CheckedChannel extends FileBaseDefault {
  public final SharedFile file;

  /** The byte ranges that have been verified, by their start. */
  private final NavigableMap<Long, Stretch> seen = new ConcurrentSkipListMap<>();

  /**
   * A byte range of the file: a chunk or, if {@code framed} is false, blocks that belong to no
   * chunk.
   */
  public record Stretch(long start, long end, boolean framed, boolean intact) {}

  CheckedChannel(SharedFile file) {
    this.file = file;
  }

  @Override
  public synchronized int read(ByteBuffer target, long position) throws IOException {
    int from = target.position();
    int read = file.channel().read(target, position);
    // H2 checks headers and footers itself, and reads all of them after a kill.
    if (read > 0 && position >= Chunk.FIRST && !Chunk.isFrame(target.slice(from, read))) {
      Stretch stretch = stretchAt(position);
      if (!stretch.intact && !tolerates(stretch, position, read)) {
        throw new DamageException(
            "the bytes from " + stretch.start + " to " + stretch.end + " are damaged");
      }
    }
    return read;
  }

  /** Whether these bytes may be read although their stretch is damaged. */
  protected boolean tolerates(Stretch damaged, long position, int length) throws IOException {
    return false;
  }

  private Stretch stretchAt(long position) throws IOException {
    Map.Entry<Long, Stretch> known = seen.floorEntry(position);
    if (known != null && position < known.getValue().end) {
      return known.getValue();
    }
    Optional<Chunk> chunk = Chunk.before(file, position);
    Stretch found =
        chunk.isPresent() && position < chunk.get().end()
            ? new Stretch(chunk.get().start(), chunk.get().end(), true, chunk.get().isIntact(file))
            : new Stretch(
                chunk.map(Chunk::end).orElse(Chunk.FIRST),
                (position / Chunk.BLOCK + 1) * Chunk.BLOCK,
                false,
                false);
    seen.put(found.start, found);
    return found;
  }

  /** Notes a chunk that this process has just written. */
  void trust(Chunk chunk) {
    seen.subMap(chunk.start(), chunk.end()).clear();
    seen.put(chunk.start(), new Stretch(chunk.start(), chunk.end(), true, true));
  }
}
