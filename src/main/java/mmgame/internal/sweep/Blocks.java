package mmgame.internal.sweep;

import java.util.List;
import java.util.function.Supplier;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.Grid;
import mmgame.internal.game.Point;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.table.Brief;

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
    List<Hand> hands = naming(first, () -> first.definition().hands(first.byName()));
    return points.stream()
        .map(point -> naming(point, () -> point.definition().bind(point.byName(), hands)))
        .toList();
  }

  /** Adds the point to the message of bad input. */
  static <T> T naming(Point point, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      boolean named = point.values().isEmpty() || e.reason().matches("(?s)\\w+=.*");
      throw named ? e : new BadInputException(Brief.cut(point.label(), 80) + ": " + e.reason());
    }
  }
}
