package mmgame.internal.exact.equations;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mmgame.internal.exact.arithmetic.Comparing;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.FactoredFractions;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.FractionField;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.arithmetic.ReducedFractions;
import mmgame.internal.exact.chain.Chain;
import mmgame.internal.exact.chain.Exploration;
import mmgame.internal.exact.chain.MarkovChain;
import mmgame.internal.exact.chain.Strategy;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Budget;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.number.Quantity;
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

  private final int[] starts;
  private final BitSet roots = new BitSet();
  private final Optional<LongRun<BigInteger>> longRun;
  private @Nullable ChainShape shape;

  /** The answers for the starts, and the longest mean length from any state. */
  private record Answers(List<Solution> solutions, Ladder.Solved<?> values, double longest) {}

  /** For the game's own start. */
  public ChainSolver(Game game, MarkovChain<BigInteger> chain, Workspace work) {
    this(game, chain, new int[1], work);
  }

  private ChainSolver(Game game, MarkovChain<BigInteger> chain, int[] starts, Workspace work) {
    this.game = game;
    this.longRun =
        game.isLongRun() ? Optional.of(new LongRun<>(chain, work.cancellation)) : Optional.empty();
    this.chain = longRun.map(run -> run.chain).orElse(chain);
    this.starts = starts;
    this.work = work;
    Arrays.stream(starts).forEach(roots::set);
  }

  /** Explores a game without choices, and refuses one with too many states. */
  public static ChainSolver of(Game game, Workspace work) {
    return new ChainSolver(game, explore(game, work).complete().under(Strategy.NONE), work);
  }

  /** The same for games that differ only in their starts. Each gets an answer. */
  public static ChainSolver ofAll(List<Game> games, Workspace work) {
    Exploration<BigInteger> states = explore(games.get(0), work);
    int[] starts =
        games.stream()
            .mapToInt(game -> states.add(new Layout(Tallies.none(game)).start()))
            .toArray();
    return new ChainSolver(games.get(0), states.complete().under(Strategy.NONE), starts, work);
  }

  public static Exploration<BigInteger> explore(Game game, Workspace work) {
    return new Exploration<>(work.finiteModel(game), work.cancellation);
  }

  public boolean isLongRun() {
    return longRun.isPresent();
  }

  public ChainShape shape() {
    if (shape == null) {
      shape = new ChainShape(chain, roots, List.of(), work.cancellation);
    }
    return shape;
  }

  /** An answer for each start. */
  public List<Solution> solve(Query query, boolean fractions) {
    ChainShape asked = shape(query, fractions ? List.of() : List.of(Payoff.ROUNDS));
    if (query.isGiven() && !asked.reaches(0, 0)) {
      throw Conditioning.impossible();
    }
    List<Solution> solutions;
    if (fractions) {
      solutions =
          asked.isAcyclic() && longRun.isEmpty()
              ? inFractions(query, asked, new FactoredFractions())
              : inFractions(query, asked, new ReducedFractions());
    } else {
      Answers found = inDecimals(query, asked);
      solutions =
          query.means().isEmpty()
              ? found.solutions
              : List.of(DecimalMeans.added(found.solutions.get(0), this, found.values));
    }
    return query.isGiven() ? List.of(Conditioning.divided(solutions.get(0))) : solutions;
  }

  /** The chances of a chain that has the steps of this one. */
  public <T> Chances<BigInteger, T> chances(Chain<BigInteger> steps, Field<T> numbers) {
    return longRun
        .map(run -> run.chances(steps, numbers::ratio, numbers))
        .orElseGet(() -> new Chances<>(steps, numbers::ratio));
  }

  private ChainShape shape(Query query, List<Payoff> further) {
    return shape(
        Stream.concat(Payoff.of(chain.layout(), query).stream(), further.stream())
            .distinct()
            .toList(),
        roots);
  }

  private ChainShape shape(List<Payoff> payoffs, BitSet from) {
    return new ChainShape(chain, from, payoffs, work.cancellation);
  }

  /** The longest mean time, from any state, until the game ends or is trapped. */
  public double longestWait() {
    return inDecimals(Query.of(), shape(List.of(Payoff.ROUNDS), roots)).longest;
  }

  /** The same in steps. It is a bound, and may be infinite. */
  public double mostSteps() {
    Ladder.Solved<Double> steps =
        values(shape(List.of(Payoff.STEPS), roots), work.doubles, new Budget(work.cancellation));
    return 2 * longest(steps.values(), Payoff.STEPS, work.doubles);
  }

  /** Some payoffs, from these states. Nothing if the game is past the range of these numbers. */
  public <T> Optional<Ladder.Solved<T>> solve(
      List<Payoff> payoffs, BitSet from, Comparing<T> numbers, Budget budget) {
    if (!holdsGains(numbers)) {
      return Optional.empty();
    }
    if (numbers instanceof RealArithmetic<T> reals && reals.hasRangeOfDouble()) {
      List<Payoff> timed = Stream.concat(payoffs.stream(), Stream.of(Payoff.STEPS)).toList();
      return Optional.of(values(shape(timed, from), numbers, budget))
          .filter(solved -> Double.isFinite(solved.chances().roundings))
          .filter(solved -> reals.holdsLength(longest(solved.values(), Payoff.STEPS, reals)));
    }
    Ladder.Solved<T> solved = values(shape(payoffs, from), numbers, budget);
    solved.values().solve(state -> {});
    return Optional.of(solved);
  }

  boolean holdsGains(Comparing<?> numbers) {
    return chain.process.largestGain() <= LARGEST_GAIN_IN_DOUBLES
        || !(numbers instanceof RealArithmetic<?> reals && reals.hasRangeOfDouble());
  }

  /** Solves the payoffs, and returns the most that one of them is at any state. */
  private static <T> double longest(Absorption<T> values, Payoff time, RealArithmetic<T> reals) {
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    int column = values.shape.column(time);
    values.solve(state -> lengths.accept(reals.toDouble(values.get(state, column))));
    return lengths.getMax();
  }

  /** A shape's payoffs, still to be solved. */
  private <T> Ladder.Solved<T> values(ChainShape asked, Comparing<T> numbers, Budget budget) {
    Rewards<BigInteger, T> rewards = rewards(asked, numbers);
    Absorption<T> values = new Absorption<>(asked, rewards, numbers, budget);
    return new Ladder.Solved<>(chain, asked, numbers, rewards.chances, rewards, values);
  }

  private <T> Rewards<BigInteger, T> rewards(ChainShape asked, Field<T> numbers) {
    return new Rewards<>(asked, chances(chain, numbers), numbers, work.amounts(numbers));
  }

  private <T> List<Solution> inFractions(Query query, ChainShape asked, FractionField<T> numbers) {
    Absorption<T> values =
        new Absorption<>(asked, rewards(asked, numbers), numbers, new Budget(work.cancellation));
    values.solve(state -> {});
    Measured<Integer> gains = columns(query, asked, 1);
    Measured<Integer> losses = columns(query, asked, -1);
    List<Solution> solutions = new ArrayList<>();
    for (int state : starts) {
      work.cancellation.check();
      Measured<Rational> found =
          gains
              .map(column -> values.get(state, column))
              .map(numbers::toRational)
              .mapEach(
                  (measure, value) ->
                      measure.isMean()
                          ? value.minus(numbers.toRational(values.get(state, losses.get(measure))))
                          : value);
      solutions.add(
          Solution.ofFractions(found, METHOD, !query.isGiven() && asked.mayNeverEnd(state)));
    }
    return solutions;
  }

  private Measured<Integer> columns(Query query, ChainShape asked, int sign) {
    return query.answer(measure -> asked.column(Payoff.of(chain.layout(), query, measure, sign)));
  }

  /**
   * The means of rewards are left to {@link DecimalMeans}. The shape must have the rounds, which
   * tell whether doubles can hold the game.
   */
  private Answers inDecimals(Query query, ChainShape asked) {
    // Choices make many small cycles, of which one game meets few.
    double least =
        chain.model().chooses() ? 0 : (double) ROUNDINGS_PER_STATE * asked.components.cyclic();
    return work.inEnoughDigits(least, reals -> inDecimals(query, asked, reals))
        .orElseThrow(() -> Cost.tooLarge(Method.AUTO, work.accuracy, false));
  }

  private <T> Optional<Answers> inDecimals(Query query, ChainShape asked, RealArithmetic<T> reals) {
    Ladder.Solved<T> solved = values(asked, reals, new Budget(work.cancellation));
    Absorption<T> values = solved.values();
    double longest =
        Double.isFinite(solved.chances().roundings)
            ? longest(values, Payoff.ROUNDS, reals)
            : Double.NaN;
    boolean tooRare =
        query.isGiven()
            && reals.hasRangeOfDouble()
            && !(reals.toDouble(values.get(0, 0)) > Conditioning.RAREST_IN_DOUBLES);
    if (Double.isNaN(longest) || !reals.holdsLength(longest) || tooRare) {
      return Optional.empty();
    }
    MathContext rounding = new MathContext(work.accuracy.delivered() + 2);
    Measured<Integer> columns = columns(query, asked, 1);
    List<Solution> solutions = new ArrayList<>();
    for (int state : starts) {
      Optional<BigDecimal> error = reals.error(values.roundings(state), work.accuracy);
      if (error.isEmpty()) {
        return Optional.empty();
      }
      Measured<Quantity> found =
          Solution.settle(
              columns.mapEach(
                  (measure, column) ->
                      measure.isMean()
                          ? BigDecimal.ZERO
                          : reals.toDecimal(values.get(state, column)).round(rounding)),
              measure -> asked.reaches(state, columns.get(measure)),
              query.isGiven() && !reals.hasRangeOfDouble() ? BigDecimal.ZERO : Accuracy.SMALLEST);
      solutions.add(
          query.isGiven()
              ? new Solution(found, error.get(), METHOD)
              : Solution.of(found, asked.mayNeverEnd(state), error.get(), METHOD));
    }
    return Optional.of(new Answers(solutions, solved, longest));
  }
}
