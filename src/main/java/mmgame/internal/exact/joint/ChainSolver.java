package mmgame.internal.exact.joint;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mmgame.internal.exact.arithmetic.Comparing;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.FactoredFractions;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.FractionField;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.arithmetic.ReducedFractions;
import mmgame.internal.exact.model.PossibleOutcomes;
import mmgame.internal.exact.model.Workspace;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.Budget;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Any game with finitely many states, as the Markov chain of all its players: fractions, or
 * decimals with a counted error. Its cost follows the number of states, and not the game's length.
 * See "Any game" in docs/mathematics.md.
 */
public final class ChainSolver {
  public static final String METHOD = "chain";

  /** If a step can pay more than this, what doubles lose below 1e-308 might matter. */
  private static final double LARGEST_GAIN_IN_DOUBLES = 1e18;

  /** Elimination counts at least so many roundings for each state on a cycle. */
  private static final int ROUNDINGS_PER_STATE = 14;

  public final MarkovChain<BigInteger> chain;
  final Game game;
  final Workspace work;

  /** The action at each state, or none if nobody chooses. */
  private int[] chosen = {};

  private @Nullable ChainShape shape;
  private final int[] starts;
  private final BitSet roots;

  /** The answers for the starts, and the longest mean length from any state. */
  private record Answers(List<Solution> solutions, Ladder.Solved<?> values, double longest) {}

  /** Explores the game from its own start, and refuses one with too many states. */
  public ChainSolver(Game game, Workspace work) {
    this(game, List.of(), work);
  }

  /** The same from these states, each of which gets an answer. */
  public ChainSolver(Game game, List<long[]> starts, Workspace work) {
    this.game = game;
    this.work = work;
    this.chain = new MarkovChain<>(work.finiteModel(game), work.cancellation);
    this.starts = starts.isEmpty() ? new int[1] : starts.stream().mapToInt(chain::add).toArray();
    this.roots = Components.first(chain.size());
    chain.explore();
  }

  public ChainShape shape() {
    if (shape == null) {
      shape = new ChainShape(chain, roots, Query.ofAll(chain.model.layout), work.cancellation);
    }
    return shape;
  }

  public int[] chosen() {
    return chosen.clone();
  }

  /** Makes the chain that of these actions. */
  public void follow(int[] actions) {
    chosen = actions;
    shape = null;
    for (int state = 0; state < actions.length; state++) {
      chain.choose(state, actions[state]);
    }
  }

  public List<Solution> solve(boolean fractions) {
    if (fractions) {
      return shape().isAcyclic()
          ? inFractions(new FactoredFractions())
          : inFractions(new ReducedFractions());
    }
    Answers found = inDecimals();
    return chain.model.layout.hasScore
        ? List.of(DecimalScore.added(found.solutions.get(0), this, found.values))
        : found.solutions;
  }

  /** The longest mean time, from any state, until the game ends or is trapped. */
  public double longestWait() {
    return inDecimals().longest;
  }

  /** The same in steps. It is a bound, and may be infinite. */
  public double mostSteps() {
    ChainShape steps =
        new ChainShape(chain, roots, Query.of(Query.Reward.STEPS), work.cancellation);
    return 2
        * longest(
            values(steps, work.doubles, new Budget(work.cancellation)).values(), work.doubles);
  }

  /**
   * The columns of a query whose last is a length, from these states. Nothing if the game is past
   * the range of these numbers.
   */
  public <T> Optional<Ladder.Solved<T>> solve(
      Query query, BitSet from, Comparing<T> numbers, Budget budget) {
    if (!holdsGains(numbers)) {
      return Optional.empty();
    }
    Ladder.Solved<T> solved =
        values(new ChainShape(chain, from, query, work.cancellation), numbers, budget);
    if (numbers instanceof RealArithmetic<T> reals && reals.hasRangeOfDouble()) {
      return reals.holdsLength(longest(solved.values(), reals))
          ? Optional.of(solved)
          : Optional.empty();
    }
    solved.values().solve(state -> {});
    return Optional.of(solved);
  }

