package mmgame.internal.exact.independent;

import static mmgame.internal.exact.result.DurationDistribution.settled;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.player.PossibleOutcomes;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Race;

/**
 * Finds the distribution of a game's length from the finish times of independent players: it is the
 * second largest of them. See "Players are independent" in docs/mathematics.md.
 */
public final class DurationSolver {

  private static final int CUTOFF = FinishTimeSolver.DEEPEST_DOUBLE;

  /** Each row needs tiny chances, but the rows stop long before the game's own chance is tiny. */
  private static final OutcomesByRound.Depth USUAL = new OutcomesByRound.Depth(CUTOFF, 20);

  private static final OutcomesByRound.Depth DEEPEST = new OutcomesByRound.Depth(CUTOFF, CUTOFF);

  private static final double SMALLEST = Accuracy.SMALLEST.doubleValue();

  private final Workspace work;
  private final List<FinishTimes<?>> sources;

  public DurationSolver(Cancellation cancellation) {
    work = new Workspace(new Accuracy(true, Accuracy.DEFAULT_DIGITS), cancellation);
    sources =
        List.of(
            new FinishTimes<>(work, work.doubles),
            new FinishTimes<>(work, work.doubleDoubles),
            new FinishTimes<>(work, work.decimals));
  }

  /** Refuses a game whose distribution has too many rows, or costs too much. */
  public void check(Race game) {
    if (game.isEndless()) {
      throw new BadInputException("A game with I=inf has no length. Give a finite start.");
    }
    orWithoutRunaway(game, this::affordable);
  }

  /** Where the game is too large, it is tried without a player who outlasts the rest. */
  private <R> R orWithoutRunaway(Race game, Function<Race, R> task) {
    Attempt<R> whole = Attempt.of(() -> task.apply(game));
    return whole
        .value()
        .or(() -> Runaway.of(game, work).map(found -> task.apply(found.game())))
        .orElseGet(whole::orThrow);
  }

  private List<FinishTimes<?>> affordable(Race game) {
    List<FinishTimes<?>> found = new ArrayList<>();
    for (FinishTimes<?> source : sources) {
      boolean fewRows =
          OutcomesByRound.plans(source, game, USUAL).stream()
              .allMatch(plan -> plan.window() <= 4 * DurationDistribution.MAX_ROWS);
      if (fewRows && OutcomesByRound.cost(source, game, USUAL) <= Cost.LIMIT) {
        found.add(source);
      }
    }
    if (found.isEmpty()) {
      throw DurationDistribution.tooLong();
    }
    return found;
  }

  public DurationDistribution of(Race game) {
    check(game);
    return orWithoutRunaway(game, this::firstAccurate);
  }

  private DurationDistribution firstAccurate(Race game) {
    for (FinishTimes<?> source : affordable(game)) {
      Optional<DurationDistribution> length = of(game, source, USUAL);
      if (length.isPresent()) {
        return length.get();
      }
    }
    throw DurationDistribution.tooLong();
  }

  private <T> Optional<DurationDistribution> of(
      Race game, FinishTimes<T> source, OutcomesByRound.Depth depth) {
    Optional<OutcomesByRound<T>> found = OutcomesByRound.of(source, game, depth);
    RealArithmetic<T> reals = source.reals;
    Optional<BigDecimal> error =
        found.flatMap(rounds -> reals.error(rounds.roundings(), work.accuracy));
    if (error.isEmpty()) {
      return Optional.empty();
    }
    OutcomesByRound<T> byRound = found.orElseThrow();
    Function<T, Double> toDouble = value -> Math.min(1, reals.toDouble(value));
    PossibleOutcomes possibleOutcomes = work.possibleOutcomes(game);
    List<DurationDistribution.Row> rows = new ArrayList<>();
    byRound.forEach(
        work.cancellation,
        (round, chances) ->
            DurationDistribution.addRow(rows, round, chances.measured().map(toDouble)));
    boolean mayNeverEnd = possibleOutcomes.ever().unfinished();
    double unfinished = settled(toDouble.apply(byRound.unfinished()), mayNeverEnd);
    double later = toDouble.apply(byRound.pastHorizon());
    DurationDistribution length =
        withBounds(
            DurationDistribution.of(
                rows, unfinished, mayNeverEnd, later, error.get().doubleValue()),
            possibleOutcomes);
    // The games past the horizon are few, but they count for the variance by their squared
    // distance.
    double missed = later * Math.pow(3.0 * rows.size(), 2);
    return missed <= 1e-12 * Math.max(SMALLEST, length.variance()) || depth.equals(DEEPEST)
        ? Optional.of(length)
        : of(game, source, DEEPEST);
  }

  /** Marks the values that are too small to hold, and are not 0. */
  private static DurationDistribution withBounds(
      DurationDistribution found, PossibleOutcomes possible) {
    List<DurationDistribution.Row> rows = found.rows();
    long median = found.quantiles().get(DurationDistribution.LEVELS.indexOf(0.5)).longValue();
    return new DurationDistribution(
        found.settledRows(
            round ->
                possible.within(round, round).withRounds(possible.mayEnd(round, round)).measured()),
        found.mean(),
        settled(
            found.variance(),
            Double.isFinite(found.variance())
                && (possible.mayEnd(1, median - 1)
                    || possible.mayEnd(median + 1, PlayerSummary.NEVER))),
        found.quantiles(),
        settled(
            found.tail(),
            !rows.isEmpty()
                && possible.mayEnd(rows.get(rows.size() - 1).round() + 1, PlayerSummary.NEVER)),
        found.unfinished(),
        found.error());
  }
}
