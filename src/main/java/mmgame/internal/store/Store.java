package mmgame.internal.store;

import static mmgame.internal.store.schema.Tables.RUN;

import java.io.IOException;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.CancelledException;
import mmgame.internal.fault.FailureException;
import mmgame.internal.table.SafeFile;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;

/**
 * An open database. It reads the last checkpoint, beside any process that writes, until it has
 * something to store. From then on it is the one writer. Threads take turns on its connection, a
 * transaction at a time.
 */
public final class Store implements AutoCloseable {
  /** While the store is open, its file is compacted only if that frees at least this much. */
  private static final long RUNNING_SLACK = 64L << 20;

  private static final long FINAL_SLACK = 200L << 10;

  private final DatabaseFile file;
  private final Migrations migrations;
  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private final ReentrantLock turn = new ReentrantLock(true);
  private final UserSql userSql = new UserSql(this);
  private @Nullable Claim claim;
  private @Nullable Database database;
  private boolean closed;
  private int depth;

  /** Whether this writer has paused the sweeps that an earlier one left running. */
  private boolean recovered;

  private long slack = RUNNING_SLACK;

  private Store(DatabaseFile file, Migrations migrations, Consumer<String> notes) {
    this.file = file;
    this.migrations = migrations;
    this.notes = notes;
  }

  /**
   * Opens the database, after creating or migrating it if need be. {@code notes} is for the user.
   */
  public static Store open(DatabaseFile file, Consumer<String> notes, Cancellation cancellation) {
    return open(file, Migrations.packed(), notes, cancellation);
  }

