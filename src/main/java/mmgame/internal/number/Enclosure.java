package mmgame.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;

/** Interval arithmetic: the true value lies from {@code low} to {@code high}. */
record Enclosure(BigDecimal low, BigDecimal high) {
  private static final int FIRST_EXTRA_DIGITS = 8;
  private static final int MAX_EXTRA_DIGITS = 3000;
  private static final int MAX_EXPONENT = 100_000_000;

  /**
   * Raises the working precision until the interval is narrow enough, whatever cancels. An interval
   * round an exact 0 never is, so after the first try the expression is simplified.
   */
  static BigDecimal approximate(Expression expression, int digits) {
    Expression tried = expression;
    for (int extra = FIRST_EXTRA_DIGITS; extra <= MAX_EXTRA_DIGITS; extra *= 4) {
      Optional<Enclosure> found = of(tried, digits + extra).filter(e -> e.isWithin(digits + 1));
      if (found.isPresent()) {
        return found.get().low.round(new MathContext(digits + 2));
      }
      tried = extra == FIRST_EXTRA_DIGITS ? NormalForm.simplify(tried) : tried;
    }
    throw new BadInputException(
        "Cannot tell "
            + Spelling.quote(expression.toString())
            + " from 0, or a divisor in it. Write it more simply.");
  }

  private boolean isWithin(int digits) {
    BigDecimal width = high.subtract(low, MathContext.DECIMAL32);
    return low.signum() == high.signum()
        && width.compareTo(low.abs().scaleByPowerOfTen(-digits)) <= 0;
  }

  /** Empty if this precision cannot keep an operand clear of a singularity. */
  private static Optional<Enclosure> of(Expression expression, int digits) {
    if (expression instanceof Expression.Constant constant) {
      return Optional.of(
          new Enclosure(
              constant.value().toDecimal(down(digits)), constant.value().toDecimal(up(digits))));
    }
    if (!(expression instanceof Expression.Operation operation)) {
      throw new BadInputException(
          expression + " has no value, and needs one where it is compared, rounded or remembered.");
    }
    Optional<Enclosure> first = of(operation.first(), digits);
    Optional<Enclosure> last = operation.parts().size() == 1 ? first : of(operation.last(), digits);
    return first.flatMap(a -> last.flatMap(b -> a.apply(operation.operator(), b, digits)));
  }

  private Optional<Enclosure> apply(Operator operator, Enclosure other, int digits) {
    return switch (operator) {
      case PLUS -> Optional.of(corners(BigDecimal::add, other, digits));
      case MINUS -> Optional.of(corners(BigDecimal::subtract, other, digits));
      case TIMES -> Optional.of(corners(BigDecimal::multiply, other, digits));
      case OVER -> other.clearOfZero().map(divisor -> corners(BigDecimal::divide, divisor, digits));
      case NEGATE -> Optional.of(negate());
      case MIN -> Optional.of(new Enclosure(low.min(other.low), high.min(other.high)));
      case MAX -> Optional.of(new Enclosure(low.max(other.low), high.max(other.high)));
      case EXP -> Optional.of(rising(Decimals::exp, digits));
      case LN -> positive("ln").map(x -> x.rising(Decimals::ln, digits));
      case SQRT ->
          high.signum() == 0 && low.signum() == 0
              ? Optional.of(this)
              : positive("sqrt").map(x -> x.rising(BigDecimal::sqrt, digits));
      case POWER -> power(other, digits);
      case SIN, COS, ATAN -> throw new IllegalStateException(operator + " is only for fits");
    };
  }

  private Optional<Enclosure> power(Enclosure exponent, int digits) {
    boolean whole =
        exponent.low.compareTo(exponent.high) == 0
            && exponent.low.stripTrailingZeros().scale() <= 0;
    if (whole && high.signum() < 0 && Decimals.fitsDouble(exponent.low)) {
      boolean odd = exponent.low.toBigInteger().testBit(0);
      return negate().power(exponent, digits).map(size -> odd ? size.negate() : size);
    }
    if (low.signum() == 0 && high.signum() == 0 && exponent.low.signum() > 0) {
      return Optional.of(this);
    }
    return positive("This power")
        .map(base -> base.rising(Decimals::ln, digits))
        .map(
            log ->
                log.corners(BigDecimal::multiply, exponent, digits).rising(Decimals::exp, digits));
  }

  private Enclosure negate() {
    return new Enclosure(high.negate(), low.negate());
  }

  private Optional<Enclosure> clearOfZero() {
    if (low.signum() == 0 && high.signum() == 0) {
      throw new BadInputException("Division by zero.");
    }
    return low.signum() == high.signum() ? Optional.of(this) : Optional.empty();
  }

  private Optional<Enclosure> positive(String function) {
    if (high.signum() <= 0) {
      throw new BadInputException(
          function
              + " needs a positive number, not "
              + Decimals.text(high.round(new MathContext(6)))
              + ".");
    }
    return low.signum() > 0 ? Optional.of(this) : Optional.empty();
  }

  private Enclosure corners(Rounded operation, Enclosure other, int digits) {
    List<BigDecimal> ends = new ArrayList<>();
    for (BigDecimal a : List.of(low, high)) {
      for (BigDecimal b : List.of(other.low, other.high)) {
        ends.add(inRange(operation.apply(a, b, down(digits))));
        ends.add(operation.apply(a, b, up(digits)));
      }
    }
    return new Enclosure(Collections.min(ends), Collections.max(ends));
  }

  private static BigDecimal inRange(BigDecimal value) {
    if (value.signum() != 0 && Math.abs(Decimals.exponent(value)) > MAX_EXPONENT) {
      throw new BadInputException("A value in this expression is too large or too small to hold.");
    }
    return value.signum() == 0 ? BigDecimal.ZERO : value;
  }

  /** The image under an increasing function, widened by that function's own error. */
  private Enclosure rising(BiFunction<BigDecimal, MathContext, BigDecimal> function, int digits) {
    MathContext precision = new MathContext(digits + 3);
    BigDecimal from = function.apply(low, precision);
    BigDecimal to = low.compareTo(high) == 0 ? from : function.apply(high, precision);
    return new Enclosure(
        from.subtract(from.abs().scaleByPowerOfTen(-digits), down(digits)),
        to.add(to.abs().scaleByPowerOfTen(-digits), up(digits)));
  }

  private static MathContext down(int digits) {
    return new MathContext(digits, RoundingMode.FLOOR);
  }

  private static MathContext up(int digits) {
    return new MathContext(digits, RoundingMode.CEILING);
  }

  /** An operation of BigDecimal that rounds as told. */
  private interface Rounded {
    BigDecimal apply(BigDecimal a, BigDecimal b, MathContext rounding);
  }
}
