package mmgame.internal.fault;

/** How full Java's memory is. */
public final class Heap {
  private Heap() {}

  /** The share of the largest heap that is in use, garbage included. */
  public static double used() {
    Runtime java = Runtime.getRuntime();
    return (double) (java.totalMemory() - java.freeMemory()) / (double) java.maxMemory();
  }
}
