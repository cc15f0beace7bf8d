package mmgame.internal.store.db;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2.mvstore.DataUtils;

/** The header of an H2 file. It names a chunk that is safely on disk: the last checkpoint. */
public record FileHeader(Map<String, String> pairs) {
  /** The newer of the two copies, or nothing if neither is whole. */
  public static Optional<FileHeader> read(SharedFile file) throws IOException {
    return Stream.of(file.read(0, Chunk.BLOCK), file.read(Chunk.BLOCK, Chunk.BLOCK))
        .flatMap(block -> CheckedLine.parse(block).stream())
        .filter(pairs -> pairs.containsKey("H"))
        .map(FileHeader::new)
        .max(Comparator.comparingLong(FileHeader::version));
  }

  public long version() {
    return DataUtils.readHexLong(pairs, "version", 0);
  }

  /** Whether the file was closed cleanly. H2 then looks for no newer chunk. */
  boolean isClean() {
    return pairs.containsKey("clean");
  }

  /** The chunk that it names, if that is there. */
  Optional<Chunk> chunk(SharedFile file) throws IOException {
    return Chunk.at(file, DataUtils.readHexLong(pairs, "block", 0) * Chunk.BLOCK)
        .filter(chunk -> chunk.version() == version());
  }

  /** The header of a file that was closed after this chunk. */
  public static FileHeader closedAt(Chunk chunk) {
    Map<String, String> pairs =
        new HashMap<>(
            new FileHeader(Map.of("H", "2", "blockSize", "1000", "format", "3"))
                .pointingAt(chunk)
                .pairs);
    pairs.put("clean", "1");
    return new FileHeader(pairs);
  }

  FileHeader pointingAt(Chunk chunk) {
    Map<String, String> changed = new HashMap<>(pairs);
    changed.remove("clean");
    changed.putAll(
        Map.of(
            "block",
            Long.toHexString(chunk.start() / Chunk.BLOCK),
            "chunk",
            Long.toHexString(chunk.id()),
            "version",
            Long.toHexString(chunk.version())));
    return new FileHeader(changed);
  }

  /** Both copies. */
  ByteBuffer bytes() {
    byte[] block = CheckedLine.format(pairs, Chunk.BLOCK);
    return ByteBuffer.allocate(2 * Chunk.BLOCK).put(block).put(block).flip();
  }
}
