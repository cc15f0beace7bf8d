package mmgame.internal.game.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mmgame.internal.game.roll.Range;
import mmgame.internal.number.Expression;

/** Bounds on a hand's bite in any state. */
final class BiteRange {
  private BiteRange() {}

  /**
   * A player who never gets sweets back has {@code eaten} from 0 up. If no bite is below 0 on that
   * assumption, it holds from move to move. That fails where another player can give her sweets.
   */
  static Range of(List<Named> names, Expression bite, boolean usesOnlyOwnStock) {
    Range falling = of(names, bite, 0);
    return falling.low() > -1 && usesOnlyOwnStock
        ? falling
        : of(names, bite, Double.NEGATIVE_INFINITY);
  }

  private static Range of(List<Named> names, Expression bite, double leastEaten) {
    Map<String, Range> named = new HashMap<>();
    Function<String, Range> ranges =
        name ->
            Variable.named(name)
                .map(variable -> new Range(least(variable, leastEaten), Double.POSITIVE_INFINITY))
                .orElseGet(() -> named.getOrDefault(name, Range.ANY));
    names.forEach(each -> named.put(each.name(), Range.of(each.roll(), ranges)));
    return Range.of(bite, ranges);
  }

  private static double least(Variable variable, double leastEaten) {
    return switch (variable.kind()) {
      case SWEETS_EATEN -> leastEaten;
      case SWEETS_LEFT -> variable.seat() == Variable.OWN ? 1 : 0;
      case ROUND_NUMBER -> 1;
      case ENDED -> 0;
    };
  }
}
