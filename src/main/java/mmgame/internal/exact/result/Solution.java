package mmgame.internal.exact.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BinaryOperator;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/**
 * The answer for one game.
 *
 * @param error a bound on the relative error of every value; 0 exactly when they are fractions
 * @param method the solver that found the tie
 */
public record Solution(Outcomes<Quantity> outcomes, BigDecimal error, String method) {
  public boolean isFraction() {
    return error.signum() == 0;
  }

  public static Solution ofFractions(Outcomes<Rational> fractions, String method) {
    return of(
        fractions.map(Quantity.Fraction::new),
        fractions.unfinished().signum() > 0,
        BigDecimal.ZERO,
        method);
  }

  /** Rounds values that a multi-precision solver found to the digits that it delivers. */
  public static Solution ofDecimals(
      Outcomes<BigDecimal> decimals, Accuracy accuracy, String method) {
    MathContext rounding = new MathContext(accuracy.delivered() + 2);
    return of(
        decimals.map(value -> new Quantity.Decimal(value.round(rounding))),
        decimals.unfinished().signum() > 0,
        BigDecimal.ONE.scaleByPowerOfTen(-accuracy.delivered()),
        method);
  }

  public static Solution of(
      Outcomes<Quantity> outcomes, boolean mayNeverEnd, BigDecimal error, String method) {
    Quantity rounds = mayNeverEnd ? Quantity.INFINITY : clamped(outcomes.rounds(), BigDecimal::max);
    return new Solution(
        outcomes.map(chance -> clamped(chance, BigDecimal::min)).withRounds(rounds), error, method);
  }

  /** Rounding can carry a chance just above 1, or a length just below it. */
  private static Quantity clamped(Quantity value, BinaryOperator<BigDecimal> nearer) {
    return value instanceof Quantity.Decimal decimal
        ? new Quantity.Decimal(nearer.apply(decimal.value(), BigDecimal.ONE))
        : value;
  }

  /** This answer in decimals. */
  public Solution rounded(Accuracy accuracy) {
    return isFraction()
        ? ofDecimals(
            outcomes.map(
                q ->
                    q instanceof Quantity.Fraction f
                        ? f.value().toDecimal(accuracy.working())
                        : BigDecimal.ZERO),
            accuracy,
            method)
        : this;
  }
}
