package mmgame.internal.exact.symbolic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Rational;

/**
 * Reduces a fraction of polynomials to lowest terms. The denominator is a product of small factors,
 * and stays factored.
 */
final class RationalFunction {
  private Polynomial top;
  private final Map<Polynomial, Integer> bottom = new HashMap<>();

  private RationalFunction(Polynomial top) {
    this.top = top;
  }

  static Formula reduce(
      String variable, Polynomial numerator, List<Polynomial> factors, Cancellation cancellation) {
    if (numerator.degree() < 0) {
      return new Formula(List.of(variable), false, Rational.ZERO, List.of(), List.of());
    }
    BigInteger content =
        factors.stream().map(Polynomial::content).reduce(BigInteger.ONE, BigInteger::multiply);
    RationalFunction function = new RationalFunction(numerator.primitive());
    factors.forEach(factor -> function.include(factor.primitive(), 1));
    Map<Polynomial, Integer> kept = new HashMap<>();
    function.bottom.forEach(
        (factor, exponent) -> function.cancel(factor, exponent, kept, cancellation));
    Map<Polynomial, Integer> above = new HashMap<>();
    for (Polynomial simple :
        List.of(Polynomial.VARIABLE, Polynomial.ONE.plus(Polynomial.VARIABLE.negate()))) {
      while (function.top.gcd(simple).equals(simple)) {
        function.top = function.top.over(simple);
        above.merge(simple, 1, Integer::sum);
      }
    }
    above.put(function.top, 1);
    return new Formula(
        List.of(variable),
        false,
        Rational.of(numerator.content(), content),
        listed(above),
        listed(kept));
  }

  /** Adds a factor to the denominator, and splits factors until no two have a common divisor. */
  private void include(Polynomial factor, int exponent) {
    if (factor.degree() == 0) {
      return;
    }
    for (Polynomial known : List.copyOf(bottom.keySet())) {
      Polynomial common = known.gcd(factor);
      if (common.degree() > 0) {
        int knownExponent = requireNonNull(bottom.remove(known));
        include(common, knownExponent + exponent);
        include(known.over(common), knownExponent);
        include(factor.over(common), exponent);
        return;
      }
    }
    bottom.put(factor, exponent);
  }

  private void cancel(
      Polynomial factor, int exponent, Map<Polynomial, Integer> kept, Cancellation cancellation) {
    for (int left = exponent; left > 0 && factor.degree() > 0; left--) {
      cancellation.check();
      Polynomial common = top.gcd(factor);
      if (common.degree() == 0) {
        kept.merge(factor, left, Integer::sum);
        return;
      }
      if (!common.equals(factor)) {
        cancel(common, left, kept, cancellation);
        cancel(factor.over(common), left, kept, cancellation);
        return;
      }
      top = top.over(factor);
    }
  }

  private static List<Formula.Factor> listed(Map<Polynomial, Integer> factors) {
    return factors.entrySet().stream()
        .filter(entry -> entry.getKey().degree() > 0)
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(Polynomial::degree).thenComparing(Polynomial::toString)))
        .map(entry -> new Formula.Factor(monomials(entry.getKey(), List.of()), entry.getValue()))
        .toList();
  }

  /** The terms of a polynomial, each times these powers of the variables before its own. */
  static List<Formula.Monomial> monomials(Polynomial polynomial, List<Long> powers) {
    return IntStream.rangeClosed(0, polynomial.degree())
        .filter(power -> polynomial.at(power).signum() != 0)
        .mapToObj(
            power ->
                new Formula.Monomial(
                    polynomial.at(power),
                    Stream.concat(powers.stream(), Stream.of((long) power)).toList()))
        .toList();
  }
}
