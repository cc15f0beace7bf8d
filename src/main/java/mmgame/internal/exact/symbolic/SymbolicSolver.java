package mmgame.internal.exact.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import mmgame.internal.exact.duel.GeneratingFunction;
import mmgame.internal.exact.joint.JointLattice;
import mmgame.internal.exact.model.BiteDistribution;
import mmgame.internal.exact.model.PlayerChain;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.Selection;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Toss;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.number.Rational;

/**
 * The tie or the mean length as a formula.
 *
 * <p>Needs either all starts set and exactly one chance unset, or two players with fixed hands and
 * both starts unset. In the first case it solves the game's Markov chain with polynomials as
 * weights: for the tie, with P(s, t) the chance of a step from state s to state t,
 *
 * <pre>
 * F(s) = Σ_{t ≠ s} P(s, t) F(t) / (1 - P(s, s)).
 * </pre>
 *
 * <p>In the second it writes out the generating function; the tie's is given in {@link
 * GeneratingFunction}. See {@code recurrence} and {@code gf} under "Solvers" in
 * docs/mathematics.md.
 */
public final class SymbolicSolver {
  private static final double MAX_WORK = 5e7;
  private static final int MAX_STATES = 100_000;
  private static final int MAX_BITE = 1000;

  private SymbolicSolver() {}

  /**
   * A formula, and what its variables stand for.
   *
   * @param range where it holds, as in "0 < p < 1/3", unless that is for every chance from 0 to 1
   */
  public record Result(Formula formula, String legend, Optional<String> range) {}

  /** With the starts unset, the generating function; else the function of the unset chance. */
  public static Result of(Selection selection, boolean ofRounds, Cancellation cancellation) {
    Map<String, Rational> values = selection.singleValues("formula");
    List<Parameter> unset = selection.unset();
    List<Parameter> chances = unset.stream().filter(p -> !p.counts()).toList();
    List<Parameter> starts =
        selection.definition().parameters().stream().filter(Parameter::startOnly).toList();
    List<Parameter> counts = unset.stream().filter(Parameter::counts).toList();
    boolean generating =
        !counts.isEmpty() && counts.equals(starts) && selection.definition().hasFreeStarts();
    if (chances.size() > 1 || (!generating && (chances.isEmpty() || !counts.isEmpty()))) {
      throw new BadInputException(
          "Leave one chance unset, as in 'formula biased I=3', or both starts, as in 'formula game3"
              + " d1=2 d2=3'. "
              + (unset.isEmpty()
                  ? "With everything set, use exact."
                  : "Unset here: "
                      + unset.stream().map(Parameter::label).collect(Collectors.joining(", "))
                      + "."));
    }
    List<Hand> hands = selection.definition().hands(values);
    if (hands.stream().anyMatch(hand -> hand.tosses().isEmpty())) {
      throw unsuited();
    }
    PolynomialArithmetic numbers =
        PolynomialArithmetic.of(chances.isEmpty() ? "" : chances.get(0).name(), hands);
    String legend = numbers.exponential() ? "q = exp(-" + numbers.parameter() + ")" : "";
    if (!generating) {
      Formula formula =
          ofChance(
              selection
                  .definition()
                  .bind(values, hands)
                  .race()
                  .orElseThrow(SymbolicSolver::unsuited),
              numbers,
              ofRounds,
              cancellation);
      return new Result(formula, legend, range(numbers, cancellation));
    }
    starts.forEach(start -> values.put(start.name(), Rational.ONE));
    return new Result(
        generatingFunction(
            selection.definition().bind(values, hands).race().orElseThrow(SymbolicSolver::unsuited),
            numbers,
            ofRounds),
        "the coefficient of x^m y^n is for the starts m and n"
            + (legend.isEmpty() ? "" : "; " + legend),
        range(numbers, cancellation));
  }

  /**
   * Where the formula holds, unless that is for every chance. Refuses a game whose chances cannot
   * all lie between 0 and 1. Call it after solving, which records the coins.
   */
  private static Optional<String> range(PolynomialArithmetic numbers, Cancellation cancellation) {
    List<ParameterRange.Span> spans =
        new ParameterRange(numbers.coins()).spans(numbers.exponential(), cancellation);
    if (spans.isEmpty()) {
      throw new BadInputException(
          "A chance must be from 0 to 1 at every state, and no range of "
              + numbers.parameter()
              + " makes it so. Scale the chance, or give "
              + numbers.parameter()
              + " a value and use exact.");
    }
    return spans.stream().anyMatch(ParameterRange.Span::holdsAllChances)
        ? Optional.empty()
        : Optional.of(
            spans.stream()
                .map(span -> span.text(numbers.variable()))
                .collect(Collectors.joining(" or ")));
  }

