package mmgame.internal.exact.equations;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;

/** Turns what the games that meet a condition collect into chances and means over those games. */
public final class Conditioning {
  /** Doubles lose what is below about 1e-300, which must not matter beside the condition. */
  static final double RAREST_IN_DOUBLES = 1e-20;

  private static final MathContext UP = new MathContext(2, RoundingMode.UP);

  private Conditioning() {}

  public static BadInputException impossible() {
    return new BadInputException(
        "No game ends with this condition met, so nothing can be said given that.");
  }

  /**
   * Divides each value by the chance of the condition. That doubles the error, and the rounding
   * adds a little.
   */
  static Solution divided(Solution kept) {
    Quantity met = kept.get(Measure.GIVEN);
    if (met.equals(Quantity.UNKNOWN)) {
      throw new LimitException(
          "The chance of this condition is too small to work out within the limit.");
    }
    MathContext digits =
        kept.isFraction()
            ? MathContext.DECIMAL64
            : new MathContext(4 - Decimals.exponent(kept.error()));
    BigDecimal near = Quantity.decimal(met, digits);
    Measured<Quantity> values =
        kept.values()
            .mapEach(
                (measure, value) -> {
                  if (measure.equals(Measure.GIVEN)) {
                    return value;
                  }
                  if (value instanceof Quantity.Fraction exact) {
                    return new Quantity.Fraction(
                        exact.value().over(((Quantity.Fraction) met).value()));
                  }
                  if (value instanceof Quantity.Decimal known) {
                    return new Quantity.Decimal(known.value().divide(near, digits));
                  }
                  return value instanceof Quantity.Below below
                      ? new Quantity.Below(
                          below.bound().divide(near, new MathContext(1, RoundingMode.UP)))
                      : value;
                });
    return Solution.of(
        values, false, kept.error().multiply(new BigDecimal("2.1"), UP), kept.method());
  }
}
