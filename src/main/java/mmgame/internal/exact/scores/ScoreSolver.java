package mmgame.internal.exact.scores;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import mmgame.internal.exact.arithmetic.FactoredFractions;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.FractionField;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.arithmetic.ReducedFractions;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.chain.GameChain;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.equations.Flow;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Scoring;
import mmgame.internal.number.Expression;

/**
 * The distribution of a score. If it has finitely many values, all are listed. Otherwise ever more
 * states are explored, until the chance that is cut off can change no digit. See "Scores" in
 * docs/mathematics.md.
 */
public final class ScoreSolver {
  private static final int MAX_STATES = 4_000_000;

  /** For a game whose own states have no end. */
  private static final int MAX_OPEN_STATES = 250_000;

  /** Exploding dice are stopped later and later, until no row and no moment can tell. */
  private static final List<Explosions> STOPS =
      List.of(new Explosions(40), new Explosions(100), new Explosions(302));

  private final Workspace work;
  private final GameChain<BigInteger> game;
  private final Attempt<ChainSolver> finite;
  private final int reward;
  private final ScoreChain chain;
  private final boolean fractions;

  /** Bounds the chance that an exploding die was stopped. */
  private final double stopped;

  /** Bounds the root mean square of what that takes from the score. */
  private final double loss;

  /** With every die as it is written. */
  public static Optional<ScoreDistribution> whole(Game game, Workspace work) {
    return new ScoreSolver(game, 0, 0, work).solve();
  }

  /** Nothing unless the score has exploding dice that can be stopped. */
  public static Optional<ScoreDistribution> withStoppedDice(Game game, Workspace work) {
    Scoring scoring = game.rules().scoring();
    Expression score = scoring.score().orElseThrow();
    if (game.chooses() || STOPS.get(0).limited(score).isEmpty()) {
      return Optional.empty();
    }
    Optional<ScoreDistribution> found = Optional.empty();
    for (Explosions stop : STOPS) {
      Game stopped =
          game.withScoring(scoring.withScore(stop.limited(score).orElseThrow(), scoring.isCost()));
      Attempt<Optional<ScoreDistribution>> attempt =
          Attempt.of(
              () ->
                  new ScoreSolver(stopped, stop.chanceOfAStop(), Explosions.loss(score), work)
                      .solve());
      if (attempt.refusal().isPresent()) {
        return found.or(attempt::orThrow);
      }
      found = attempt.orThrow();
      if (found.filter(ScoreSolver::isComplete).isPresent()) {
        break;
      }
    }
    return Optional.of(found.orElseThrow(ScoreSolver::tooLarge));
  }

  private static boolean isComplete(ScoreDistribution found) {
    return found.summary().endless() || found.summary().mean().isPresent();
  }

  private ScoreSolver(Game solved, double stopped, double loss, Workspace work) {
    this.work = work;
    this.stopped = stopped;
    this.loss = loss;
    this.fractions = work.accuracy.wantsFractions(solved.hasFractions()) && stopped == 0;
    this.finite = Attempt.of(() -> BestPlay.chainOf(solved, work));
    if (solved.chooses()) {
      // There is no strategy to follow until all states are known.
      finite.orThrow();
    }
    this.game =
        finite
            .value()
            .<GameChain<BigInteger>>map(solver -> solver.chain)
            .orElseGet(() -> ChainSolver.explore(solved, work));
    IntPredicate isTrap =
        state -> finite.value().isPresent() && finite.orThrow().shape().isTrap(state);
    this.reward = game.layout().rewards.indexOf(Reward.SCORE);
    this.chain = new ScoreChain(game, reward, isTrap, work.cancellation);
  }

  /** Nothing if too much is lost by stopping the exploding dice. */
  private Optional<ScoreDistribution> solve() {
    if (finite.value().isPresent()) {
      boolean bounded =
          !game.layout().hasTallies() || !finite.orThrow().shape().paysOnACycle(reward);
      return explore(bounded ? MAX_STATES : Math.max(1000, 4 * game.size()), MAX_STATES);
    }
    // If too much stays cut off, the game's own refusal says best what to do.
    return Attempt.of(() -> explore(64, MAX_OPEN_STATES))
        .value()
        .orElseThrow(finite.refusal()::orElseThrow);
  }

