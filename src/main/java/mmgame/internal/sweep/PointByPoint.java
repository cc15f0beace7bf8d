package mmgame.internal.sweep;

import java.util.List;
import java.util.Map;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.store.results.ResultRows;

/**
 * The work on distributions. A block is one of them at one point, since each is a large finding.
 */
record PointByPoint<D>(
    Grid grid, boolean decimal, List<? extends Distributions<D, ?>> kinds, Run run, ResultRows game)
    implements Schedule<Map.Entry<Distributions<D, ?>, Distributions.Found<D>>> {
  @Override
  public long blocks() {
    return grid.size() * kinds.size();
  }

  @Override
  public Block<Map.Entry<Distributions<D, ?>, Distributions.Found<D>>> lookUp(long block) {
    Point point = grid.point(block / kinds.size());
    Distributions<D, ?> kind = kinds.get((int) (block % kinds.size()));
    if (kind.find(game, point).filter(law -> decimal || law.settled()).isPresent()) {
      return new Block<>(1, List.of());
    }
    return new Block<>(
        0,
        List.of(
            (findings, cancellation) ->
                findings.accept(
                    Map.entry(kind, point.naming(() -> found(kind, point, cancellation))))));
  }

  private Distributions.Found<D> found(
      Distributions<D, ?> kind, Point point, Cancellation cancellation) {
    return new Distributions.Found<>(
        point,
        kind.solve(point, decimal, cancellation),
        kind.given(point.game(), decimal, cancellation));
  }

  @Override
  public long save(List<Map.Entry<Distributions<D, ?>, Distributions.Found<D>>> findings) {
    findings.forEach(
        found -> found.getKey().save(game, found.getValue(), !decimal, run.id(), run.stop));
    return findings.size();
  }

  @Override
  public int weight(Map.Entry<Distributions<D, ?>, Distributions.Found<D>> finding) {
    return 1 + finding.getKey().rows(finding.getValue().law()).size();
  }
}
