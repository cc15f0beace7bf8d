package mmgame.internal.sweep;

import java.util.List;
import java.util.function.Consumer;
import mmgame.internal.fault.Cancellation;

/**
 * A job's work, in blocks. One thread looks blocks up and saves findings; the tasks, which only
 * compute, run on others.
 *
 * @param <F> a finding on its way to the store
 */
public interface Plan<F> {
  /** Computes findings. It touches neither the store nor the terminal. */
  interface Task<F> {
    void run(Consumer<F> findings, Cancellation cancellation);
  }

  /** What a block needs: how many of its results are stored, and the tasks for the rest. */
  record Block<F>(long stored, List<Task<F>> tasks) {}

  long blocks();

  Block<F> lookUp(long block);

  /** Stores findings, and returns how many results they complete. */
  long save(List<F> findings);

  /** The memory that a finding takes, with 1 for a small one. */
  default int weight(F finding) {
    return 1;
  }

  /** How many results' worth of work has been done towards those that are not complete. */
  default double underway() {
    return 0;
  }
}