  private Optional<ScoreDistribution> explore(int first, int most) {
    for (int states = Math.min(first, most); ; states = Math.min(most, 3 * states)) {
      boolean whole = chain.exploreUpTo(states);
      Components components = new Components(chain, work.cancellation);
      if (whole && fractions) {
        return Optional.of(inFractions(components));
      }
      Trial trial = inDecimals(components, whole);
      if (trial.found.isPresent() || trial.exploredEnough) {
        return trial.found;
      }
      if (states == most) {
        throw tooLarge();
      }
    }
  }

  private ScoreDistribution inFractions(Components components) {
    return components.cyclic() == 0
        ? inFractions(components, new FactoredFractions())
        : inFractions(components, new ReducedFractions());
  }

  private <T> ScoreDistribution inFractions(Components components, FractionField<T> numbers) {
    Flow<T> flow = new Flow<>(chain, components, chain.endingCount(), numbers, work.cancellation);
    return new ScoreRows<>(chances(flow, numbers), flow.trapped(), numbers, work).exactly(numbers);
  }

  private <T> Map<Expression, T> chances(Flow<T> flow, Field<T> numbers) {
    Map<Expression, T> chances = new LinkedHashMap<>();
    chain
        .scores()
        .forEach(
            (score, endings) ->
                chances.put(
                    score, endings.stream().map(flow::chance).reduce(numbers::plus).orElseThrow()));
    return chances;
  }

  private Trial inDecimals(Components components, boolean whole) {
    return work.inEnoughDigits(0, reals -> inDecimals(components, whole, reals))
        .orElseThrow(ScoreSolver::tooLarge);
  }

  /** The rows, or nothing if too much is cut off; and whether more states would give the same. */
  private record Trial(Optional<ScoreDistribution> found, boolean exploredEnough) {}

  /** Nothing if these numbers are too coarse. */
  private <T> Optional<Trial> inDecimals(
      Components components, boolean whole, RealArithmetic<T> reals) {
    Flow<T> flow = new Flow<>(chain, components, chain.endingCount(), reals, work.cancellation);
    Optional<BigDecimal> error = reals.error(flow.roundings() + chain.endingCount(), work.accuracy);
    if (error.isEmpty()) {
      return Optional.empty();
    }
    ScoreRows<T> rows = new ScoreRows<>(chances(flow, reals), flow.trapped(), reals, work);
    double unexplored = whole ? 0 : reals.toDouble(flow.chance(ScoreChain.CUT)) + Double.MIN_NORMAL;
    double cut = stopped + unexplored;
    boolean enough = unexplored <= stopped;
    if (!rows.canBear(cut, reals)) {
      return Optional.of(new Trial(Optional.empty(), enough));
    }
    boolean endless =
        whole
            ? flow.hasTrap()
            : finite.value().map(solver -> solver.shape().mayNeverEnd(0)).orElse(flow.hasTrap());
    if (!endless && !rows.fits(reals, chain.largestTotal())) {
      return Optional.empty();
    }
    double missed = stopped * loss;
    Supplier<Optional<Solution>> solved =
        () ->
            finite
                .value()
                .flatMap(
                    solver ->
                        Attempt.of(() -> solver.solve(Query.of(Measure.SCORE), false).get(0))
                            .value());
    DoubleFunction<Optional<ScoreDistribution>> within =
        reach -> rows.nearly(reals, error.get().doubleValue(), cut, reach, endless, missed, solved);
    // Where more states would not help, the rows stand without their mean.
    return Optional.of(
        new Trial(
            within
                .apply(reach(whole) + loss)
                .or(() -> enough ? within.apply(Double.POSITIVE_INFINITY) : Optional.empty()),
            enough));
  }

  /**
   * Bounds the root mean square of the score of a game that is cut off. If no state has more than W
   * steps left on average, none has a mean square above 2W².
   */
  private double reach(boolean whole) {
    if (whole) {
      return 2 * chain.largestTotal();
    }
    return finite
        .value()
        .map(
            solver ->
                chain.largestTotal() + 2 * solver.chain.process.largestGain() * solver.mostSteps())
        .orElse(Double.POSITIVE_INFINITY);
  }

  public static LimitException tooLarge() {
    return new LimitException(
        "This score has too many values: scores is limited to 4 million pairs of a state and a"
            + " score so far, and to what fits in memory. exact gives its mean, and 'for N rounds'"
            + " stops the game early.",
        true);
  }
}
