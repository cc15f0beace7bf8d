package mmgame.internal.fault;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A flag that long work polls. Threads are never interrupted: that would close the database. */
public final class Cancellation {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
    listeners.forEach(Runnable::run);
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Throws {@link CancelledException} once the flag is up. */
  public void check() {
    if (cancelled) {
      throw new CancelledException();
    }
  }

  /** Runs {@code listener} on every cancellation until the returned action is run. */
  public Runnable onCancel(Runnable listener) {
    listeners.add(listener);
    if (cancelled) {
      listener.run();
    }
    return () -> listeners.remove(listener);
  }
}
