package mmgame.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.FailureException;
import mmgame.internal.table.SafeFile;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jooq.impl.DSL;

/** Copies and compacts the database. */
public record Upkeep(Store store) {
  /** Writes a consistent copy, as a database or in a zip, and returns its path. */
  public Path backUp(Path name, boolean force, Cancellation cancellation) {
    boolean zipped = name.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    Path target = zipped ? name : DatabaseFile.named(name).path();
    store.file().refuseAsCommandFile(target);
    SafeFile.write(
        target,
        force,
        scratch -> {
          Path zip = zipped ? scratch : Path.of(scratch + ".zip");
          try {
            store.run(
                sql -> {
                  store.checkpoint();
                  sql.execute("backup to {0}", DSL.inline(zip.toAbsolutePath().toString()));
                });
            cancellation.check();
            if (!zipped) {
              unzip(zip, scratch);
            }
          } finally {
            if (!zipped) {
              Files.deleteIfExists(zip);
            }
          }
        });
    return target;
  }

  private static void unzip(Path zip, Path target) throws IOException {
    try (ZipFile archive = new ZipFile(zip.toFile())) {
      ZipEntry entry =
          archive.stream()
              .filter(found -> found.getName().endsWith(DatabaseFile.SUFFIX))
              .findFirst()
              .orElseThrow();
      try (InputStream in = archive.getInputStream(entry)) {
        Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /** Writes the live data to a new file, which replaces the old one only when it is whole. */
  public void compact(Cancellation cancellation) {
    DatabaseFile file = store.file();
    DatabaseFile copy = file.sibling("mmgame-scratch");
    store.offline(
        () -> {
          try {
            try {
              MVStore.compact(file.toString(), copy.toString(), false, null);
              Inspection.version(copy);
              cancellation.check();
              file.replaceWith(copy);
            } finally {
              Files.deleteIfExists(copy.path());
            }
          } catch (IOException e) {
            throw FailureException.cannot("compact " + file, e);
          } catch (MVStoreException e) {
            throw new FailureException(
                "Cannot compact " + file + ", which is unchanged: " + SqlErrors.reason(e), e);
          }
        });
  }
}
