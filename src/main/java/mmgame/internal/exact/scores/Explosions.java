package mmgame.internal.exact.scores;

import java.util.List;
import java.util.Optional;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/**
 * Stops the exploding dice of a score where going on is all but impossible. It accepts plain dice
 * that are only added, scaled or picked by size, so that what is lost can be bounded.
 *
 * @param digits each die goes on with a chance of at most ten to the minus this
 */
record Explosions(int digits) {
  /** Bounds the chance that any die of a roll is stopped. A roll has at most 1e7 such dice. */
  double chanceOfAStop() {
    return Math.pow(10, 7 - digits);
  }

  /** The roll with its dice stopped, or nothing if it has none that is accepted. */
  Optional<Expression> limited(Expression roll) {
    return Optional.of(stopped(roll)).filter(found -> !found.equals(roll));
  }

  /**
   * Bounds the root mean square of what a stop takes from the roll. The rest of a die is under 4
   * times its sides, and no accepted form changes by more than its part does, times any factor.
   */
  static double loss(Expression roll) {
    if (!isLinear(roll)) {
      return roll.isAny(Form.OF_DICE) ? loss(roll.last()) : 4.0 * exploding(roll);
    }
    double most = roll.parts().stream().mapToDouble(Explosions::loss).max().orElseThrow();
    if (most == 0 || !(roll.is(Operator.TIMES) || roll.is(Operator.OVER))) {
      return most;
    }
    double size = Math.abs(Numbers.toDouble(roll.last().isConstant() ? roll.last() : roll.first()));
    return most * Math.max(Double.MIN_NORMAL, roll.is(Operator.TIMES) ? size : 1 / size);
  }

  private Expression stopped(Expression roll) {
    if (isLinear(roll)) {
      return roll.map(this::stopped);
    }
    for (Form form : Form.OF_DICE) {
      if (roll.is(form)) {
        return form.of(roll.first(), stopped(roll.last()));
      }
    }
    int sides = exploding(roll);
    return sides < 2
        ? roll
        : Form.EXPLODE.of(roll.first(), Numbers.of((long) Math.ceil(digits / Math.log10(sides))));
  }

  /** Whether it adds or picks among its parts, or scales one by a constant. */
  private static boolean isLinear(Expression roll) {
    return roll.isAny(
            List.of(Operator.PLUS, Operator.MINUS, Operator.NEGATE, Operator.MIN, Operator.MAX))
        || (roll.is(Operator.TIMES) && roll.parts().stream().anyMatch(Expression::isConstant))
        || (roll.is(Operator.OVER) && roll.last().isConstant());
  }

  /** The sides of a plain die that explodes without limit, or 0 for any other roll. */
  private static int exploding(Expression roll) {
    return roll.is(Form.EXPLODE) && roll.parts().size() == 1 ? sides(roll.first()) : 0;
  }

  /** The sides of one plain die, or 0 for any other roll. */
  private static int sides(Expression roll) {
    if (roll.is(Form.TIMES) && roll.first().equals(Expression.Constant.ONE)) {
      return sides(roll.last());
    }
    return roll.is(Form.DIE) && roll.first().isWhole() ? (int) Numbers.toDouble(roll.first()) : 0;
  }
}
