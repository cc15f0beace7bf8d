package mmgame.internal.sweep;

import java.util.List;
import java.util.Map;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.store.results.ResultRows;

/** The work on distributions. A block is one point, since each gives a large finding. */
record PointByPoint<D>(
    Grid grid, boolean decimal, Distributions<D, ?> kind, Run run, ResultRows game)
    implements Schedule<Map.Entry<Point, D>> {
  @Override
  public long blocks() {
    return grid.size();
  }

  @Override
  public Block<Map.Entry<Point, D>> lookUp(long block) {
    Point point = grid.point(block);
    if (kind.find(game, point).filter(law -> decimal || law.settled()).isPresent()) {
      return new Block<>(1, List.of());
    }
    Task<Map.Entry<Point, D>> task =
        (findings, cancellation) ->
            findings.accept(
                Map.entry(point, point.naming(() -> kind.solve(point, decimal, cancellation))));
    return new Block<>(0, List.of(task));
  }

  @Override
  public long save(List<Map.Entry<Point, D>> findings) {
    findings.forEach(
        found -> kind.save(game, found.getKey(), found.getValue(), !decimal, run.id(), run.stop));
    return findings.size();
  }

  @Override
  public int weight(Map.Entry<Point, D> finding) {
    return 1 + kind.rows(finding.getValue()).size();
  }
}
