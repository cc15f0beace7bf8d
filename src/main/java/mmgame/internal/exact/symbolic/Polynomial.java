package mmgame.internal.exact.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.IntegerArithmetic;
import mmgame.internal.number.Rational;

/** A polynomial in one variable with whole coefficients, lowest power first. */
record Polynomial(List<BigInteger> coefficients) {
  static final Polynomial ZERO = of(BigInteger.ZERO);
  static final Polynomial ONE = of(BigInteger.ONE);
  static final Polynomial VARIABLE = of(BigInteger.ZERO, BigInteger.ONE);

  static Polynomial of(BigInteger... coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1].signum() == 0) {
      length--;
    }
    return new Polynomial(List.of(Arrays.copyOf(coefficients, length)));
  }

  /** -1 for the zero polynomial. */
  int degree() {
    return coefficients.size() - 1;
  }

  BigInteger at(int power) {
    return power < coefficients.size() ? coefficients.get(power) : BigInteger.ZERO;
  }

  Polynomial plus(Polynomial other) {
    BigInteger[] sum = new BigInteger[Math.max(degree(), other.degree()) + 1];
    Arrays.setAll(sum, i -> at(i).add(other.at(i)));
    return of(sum);
  }

  Polynomial negate() {
    return new Polynomial(coefficients.stream().map(BigInteger::negate).toList());
  }

  Polynomial times(Polynomial other) {
    if (other.degree() > degree()) {
      return other.times(this);
    }
    BigInteger[] product = IntegerArithmetic.zeros(Math.max(0, degree() + other.degree() + 1));
    for (int j = 0; j <= other.degree(); j++) {
      for (int i = 0; i <= degree() && other.at(j).signum() != 0; i++) {
        product[i + j] = product[i + j].add(IntegerArithmetic.scaled(at(i), other.at(j)));
      }
    }
    return of(product);
  }

  Polynomial pow(int exponent) {
    return Collections.nCopies(exponent, this).stream().reduce(ONE, Polynomial::times);
  }

  /** The quotient by a divisor that leaves no remainder. */
  Polynomial over(Polynomial divisor) {
    return of(divide(coefficients.toArray(BigInteger[]::new), divisor));
  }

  /** Long division: returns the quotient, and leaves the remainder in {@code rest}. */
  private static BigInteger[] divide(BigInteger[] rest, Polynomial divisor) {
    BigInteger[] quotient = IntegerArithmetic.zeros(Math.max(0, rest.length - divisor.degree()));
    int[] powers =
        IntStream.rangeClosed(0, divisor.degree())
            .filter(j -> divisor.at(j).signum() != 0)
            .toArray();
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = rest[i + divisor.degree()].divide(divisor.at(divisor.degree()));
      for (int j : powers) {
        rest[i + j] = rest[i + j].subtract(IntegerArithmetic.scaled(quotient[i], divisor.at(j)));
      }
    }
    return quotient;
  }

  /** The greatest common divisor, as a {@link #primitive} polynomial, by pseudo-remainders. */
  Polynomial gcd(Polynomial other) {
    Polynomial a = this;
    Polynomial b = other;
    while (b.degree() >= 0) {
      Polynomial rest = a.scaledRemainder(b);
      a = b;
      b = rest;
    }
    return a.primitive();
  }

  /** A positive multiple of the remainder, with the least whole coefficients. */
  Polynomial scaledRemainder(Polynomial divisor) {
    BigInteger scale =
        divisor.at(divisor.degree()).abs().pow(Math.max(0, degree() - divisor.degree() + 1));
    BigInteger[] coefficients = times(of(scale)).coefficients.toArray(BigInteger[]::new);
    divide(coefficients, divisor);
    Polynomial rest = of(coefficients);
    return rest.degree() < 0 ? rest : rest.over(of(rest.content().abs()));
  }

  Polynomial derivative() {
    return of(
        IntStream.rangeClosed(1, degree())
            .mapToObj(i -> at(i).multiply(BigInteger.valueOf(i)))
            .toArray(BigInteger[]::new));
  }

  int signAt(Rational value) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger scale = BigInteger.ONE;
    for (int i = degree(); i >= 0; i--) {
      sum = sum.multiply(value.numerator()).add(at(i).multiply(scale));
      scale = scale.multiply(value.denominator());
    }
    return sum.signum();
  }

  /** The gcd of the coefficients, with the sign of the lowest one that is not 0. */
  BigInteger content() {
    BigInteger gcd = coefficients.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    boolean negative =
        coefficients.stream().filter(c -> c.signum() != 0).limit(1).anyMatch(c -> c.signum() < 0);
    return negative ? gcd.negate() : gcd;
  }

  Polynomial primitive() {
    return degree() < 0 ? this : over(of(content()));
  }
}
