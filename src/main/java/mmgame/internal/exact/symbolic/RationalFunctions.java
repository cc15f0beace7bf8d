package mmgame.internal.exact.symbolic;

import cc.redberry.rings.Rational;
import cc.redberry.rings.poly.IPolynomial;
import java.math.BigInteger;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;

/**
 * Ratios of polynomials in the unset chances, always in lowest terms. It refuses work that is past
 * the limit.
 */
final class RationalFunctions<P extends IPolynomial<P>> implements Field<Rational<P>> {
  final Unknowns<P> unknowns;
  final PolynomialWeights<P> weights;
  private final Polynomials<P> polynomials;
  private final Cancellation cancellation;

  RationalFunctions(Unknowns<P> unknowns, Cancellation cancellation) {
    this.unknowns = unknowns;
    this.weights = new PolynomialWeights<>(unknowns, cancellation);
    this.polynomials = unknowns.polynomials;
    this.cancellation = cancellation;
  }

  @Override
  public Rational<P> of(long value) {
    return new Rational<>(polynomials.ring, polynomials.ring.valueOf(value));
  }

  @Override
  public Rational<P> ratio(BigInteger numerator, BigInteger denominator) {
    return quotient(polynomials.constant(numerator), polynomials.constant(denominator));
  }

  Rational<P> quotient(P top, P bottom) {
    return counted(new Rational<>(polynomials.ring, top, bottom));
  }

  /** An amount of score, which may hold unset parameters. */
  Rational<P> amount(Expression value) {
    Weights.Ratio<P> ratio = unknowns.ratio(value);
    return quotient(ratio.top(), ratio.bottom());
  }

  @Override
  public Rational<P> plus(Rational<P> a, Rational<P> b) {
    return counted(a.add(b));
  }

  Rational<P> minus(Rational<P> a, Rational<P> b) {
    return counted(a.subtract(b));
  }

  @Override
  public Rational<P> times(Rational<P> a, Rational<P> b) {
    weights.checkProduct(terms(a), terms(b));
    return counted(a.multiply(b));
  }

  @Override
  public Rational<P> over(Rational<P> a, Rational<P> b) {
    if (b.isZero()) {
      throw ParameterRange.nowhere(unknowns.parameters);
    }
    weights.checkProduct(terms(a), terms(b));
    return counted(a.divide(b));
  }

  @Override
  public boolean isZero(Rational<P> a) {
    return a.isZero();
  }

  /** A product and a sum. So the chain can foresee that the work counted here passes its limit. */
  @Override
  public double cost(Rational<P> value) {
    return 2 * PolynomialWeights.share(terms(value)) * Budget.LIMIT;
  }

  private int terms(Rational<P> value) {
    return value.numerator().size() + value.denominator().size();
  }

  private Rational<P> counted(Rational<P> value) {
    weights.count(terms(value));
    return value;
  }

  /** The value with its denominator in irreducible factors. */
  Formula formula(Rational<P> value) {
    return LowestTerms.of(
        polynomials,
        value.numerator(),
        polynomials.factors(value.factorDenominator()),
        cancellation);
  }
}
