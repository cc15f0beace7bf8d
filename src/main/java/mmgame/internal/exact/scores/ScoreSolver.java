package mmgame.internal.exact.scores;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import mmgame.internal.exact.arithmetic.FactoredFractions;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.FractionField;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.arithmetic.ReducedFractions;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.chain.GameChain;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.equations.Chances;
import mmgame.internal.exact.equations.Conditioning;
import mmgame.internal.exact.equations.Flow;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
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

  /** What doubles lose must stay negligible once it is divided by the chance of a condition. */
  private static final double RAREST_IN_DOUBLES = 1e-6;

  /** Exploding dice are stopped later and later, until no row and no moment can tell. */
  private static final List<Explosions> STOPS =
      List.of(new Explosions(40), new Explosions(100), new Explosions(302));

  private final Workspace work;
  private final GameChain<BigInteger> game;
  private final Attempt<ChainSolver> finite;
  private final List<String> names;
  private final List<Integer> rewards;
  private final boolean isGiven;
  private final ScoreChain chain;
  private final boolean fractions;

  /** Bounds the chance that an exploding die was stopped. */
  private final double stopped;

  /** Bounds the root mean square of what that takes from the score. */
  private final double loss;

  /** Of one reward, or of several together, with every die as it is written. */
  public static Optional<ScoreDistribution> whole(Game game, List<String> rewards, Workspace work) {
    ScoreSolver solver = new ScoreSolver(game, rewards, 0, 0, work);
    return solver
        .solve()
        .map(found -> rewards.size() == 1 ? found : ScoreChances.withValues(found, solver.chain));
  }

  /** Nothing unless the score has exploding dice that can be stopped. */
  public static Optional<ScoreDistribution> withStoppedDice(
      Game game, List<String> rewards, Workspace work) {
    Scoring scoring = game.rules().scoring();
    Expression score = scoring.roll(rewards.get(0)).orElseThrow();
    if (game.chooses()
        || rewards.size() > 1
        || scoring.readsScore()
        || STOPS.get(0).limited(score).isEmpty()) {
      return Optional.empty();
    }
    Optional<ScoreDistribution> found = Optional.empty();
    for (Explosions stop : STOPS) {
      Game stopped =
          game.withScoring(
              scoring.map(
                  reward ->
                      rewards.contains(reward.name())
                          ? stop.limited(score).orElseThrow()
                          : reward.roll()));
      Attempt<Optional<ScoreDistribution>> attempt =
          Attempt.of(
              () ->
                  new ScoreSolver(
                          stopped, rewards, stop.chanceOfAStop(), Explosions.loss(score), work)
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

  private ScoreSolver(
      Game solved, List<String> names, double stopped, double loss, Workspace work) {
    this.work = work;
    this.names = names;
    this.isGiven = solved.hasGiven();
    this.stopped = stopped;
    this.loss = loss;
    this.fractions = work.accuracy.wantsFractions(solved.hasFractions()) && stopped == 0;
    this.finite = Attempt.of(() -> BestPlay.chainOf(solved, work));
    if (solved.chooses() || solved.isLongRun() || names.size() > 1) {
      // There is no strategy, long run or end to the rows until all states are known.
      finite.orThrow();
    }
    this.game =
        finite
            .value()
            .<GameChain<BigInteger>>map(solver -> solver.chain)
            .orElseGet(() -> ChainSolver.explore(solved, work));
    IntPredicate isTrap =
        state -> finite.value().isPresent() && finite.orThrow().shape().isTrap(state);
    this.rewards = names.stream().map(game.layout().rewards::indexOf).toList();
    this.chain = new ScoreChain(game, rewards, isTrap, work.cancellation);
  }

  /** Nothing if too much is lost by stopping the exploding dice. */
  private Optional<ScoreDistribution> solve() {
    if (finite.value().isPresent()) {
      boolean bounded =
          !game.layout().hasTallies()
              || rewards.stream().noneMatch(finite.orThrow().shape()::paysOnACycle);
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
      if (whole && isGiven && chain.scores().isEmpty()) {
        throw Conditioning.impossible();
      }
      if (!whole && names.size() > 1) {
        throw new LimitException(
            "A joint distribution needs finitely many values. Stop the game, as with 'for 50"
                + " rounds'.",
            true);
      }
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
            && !isGiven
            && !finite.value().map(ChainSolver::isLongRun).orElse(false)
        ? inFractions(components, new FactoredFractions())
        : inFractions(components, new ReducedFractions());
  }

  private <T> ScoreDistribution inFractions(Components components, FractionField<T> numbers) {
    ScoreChances<T> found = ScoreChances.of(chain, flow(components, numbers), numbers, isGiven);
    return new ScoreRows<>(found.chances(), found.trapped(), numbers, work).exactly(numbers);
  }

  private <T> Flow<T> flow(Components components, Field<T> numbers) {
    Chances<BigInteger, T> chances =
        finite
            .value()
            .map(solver -> solver.chances(chain, numbers))
            .orElseGet(() -> new Chances<>(chain, numbers::ratio));
    return new Flow<>(chances, components, chain.endingCount(), numbers, work.cancellation);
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
    Flow<T> flow = flow(components, reals);
    Optional<BigDecimal> error =
        reals.error((flow.roundings() + chain.endingCount()) * (isGiven ? 3 : 1), work.accuracy);
    if (error.isEmpty()) {
      return Optional.empty();
    }
    ScoreChances<T> found = ScoreChances.of(chain, flow, reals, isGiven);
    double met = reals.toDouble(found.met());
    if (found.chances().isEmpty() && isGiven) {
      return Optional.of(new Trial(Optional.empty(), false));
    }
    if (reals.hasRangeOfDouble() && met < RAREST_IN_DOUBLES) {
      return Optional.empty();
    }
    ScoreRows<T> rows = new ScoreRows<>(found.chances(), found.trapped(), reals, work);
    double unexplored = whole ? 0 : reals.toDouble(flow.chance(ScoreChain.CUT)) + Double.MIN_NORMAL;
    double cut = stopped + unexplored == 0 ? 0 : (stopped + unexplored) / met;
    boolean enough = unexplored <= stopped;
    if (!rows.canBear(cut, reals)) {
      return Optional.of(new Trial(Optional.empty(), enough));
    }
    boolean endless =
        !isGiven
            && (whole
                ? flow.hasTrap()
                : finite
                    .value()
                    .map(solver -> solver.shape().mayNeverEnd(0))
                    .orElse(flow.hasTrap()));
    if (!endless && !rows.fits(reals, chain.largestTotal())) {
      return Optional.empty();
    }
    double missed = stopped == 0 ? 0 : stopped * loss / met;
    DoubleFunction<Optional<ScoreDistribution>> within =
        reach ->
            rows.nearly(reals, error.get().doubleValue(), cut, reach, endless, missed, this::mean);
    // Where more states would not help, the rows stand without their mean.
    return Optional.of(
        new Trial(
            within
                .apply(reach(whole) + loss)
                .or(() -> enough ? within.apply(Double.POSITIVE_INFINITY) : Optional.empty()),
            enough));
  }

  /** The answer of exact, with the mean of the reward as its score. */
  private Optional<Solution> mean() {
    Measure mean = Measure.meanOf(names.get(0));
    Query query = isGiven ? Query.of(mean, Measure.GIVEN) : Query.of(mean);
    return finite
        .value()
        .flatMap(solver -> Attempt.of(() -> solver.solve(query, false).get(0)).value())
        .map(found -> found.with(Measure.SCORE, found.get(mean), found.error()));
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
