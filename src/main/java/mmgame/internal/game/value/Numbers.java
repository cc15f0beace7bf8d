package mmgame.internal.game.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;

/** The values that rolls have: expressions without names, which are mostly fractions. */
public final class Numbers {
  public static final Expression ZERO = new Expression.Constant(Rational.ZERO);

  /** The most that a start, a bite or the sides of a die can be. */
  public static final long LARGEST = 1_000_000_000_000_000L;

  public static final Comparator<Expression> HIGHEST_FIRST = (a, b) -> compare(b, a);

  private static final int SMALL = 1024;
  private static final List<Expression> WHOLE =
      LongStream.rangeClosed(-SMALL, SMALL)
          .<Expression>mapToObj(value -> new Expression.Constant(Rational.of(value)))
          .toList();

  private Numbers() {}

  public static Expression of(long value) {
    return Math.abs(value) <= SMALL
        ? WHOLE.get((int) value + SMALL)
        : new Expression.Constant(Rational.of(value));
  }

  public static Expression of(boolean truth) {
    return of(truth ? 1 : 0);
  }

  public static Expression apply(Operator operator, Expression a, Expression b) {
    return Expression.of(operator, List.of(a, b));
  }

  public static Expression sum(List<Expression> values) {
    Expression sum = values.isEmpty() ? ZERO : values.get(0);
    for (int i = 1; i < values.size(); i++) {
      sum = apply(Operator.PLUS, sum, values.get(i));
    }
    return sum;
  }

  /** From high to low. */
  public static List<Expression> sorted(List<Expression> values) {
    for (int i = 1; i < values.size(); i++) {
      if (compare(values.get(i - 1), values.get(i)) < 0) {
        List<Expression> sorted = new ArrayList<>(values);
        sorted.sort(HIGHEST_FIRST);
        return sorted;
      }
    }
    return values;
  }

  public static int sign(Expression value) {
    return value instanceof Expression.Constant constant
        ? constant.value().signum()
        : value.approximate(1).signum();
  }

  public static int compare(Expression a, Expression b) {
    return a instanceof Expression.Constant x && b instanceof Expression.Constant y
        ? x.value().compareTo(y.value())
        : sign(apply(Operator.MINUS, a, b));
  }

  public static double toDouble(Expression value) {
    return value.doubleValue(17);
  }

  public static Expression floor(Expression value) {
    return value
        .rational()
        .<Expression>map(exact -> new Expression.Constant(exact.floor()))
        .orElseGet(() -> floorOfIrrational(value));
  }

  private static Expression floorOfIrrational(Expression value) {
    BigDecimal near = value.approximate(30);
    if (Decimals.exponent(near) > 25) {
      throw new BadInputException(
          Spelling.quote(value.toString()) + " is too large to round to a whole number.");
    }
    long nearest =
        Decimals.exponent(near) < -1
            ? 0
            : whole(
                new Expression.Constant(Rational.of(near.setScale(0, RoundingMode.HALF_EVEN))),
                "value",
                -LARGEST);
    return of(compare(value, of(nearest)) < 0 ? nearest - 1 : nearest);
  }

  /** A value that has to be whole. {@code role} says what it is for, as in "number of sides". */
  public static long whole(Expression value, String role, long least) {
    Expression exact = value.isWhole() || compare(value, floor(value)) != 0 ? value : floor(value);
    Rational known = exact.rational().orElse(null);
    String problem;
    if (known == null || !known.isWhole()) {
      problem = "be a whole number";
    } else if (known.bitLength() > 60 || Math.abs(known.longValue()) > LARGEST) {
      problem =
          known.signum() < 0 && least > -LARGEST
              ? "be at least " + least
              : "be within the limit of 1e15";
    } else if (known.longValue() < least) {
      problem = "be at least " + least;
    } else {
      return known.longValue();
    }
    throw new BadInputException(
        "A "
            + role
            + " must "
            + problem
            + ", not "
            + Spelling.shorten(value.toString())
            + "."
            + (role.equals("bite") && problem.contains("whole")
                ? " Round it with floor(...) or ceil(...)."
                : ""));
  }

  /** Refuses a chance that is not from 0 to 1. */
  public static Expression chance(Expression value) {
    if (sign(value) < 0 || sign(value.complement()) < 0) {
      throw notAChance(
          value
              .rational()
              .map(Rational::toLiteral)
              .orElseGet(() -> Decimals.text(value.approximate(16).round(MathContext.DECIMAL64))));
    }
    return value;
  }

  public static BadInputException notAChance(String value) {
    return new BadInputException(
        "A chance must be from 0 to 1, not " + Spelling.shorten(value) + ".");
  }

  /** Refuses the weight of a face that is below 0. */
  public static Expression weight(Expression value) {
    if (sign(value) < 0) {
      throw new BadInputException(
          "A weight must be at least 0, not " + Spelling.shorten(value.toString()) + ".");
    }
    return value;
  }

  /** The value itself or, if it is irrational, a fraction that agrees with it to so many digits. */
  public static Rational fraction(Expression value, int digits) {
    return value.rational().orElseGet(() -> fraction(value.approximate(digits)));
  }

  private static Rational fraction(BigDecimal near) {
    if (Math.abs(Decimals.exponent(near)) > 10_000) {
      throw new LimitException("In a roll like this, a chance is limited to 1e-10000 and above.");
    }
    return Rational.of(near);
  }
}
