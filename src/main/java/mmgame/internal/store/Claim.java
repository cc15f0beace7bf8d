package mmgame.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import mmgame.internal.fault.FailureException;

/**
 * This process's hold on a database: a locked file beside it with the process's number. Unlike H2's
 * own lock, it lasts while the database file is swapped for a migrated or compacted one.
 */
final class Claim implements AutoCloseable {
  /** The locked byte lies past the text, which Windows would otherwise hide from other readers. */
  private static final long LOCKED_BYTE = 64;

  /** Closing a second channel on a file would drop this process's lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private Claim(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  static Claim on(DatabaseFile file) {
    Path path = Path.of(file.stem() + ".mmgame-lock");
    if (!HELD.add(path)) {
      throw inUse(file, "this process");
    }
    try {
      return new Claim(path, lock(file, path));
    } catch (IOException | FailureException e) {
      HELD.remove(path);
      throw e instanceof FailureException failure
          ? failure
          : FailureException.cannot("use the database " + file, e);
    }
  }

  private static FileChannel lock(DatabaseFile file, Path path) throws IOException {
    Path folder = requireNonNull(path.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    FileChannel channel =
        FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock(LOCKED_BYTE, 1, false) == null) {
      channel.close();
      throw inUse(file, ("another mmgame, process " + Files.readString(path)).strip());
    }
    channel
        .truncate(0)
        .write(ByteBuffer.wrap(String.valueOf(ProcessHandle.current().pid()).getBytes(UTF_8)));
    return channel;
  }

  static FailureException inUse(DatabaseFile file, String holder) {
    return new FailureException(
        "The database "
            + file
            + " is in use by "
            + holder
            + ". Quit that one, or work in another database with --db PATH.");
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw FailureException.cannot("release " + path, e);
    } finally {
      HELD.remove(path);
    }
  }
}
