package mmgame.internal.exact.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/**
 * The answer for one game.
 *
 * @param error a bound on the relative error of every value; 0 exactly when they are fractions
 * @param method the solver that found the tie
 */
public record Solution(Measured<Quantity> values, BigDecimal error, String method) {
  public boolean isFraction() {
    return error.signum() == 0;
  }

  public Quantity get(Measure measure) {
    return values.get(measure);
  }

  /** Those of an answer that has them all. */
  public Outcomes<Quantity> outcomes() {
    return Outcomes.of(values);
  }

  /** This answer with one more value, and an error that covers it. */
  public Solution with(Measure measure, Quantity value, BigDecimal itsError) {
    return new Solution(values.with(measure, value), error.max(itsError), method);
  }

  public Solution by(String otherMethod) {
    return new Solution(values, error, otherMethod);
  }

  public static Solution ofFractions(Outcomes<Rational> fractions, String method) {
    return ofFractions(fractions.measured(), method, fractions.unfinished().signum() > 0);
  }

  public static Solution ofFractions(
      Measured<Rational> fractions, String method, boolean mayNeverEnd) {
    return of(fractions.map(Quantity.Fraction::new), mayNeverEnd, BigDecimal.ZERO, method);
  }

  /** This answer for a race, as that for the game which the race stands for. */
  public Solution renamed(RaceForm form) {
    if (!form.isRenamed()) {
      return this;
    }
    Quantity zero = isFraction() ? Quantity.ZERO : new Quantity.Decimal(BigDecimal.ZERO);
    List<Quantity> renamed = form.rename(get(Measure.TIE), values.wins(), zero, this::sum);
    Outcomes<Quantity> outcomes =
        new Outcomes<>(
            renamed.get(0),
            renamed.subList(1, renamed.size()),
            get(Measure.SHARED),
            get(Measure.UNFINISHED),
            get(Measure.ROUNDS));
    return of(outcomes.measured(), false, error, method);
  }

  /** A win and the tie together. */
  private Quantity sum(Quantity win, Quantity tie) {
    if (win instanceof Quantity.Fraction a && tie instanceof Quantity.Fraction b) {
      // Where the other outcomes are one win alone, its complement needs no gcd of long numbers.
      Quantity other = values.wins().get(1 - values.wins().indexOf(win));
      return new Quantity.Fraction(
          get(Measure.UNFINISHED).equals(Quantity.ZERO)
              ? ((Quantity.Fraction) other).value().complement()
              : a.value().plus(b.value()));
    }
    MathContext digits = new MathContext(Math.max(21, 2 - Decimals.exponent(error)));
    BigDecimal known =
        Quantity.decimal(win, digits).add(Quantity.decimal(tie, MathContext.UNLIMITED), digits);
    BigDecimal unknown = Quantity.boundOf(win).add(Quantity.boundOf(tie));
    return unknown.compareTo(known.multiply(error).movePointLeft(2)) <= 0
        ? new Quantity.Decimal(known)
        : new Quantity.Below(known.add(unknown, new MathContext(1, RoundingMode.UP)));
  }

  /** Rounds values that a multi-precision solver found to the digits that it delivers. */
  public static Solution ofDecimals(
      Outcomes<BigDecimal> decimals, boolean mayNeverEnd, Accuracy accuracy, String method) {
    Measured<Quantity> values = decimals.measured().map(Quantity.Decimal::new);
    return of(values, mayNeverEnd, BigDecimal.ZERO, method).rounded(accuracy);
  }

  /** A game that may never end has an infinite length, and no other means. */
  public static Solution of(
      Measured<Quantity> values, boolean mayNeverEnd, BigDecimal error, String method) {
    BiFunction<Measure, Quantity, Quantity> settled =
        (measure, value) -> {
          if (measure.isMean()) {
            return mayNeverEnd ? Quantity.UNKNOWN : value;
          }
          if (measure.equals(Measure.ROUNDS)) {
            return mayNeverEnd ? Quantity.INFINITY : clamped(value, BigDecimal::max);
          }
          return clamped(value, BigDecimal::min);
        };
    return new Solution(values.mapEach(settled), error, method);
  }

  /** Rounding can carry a chance just above 1, or a length just below it. */
  private static Quantity clamped(Quantity value, BinaryOperator<BigDecimal> nearer) {
    return value instanceof Quantity.Decimal decimal
        ? new Quantity.Decimal(nearer.apply(decimal.value(), BigDecimal.ONE))
        : value;
  }

  /** This answer in decimals. */
  public Solution rounded(Accuracy accuracy) {
    if (!isFraction()) {
      return this;
    }
    MathContext rounding = new MathContext(accuracy.delivered() + 2);
    return new Solution(
        values.map(
            value ->
                value instanceof Quantity.Fraction || value instanceof Quantity.Decimal
                    ? new Quantity.Decimal(
                        Quantity.decimal(value, accuracy.working()).round(rounding))
                    : value),
        BigDecimal.ONE.scaleByPowerOfTen(-accuracy.delivered()),
        method);
  }

  /** Chances under {@code bound} become "below it", or 0 where the outcome is impossible. */
  public static Measured<Quantity> settle(
      Measured<BigDecimal> values, Predicate<Measure> possible, BigDecimal bound) {
    return values.mapEach(
        (measure, value) ->
            measure.kind() == Measure.Kind.CHANCE
                    && value.compareTo(bound) < 0
                    && possible.test(measure)
                ? new Quantity.Below(bound)
                : new Quantity.Decimal(value));
  }
}