  private static Formula ofChance(
      Race game, PolynomialArithmetic numbers, boolean ofRounds, Cancellation cancellation) {
    if (game.isEndless()) {
      throw new BadInputException(
          "The limit I=inf is an infinite series, 1 - 2q + 2q^3 - 2q^6 + ..., not a rational"
              + " function. Give a finite start.");
    }
    Map<Seat, PlayerChain<Polynomial>> chains = new HashMap<>();
    double states = 1;
    double moves = 1;
    for (Seat seat : game.seats()) {
      if (seat.start() > MAX_BITE) {
        throw tooLarge();
      }
      PlayerChain<Polynomial> chain =
          chains.computeIfAbsent(seat, s -> PlayerChain.of(numbers, s, cancellation));
      states *= Math.pow(chain.size() + 1.0, seat.count());
      moves *= Math.pow(chain.distribution(0).size() + 1.0, seat.count());
      if (states > MAX_STATES) {
        throw tooLarge();
      }
    }
    JointLattice<Polynomial> lattice =
        new JointLattice<>(numbers, game, seat -> requireNonNull(chains.get(seat)), cancellation);
    List<Polynomial> factors = lattice.denominators();
    if (states * moves * factors.stream().mapToDouble(Polynomial::degree).sum() > MAX_WORK) {
      throw tooLarge();
    }
    Outcomes<Polynomial> outcomes =
        lattice.solve(factors.stream().reduce(Polynomial.ONE, Polynomial::times));
    if (ofRounds && !numbers.isZero(outcomes.unfinished())) {
      throw neverEnds();
    }
    return RationalFunction.reduce(
        numbers.variable(), ofRounds ? outcomes.rounds() : outcomes.tie(), factors, cancellation);
  }

  private static Formula generatingFunction(
      Race game, PolynomialArithmetic numbers, boolean ofRounds) {
    if (game.players() != 2 || List.of("x", "y").contains(numbers.variable())) {
      throw new BadInputException(
          "A generating function needs two players, and keeps the names x and y for their starts.");
    }
    BiteDistribution<Polynomial> a = fixedBites(game.first().hand(), numbers);
    BiteDistribution<Polynomial> b = fixedBites(game.last().hand(), numbers);
    Polynomial total = a.total().times(b.total());
    List<Formula.Monomial> below =
        new ArrayList<>(
            RationalFunction.monomials(
                total.plus(a.idle().times(b.idle()).negate()), List.of(0L, 0L)));
    for (GeneratingFunction.Term<Polynomial> step : GeneratingFunction.steps(numbers, a, b)) {
      below.addAll(RationalFunction.monomials(step.weight().negate(), List.of(step.a(), step.b())));
    }
    List<String> variables = List.of("x", "y", numbers.variable());
    Formula.Factor denominator = new Formula.Factor(below, 1);
    if (ofRounds) {
      List<Polynomial> geometric = List.of(Polynomial.ONE, Polynomial.ONE.negate());
      Formula.Factor rounds =
          new Formula.Factor(RationalFunction.monomials(total, List.of(1L, 1L)), 1);
      return new Formula(
          variables,
          false,
          Rational.ONE,
          List.of(rounds),
          List.of(series(geometric, true), series(geometric, false), denominator));
    }
    List<Formula.Factor> above =
        List.of(
            series(GeneratingFunction.numerator(numbers, a), true),
            series(GeneratingFunction.numerator(numbers, b), false));
    return new Formula(variables, true, Rational.ONE, above, List.of(denominator));
  }

  private static BiteDistribution<Polynomial> fixedBites(Hand hand, PolynomialArithmetic numbers) {
    for (Toss toss : hand.tosses().orElseThrow()) {
      if (toss instanceof Toss.Coin coin
          && !Collections.disjoint(
              coin.chance().expression().names(), Set.of(Variable.EATEN, Variable.LEFT))) {
        throw new BadInputException(
            "A generating function needs chances that do not depend on eaten or left. Give the"
                + " starts, as in I=3.");
      }
    }
    BiteDistribution<Polynomial> distribution = BiteDistribution.of(numbers, hand, 0, MAX_BITE + 1);
    if (distribution.isStuck()) {
      throw new BadInputException("A generating function needs two players who both can eat.");
    }
    if (distribution.largest() > MAX_BITE) {
      throw tooLarge();
    }
    return distribution;
  }

  private static Formula.Factor series(List<Polynomial> coefficients, boolean inX) {
    return new Formula.Factor(
        LongStream.range(0, coefficients.size())
            .boxed()
            .flatMap(
                power ->
                    RationalFunction.monomials(
                        coefficients.get(power.intValue()),
                        inX ? List.of(power, 0L) : List.of(0L, power))
                        .stream())
            .toList(),
        1);
  }

  private static BadInputException neverEnds() {
    return new BadInputException("This game may never end, so its mean length is infinite.");
  }

  static BadInputException tooLarge() {
    return new BadInputException(
        "This formula is past the limit: about I=140 for biased, I=48 for evolving, and starts and"
            + " bites of 1,000. Use a smaller game, or exact.");
  }

  private static BadInputException unsuited() {
    return new BadInputException(
        "formula needs the paper's rules, and two or more players whose hands are sums of coin, die"
            + " and faces. Use exact for this game.");
  }
}
