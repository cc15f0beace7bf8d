package mmgame.internal.sweep;

import java.util.List;
import java.util.Map;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.store.results.ResultRows;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.table.Table;

/** A distribution for each point of a grid; with {@code summary}, one row for each. */
public record DistributionJob(
    Distributions<?, ?> results, Grid grid, boolean decimal, boolean summary) implements Job {
  /** Only scores have fractions, and so only they have the setting {@code decimal}. */
  static DistributionJob restore(Distributions<?, ?> results, Grid grid, List<String> words) {
    boolean decimal = words.size() > 1 && Boolean.parseBoolean(words.get(0));
    return new DistributionJob(
        results, grid, decimal, Boolean.parseBoolean(words.get(words.size() - 1)));
  }

  public boolean isOfScores() {
    return results instanceof ScoreLaws;
  }

  public DistributionJob summarized() {
    return new DistributionJob(results, grid, decimal, true);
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
    return List.of(String.valueOf(summary));
  }

  @Override
  public void check(Point point, Cancellation cancellation) {
    results.check(point.game(), cancellation);
  }

  @Override
  public Schedule<?> schedule(Run run) {
    return new PointByPoint<>(this, results, run, run.results());
  }

  @Override
  public Table table(Run run) {
    return isOfScores() ? new ScoreTable(this, run) : new DurationTable(this, run);
  }

  /** A block is one point, since each gives a large finding. */
  private record PointByPoint<D>(
      DistributionJob job, Distributions<D, ?> kind, Run run, ResultRows game)
      implements Schedule<Map.Entry<Point, D>> {
    @Override
    public long blocks() {
      return job.grid.size();
    }

    @Override
    public Block<Map.Entry<Point, D>> lookUp(long block) {
      Point point = job.grid.point(block);
      if (kind.find(game, point).filter(law -> job.decimal || law.settled()).isPresent()) {
        return new Block<>(1, List.of());
      }
      Task<Map.Entry<Point, D>> task =
          (findings, cancellation) ->
              findings.accept(
                  Map.entry(
                      point,
                      point.naming(() -> kind.solve(point.game(), job.decimal, cancellation))));
      return new Block<>(0, List.of(task));
    }

    @Override
    public long save(List<Map.Entry<Point, D>> findings) {
      findings.forEach(
          found ->
              kind.save(game, found.getKey(), found.getValue(), !job.decimal, run.id(), run.stop));
      return findings.size();
    }

    @Override
    public int weight(Map.Entry<Point, D> finding) {
      return 1 + kind.rows(finding.getValue()).size();
    }
  }
}
