package mmgame.internal.simulate.totals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import mmgame.internal.fault.LimitException;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/**
 * What one step adds to a simulated score, with enough digits that large amounts can cancel.
 *
 * @param value the amount, unless it is in {@code whole}
 * @param isExact false if the value was rounded, at its last place
 */
public record Amount(long whole, BigDecimal value, boolean isExact) {
  /** The most steps of one game, each with a whole amount of so many bits, still fit a long. */
  private static final int WHOLE_BITS = 32;

  private static final int PLACES = 70;

  /** Below 10^-30, an amount keeps {@link #PLACES} digits instead of as many places. */
  private static final int TINY = -30;

  /** Amounts lie within 10^600 and 10^-600. Smaller ones count as 0. */
  private static final int MAX_EXPONENT = 600;

  private static final int MAX_KNOWN = 10_000;

  /** Irrational amounts are slow to work out, and mostly recur. */
  private static final Map<Expression, Amount> KNOWN = new ConcurrentHashMap<>();

  public static Amount of(Expression gain) {
    if (gain.rational().isPresent()) {
      return of(gain.rational().get());
    }
    Amount amount = KNOWN.get(gain);
    if (amount == null) {
      amount = rounded(gain::approximate);
      if (KNOWN.size() >= MAX_KNOWN) {
        KNOWN.clear();
      }
      KNOWN.put(gain, amount);
    }
    return amount;
  }

  private static Amount of(Rational gain) {
    if (gain.isWhole() && gain.bitLength() <= WHOLE_BITS) {
      return new Amount(gain.longValue(), BigDecimal.ZERO, true);
    }
    return gain.finiteDecimal()
        .filter(value -> value.scale() <= MAX_EXPONENT && value.precision() <= MAX_EXPONENT)
        .map(value -> new Amount(0, value, true))
        .orElseGet(() -> rounded(digits -> gain.toDecimal(new MathContext(digits))));
  }

  /** {@code toDigits} gives the value to so many significant digits. */
  private static Amount rounded(IntFunction<BigDecimal> toDigits) {
    int spare = 6;
    BigDecimal near = toDigits.apply(PLACES + spare);
    int exponent = Decimals.exponent(near);
    if (near.signum() == 0 || exponent < -MAX_EXPONENT) {
      return new Amount(0, BigDecimal.ZERO, true);
    }
    if (exponent > MAX_EXPONENT) {
      throw tooLarge();
    }
    BigDecimal value = exponent < spare ? near : toDigits.apply(PLACES + exponent + 1);
    return new Amount(0, value.setScale(places(exponent), RoundingMode.HALF_EVEN), false);
  }

  /** The decimal places to which an amount near 10^exponent is rounded. */
  static int places(int exponent) {
    return exponent < TINY ? PLACES - exponent : PLACES;
  }

  static LimitException tooLarge() {
    return new LimitException("simulate is limited to scores below 1e300 in size.");
  }
}
