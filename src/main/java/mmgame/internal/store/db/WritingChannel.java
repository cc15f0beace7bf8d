package mmgame.internal.store.db;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileLock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A database file that H2 appends to. A checkpoint forces the new chunks to disk, and only then
 * points the header at the last of them. So the header never names a chunk that a power cut could
 * lose.
 */
public final class WritingChannel extends CheckedChannel {
  /**
   * A byte far past the end of any file. Windows lets no other process read what is locked, so a
   * lock on the data would shut readers out. Other H2 clients and releases up to 1.3.0 lock every
   * byte, so this one keeps them out.
   */
  static final long LOCKED_BYTE = 1L << 62;

  private static final long LOCK_MILLIS = 500;

  /** The last chunk written, unless the header already names it. */
  private @Nullable Chunk pending;

  public WritingChannel(SharedFile file) {
    super(file);
  }

  /**
   * Truncates what a kill or a power cut left after the last checkpoint. Returns whether that
   * included a completely written chunk.
   */
  boolean dropUnfinishedEnd() throws IOException {
    Optional<FileHeader> header = FileHeader.read(file);
    Optional<Chunk> last = header.isEmpty() ? Optional.empty() : header.get().chunk(file);
    if (last.isEmpty() || !last.get().appended()) {
      return false;
    }
    long end = last.get().end();
    Optional<Chunk> next = Chunk.at(file, end);
    while (!header.get().isClean() && next.isPresent() && next.get().isIntact(file)) {
      if (!next.get().appended()) {
        // Another client wrote it, so the recovery is H2's.
        return false;
      }
      end = next.get().end();
      next = Chunk.at(file, end);
    }
    boolean damaged = next.isPresent() && !next.get().isIntact(file);
    file.channel().truncate(end);
    return damaged;
  }

  @Override
  public synchronized int write(ByteBuffer bytes, long position) throws IOException {
    int length = bytes.remaining();
    if (position == 0) {
      file.channel().force(true);
      file.write(bytes, 0);
    } else {
      Chunk chunk = Chunk.seal(bytes, position, position >= size());
      file.write(bytes, position);
      trust(chunk);
      pending = chunk;
    }
    return length;
  }

  @Override
  public synchronized void force(boolean metaData) throws IOException {
    Chunk last = pending;
    if (last != null) {
      file.channel().force(true);
      Optional<FileHeader> header =
          FileHeader.read(file).filter(old -> old.version() < last.version());
      if (header.isPresent()) {
        file.write(header.get().pointingAt(last).bytes(), 0);
      }
      pending = null;
    }
  }

  @Override
  public long size() throws IOException {
    return file.channel().size();
  }

  @Override
  protected void implTruncate(long size) throws IOException {
    file.channel().truncate(size);
  }

  /**
   * Locks {@link #LOCKED_BYTE}, whatever range H2 asks for. It waits, since a reader takes the lock
   * for an instant, to see whether it is free.
   */
  @Override
  public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
    return Patience.retry(
            LOCK_MILLIS, () -> Optional.ofNullable(file.channel().tryLock(LOCKED_BYTE, 1, shared)))
        .orElse(null);
  }
}