  boolean holdsGains(Comparing<?> numbers) {
    return chain.largestGain() <= LARGEST_GAIN_IN_DOUBLES
        || !(numbers instanceof RealArithmetic<?> reals && reals.hasRangeOfDouble());
  }

  /** Solves the columns, and returns the most of the last at any state. */
  private static <T> double longest(Absorption<T> values, RealArithmetic<T> reals) {
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    int last = values.shape.query.size() - 1;
    values.solve(state -> lengths.accept(reals.toDouble(values.get(state, last))));
    return lengths.getMax();
  }

  /** The columns of a shape's query, still to be solved. */
  private <T> Ladder.Solved<T> values(ChainShape asked, Comparing<T> numbers, Budget budget) {
    Rewards<BigInteger, T> rewards = rewards(asked, numbers);
    Absorption<T> values = new Absorption<>(asked, rewards, numbers, budget);
    return new Ladder.Solved<>(chain, asked, numbers, rewards.chances, rewards, values);
  }

  private <T> Rewards<BigInteger, T> rewards(ChainShape asked, Field<T> numbers) {
    return new Rewards<>(
        asked, new Chances<>(chain, numbers::ratio), numbers, work.amounts(numbers));
  }

  private <T> List<Solution> inFractions(FractionField<T> numbers) {
    ChainShape shape = shape();
    Absorption<T> values =
        new Absorption<>(shape, rewards(shape, numbers), numbers, new Budget(work.cancellation));
    values.solve(state -> {});
    List<Solution> solutions = new ArrayList<>();
    for (int state : starts) {
      work.cancellation.check();
      IntFunction<Rational> value = column -> numbers.toRational(values.get(state, column));
      Outcomes<Rational> found =
          shape.query.outcomes(column -> values.get(state, column)).map(numbers::toRational);
      if (chain.model.layout.hasScore) {
        found =
            found.withScore(
                value
                    .apply(shape.query.column(Query.Reward.GAINS))
                    .minus(value.apply(shape.query.column(Query.Reward.LOSSES))));
      }
      solutions.add(Solution.ofFractions(found, METHOD, shape.mayNeverEnd(state)));
    }
    return solutions;
  }

  private Answers inDecimals() {
    // Choices make many small cycles, of which one game meets few.
    double least =
        chain.model.chooses() ? 0 : (double) ROUNDINGS_PER_STATE * shape().components.cyclic();
    return Stream.<RealArithmetic<?>>of(work.doubles, work.doubleDoubles, work.decimals)
        .filter(reals -> reals.error(least, work.accuracy).isPresent())
        .flatMap(reals -> inDecimals(reals).stream())
        .findFirst()
        .orElseThrow(() -> Cost.tooLarge(Method.AUTO, work.accuracy, false));
  }

  private <T> Optional<Answers> inDecimals(RealArithmetic<T> reals) {
    ChainShape shape = shape();
    Ladder.Solved<T> solved = values(shape, reals, new Budget(work.cancellation));
    Absorption<T> values = solved.values();
    double longest = longest(values, reals);
    if (!reals.holdsLength(longest)) {
      return Optional.empty();
    }
    MathContext rounding = new MathContext(work.accuracy.delivered() + 2);
    List<Solution> solutions = new ArrayList<>();
    for (int state : starts) {
      Optional<BigDecimal> error = reals.error(values.roundings[state], work.accuracy);
      if (error.isEmpty()) {
        return Optional.empty();
      }
      Outcomes<Boolean> possible = shape.query.outcomes(column -> shape.reaches(state, column));
      Outcomes<BigDecimal> found =
          shape.query.outcomes(
              column -> reals.toDecimal(values.get(state, column)).round(rounding));
      solutions.add(
          Solution.of(
              PossibleOutcomes.settle(found, possible, Accuracy.SMALLEST),
              shape.mayNeverEnd(state),
              error.get(),
              METHOD));
    }
    return Optional.of(new Answers(solutions, solved, longest));
  }
}
