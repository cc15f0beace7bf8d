package mmgame.internal.store.results;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;

/**
 * A solution as it is stored: each value as its exact text and as the nearest double, so that a
 * long fraction is never parsed just to be printed.
 *
 * @param digits how many digits are right; {@link #FRACTION} if the texts are fractions
 */
public record ExactResult(
    Measured<String> texts, Measured<Double> values, String error, int digits, String method) {
  public static final int FRACTION = Integer.MAX_VALUE;

  public static ExactResult of(Solution solution) {
    int digits = FRACTION;
    if (!solution.isFraction()) {
      BigDecimal error = solution.error();
      digits = -Decimals.exponent(error) - (error.unscaledValue().equals(BigInteger.ONE) ? 0 : 1);
    }
    Map<BigInteger, String> printed = new HashMap<>();
    Function<Quantity, String> text =
        value ->
            value instanceof Quantity.Fraction exact
                ? exact.value().toString(printed)
                : value.text();
    return new ExactResult(
        solution.values().map(text),
        solution.values().map(Quantity::doubleValue),
        Decimals.text(solution.error()),
        digits,
        solution.method());
  }

  /**
   * The chance of all endings but one, to a few digits. It is a bound if the largest part is one.
   */
  public Quantity allBut(int excluded, Game game) {
    MathContext few = MathContext.DECIMAL32;
    BigDecimal known = BigDecimal.ZERO;
    BigDecimal bound = BigDecimal.ZERO;
    for (Measure measure : values.query().measures()) {
      int ending = measure.ending();
      if (ending != Ending.NONE && ending != excluded) {
        double value = values.get(measure);
        BigDecimal count =
            BigDecimal.valueOf(
                Ending.winner(ending) < 0 ? 1 : game.seats().get(Ending.winner(ending)).count());
        Quantity part =
            value >= Double.MIN_NORMAL
                ? new Quantity.Decimal(BigDecimal.valueOf(value))
                : Quantity.restore(texts.get(measure), isFraction());
        bound = bound.add(Quantity.boundOf(part).multiply(count), few);
        known = known.add(Quantity.decimal(part, MathContext.DECIMAL64).multiply(count), few);
      }
    }
    return bound.movePointRight(3).compareTo(known) <= 0
        ? new Quantity.Decimal(known)
        : new Quantity.Below(known.add(bound, new MathContext(1, RoundingMode.UP)));
  }

  public Solution solution() {
    return new Solution(
        texts.map(text -> Quantity.restore(text, isFraction())), new BigDecimal(error), method);
  }

  public boolean isFraction() {
    return digits == FRACTION;
  }

  public boolean hasUnknownChance() {
    return values.query().measures().stream()
        .anyMatch(measure -> measure.ending() != Ending.NONE && values.get(measure).isNaN());
  }
}
