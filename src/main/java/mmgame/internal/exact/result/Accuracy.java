package mmgame.internal.exact.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import mmgame.internal.fault.BadInputException;

/**
 * How exact an answer has to be.
 *
 * @param decimal whether to do without fractions even where they exist
 * @param digits decimals have a relative error of at most 10^-digits
 */
public record Accuracy(boolean decimal, int digits) {
  /** Decimal results are right down to this size. */
  public static final BigDecimal SMALLEST = new BigDecimal("1e-280");

  public static final int DEFAULT_DIGITS = 10;
  public static final int MAX_DIGITS = 10_000;
  public static final Accuracy DEFAULT = new Accuracy(false, DEFAULT_DIGITS);

  public Accuracy {
    if (digits < 1 || digits > MAX_DIGITS) {
      throw new BadInputException("The number of digits must be from 1 to the limit of 10,000.");
    }
  }

  public boolean wantsFractions(boolean rational) {
    return !decimal && rational;
  }

  /** The digits that are promised: those asked for, and never fewer than the default. */
  public int promised() {
    return Math.max(digits, DEFAULT_DIGITS);
  }

  /** The digits that multi-precision solvers deliver: enough to fill a double in any case. */
  public int delivered() {
    return Math.max(digits, 17) + 2;
  }

  /** Fifteen digits more than are delivered: room for 10^14 roundings. */
  public MathContext working() {
    return new MathContext(delivered() + 16, RoundingMode.HALF_EVEN);
  }
}
