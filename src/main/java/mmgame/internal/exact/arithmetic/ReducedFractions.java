package mmgame.internal.exact.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import mmgame.internal.number.Rational;

/** Fractions that are reduced at every step. That is slow, but elimination in a cycle needs it. */
public final class ReducedFractions implements FractionField<Rational>, Comparing<Rational> {
  @Override
  public Rational of(long value) {
    return value == 0 ? Rational.ZERO : Rational.of(value);
  }

  @Override
  public Rational plus(Rational a, Rational b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    return a.plus(b);
  }

  @Override
  public Rational times(Rational a, Rational b) {
    return a.signum() == 0 || b.signum() == 0 ? Rational.ZERO : a.times(b);
  }

  @Override
  public Rational over(Rational a, Rational b) {
    return a.over(b);
  }

  @Override
  public boolean isZero(Rational a) {
    return a.signum() == 0;
  }

  @Override
  public Rational ratio(BigInteger numerator, BigInteger denominator) {
    return Rational.of(numerator, denominator);
  }

  /** BigInteger's gcd takes a time that grows with the square of the length. */
  @Override
  public double cost(Rational value) {
    return 400 + Math.pow(value.bitLength(), 2) / 4;
  }

  @Override
  public Rational toRational(Rational value) {
    return value;
  }

  @Override
  public Optional<Difference> difference(
      Rational a, Rational b, double roundings, MathContext digits) {
    return Optional.of(new Difference(a.minus(b).toDecimal(digits), BigDecimal.ZERO));
  }
}
