package mmgame.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.CancelledException;
import org.jspecify.annotations.Nullable;

/** The threads that run a sweep's tasks, and the findings that wait to be stored. */
final class WorkerPool<F> implements AutoCloseable {
  /**
   * The total {@link Schedule#weight} of findings that is saved in one transaction. Tasks block
   * when twice this is waiting. Larger transactions bloat the file, because H2 writes a page twice
   * if it flushes while that page is uncommitted.
   */
  private static final int BATCH = 400;

  private static final long GRACE_MILLIS = 200;

  private final Schedule<F> schedule;
  private final Cancellation stop;
  private final int threads;
  private final ExecutorService pool;
  private final Runnable release;
  private List<F> findings = new ArrayList<>();
  private long weight;
  private int unfinished;
  private @Nullable Throwable failure;

  WorkerPool(Schedule<F> schedule, Run run) {
    this.schedule = schedule;
    this.stop = run.stop;
    this.threads = run.threads;
    this.pool = Executors.newFixedThreadPool(threads, task -> Sweep.daemon(task, "sweep-worker"));
    this.release = stop.onCancel(this::wake);
  }

  synchronized void submit(Schedule.Task<F> task) {
    unfinished++;
    pool.execute(
        () -> {
          try {
            stop.check();
            task.run(this::deliver, stop);
          } catch (RuntimeException | Error e) {
            fail(e);
          } finally {
            finish();
          }
        });
  }

  private synchronized void deliver(F finding) {
    while (weight >= 2 * BATCH && !stop.isCancelled()) {
      pause(GRACE_MILLIS);
    }
    findings.add(finding);
    long before = weight;
    weight += schedule.weight(finding);
    if (before < BATCH && weight >= BATCH) {
      notifyAll();
    }
  }

  private void fail(Throwable thrown) {
    synchronized (this) {
      if (failure == null && !(thrown instanceof CancelledException)) {
        failure = thrown;
      }
    }
    stop.cancel();
  }

  private synchronized void finish() {
    unfinished--;
    if (unfinished <= 2 * threads) {
      notifyAll();
    }
  }

  private synchronized void wake() {
    notifyAll();
  }

  /** Whether more tasks should be queued, to keep every thread busy. */
  synchronized boolean isHungry() {
    return unfinished <= 2 * threads;
  }

  synchronized boolean isIdle() {
    return unfinished == 0;
  }

  synchronized boolean isFull() {
    return weight >= BATCH;
  }

  synchronized Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  /** Waits until there may be something to do, or the time is up. */
  synchronized void await(long millis, boolean moreBlocks) {
    if (!isIdle() && !isFull() && !(moreBlocks && isHungry()) && !stop.isCancelled()) {
      pause(millis);
    }
  }

  /**
   * Waits briefly for cancelled tasks to deliver their partial results. Slower tasks are abandoned.
   */
  synchronized void settle() {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
    while (!isIdle() && System.nanoTime() < deadline) {
      pause(10);
    }
  }

  synchronized List<F> take() {
    List<F> taken = findings;
    findings = new ArrayList<>();
    weight = 0;
    notifyAll();
    return taken;
  }

  @SuppressWarnings("WaitNotInLoop") // Every caller looks at the state again.
  private synchronized void pause(long millis) {
    try {
      wait(millis);
    } catch (InterruptedException e) {
      throw new CancelledException();
    }
  }

  @Override
  public void close() {
    release.run();
    pool.shutdown();
  }
}
