package mmgame.internal.sweep;

import java.util.List;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.table.Table;

/** A distribution for each point of a grid; with {@code summary}, one row for each. */
public record DistributionJob(
    Distributions<?, ?> results, Grid grid, boolean decimal, boolean summary, int digits)
    implements Job {
  /** Only scores have fractions, and so only they have the setting {@code decimal}, and digits. */
  static DistributionJob restore(Distributions<?, ?> results, Grid grid, List<String> words) {
    boolean scores = results instanceof ScoreLaws;
    return new DistributionJob(
        results,
        grid,
        scores && Boolean.parseBoolean(words.get(0)),
        Boolean.parseBoolean(words.get(scores ? 1 : 0)),
        words.size() > 2 ? Integer.parseInt(words.get(2)) : Accuracy.DEFAULT_DIGITS);
  }

  public boolean isOfScores() {
    return results instanceof ScoreLaws;
  }

  public DistributionJob summarized() {
    return new DistributionJob(results, grid, decimal, true, digits);
  }

  @Override
  public String kind() {
    return results.command;
  }

  @Override
  public List<String> settings() {
    return isOfScores() ? List.of(String.valueOf(decimal)) : List.of();
  }

  @Override
  public List<String> display() {
    return isOfScores()
        ? List.of(String.valueOf(summary), String.valueOf(digits))
        : List.of(String.valueOf(summary));
  }

  @Override
  public void check(Point point, Cancellation cancellation) {
    results.check(point, cancellation);
  }

  @Override
  public Schedule<?> schedule(Run run) {
    return new PointByPoint<>(grid, decimal, results, run, run.results());
  }

  @Override
  public Table table(Run run) {
    return isOfScores() ? new ScoreTable(this, run) : new DurationTable(this, run);
  }
}
