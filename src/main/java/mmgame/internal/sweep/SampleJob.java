package mmgame.internal.sweep;

import java.util.List;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.simulate.Simulation;
import mmgame.internal.simulate.totals.Interval;
import mmgame.internal.store.results.ResultKind;
import mmgame.internal.store.results.ScoreSamples;
import mmgame.internal.table.Table;

/** A simulated distribution of the score at each point; with {@code summary}, one row for each. */
public record SampleJob(
    Grid grid, long trials, long seed, boolean summary, double confidence, Interval interval)
    implements Job {
  public SampleJob {
    Interval.checkConfidence(confidence);
    for (Parameter parameter : grid.definition().parameters()) {
      if (SampleTable.OWN_COLUMNS.contains(parameter.name())) {
        throw new BadInputException(
            "A simulated distribution has a column "
                + parameter.name()
                + ". Give the parameter another name.");
      }
    }
  }

  static SampleJob restore(Grid grid, List<String> words) {
    return new SampleJob(
        grid,
        Long.parseLong(words.get(0)),
        Long.parseLong(words.get(1)),
        Boolean.parseBoolean(words.get(3)),
        Double.parseDouble(words.get(4)),
        Interval.valueOf(words.get(5)));
  }

  public SampleJob summarized() {
    return new SampleJob(grid, trials, seed, true, confidence, interval);
  }

  @Override
  public String kind() {
    return ScoreSamples.KIND.command;
  }

  /** One for the score, or else for each measure. */
  List<ScoreSamples> samples() {
    return grid.definition().distributed().stream()
        .map(reward -> new ScoreSamples(seed, trials, reward))
        .toList();
  }

  @Override
  public long total() {
    return grid.size() * samples().size();
  }

  @Override
  public List<String> settings() {
    return Stream.of(trials, seed, Simulation.SAMPLER_VERSION).map(String::valueOf).toList();
  }

  @Override
  public List<String> display() {
    return List.of(String.valueOf(summary), String.valueOf(confidence), interval.name());
  }

  @Override
  public void check(Point point, Cancellation cancellation) {
    ScoreSamples.KIND.check(point, cancellation);
  }

  @Override
  public Schedule<?> schedule(Run run) {
    return new PointByPoint<>(grid, false, samples(), run, run.results());
  }

  @Override
  public Table table(Run run) {
    return new SampleTable(this, run);
  }

  @Override
  public boolean asks(ResultKind.Identity result) {
    return grid.contains(result.point()) && result.seed() == seed && result.trials() == trials;
  }
}
