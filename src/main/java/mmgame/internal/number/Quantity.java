package mmgame.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;

/** A chance or a mean, in the most exact form that is known. */
public sealed interface Quantity {
  Quantity ZERO = new Fraction(Rational.ZERO);
  Quantity INFINITY = new Infinite();
  Quantity UNKNOWN = new Unknown();

  /** The nearest double: 0 for what is too small for one. */
  double doubleValue();

  /** The exact text: a fraction, all known digits, {@code <bound} or {@code Infinity}. */
  String text();

  /** A value to so many digits, or 0 where it is only bounded, infinite or unknown. */
  static BigDecimal decimal(Quantity value, MathContext precision) {
    if (value instanceof Fraction exact) {
      return exact.value.toDecimal(precision);
    }
    return value instanceof Decimal known ? known.value.round(precision) : BigDecimal.ZERO;
  }

  /** The bound of a chance that is known only so, and else 0. */
  static BigDecimal boundOf(Quantity value) {
    return value instanceof Below below ? below.bound : BigDecimal.ZERO;
  }

  /**
   * Whether a value that was found agrees with a claim, to a relative error. Where either is only a
   * bound, the other must lie below it. Nothing contradicts a claim that is unknown.
   */
  static boolean bearsOut(Quantity found, Quantity claim, BigDecimal error) {
    if (claim instanceof Unknown || found instanceof Unknown) {
      return claim instanceof Unknown;
    }
    if (claim instanceof Infinite || found instanceof Infinite) {
      return claim.equals(found);
    }
    MathContext digits = new MathContext(error.signum() == 0 ? 100 : 10 - Decimals.exponent(error));
    BigDecimal a = decimal(found, digits);
    BigDecimal b = decimal(claim, digits);
    BigDecimal bound = boundOf(found).max(boundOf(claim));
    BigDecimal size = a.abs().max(b.abs());
    return bound.signum() > 0
        ? size.multiply(BigDecimal.ONE.subtract(error)).compareTo(bound) <= 0
        : a.subtract(b, digits).abs().compareTo(size.multiply(error)) <= 0;
  }

  /** Reads back what {@link #text} wrote for a result in fractions, or for one in decimals. */
  static Quantity restore(String text, boolean fraction) {
    if (text.equals(INFINITY.text())) {
      return INFINITY;
    }
    if (text.equals(UNKNOWN.text())) {
      return UNKNOWN;
    }
    if (text.startsWith("<")) {
      return new Below(new BigDecimal(text.substring(1)));
    }
    return fraction ? new Fraction(Rational.restore(text)) : new Decimal(new BigDecimal(text));
  }

  /** An exact value. */
  record Fraction(Rational value) implements Quantity {
    @Override
    public double doubleValue() {
      return value.doubleValue();
    }

    @Override
    public String text() {
      return value.toString();
    }
  }

  /** A value that is right to the relative error of its result. */
  record Decimal(BigDecimal value) implements Quantity {
    @Override
    public double doubleValue() {
      return value.doubleValue();
    }

    @Override
    public String text() {
      return Decimals.text(value);
    }
  }

  /** A chance of which only an upper bound is known. */
  record Below(BigDecimal bound) implements Quantity {
    @Override
    public double doubleValue() {
      return 0;
    }

    @Override
    public String text() {
      return "<" + Decimals.text(bound);
    }
  }

  /** A mean for which no bound could be proved. */
  record Unknown() implements Quantity {
    @Override
    public double doubleValue() {
      return Double.NaN;
    }

    @Override
    public String text() {
      return "unknown";
    }
  }

  /** The mean length of a game that may never end. */
  record Infinite() implements Quantity {
    @Override
    public double doubleValue() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public String text() {
      return "Infinity";
    }
  }
}
