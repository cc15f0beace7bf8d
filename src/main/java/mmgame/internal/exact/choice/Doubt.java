package mmgame.internal.exact.choice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.rules.Aim;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.number.Quantity;

/**
 * What is known of best play where some options could not be told apart. The strategies that were
 * found lose at most {@code width} of what is played for. Any outcome that does not follow from
 * that may be far from its value under the best strategies, and so is left unknown.
 */
record Doubt(Goal goal, double width) {
  Solution proved(Solution found) {
    BigDecimal room =
        BigDecimal.ONE
            .scaleByPowerOfTen(-goal.arena.work.accuracy.promised())
            .subtract(found.error());
    BitSet possible = possibleEndings();
    List<BigDecimal> errors = new ArrayList<>(List.of(BigDecimal.ZERO));
    Measured<Quantity> kept =
        found
            .values()
            .mapEach(
                (measure, value) -> {
                  int ending = goal.arena.layout().byPlayers(measure.ending());
                  if (ending != Ending.NONE
                      && (!possible.get(ending) || possible.cardinality() == 1)) {
                    return value;
                  }
                  double share = width == 0 ? 0 : 1.01 * width / Math.abs(value.doubleValue());
                  if (!follows(measure, ending, possible) || !(share < room.doubleValue() / 2)) {
                    return Quantity.UNKNOWN;
                  }
                  errors.add(BigDecimal.valueOf(share));
                  return value;
                });
    MathContext up = new MathContext(2, RoundingMode.UP);
    return new Solution(kept, found.error().add(Collections.max(errors), up), found.method());
  }

  /** Whether a measure follows from what is played for. */
  private boolean follows(Measure measure, int ending, BitSet possible) {
    if (ending == Ending.NONE) {
      return measure.equals(Measure.SCORE)
          || (measure.equals(Measure.ROUNDS) && goal.aim == Aim.ROUNDS);
    }
    // Of only two endings, each has its chance from the value, if they pay differently.
    long payoffs = possible.stream().mapToDouble(each -> goal.payoff(-1 - each)).distinct().count();
    return (possible.cardinality() == 2 && payoffs == 2)
        || (goal.aim == Aim.WIN && goal.payoff(-1 - ending) == 1);
  }

  /** The endings, by players, that any strategies which count can come to. */
  private BitSet possibleEndings() {
    Arena arena = goal.arena;
    BitSet endings = new BitSet();
    for (int action = goal.allowed.nextSetBit(0);
        action >= 0;
        action = goal.allowed.nextSetBit(action + 1)) {
      Arrays.stream(
              arena.targets, arena.actions.firstEdge(action), arena.actions.firstEdge(action + 1))
          .filter(target -> target < 0)
          .forEach(target -> endings.set(-1 - target));
    }
    Escapes.Sides anyone = new Escapes.Sides(state -> false, action -> true, action -> true);
    if (!goal.mustEnd
        && !new Escapes(arena)
            .release(Components.first(arena.chosen.length), anyone, false)
            .isEmpty()) {
      endings.set(Ending.UNFINISHED);
    }
    return endings;
  }
}
