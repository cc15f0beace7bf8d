package mmgame.internal.exact.scores;

import java.util.List;
import java.util.Optional;
import mmgame.internal.game.roll.Forms;
import mmgame.internal.game.roll.PoolRoll;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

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
    if (roll instanceof Expression.Operation operation && isLinear(operation)) {
      double most = roll.parts().stream().mapToDouble(Explosions::loss).max().orElseThrow();
      return most == 0 ? 0 : most * factor(operation);
    }
    if (!(roll instanceof Expression.Call call)) {
      return 0;
    }
    return call.callee() instanceof PoolRoll ? loss(roll.parts().get(1)) : 4.0 * exploding(call);
  }

  private static double factor(Expression.Operation operation) {
    Expression constant = Forms.isConstant(operation.last()) ? operation.last() : operation.first();
    return switch (operation.operator()) {
      case TIMES -> Math.max(Double.MIN_NORMAL, Math.abs(Numbers.toDouble(constant)));
      case OVER -> Math.max(Double.MIN_NORMAL, 1 / Math.abs(Numbers.toDouble(constant)));
      default -> 1;
    };
  }

  /** The sides of a plain die that explodes without limit, or 0 for any other form. */
  private static int exploding(Expression.Call call) {
    return call.callee() == Forms.EXPLODE && call.parts().size() == 1
        ? sides(call.parts().get(0))
        : 0;
  }

  private Expression stopped(Expression roll) {
    List<Expression> parts = roll.parts();
    if (roll instanceof Expression.Operation operation && isLinear(operation)) {
      return new Expression.Operation(
          operation.operator(), parts.stream().map(this::stopped).toList());
    }
    if (!(roll instanceof Expression.Call call)) {
      return roll;
    }
    if (call.callee() instanceof PoolRoll) {
      return new Expression.Call(call.callee(), List.of(parts.get(0), stopped(parts.get(1))));
    }
    int sides = exploding(call);
    return sides < 2
        ? roll
        : Forms.EXPLODE.call(
            List.of(parts.get(0), Numbers.of((long) Math.ceil(digits / Math.log10(sides)))));
  }

  private static boolean isLinear(Expression.Operation operation) {
    return switch (operation.operator()) {
      case PLUS, MINUS, NEGATE, MIN, MAX -> true;
      case TIMES -> operation.operands().stream().anyMatch(Forms::isConstant);
      case OVER -> Forms.isConstant(operation.last());
      default -> false;
    };
  }

  /** The sides of one plain die, or 0 for any other roll. */
  private static int sides(Expression roll) {
    if (!(roll instanceof Expression.Call call)) {
      return 0;
    }
    Expression first = call.arguments().isEmpty() ? Numbers.ZERO : call.arguments().get(0);
    if (call.callee() == Forms.TIMES && first.equals(Expression.Constant.ONE)) {
      return sides(call.arguments().get(1));
    }
    return call.callee() == Forms.DIE && first instanceof Expression.Constant count
        ? (int) count.value().doubleValue()
        : 0;
  }
}
