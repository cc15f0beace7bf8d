package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/**
 * A bite is cut at the stock, so its large values need not be told apart. That keeps a huge or an
 * exploding die finite.
 *
 * <p>A roll that is worked out under a cap keeps this promise: each value is either itself, or it
 * is at least the cap and is replaced by another that is at least the cap, <em>and that the roll
 * can really have</em>. So whatever is true of all its values, such as its range, stays true.
 */
public final class Cap {
  public static final double NONE = Double.POSITIVE_INFINITY;

  private Cap() {}

  /**
   * The cap for one operand, given the range of the other. From there on, the result is at least
   * {@code cap}, or does not depend on that operand. Any operator that is not named gets none.
   */
  static double ofOperand(
      Operator operator, boolean first, double cap, Range other, boolean otherIsWhole) {
    double positive = Math.max(cap, 0);
    return rounded(
        switch (operator) {
          case PLUS -> new Range(cap, cap).plus(other.negate()).high();
          case MINUS -> first ? new Range(cap, cap).plus(other).high() : NONE;
          case TIMES -> ofFactor(positive, other, otherIsWhole);
          // The 1 covers the rounding.
          case OVER -> first && other.low() > 0 ? positive * other.high() + 1 : NONE;
          case MIN -> Math.min(cap, other.high());
          case MAX -> cap;
          default -> NONE;
        });
  }

  private static double ofFactor(double cap, Range other, boolean otherIsWhole) {
    if (other.low() > 0) {
      return cap / other.low() + 1;
    }
    // The other factor is 0, and then this one does not matter, or it is at least 1.
    return other.low() == 0 && otherIsWhole ? cap : NONE;
  }

  /** A cap that is above all values in this range. */
  static double above(Range range) {
    return rounded(Math.floor(range.high()) + 1);
  }

  /** A cap is a whole number that a double holds exactly. Raising it is always safe. */
  private static double rounded(double cap) {
    return cap < Numbers.LARGEST ? Math.ceil(Math.max(cap, -Numbers.LARGEST)) : NONE;
  }

  /**
   * Replaces each whole value from the cap up by the first such that it sees. Any other value
   * stays, so that it is found not to be whole.
   */
  static UnaryOperator<Expression> merging(double cap) {
    if (cap == NONE) {
      return value -> value;
    }
    Expression least = Numbers.of((long) cap);
    List<Expression> first = new ArrayList<>(1);
    return value -> {
      if (!value.isWhole() || Numbers.compare(value, least) < 0) {
        return value;
      }
      if (first.isEmpty()) {
        first.add(value);
      }
      return first.get(0);
    };
  }
}
