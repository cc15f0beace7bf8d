package mmgame.internal.store.db;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Waits a little for a lock that another process may hold only for a moment. */
final class Patience {
  private static final long PAUSE_MILLIS = 20;

  private Patience() {}

  /** One try, which gives nothing if the lock is taken. */
  interface Attempt<T> {
    Optional<T> run() throws IOException;
  }

  static <T> Optional<T> retry(long millis, Attempt<T> attempt) throws IOException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    Optional<T> result = attempt.run();
    while (result.isEmpty() && System.nanoTime() < deadline) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
      result = attempt.run();
    }
    return result;
  }
}
