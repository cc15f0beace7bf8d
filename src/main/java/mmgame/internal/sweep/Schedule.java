package mmgame.internal.sweep;

import java.util.List;
import java.util.function.Consumer;
import mmgame.internal.fault.Cancellation;

/**
 * A job's work, in blocks. One thread looks up what is stored and saves new results; the tasks,
 * which only compute, run on the worker pool.
 *
 * @param <F> a finding: a result, or part of one, that is computed but not yet stored
 */
public interface Schedule<F> {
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

  /** The progress on incomplete results, counted in results: two that are half done give 1. */
  default double underway() {
    return 0;
  }
}
