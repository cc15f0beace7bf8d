package mmgame.internal.shell.session;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Shows the time that work has taken so far, for work that is no sweep. */
public final class Stopwatch {
  private static final long TICK_MILLIS = 250;
  private static final long FIRST_LINE_SECONDS = 5;
  private static final long LINE_SECONDS = 10;

  private final Supplier<String> label;
  private final Console console;
  private final long start = System.nanoTime();
  private long nextLine = FIRST_LINE_SECONDS;
  private boolean stopped;

  private Stopwatch(Supplier<String> label, Console console) {
    this.label = label;
    this.console = console;
  }

  public static <T> T timing(String label, Console console, Supplier<T> work) {
    return timing(() -> label, console, work);
  }

  /** The same with a label that changes, and so can tell how far the work has come. */
  public static <T> T timing(Supplier<String> label, Console console, Supplier<T> work) {
    Stopwatch stopwatch = new Stopwatch(label, console);
    stopwatch.schedule();
    try {
      return work.get();
    } finally {
      stopwatch.stop();
    }
  }

  /** The same for work without a result. */
  public static void time(String label, Console console, Runnable work) {
    timing(
        label,
        console,
        () -> {
          work.run();
          return true;
        });
  }

  private void schedule() {
    CompletableFuture.delayedExecutor(TICK_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(this::tick);
  }

  private synchronized void tick() {
    if (stopped) {
      return;
    }
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
    if (console.terminals().err() && seconds > 0) {
      console.status(label.get() + "  " + seconds + " s  (Ctrl-C stops it)");
    } else if (seconds >= nextLine) {
      console.aside(label.get() + "  " + seconds + " s");
      nextLine += LINE_SECONDS;
    }
    schedule();
  }

  private synchronized void stop() {
    stopped = true;
    console.status("");
  }
}
