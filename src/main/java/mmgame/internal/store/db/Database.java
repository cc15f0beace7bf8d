package mmgame.internal.store.db;

import static mmgame.internal.store.schema.Tables.MIGRATION;

import java.io.IOException;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mmgame.internal.fault.Cancellation;
import org.h2.api.ErrorCode;
import org.h2.mvstore.FileStore;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/** One opening of a database file by H2: to write it, or to read it at its last checkpoint. */
public final class Database implements AutoCloseable {
  private final Volume volume;
  private final Connection connection;
  private final DSLContext sql;
  private final List<LoadFailures.Failure> failures = new ArrayList<>();

  /** Takes ownership of the volume, and closes it if H2 cannot open it. */
  public Database(Volume volume) throws SQLException {
    this.volume = volume;
    try {
      connection = volume.open(failures);
    } catch (SQLException | RuntimeException e) {
      Store.closeQuietly(volume);
      throw e;
    }
    sql = Jooq.on(connection);
    if (failures.stream().anyMatch(LoadFailures.Failure::byDamage)) {
      close();
      throw new SQLException(new DamageException("a table cannot be loaded"));
    }
  }

  /**
   * Opens the last checkpoint, and refuses a file that is damaged or foreign. Nothing is written.
   */
  public static Database read(DatabaseFile file) throws IOException {
    Volume volume = file.snapshot(new Cancellation());
    try {
      Database database = new Database(volume);
      if (Volume.fileStore(database.connection).lastChunkVersion()
          < ((Snapshot) volume.channel()).version()) {
        database.close();
        throw file.damaged();
      }
      return database;
    } catch (SQLException e) {
      throw List.of(ErrorCode.WRONG_USER_OR_PASSWORD, ErrorCode.FILE_VERSION_ERROR_1)
              .contains(e.getErrorCode())
          ? file.foreign()
          : file.damaged();
    }
  }

  /** Opens the file to write, and runs {@code onRollback} if its damaged end had to be cut off. */
  public static Database write(DatabaseFile file, Runnable onRollback)
      throws IOException, SQLException {
    WritingChannel channel = new WritingChannel(new SharedFile(file.path()));
    Volume volume = new Volume(channel, file.catalog());
    // Truncate only under the lock, so never while another client has the file open.
    try (FileLock lock = channel.tryLock(0, Long.MAX_VALUE, false)) {
      if (lock == null) {
        throw file.inUseByAnotherProgram();
      }
      if (channel.dropUnfinishedEnd()) {
        onRollback.run();
      }
    } catch (OverlappingFileLockException e) {
      volume.close();
      throw file.inUseByAnotherProgram();
    } catch (IOException | RuntimeException e) {
      volume.close();
      throw e;
    }
    return new Database(volume);
  }

  public Connection connection() {
    return connection;
  }

  public DSLContext sql() {
    return sql;
  }

  public Volume volume() {
    return volume;
  }

  public List<LoadFailures.Failure> failures() {
    return failures;
  }

  /** The snapshot that it reads; empty if it is open for writing. */
  Optional<Snapshot> snapshot() {
    return volume.channel() instanceof Snapshot snapshot ? Optional.of(snapshot) : Optional.empty();
  }

  /** The version of its format. A database that is not mmgame's is refused. */
  public int format(DatabaseFile file) {
    try {
      return sql.select(DSL.max(MIGRATION.VERSION))
          .from(MIGRATION)
          .fetchOptional(0, Integer.class)
          .orElseThrow(file::foreign);
    } catch (DataAccessException e) {
      throw e.sqlState().startsWith("42")
              || e.sqlState().equals(String.valueOf(ErrorCode.SCHEMA_NOT_FOUND_1))
          ? file.foreign()
          : file.damaged();
    }
  }

  /** Commits, and forces all that is committed onto the disk. */
  public void checkpoint() throws SQLException {
    connection.commit();
    sql.execute("checkpoint sync");
  }

  /** Whether under a third of the file is in use, and the rest is more than {@code slack} bytes. */
  boolean isMostlyWaste(long slack) throws SQLException {
    FileStore<?> file = Volume.fileStore(connection);
    double used = file.size() * (file.getFillRate() / 100.0) * (file.getChunksFillRate() / 100.0);
    return file.size() > 3 * used + slack;
  }

  /** Everything was checkpointed before it was reported, so a failure to close loses nothing. */
  @Override
  public void close() {
    Store.closeQuietly(connection);
    Store.closeQuietly(volume);
  }
}
