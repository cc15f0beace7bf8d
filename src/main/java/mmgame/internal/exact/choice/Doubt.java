package mmgame.internal.exact.choice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import mmgame.internal.exact.joint.Components;
import mmgame.internal.exact.result.Outcome;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.model.Layout;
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
    Outcomes<Quantity> all = found.outcomes();
    BigDecimal room =
        BigDecimal.ONE
            .scaleByPowerOfTen(-goal.arena.work.accuracy.promised())
            .subtract(found.error());
    List<BigDecimal> errors = new ArrayList<>(List.of(BigDecimal.ZERO));
    UnaryOperator<Quantity> bounded =
        value -> {
          double share = width == 0 ? 0 : 1.01 * width / Math.abs(value.doubleValue());
          if (!(share < room.doubleValue() / 2)) {
            return Quantity.UNKNOWN;
          }
          errors.add(BigDecimal.valueOf(share));
          return value;
        };
    BitSet possible = possibleEndings();
    Layout layout = goal.arena.layout();
    Outcomes<Quantity> kept =
        Outcomes.byEnding(
            Ending.count(layout.seats()),
            ending -> {
              if (ending == Ending.count(layout.seats())) {
                return goal.aim == Aim.ROUNDS ? bounded.apply(all.rounds()) : Quantity.UNKNOWN;
              }
              Quantity chance = new Outcome(ending).of(all);
              int winner = Ending.winner(ending);
              int byPlayers = winner < 0 ? ending : Ending.win(layout.firstAt(winner));
              if (!possible.get(byPlayers) || possible.cardinality() == 1) {
                return chance;
              }
              // Of only two endings, each has its chance from the value, if they pay differently.
              long payoffs =
                  possible.stream().mapToDouble(each -> goal.payoff(-1 - each)).distinct().count();
              boolean follows =
                  (possible.cardinality() == 2 && payoffs == 2)
                      || (goal.aim == Aim.WIN && goal.payoff(-1 - byPlayers) == 1);
              return follows ? bounded.apply(chance) : Quantity.UNKNOWN;
            });
    Outcomes<Quantity> scored = all.score().map(bounded).map(kept::withScore).orElse(kept);
    MathContext up = new MathContext(2, RoundingMode.UP);
    return new Solution(scored, found.error().add(Collections.max(errors), up), found.method());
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
