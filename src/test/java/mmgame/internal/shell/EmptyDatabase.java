package mmgame.internal.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.store.Storage;
import mmgame.internal.store.db.DatabaseFile;

/** A new database, migrated once for the whole test run and then copied. */
final class EmptyDatabase {
  private static final byte[] CONTENT = create();

  private EmptyDatabase() {}

  private static byte[] create() {
    try {
      Path folder = Files.createTempDirectory("mmgame");
      DatabaseFile file = DatabaseFile.named(folder.resolve("db"));
      Storage.open(file, note -> {}, new Cancellation()).close();
      byte[] content = Files.readAllBytes(file.path());
      Files.delete(file.path());
      Files.delete(folder);
      return content;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts a copy where a {@link Rig} in this folder looks for its database. */
  static void copyTo(Path folder) throws IOException {
    Files.write(DatabaseFile.named(folder.resolve("db")).path(), CONTENT);
  }
}
