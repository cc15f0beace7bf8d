package mmgame.internal.store;

import static mmgame.internal.store.schema.Tables.MIGRATION;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mmgame.internal.fault.FailureException;
import mmgame.internal.table.SafeFile;
import org.h2.tools.RunScript;
import org.jooq.exception.DataAccessException;

/**
 * The numbered scripts of {@code db/}. H2 cannot roll DDL back, so they are applied to a copy,
 * which takes the database's place only when it is complete.
 */
record Migrations(List<String> scripts) {
  static Migrations packed() {
    return new Migrations(
        Stream.iterate(1, version -> version + 1)
            .map(version -> Release.resource("db/V" + version + ".sql"))
            .takeWhile(Optional::isPresent)
            .map(Optional::get)
            .toList());
  }

  /** Creates the database or brings it up to date, and says so if it was migrated. */
  Optional<String> prepare(DatabaseFile file) {
    try {
      if (!Files.exists(file.path())) {
        migrate(file, 0);
        return Optional.empty();
      }
      int version = Inspection.version(file);
      if (version > scripts.size()) {
        throw new FailureException(
            "The database "
                + file
                + " is from a newer mmgame (format "
                + version
                + ", and this one reads up to "
                + scripts.size()
                + "). It was left as it is. Upgrade mmgame, or use --db PATH.");
      }
      if (!Files.isWritable(file.path())) {
        throw new AccessDeniedException(file.toString());
      }
      if (version == scripts.size()) {
        return Optional.empty();
      }
      DatabaseFile backup = file.sibling("format" + version + "-backup");
      SafeFile.write(
          backup.path(),
          true,
          scratch -> Files.copy(file.path(), scratch, StandardCopyOption.REPLACE_EXISTING));
      migrate(file, version);
      return Optional.of(
          "The database was upgraded to format "
              + scripts.size()
              + ". The old one is kept as "
              + backup
              + ".");
    } catch (IOException e) {
      throw FailureException.cannot("use the database " + file, e);
    } catch (SQLException | DataAccessException e) {
      throw new FailureException(
          "Cannot set up the database " + file + ": " + SqlErrors.reason(e), e);
    }
  }

  private void migrate(DatabaseFile file, int from) throws IOException, SQLException {
    DatabaseFile copy = file.sibling("mmgame-scratch");
    try {
      Files.deleteIfExists(copy.path());
      if (from > 0) {
        Files.copy(file.path(), copy.path());
      }
      try (Connection connection = copy.connect(DatabaseFile.ADMIN, "")) {
        MigrationFunctions.create(Jooq.on(connection));
        for (int version = from + 1; version <= scripts.size(); version++) {
          RunScript.execute(connection, new StringReader(scripts.get(version - 1)));
          Jooq.on(connection).insertInto(MIGRATION).set(MIGRATION.VERSION, version).execute();
        }
        MigrationFunctions.drop(Jooq.on(connection));
        Games.install(Jooq.on(connection));
      }
      file.replaceWith(copy);
    } finally {
      Files.deleteIfExists(copy.path());
    }
  }
}
