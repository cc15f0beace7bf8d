package mmgame.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import mmgame.internal.simulate.totals.Totals;
import mmgame.internal.store.results.ResultRows;
import mmgame.internal.store.results.SimulatedResults;

/**
 * The work of a simulation. Each random stream continues from the largest number of trials that is
 * stored for it.
 */
final class SimulationSchedule implements Schedule<SimulatedResults.Entry> {
  /** Past this many trials, all threads share each stream, however many streams there are. */
  private static final long LONG_STREAM = 10_000_000;

  private final SimulationJob job;
  private final Run run;
  private final ResultRows results;
  private final StreamBlocks blocks;
  private final NavigableSet<Long> trials;
  private final Set<SimulationTask> unfinished = ConcurrentHashMap.newKeySet();

  SimulationSchedule(SimulationJob job, Run run) {
    this.job = job;
    this.run = run;
    this.results = run.results();
    this.blocks = new StreamBlocks(job, results);
    this.trials = new TreeSet<>(job.trialCounts());
  }

  @Override
  public long blocks() {
    return blocks.count();
  }

  @Override
  public Block<SimulatedResults.Entry> lookUp(long block) {
    Map<SimulatedResults.StreamKey, List<Totals>> partials =
        SimulatedResults.KIND.partials(results);
    int helpers =
        trials.last() > LONG_STREAM || job.total() / trials.size() < 8L * run.threads
            ? run.threads
            : 1;
    List<Task<SimulatedResults.Entry>> tasks = new ArrayList<>();
    long stored = 0;
    unfinished.removeIf(SimulationTask::isFinished);
    for (StreamBlocks.Found stream : blocks.lookUp(block)) {
      NavigableSet<Long> missing = new TreeSet<>(trials);
      missing.removeAll(stream.stored().keySet());
      stored += trials.size() - missing.size();
      if (!missing.isEmpty()) {
        NavigableMap<Long, Totals> known = new TreeMap<>();
        stream.stored().forEach((count, result) -> known.put(count, result.totals()));
        partials
            .getOrDefault(stream.key(), List.of())
            .forEach(totals -> known.put(totals.trials(), totals));
        SimulationTask task = new SimulationTask(stream.point(), stream.seed(), missing, known);
        unfinished.add(task);
        tasks.addAll(Collections.nCopies(helpers, task));
      }
    }
    return new Block<>(stored, tasks);
  }

  @Override
  public long save(List<SimulatedResults.Entry> findings) {
    SimulatedResults.KIND.save(results, findings, run.id());
    return findings.stream().filter(SimulatedResults.Entry::asked).count();
  }

  @Override
  public double underway() {
    return unfinished.stream().mapToDouble(SimulationTask::underway).sum();
  }
}
