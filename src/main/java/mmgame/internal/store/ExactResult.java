package mmgame.internal.store;

import java.math.BigInteger;
import mmgame.internal.exact.Outcomes;
import mmgame.internal.exact.Solution;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;

/**
 * A solution as it is stored: each value as its exact text and as the nearest double, so that a
 * long fraction is never parsed just to be printed.
 *
 * @param digits how many digits are right; {@link #FRACTION} if the texts are fractions
 */
public record ExactResult(
    Outcomes<String> texts, Outcomes<Double> values, String error, int digits, String method) {
  public static final int FRACTION = Integer.MAX_VALUE;

  public static ExactResult of(Solution solution) {
    int digits =
        solution.isFraction()
            ? FRACTION
            : -Decimals.exponent(solution.error())
                - (solution.error().unscaledValue().equals(BigInteger.ONE) ? 0 : 1);
    return new ExactResult(
        solution.outcomes().map(Quantity::text),
        solution.outcomes().map(Quantity::doubleValue),
        Decimals.text(solution.error()),
        digits,
        solution.method());
  }

  public boolean isFraction() {
    return digits == FRACTION;
  }
}
