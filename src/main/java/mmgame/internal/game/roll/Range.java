package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import mmgame.internal.number.Expression;

/**
 * Bounds on the values of a roll. They may be wider than need be, but never narrower. For a pool
 * they bound its sum, and {@code low} is below 0 if any member can be.
 */
public record Range(double low, double high) {
  public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Range NOT_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);
  static final Range ZERO = new Range(0, 0);
  static final Range TRUTH = new Range(0, 1);

  /** The bounds of a pool whose members are known. */
  static Range ofPool(List<Expression> members) {
    Range sum = ZERO;
    double least = 0;
    for (Expression member : members) {
      Range range = of(member, unused -> ANY);
      sum = sum.plus(range);
      least = Math.min(least, range.low);
    }
    return least < 0 ? new Range(Math.min(least, sum.low), sum.high) : sum;
  }

  /** The bounds of a roll, given those of its names. */
  public static Range of(Expression roll, Function<String, Range> names) {
    if (roll instanceof Expression.Constant constant) {
      double value = constant.value().doubleValue();
      return constant.value().isWhole() && constant.value().bitLength() < 53
          ? new Range(value, value)
          : new Range(Math.nextDown(value), Math.nextUp(value));
    }
    if (roll instanceof Expression.Name name) {
      return names.apply(name.name());
    }
    List<Range> parts = new ArrayList<>();
    for (Expression part : roll.parts()) {
      String bound = Roll.boundAt(roll, parts.size()).orElse("");
      Range named =
          bound.isEmpty() ? ANY : bound.equals(Roll.IT) ? parts.get(0).ofPart() : parts.get(0);
      parts.add(
          of(
              part,
              bound.isEmpty() ? names : name -> name.equals(bound) ? named : names.apply(name)));
    }
    return of(roll, parts);
  }

  /** The bounds of a call or an operation, given those of its parts. */
  static Range of(Expression roll, List<Range> parts) {
    if (!(roll instanceof Expression.Operation operation)) {
      return ((Roll) roll).range(parts);
    }
    Range a = parts.get(0);
    Range b = parts.get(parts.size() - 1);
    return switch (operation.operator()) {
      case PLUS -> a.plus(b);
      case MINUS -> a.plus(b.negate());
      case NEGATE -> a.negate();
      case TIMES -> a.times(b);
      case OVER -> a.over(b);
      case MIN -> new Range(Math.min(a.low, b.low), Math.min(a.high, b.high));
      case MAX -> new Range(Math.max(a.low, b.low), Math.max(a.high, b.high));
      case EXP, SQRT -> NOT_NEGATIVE;
      case POWER -> a.low >= 0 ? NOT_NEGATIVE : ANY;
      default -> ANY;
    };
  }

  Range plus(Range other) {
    return sound(sum(low, other.low, -1), sum(high, other.high, 1));
  }

  Range negate() {
    return new Range(-high, -low);
  }

  Range times(Range other) {
    return sound(corners(other, -1).min().orElseThrow(), corners(other, 1).max().orElseThrow());
  }

  Range over(Range other) {
    return other.low > 0 || other.high < 0
        ? times(sound(1 / other.high, 1 / other.low)).widened()
        : ANY;
  }

  /** The image under a rising function of {@link Math}, which may be off in the last place. */
  Range rising(DoubleUnaryOperator function) {
    return sound(
            Math.nextDown(function.applyAsDouble(low)), Math.nextUp(function.applyAsDouble(high)))
        .widened();
  }

  private DoubleStream corners(Range other, int side) {
    return DoubleStream.of(
        product(low, other.low, side),
        product(low, other.high, side),
        product(high, other.low, side),
        product(high, other.high, side));
  }

  /** A sum that is rounded down for the side -1, and up for 1. */
  private static double sum(double a, double b, int side) {
    double sum = a + b;
    boolean exact = sum - a == b && sum - b == a;
    return exact || Double.isInfinite(sum)
        ? sum
        : Math.nextAfter(sum, side * Double.POSITIVE_INFINITY);
  }

  /** A product that is rounded in the same way. It keeps its sign where it is too small to hold. */
  private static double product(double a, double b, int side) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    if (Math.abs(product) < Double.MIN_NORMAL) {
      return Math.signum(a) * Math.signum(b) == side ? side * Double.MIN_NORMAL : 0;
    }
    return Double.isInfinite(product) || Math.fma(a, b, -product) == 0
        ? product
        : Math.nextAfter(product, side * Double.POSITIVE_INFINITY);
  }

  /** Allows for the roundings of a quotient, without crossing 0. */
  private Range widened() {
    return sound(low - Math.abs(low) * 1e-14, high + Math.abs(high) * 1e-14);
  }

  /**
   * The bounds of a part of this pool. Where no member is below 0, it is from 0 up to the whole.
   */
  Range ofPart() {
    return low >= 0 ? or(ZERO) : ANY;
  }

  public Range or(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** An end that overflowed bounds the value on one side only. */
  private static Range sound(double low, double high) {
    return new Range(
        Double.isNaN(low) ? Double.NEGATIVE_INFINITY : Math.min(low, Double.MAX_VALUE),
        Double.isNaN(high) ? Double.POSITIVE_INFINITY : Math.max(high, -Double.MAX_VALUE));
  }
}
