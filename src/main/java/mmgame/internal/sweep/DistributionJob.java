package mmgame.internal.sweep;

import java.util.List;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.store.results.Durations;
import mmgame.internal.store.results.ResultKind;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.table.Table;

/** Exact distributions for each point of a grid; with {@code summary}, one row for each. */
public record DistributionJob(Of of, Grid grid, boolean decimal, boolean summary, int digits)
    implements Job {
  /** What the distributions are of. */
  public enum Of {
    LENGTH,
    /** The score, or else each measure. */
    REWARDS,
    /** All measures together. */
    JOINT
  }

  /** Only rewards have fractions, and so only they have the setting {@code decimal}, and digits. */
  static DistributionJob restore(boolean ofLength, Grid grid, List<String> words) {
    if (ofLength) {
      return new DistributionJob(
          Of.LENGTH, grid, false, Boolean.parseBoolean(words.get(0)), Accuracy.DEFAULT_DIGITS);
    }
    int at = words.get(1).equals(Of.JOINT.name()) ? 2 : 1;
    return new DistributionJob(
        at == 2 ? Of.JOINT : Of.REWARDS,
        grid,
        Boolean.parseBoolean(words.get(0)),
        Boolean.parseBoolean(words.get(at)),
        words.size() > at + 1 ? Integer.parseInt(words.get(at + 1)) : Accuracy.DEFAULT_DIGITS);
  }

  public boolean isOfScores() {
    return of != Of.LENGTH;
  }

  List<ScoreLaws> laws() {
    return of == Of.JOINT
        ? List.of(ScoreLaws.JOINT)
        : grid.definition().distributed().stream().map(ScoreLaws::of).toList();
  }

  private Distributions<?, ?> first() {
    return isOfScores() ? laws().get(0) : Durations.KIND;
  }

  public DistributionJob summarized() {
    return new DistributionJob(of, grid, decimal, true, digits);
  }

  @Override
  public String kind() {
    return first().command;
  }

  @Override
  public long total() {
    return grid.size() * (isOfScores() ? laws().size() : 1);
  }

  @Override
  public List<String> settings() {
    return switch (of) {
      case LENGTH -> List.of();
      case REWARDS -> List.of(String.valueOf(decimal));
      case JOINT -> List.of(String.valueOf(decimal), of.name());
    };
  }

  @Override
  public List<String> display() {
    return isOfScores()
        ? List.of(String.valueOf(summary), String.valueOf(digits))
        : List.of(String.valueOf(summary));
  }

  @Override
  public void check(Point point, Cancellation cancellation) {
    first().check(point, cancellation);
  }

  @Override
  public Schedule<?> schedule(Run run) {
    return isOfScores()
        ? new PointByPoint<>(grid, decimal, laws(), run, run.results())
        : new PointByPoint<>(grid, decimal, List.of(Durations.KIND), run, run.results());
  }

  @Override
  public Table table(Run run) {
    return isOfScores() ? new ScoreTable(this, run) : new DurationTable(this, run);
  }

  @Override
  public boolean asks(ResultKind.Identity result) {
    return grid.contains(result.point()) && result.measure().isEmpty() == (of != Of.REWARDS);
  }
}
