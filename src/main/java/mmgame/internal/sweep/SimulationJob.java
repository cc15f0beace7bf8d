package mmgame.internal.sweep;

import java.util.List;
import java.util.stream.LongStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.game.selection.Values;
import mmgame.internal.number.Rational;
import mmgame.internal.simulate.Simulation;
import mmgame.internal.simulate.totals.Interval;
import mmgame.internal.store.results.ResultKind;
import mmgame.internal.store.results.SimulatedResults;
import mmgame.internal.table.Table;

/** Simulated results for a grid, at each seed and number of trials. */
public record SimulationJob(
    Grid grid, Values trials, Values seeds, double confidence, Interval interval) implements Job {

  private static final int MAX_TRIAL_COUNTS = 10_000;

  public SimulationJob {
    Interval.checkConfidence(confidence);
    if (trials.size() > MAX_TRIAL_COUNTS) {
      throw new BadInputException(
          "--trials is limited to 10,000 values. Give the range a step, as in 1000..1e6:1000.");
    }
    double points = (double) grid.size() * (double) seeds.size() * (double) trials.size();
    if (points > Values.MAX_POINTS) {
      throw Values.tooManyPoints(points);
    }
  }

  public static Values trials(String text) {
    return Values.parseWhole("--trials", text, 1, Simulation.MAX_TRIALS);
  }

  public static Values seeds(String text) {
    return Values.parseWhole("--seed", text, Long.MIN_VALUE, Long.MAX_VALUE - 1);
  }

  static SimulationJob restore(Grid grid, List<String> words) {
    return new SimulationJob(
        grid,
        trials(words.get(0)),
        seeds(words.get(1)),
        Double.parseDouble(words.get(3)),
        Interval.valueOf(words.get(4)));
  }

  @Override
  public String kind() {
    return SimulatedResults.KIND.command;
  }

  @Override
  public long total() {
    return grid.size() * seeds.size() * trials.size();
  }

  /** The numbers of trials, in the order given. */
  List<Long> trialCounts() {
    return LongStream.range(0, trials.size()).mapToObj(i -> trials.get(i).longValue()).toList();
  }

  @Override
  public List<String> settings() {
    return List.of(trials.toString(), seeds.toString(), String.valueOf(Simulation.SAMPLER_VERSION));
  }

  @Override
  public List<String> display() {
    return List.of(String.valueOf(confidence), interval.name());
  }

  @Override
  public void check(Point point, Cancellation cancellation) {
    Simulation.check(point, cancellation);
  }

  @Override
  public Schedule<?> schedule(Run run) {
    return new SimulationSchedule(this, run);
  }

  @Override
  public Table table(Run run) {
    return new SimulationTable(this, run);
  }

  @Override
  public boolean asks(ResultKind.Identity result) {
    return grid.contains(result.point())
        && seeds.contains(Rational.of(result.seed()))
        && (result.isPartial() || trials.contains(Rational.of(result.trials())));
  }
}
