package mmgame.internal.store;

import static mmgame.internal.store.schema.Tables.MIGRATION;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import mmgame.internal.fault.FailureException;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/** Looks at a database file without writing to it: H2 would change even one that it refuses. */
final class Inspection {
  private static final int HEADER_BYTES = 4096;

  private Inspection() {}

  /** The file's format version. */
  static int version(DatabaseFile file) throws IOException {
    long promised = closedAtVersion(file);
    try (Connection connection =
        file.connect(DatabaseFile.ADMIN, ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE")) {

      // H2 silently falls back to an older state when the end of its file is missing.
      if (Durability.fileStore(connection).lastChunkVersion() < promised) {
        throw damaged(file);
      }
      return Jooq.on(connection)
          .select(DSL.max(MIGRATION.VERSION))
          .from(MIGRATION)
          .fetchOptional(0, Integer.class)
          .orElseThrow(() -> foreign(file));
    } catch (SQLException e) {
      throw switch (e.getErrorCode()) {
        case ErrorCode.DATABASE_ALREADY_OPEN_1 ->
            Claim.inUse(file, "another program, such as an H2 client");
        case ErrorCode.WRONG_USER_OR_PASSWORD, ErrorCode.FILE_VERSION_ERROR_1 -> foreign(file);
        default -> damaged(file);
      };
    } catch (DataAccessException e) {
      throw e.sqlState().startsWith("42")
              || e.sqlState().equals(String.valueOf(ErrorCode.SCHEMA_NOT_FOUND_1))
          ? foreign(file)
          : damaged(file);
    }
  }

  /** The last version written, if the file's header says that it was closed in order; else 0. */
  private static long closedAtVersion(DatabaseFile file) throws IOException {
    try (InputStream in = Files.newInputStream(file.path())) {
      String blocks = new String(in.readNBytes(2 * HEADER_BYTES), StandardCharsets.ISO_8859_1);
      // The header stands twice, in case one is torn.
      int start =
          blocks.startsWith("H:2,")
              ? 0
              : blocks.startsWith("H:2,", HEADER_BYTES) ? HEADER_BYTES : -1;
      if (start < 0) {
        throw foreign(file);
      }
      if (blocks.length() < 2 * HEADER_BYTES) {
        throw damaged(file);
      }
      Map<String, String> header =
          DataUtils.parseMap(blocks.substring(start).lines().findFirst().orElse(""));
      return header.containsKey("clean") ? DataUtils.readHexLong(header, "version", 0) : 0;
    } catch (MVStoreException e) {
      throw damaged(file);
    }
  }

  private static FailureException foreign(DatabaseFile file) {
    return new FailureException(
        file
            + " is not an mmgame database, and was left as it is. Give another path with --db"
            + " PATH.");
  }

  static FailureException damaged(DatabaseFile file) {
    return new FailureException(
        "The database "
            + file
            + " is damaged, and was left as it is. Restore a backup, or start afresh with --db"
            + " PATH.");
  }
}
