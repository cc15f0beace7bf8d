package mmgame.internal.exact.symbolic;

import cc.redberry.rings.poly.IPolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import mmgame.internal.exact.duel.GeneratingFunction;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.number.Rational;

/**
 * The generating function of an outcome over the starts, for one or two players with fixed hands.
 * It is the sum over the states from which the next round can end the game in that way, divided by
 * the denominator of {@link GeneratingFunction}. See "Formulas" in docs/mathematics.md.
 */
final class GeneratingFormula<P extends IPolynomial<P>> {
  private static final int MAX_BITE = 1000;
  private static final int MAX_TERMS = 2_000_000;

  private final Unknowns<P> numbers;
  private final Polynomials<P> polynomials;
  private final Cancellation cancellation;
  private final List<String> variables;
  private final List<Formula.Factor> above = new ArrayList<>();
  private final List<Formula.Factor> below = new ArrayList<>();

  GeneratingFormula(Unknowns<P> unknowns, Cancellation cancellation) {
    unknowns.reserve(List.of("x", "y"), "the starts");
    this.numbers = unknowns;
    this.polynomials = unknowns.polynomials;
    this.cancellation = cancellation;
    this.variables = Stream.concat(Stream.of("x", "y"), polynomials.names.stream()).toList();
  }

  Formula of(Game game, Measure outcome) {
    Rules rules = game.rules();
    if (game.players() > 2 || rules.hasLastRound()) {
      throw new BadInputException(
          "A generating function needs one or two players, and no last round. Give the starts, as"
              + " in I=3. For equal players with a fixed hand, there is also --asymptotic.");
    }
    List<Hand> hands =
        List.of(game.seats().get(0).hand(), game.seats().get(game.seats().size() - 1).hand());
    BiteDistribution<P> a = bites(hands.get(rules.target(0)));
    if (game.players() == 1) {
      return alone(a, outcome);
    }
    BiteDistribution<P> b = bites(hands.get(rules.target(1)));
    P total = numbers.times(a.total(), b.total());
    if (outcome.equals(Measure.ROUNDS)) {
      above.add(new Formula.Factor(polynomials.terms(total, List.of(1L, 1L)), 1));
      below.addAll(List.of(geometric(true), geometric(false)));
    } else if (!addEnding(a, b, rules, outcome)) {
      return Formula.zero(variables);
    }
    below.add(denominator(a, b));
    // The paper counts the starts 0 and 0 as a tie.
    return new Formula(variables, outcome.equals(Measure.TIE), Rational.ONE, above, below);
  }

  private Formula alone(BiteDistribution<P> a, Measure outcome) {
    boolean rounds = outcome.equals(Measure.ROUNDS);
    if (!rounds && outcome.ending() != Ending.win(0)) {
      return Formula.zero(variables);
    }
    above.add(series(List.of(numbers.of(0), rounds ? a.total() : numbers.of(1)), true));
    below.add(geometric(true));
    if (rounds) {
      // A lone player is a duel with someone who never eats.
      NavigableMap<Long, P> idle = new TreeMap<>(Map.of(0L, numbers.of(1)));
      below.add(denominator(a, BiteDistribution.ofWeights(numbers, idle, numbers.of(1), 0)));
    }
    return new Formula(variables, false, Rational.ONE, above, below);
  }

  /** Adds the factors for the last round, and tells whether the game can end in this way. */
  private boolean addEnding(
      BiteDistribution<P> a, BiteDistribution<P> b, Rules rules, Measure outcome) {
    int winner = Ending.winner(outcome.ending());
    if (winner < 0 && (rules.inTurns() || !outcome.equals(Measure.TIE))) {
      return false;
    }
    for (int stock = 0; stock < 2; stock++) {
      BiteDistribution<P> bites = stock == 0 ? a : b;
      if (winner < 0 || (stock == winner) == rules.firstWins()) {
        above.add(series(GeneratingFunction.numerator(numbers, bites), stock == 0));
      } else {
        // In turns, the stock that is rolled for second lasts whatever its roll would be.
        boolean spared = rules.inTurns() && stock != rules.target(0);
        above.add(
            series(spared ? List.of(numbers.of(0), bites.total()) : lasting(bites), stock == 0));
        below.add(geometric(stock == 0));
      }
    }
    return true;
  }

