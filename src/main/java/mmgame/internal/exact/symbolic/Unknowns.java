package mmgame.internal.exact.symbolic;

import cc.redberry.rings.Ring;
import cc.redberry.rings.poly.IPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Weighing;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.rules.Chance;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights.Ratio;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Expression.Operation;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;

/**
 * The unset chances of a game, as the variables of polynomials that weigh its tosses. A parameter t
 * that stands inside exp is represented by q = e^-t. It keeps the weights of every coin that it
 * reads, for {@link ParameterRange}.
 */
final class Unknowns<P extends IPolynomial<P>> implements Weighing<P> {
  private static final int MAX_DEGREE = 2000;
  private static final double MAX_TERMS = 20_000;

  final Polynomials<P> polynomials;
  final List<String> parameters;
  final Set<Coin<P>> coins = new LinkedHashSet<>();
  private final Ring<P> ring;
  private final Set<String> rates;

  private Unknowns(Polynomials<P> polynomials, List<String> parameters, Set<String> rates) {
    this.polynomials = polynomials;
    this.ring = polynomials.ring;
    this.parameters = parameters;
    this.rates = rates;
  }

  static Unknowns<?> of(List<String> parameters, Game game) {
    Set<String> rates = new HashSet<>();
    game.rolls().forEach(roll -> survey(roll, parameters, rates));
    addNamedRates(game.named(), rates);
    rates.retainAll(parameters);
    boolean plainQ = rates.size() == 1 && (rates.contains("q") || !parameters.contains("q"));
    List<String> names = new ArrayList<>();
    for (String parameter : parameters) {
      String nameOfRate = plainQ ? "q" : "q_" + parameter;
      String name = rates.contains(parameter) ? nameOfRate : parameter;
      if (names.contains(name)) {
        throw new BadInputException(
            "formula needs the name " + name + " for a rate. Rename that parameter.");
      }
      names.add(name);
    }
    return new Unknowns<>(Polynomials.in(names), parameters, rates);
  }

  /**
   * Collects the names inside exp, and refuses a roll that needs the value of an unset parameter.
   */
  private static void survey(Expression roll, List<String> parameters, Set<String> rates) {
    if (roll.is(Operator.EXP)) {
      addCarried(roll, rates);
    }
    for (int i = 0; i < roll.parts().size(); i++) {
      Expression part = roll.parts().get(i);
      if (!passesOn(roll, i)
          && Roll.role(roll, i) != Form.Role.CHANCE
          && parameters.stream().anyMatch(parameter -> carries(part, parameter))) {
        throw unsuited();
      }
      survey(part, parameters, rates);
    }
  }

  private static boolean addCarried(Expression roll, Set<String> names) {
    return names.addAll(roll.names().stream().filter(name -> carries(roll, name)).toList());
  }

