package mmgame.internal.exact.symbolic;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mmgame.internal.exact.arithmetic.Arithmetic;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.rules.Chance;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Toss;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Expression.Constant;
import mmgame.internal.number.Expression.Operation;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;

/**
 * Arithmetic on weights that are polynomials in one unset parameter t or, if {@code exponential},
 * in q = e^-t. It records the weights of every coin in {@code coins}, for {@link ParameterRange}.
 */
record PolynomialArithmetic(String parameter, boolean exponential, Set<Weights<Polynomial>> coins)
    implements Arithmetic<Polynomial> {
  private static final int MAX_DEGREE = 2000;

  private record Quotient(Polynomial top, Polynomial bottom) {
    Quotient times(Quotient other) {
      return new Quotient(top.times(other.top), bottom.times(other.bottom));
    }

    Quotient plus(Quotient other) {
      return new Quotient(
          top.times(other.bottom).plus(other.top.times(bottom)), bottom.times(other.bottom));
    }

    Quotient negate() {
      return new Quotient(top.negate(), bottom);
    }

    int degree() {
      return Math.max(top.degree(), bottom.degree());
    }
  }

  /** The arithmetic that suits the way in which these hands use the parameter. */
  static PolynomialArithmetic of(String parameter, List<Hand> hands) {
    return new PolynomialArithmetic(
        parameter,
        hands.stream()
            .flatMap(hand -> hand.tosses().orElseThrow().stream())
            .anyMatch(toss -> toss instanceof Toss.Coin coin && hasExp(coin.chance().expression())),
        new HashSet<>());
  }

  private static boolean hasExp(Expression expression) {
    return expression instanceof Operation operation
        && (operation.operator() == Operator.EXP
            || operation.operands().stream().anyMatch(PolynomialArithmetic::hasExp));
  }

  String variable() {
    return exponential ? "q" : parameter;
  }

  @Override
  public Polynomial of(long value) {
    return Polynomial.of(BigInteger.valueOf(value));
  }

  @Override
  public Polynomial plus(Polynomial a, Polynomial b) {
    return a.plus(b);
  }

  @Override
  public Polynomial times(Polynomial a, Polynomial b) {
    return a.times(b);
  }

  @Override
  public Polynomial over(Polynomial a, Polynomial b) {
    return a.over(b);
  }

  @Override
  public boolean isZero(Polynomial a) {
    return a.degree() < 0;
  }

  @Override
  public Weights<Polynomial> coin(Chance chance, long eaten, long left) {
    Expression value = chance.at(eaten, left);
    Quotient heads =
        quotient(
            value instanceof Constant
                ? new Constant(new Chance(value).exactlyAt(eaten, left))
                : value);
    Weights<Polynomial> weights =
        new Weights<>(heads.top, heads.bottom.plus(heads.top.negate()), heads.bottom);
    coins.add(weights);
    return weights;
  }

  @Override
  public Weights<Polynomial> faces(long count, long all) {
    return new Weights<>(of(count), of(all - count), of(all));
  }

  private Quotient quotient(Expression expression) {
    if (expression instanceof Constant constant) {
      return new Quotient(
          Polynomial.of(constant.value().numerator()),
          Polynomial.of(constant.value().denominator()));
    }
    if (!(expression instanceof Operation operation)) {
      if (exponential) {
        throw unsuited();
      }
      return new Quotient(Polynomial.VARIABLE, Polynomial.ONE);
    }
    return switch (operation.operator()) {
      case PLUS -> quotient(operation.first()).plus(quotient(operation.last()));
      case MINUS -> quotient(operation.first()).plus(quotient(operation.last()).negate());
      case NEGATE -> quotient(operation.first()).negate();
      case TIMES -> quotient(operation.first()).times(quotient(operation.last()));
      case OVER ->
          quotient(operation.first()).times(power(quotient(operation.last()), Rational.of(-1)));
      case POWER -> {
        if (!(operation.last() instanceof Constant exponent)) {
          throw unsuited();
        }
        yield power(quotient(operation.first()), exponent.value());
      }
      case EXP -> exponential(operation.first());
      default -> throw unsuited();
    };
  }

  /** exp(-k parameter) is q^k. */
  private Quotient exponential(Expression argument) {
    Quotient linear = new PolynomialArithmetic(parameter, false, coins).quotient(argument);
    if (linear.bottom.degree() != 0 || linear.top.degree() > 1 || linear.top.at(0).signum() != 0) {
      throw unsuited();
    }
    return power(
        new Quotient(Polynomial.VARIABLE, Polynomial.ONE),
        Rational.of(linear.top.at(1).negate(), linear.bottom.at(0)));
  }

  private Quotient power(Quotient base, Rational exponent) {
    if (!exponent.isWhole()) {
      throw unsuited();
    }
    if (Math.abs(exponent.doubleValue()) * Math.max(1, base.degree()) > MAX_DEGREE) {
      throw SymbolicSolver.tooLarge();
    }
    int size = (int) Math.abs(exponent.longValue());
    if (exponent.signum() < 0 && isZero(base.top)) {
      throw new BadInputException("Division by zero.");
    }
    return exponent.signum() < 0
        ? new Quotient(base.bottom.pow(size), base.top.pow(size))
        : new Quotient(base.top.pow(size), base.bottom.pow(size));
  }

  private static BadInputException unsuited() {
    return new BadInputException(
        "formula needs chances that are ratios of polynomials in one unset parameter p, or in"
            + " exp(-p). Use exact for this game.");
  }

  @Override
  public Polynomial share(BigInteger weight, BigInteger total) {
    return Polynomial.of(weight);
  }

  @Override
  public int digits() {
    throw unsuited();
  }
}