  /**
   * The coefficients of Σ w(a) x^(a+1): divided by 1 - x, that counts the stocks that outlast a
   * bite.
   */
  private List<P> lasting(BiteDistribution<P> bites) {
    List<P> coefficients =
        new ArrayList<>(Collections.nCopies((int) bites.largest() + 2, numbers.of(0)));
    coefficients.set(1, bites.idle());
    for (int i = 0; i < bites.size(); i++) {
      coefficients.set(bites.bites().get(i).intValue() + 1, bites.weights().get(i));
    }
    return coefficients;
  }

  private Formula.Factor denominator(BiteDistribution<P> a, BiteDistribution<P> b) {
    P moving =
        polynomials.ring.subtract(
            numbers.times(a.total(), b.total()), numbers.times(a.idle(), b.idle()));
    if (terms(a) * terms(b) > MAX_TERMS) {
      throw SymbolicSolver.tooLarge();
    }
    List<Formula.Monomial> terms = new ArrayList<>(polynomials.terms(moving, List.of(0L, 0L)));
    for (GeneratingFunction.Term<P> step : GeneratingFunction.steps(numbers, a, b)) {
      cancellation.check();
      terms.addAll(
          polynomials.terms(polynomials.ring.negate(step.weight()), List.of(step.a(), step.b())));
    }
    return new Formula.Factor(terms, 1);
  }

  private double terms(BiteDistribution<P> bites) {
    return bites.weights().stream().mapToDouble(weight -> polynomials.terms(weight).size()).sum();
  }

  private BiteDistribution<P> bites(Hand hand) {
    if (!hand.usesNoState()) {
      throw new BadInputException(
          "A generating function needs rolls that are the same in every state, and not shared. Give"
              + " the starts, as in I=3.");
    }
    BiteDistribution<P> bites =
        hand.tosses().isPresent() && numbers.parameters.size() <= 1
            ? BiteDistribution.of(numbers, hand, 0, MAX_BITE + 1, new Budget(cancellation))
            : rolled(hand);
    if (bites.isStuck()) {
      throw new BadInputException("A generating function needs players who all can eat.");
    }
    if (bites.largest() > MAX_BITE) {
      throw SymbolicSolver.tooLarge();
    }
    return bites;
  }

  /** Any hand's chances, over their common denominator. */
  private BiteDistribution<P> rolled(Hand hand) {
    Distribution<Long, P> rolled =
        new PolynomialWeights<>(numbers, cancellation).bites(hand, MAX_BITE + 1);
    NavigableMap<Long, P> weights = new TreeMap<>(rolled.weights());
    if (weights.firstKey() < 0) {
      throw new BadInputException(
          "A generating function needs bites that are never below 0. Give the starts, as in I=3.");
    }
    // The total's first term is made positive.
    P sign = numbers.of(polynomials.content(rolled.total()).signum());
    P total = numbers.times(rolled.total(), sign);
    weights.replaceAll((bite, weight) -> numbers.times(weight, sign));
    return BiteDistribution.ofWeights(numbers, weights, total, 0);
  }

  private Formula.Factor geometric(boolean inX) {
    return series(List.of(numbers.of(1), numbers.of(-1)), inX);
  }

  private Formula.Factor series(List<P> coefficients, boolean inX) {
    List<Formula.Monomial> terms = new ArrayList<>();
    for (long power = 0; power < coefficients.size(); power++) {
      List<Long> powers = inX ? List.of(power, 0L) : List.of(0L, power);
      terms.addAll(polynomials.terms(coefficients.get((int) power), powers));
    }
    return new Formula.Factor(terms, 1);
  }
}