  /** Adds what reaches exp through a name, as t does in {@code exp(-r) with r = 2*t}. */
  private static void addNamedRates(List<Named> names, Set<String> rates) {
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Named named : names) {
        grown |= rates.contains(named.name()) && addCarried(named.roll(), rates);
      }
    }
  }

  /**
   * Whether a part is an operand or a branch, whose value the roll passes on without reading it.
   */
  private static boolean passesOn(Expression roll, int part) {
    return roll instanceof Operation || (roll.is(Form.IF) && part > 0);
  }

  /** Whether the parameter can be part of the roll's value, and does not only steer its chances. */
  private static boolean carries(Expression roll, String parameter) {
    for (int i = 0; i < roll.parts().size(); i++) {
      if (passesOn(roll, i) && carries(roll.parts().get(i), parameter)) {
        return true;
      }
    }
    return roll.equals(new Expression.Name(parameter));
  }

  boolean isRate(int variable) {
    return variable < parameters.size() && rates.contains(parameters.get(variable));
  }

  /** What the variables for rates stand for, as in "q = exp(-lambda)". */
  List<String> legend() {
    return IntStream.range(0, parameters.size())
        .filter(this::isRate)
        .mapToObj(i -> polynomials.names.get(i) + " = exp(-" + parameters.get(i) + ")")
        .toList();
  }

  /** Refuses a parameter that has one of the names which a formula needs for something else. */
  void reserve(List<String> names, String purpose) {
    if (!Collections.disjoint(names, polynomials.names)) {
      throw new BadInputException(
          "This formula keeps the names "
              + String.join(" and ", names)
              + " for "
              + purpose
              + ". Rename that parameter.");
    }
  }

  /** Any number, as a ratio. */
  Ratio<P> ratio(Expression value) {
    return quotient(value, false);
  }

  @Override
  public P of(long value) {
    return ring.valueOf(value);
  }

  @Override
  public P plus(P a, P b) {
    return ring.add(a, b);
  }

  @Override
  public P times(P a, P b) {
    return ring.multiply(a, b);
  }

  @Override
  public P over(P a, P b) {
    return ring.divideExact(a, b);
  }

  @Override
  public boolean isZero(P a) {
    return a.isZero();
  }

  @Override
  public Coin<P> coin(Chance chance, long eaten, long left) {
    Expression value = chance.at(eaten, left);
    return coin(value.rational().isPresent() ? Numbers.chance(value) : value);
  }

  @Override
  public P share(BigInteger weight, BigInteger total) {
    return polynomials.constant(weight);
  }

  @Override
  public int digits() {
    throw unsuited();
  }

  /** The weights of a coin with this chance. */
  Coin<P> coin(Expression chance) {
    Ratio<P> heads = quotient(chance, false);
    Coin<P> weights =
        new Coin<>(heads.top(), ring.subtract(heads.bottom(), heads.top()), heads.bottom());
    coins.add(weights);
    return weights;
  }

  /** In an {@code exponent}, a variable stands for its parameter itself. */
  private Ratio<P> quotient(Expression expression, boolean exponent) {
    if (expression.rational().isPresent()) {
      return new Ratio<>(
          polynomials.constant(expression.rational().get().numerator()),
          polynomials.constant(expression.rational().get().denominator()));
    }
    if (!(expression instanceof Operation operation)) {
      if (rates.contains(expression.toString()) != exponent) {
        throw unsuited();
      }
      return variable(parameters.indexOf(expression.toString()));
    }
    if (operation.operator() == Operator.EXP && !exponent) {
      return exponential(quotient(operation.first(), true));
    }
    Ratio<P> first = quotient(operation.first(), exponent);
    return switch (operation.operator()) {
      case PLUS -> plus(first, quotient(operation.last(), exponent));
      case MINUS -> plus(first, negate(quotient(operation.last(), exponent)));
      case NEGATE -> negate(first);
      case TIMES -> times(first, quotient(operation.last(), exponent));
      case OVER -> times(first, power(quotient(operation.last(), exponent), Rational.of(-1)));
      case POWER -> power(first, operation.last().rational().orElseThrow(Unknowns::unsuited));
      default -> throw unsuited();
    };
  }

  private Ratio<P> variable(int place) {
    return new Ratio<>(polynomials.ring.variable(place), ring.getOne());
  }

  private Ratio<P> plus(Ratio<P> a, Ratio<P> b) {
    return new Ratio<>(
        ring.add(limitedProduct(a.top(), b.bottom()), limitedProduct(b.top(), a.bottom())),
        limitedProduct(a.bottom(), b.bottom()));
  }

  private Ratio<P> negate(Ratio<P> a) {
    return new Ratio<>(ring.negate(a.top()), a.bottom());
  }

  private Ratio<P> times(Ratio<P> a, Ratio<P> b) {
    return new Ratio<>(limitedProduct(a.top(), b.top()), limitedProduct(a.bottom(), b.bottom()));
  }

  private P limitedProduct(P a, P b) {
    if (parameters.size() > 1 && (double) a.size() * b.size() > MAX_TERMS) {
      throw SymbolicSolver.tooLarge();
    }
    return times(a, b);
  }

  /** exp(-k t) is q^k. */
  private Ratio<P> exponential(Ratio<P> argument) {
    Ratio<P> product = new Ratio<>(ring.getOne(), ring.getOne());
    for (Formula.Monomial term : polynomials.terms(argument.top())) {
      if (term.degree() != 1 || !argument.bottom().isConstant()) {
        throw unsuited();
      }
      Rational k = Rational.of(term.coefficient().negate(), polynomials.content(argument.bottom()));
      product = times(product, power(variable(term.powers().indexOf(1L)), k));
    }
    return product;
  }

  private Ratio<P> power(Ratio<P> base, Rational exponent) {
    if (!exponent.isWhole()) {
      throw unsuited();
    }
    if (Math.abs(exponent.doubleValue())
            * Math.max(1, Math.max(base.top().degree(), base.bottom().degree()))
        > MAX_DEGREE) {
      throw SymbolicSolver.tooLarge();
    }
    if (exponent.signum() < 0 && base.top().isZero()) {
      throw new BadInputException("Division by zero.");
    }
    Ratio<P> factor = exponent.signum() < 0 ? new Ratio<>(base.bottom(), base.top()) : base;
    Ratio<P> product = new Ratio<>(ring.getOne(), ring.getOne());
    for (long i = Math.abs(exponent.longValue()); i > 0; i--) {
      product = times(product, factor);
    }
    return product;
  }

  static BadInputException unsuited() {
    return new BadInputException(
        "formula needs chances that are ratios of polynomials in the unset parameters, each as p or"
            + " as exp(-p). Use exact for this game.");
  }
}
