package mmgame.internal.sweep;

import java.util.List;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;

/**
 * A grid cut into blocks of at most {@code most} consecutive points. The points of a block differ
 * only in their starts.
 */
record Blocks(Grid grid, int most) {
  private long perHand() {
    return (grid.pointsPerHand() - 1) / most + 1;
  }

  long count() {
    return grid.size() / grid.pointsPerHand() * perHand();
  }

  long from(long block) {
    return block / perHand() * grid.pointsPerHand() + block % perHand() * most;
  }

  long to(long block) {
    return from(block + 1);
  }

  List<Point> points(long block) {
    return grid.points(from(block), to(block));
  }

  /** The games of points of one block, which share their hands. */
  static List<Game> games(List<Point> points) {
    Point first = points.get(0);
    List<Hand> hands = first.naming(() -> first.definition().hands(first.byName()));
    return points.stream()
        .map(point -> point.naming(() -> point.definition().bind(point.byName(), hands)))
        .toList();
  }
}
