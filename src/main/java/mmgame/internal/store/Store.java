package mmgame.internal.store;

import static java.util.Objects.requireNonNull;
import static mmgame.internal.store.schema.Tables.RUN;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.CancelledException;
import mmgame.internal.fault.FailureException;
import org.h2.api.ErrorCode;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;

/** An open database. Threads take turns on its one connection, a transaction at a time. */
public final class Store implements AutoCloseable {
  private final DatabaseFile file;
  private final Claim claim;
  private final List<String> notices = new ArrayList<>();
  private final ReentrantLock turn = new ReentrantLock(true);
  private final UserSql userSql = new UserSql(this);
  private @Nullable Connection connection;
  private @Nullable DSLContext context;
  private boolean closed;

  private Store(DatabaseFile file, Claim claim) {
    this.file = file;
    this.claim = claim;
  }

  /** Opens the database, after creating or migrating it if need be. */
  public static Store open(DatabaseFile file) {
    return open(file, Migrations.packed());
  }

  static Store open(DatabaseFile file, Migrations migrations) {
    Thread loader = new Thread(Jooq::load, "load-jooq");
    loader.setDaemon(true);
    loader.start();
    Claim claim = Claim.on(file);
    Store store = new Store(file, claim);
    try {
      migrations.prepare(file).ifPresent(store.notices::add);
      store.notices.addAll(new Withdrawals(store).withdraw(KnownFault.all(), new Cancellation()));
      return store;
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  public DatabaseFile file() {
    return file;
  }

  /** What was done to the database on opening, if the user should know. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  public UserSql userSql() {
    return userSql;
  }

  /** Runs {@code work} as one transaction, however many calls on the store it makes. */
  public void atomically(Runnable work) {
    run(sql -> work.run());
  }

  void run(Consumer<DSLContext> work) {
    get(
        sql -> {
          work.accept(sql);
          return true;
        });
  }

  /** The outermost call commits, or rolls back if anything is thrown. */
  <T> T get(Function<DSLContext, T> work) {
    turn.lock();
    boolean outermost = turn.getHoldCount() == 1;
    boolean committed = false;
    try {
      T result = work.apply(context());
      if (outermost) {
        requireNonNull(connection).commit();
      }
      committed = true;
      return result;
    } catch (SQLException | DataAccessException e) {
      throw failure(e);
    } finally {
      if (outermost && !committed) {
        rollBack();
      }
      turn.unlock();
    }
  }

  private FailureException failure(Exception error) {
    SQLException cause =
        error instanceof DataAccessException wrapper
            ? wrapper.getCause(SQLException.class)
            : (SQLException) error;
    int code = cause == null ? 0 : cause.getErrorCode();
    if (code == ErrorCode.FILE_CORRUPTED_1) {
      return Inspection.damaged(file);
    }
    if (code == ErrorCode.DATABASE_ALREADY_OPEN_1) {
      return Claim.inUse(file, "another program, such as an H2 client");
    }
    return new FailureException(
        "The database " + file + " failed: " + SqlErrors.reason(error), error);
  }

  private DSLContext context() throws SQLException {
    if (closed) {
      throw new CancelledException();
    }
    if (context == null) {
      connection =
          file.connect(
              DatabaseFile.ADMIN,
              ";IFEXISTS=TRUE;AUTOCOMMIT=FALSE;WRITE_DELAY=0;LOCK_TIMEOUT=10000;QUERY_CACHE_SIZE=64");
      Durability.writeInOrder(connection);
      context = Jooq.on(connection);
      Requests.pauseAbandoned(context);
    }
    return context;
  }

  /** H2 shuts down on a full disk and when memory runs out. The next call then opens it anew. */
  void rollBack() {
    turn.lock();
    try {
      if (connection != null && connection.isValid(0)) {
        connection.rollback();
      } else {
        disconnect();
      }
    } catch (SQLException e) {
      disconnect();
    } finally {
      turn.unlock();
    }
  }

  private void disconnect() {
    userSql.disconnect();
    Connection old = connection;
    connection = null;
    context = null;
    closeQuietly(old);
  }

  /** Everything was checkpointed before it was reported, so a failure to close loses nothing. */
  static boolean closeQuietly(@Nullable AutoCloseable resource) {
    try {
      if (resource != null) {
        resource.close();
      }
      return true;
    } catch (Exception e) {
      return false;
    }
  }

  /** Forces what is committed onto the disk. Nothing is reported as stored before this. */
  public void checkpoint() {
    run(
        sql -> {
          sql.execute("checkpoint sync");
          sql.connection(Durability::updateHeader);
        });
  }

  /** Records the time and version of some computing, and returns its number. */
  public long newRun() {
    return get(
        sql ->
            sql.insertInto(RUN)
                .set(RUN.STARTED_AT, now())
                .set(RUN.VERSION, Release.version())
                .returningResult(RUN.ID)
                .fetchSingle()
                .value1());
  }

  static OffsetDateTime now() {
    return OffsetDateTime.now(ZoneOffset.UTC).withNano(0);
  }

  /** Runs {@code work} while H2 has the file closed. The claim on it stays. */
  void offline(Runnable work) {
    turn.lock();
    try {
      checkpoint();
      disconnect();
      work.run();
    } finally {
      turn.unlock();
    }
  }

  @Override
  public void close() {
    turn.lock();
    try {
      if (!closed) {
        closed = true;
        disconnect();
        claim.close();
      }
    } finally {
      turn.unlock();
    }
  }
}