  static Store open(
      DatabaseFile file, Migrations migrations, Consumer<String> notes, Cancellation cancellation) {
    Thread loader = new Thread(Jooq::load, "load-jooq");
    loader.setDaemon(true);
    loader.start();
    Store store = new Store(file, migrations, notes);
    try {
      store.prepare(cancellation);
      return store;
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  private void prepare(Cancellation cancellation) {
    SafeFile.refuseBrokenLink(file.path());
    if (!Files.exists(file.path()) || !locked(() -> migrations.isCurrent(database(), file))) {
      briefly(true, () -> migrations.apply(file, notes, cancellation));
    }
    Withdrawals withdrawals = new Withdrawals(this);
    if (!withdrawals.isDone(KnownFault.all())) {
      briefly(true, () -> withdrawals.withdraw(KnownFault.all(), cancellation).forEach(notes));
    }
    recover();
  }

  /** Moves a reader on to the newest checkpoint. Call it between commands. */
  public void refresh() {
    locked(
        () -> {
          if (claim == null && !closed) {
            if (database != null && database.snapshot().orElseThrow().isStale(file.path())) {
              disconnect();
            }
            recover();
          }
          return true;
        });
  }

  /** If a writer was killed, takes up what it left and marks its sweeps as paused. */
  private void recover() {
    boolean left =
        locked(() -> database().snapshot().orElseThrow().isFollowed()) || get(Requests::anyRunning);
    if (left && Files.isWritable(file.path())) {
      briefly(false, this::checkpoint);
    }
  }

  /** Work that may fail as H2 and files do. */
  interface Step<T> {
    T run() throws IOException, SQLException;
  }

  /**
   * Runs {@code work} as the writer, and reads again afterwards. Unless it is needed, only if
   * nobody else writes.
   */
  private void briefly(boolean needed, Runnable work) {
    locked(
        () -> {
          claim = needed ? Claim.on(file) : Claim.ifFree(file).orElse(null);
          if (claim != null) {
            try {
              disconnect();
              work.run();
            } finally {
              release();
            }
          }
          return true;
        });
  }

  /** Becomes the writer, or refuses if another process is. What was read before may be stale. */
  public void hold() {
    locked(
        () -> {
          if (claim == null && !closed) {
            if (!Files.isWritable(file.path())) {
              throw new AccessDeniedException(file.toString());
            }
            claim = Claim.on(file);
            boolean changed =
                database == null || database.snapshot().orElseThrow().isStale(file.path());
            disconnect();
            if (changed) {
              try (Database now = Database.read(file)) {
                migrations.isCurrent(now, file);
              } catch (IOException | RuntimeException e) {
                release();
                throw e;
              }
            }
          }
          return true;
        });
  }

  /** Whether this is the writer. */
  public boolean isHeld() {
    return locked(() -> claim != null);
  }

  public DatabaseFile file() {
    return file;
  }

  public UserSql userSql() {
    return userSql;
  }

  /** Runs {@code work} as one transaction, however many calls on the store it makes. */
  public void atomically(Runnable work) {
    run(sql -> work.run());
  }

  /** A transaction that writes. */
  void run(Consumer<DSLContext> work) {
    update(
        sql -> {
          work.accept(sql);
          return true;
        });
  }

  /** A transaction that writes, and has a result. */
  <T> T update(Function<DSLContext, T> work) {
    hold();
    return get(work);
  }

  /** A transaction that reads. The outermost call commits, or rolls back if anything is thrown. */
  <T> T get(Function<DSLContext, T> work) {
    return locked(
        () -> {
          boolean outermost = ++depth == 1;
          boolean committed = false;
          try {
            T result = work.apply(database().sql());
            if (outermost) {
              database().connection().commit();
            }
            committed = true;
            return result;
          } finally {
            depth--;
            if (outermost && !committed) {
              rollBack();
            }
          }
        });
  }

  /** Runs a step in this thread's turn, and puts its failure into words. */
  <T> T locked(Step<T> step) {
    turn.lock();
    try {
      return step.run();
    } catch (IOException | SQLException | DataAccessException e) {
      throw file.failure(e);
    } finally {
      turn.unlock();
    }
  }

  /** H2's opening of the file. It is made anew after any that was closed. */
  Database database() throws IOException, SQLException {
    if (closed) {
      throw new CancelledException();
    }
    if (database == null) {
      if (claim == null) {
        refuseOtherPrograms();
        database = Database.read(file);
      } else {
        database =
            Database.write(
                file,
                () ->
                    notes.accept(
                        "The end of "
                            + file
                            + " was damaged, as by a power cut. It is back at its last whole"
                            + " checkpoint."));
        if (!recovered) {
          Requests.pauseAbandoned(database.sql());
          database.connection().commit();
          recovered = true;
        }
      }
      database.failures().stream()
          .map(LoadFailures.Failure::note)
          .filter(noted::add)
          .forEach(notes);
    }
    return database;
  }

  /** Other H2 clients overwrite the file in place, so it cannot be read beside them. */
  private void refuseOtherPrograms() throws IOException {
    if (!Claim.isMarked(file) && isLocked() && !Claim.isMarked(file)) {
      throw file.inUseByAnotherProgram();
    }
  }

  private boolean isLocked() throws IOException {
    try (SharedFile shared = new SharedFile(file.path());
        FileLock lock = shared.channel().tryLock(0, Long.MAX_VALUE, true)) {
      return lock == null;
    } catch (OverlappingFileLockException e) {
      return true;
    }
  }

  /** H2 shuts down on a full disk and when memory runs out. The next call then opens it anew. */
  void rollBack() {
    turn.lock();
    try {
      if (database != null && database.connection().isValid(0)) {
        database.connection().rollback();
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
    closeQuietly(database);
    database = null;
  }

  private void release() {
    disconnect();
    Claim old = claim;
    claim = null;
    recovered = false;
    if (old != null) {
      old.close();
    }
  }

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
    if (isHeld()) {
      run(sql -> sql.execute("checkpoint sync"));
    }
  }

  /** Compacts a file that has grown to be mostly waste, unless typed SQL is using it. */
  public void tidy(Cancellation cancellation) {
    if (isMostlyWaste(slack)) {
      userSql.ifIdle(() -> compact(cancellation));
    }
  }

  /** The same with a lower bar, for when the session ends. */
  public void tidyFinally(Cancellation cancellation) {
    if (isMostlyWaste(FINAL_SLACK)) {
      compact(cancellation);
    }
  }

  private boolean isMostlyWaste(long least) {
    return locked(() -> claim != null && database != null && database.isMostlyWaste(least));
  }

  private void compact(Cancellation cancellation) {
    try {
      new Upkeep(this).compact(cancellation);
    } catch (FailureException e) {
      // The file is unchanged, and there may be room for a copy another time.
      slack = 2 * Math.max(slack, file.path().toFile().length());
    }
  }

  /** Records the time and version of some computing, and returns its number. */
  public long newRun() {
    return update(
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

  /** Runs {@code work} as the writer, while H2 has the file closed. */
  void offline(Step<Boolean> work) {
    locked(
        () -> {
          hold();
          checkpoint();
          disconnect();
          return work.run();
        });
  }

  @Override
  public void close() {
    locked(
        () -> {
          closed = true;
          release();
          return true;
        });
  }
}
