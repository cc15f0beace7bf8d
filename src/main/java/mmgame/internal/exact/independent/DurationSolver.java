package mmgame.internal.exact.independent;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.model.PlayerSummary;
import mmgame.internal.exact.model.PossibleOutcomes;
import mmgame.internal.exact.model.Workspace;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.rules.Race;

/** Finds the distribution of a game's length from the players' finish times. */
public final class DurationSolver {
  private static final int MAX_ROWS = 1_000_000;
  private static final int CUTOFF = FinishTimeSolver.DEEPEST_DOUBLE;

  /** Each row needs tiny chances, but the rows stop long before the game's own chance is tiny. */
  private static final Endings.Depth USUAL = new Endings.Depth(CUTOFF, 20);

  private static final Endings.Depth DEEPEST = new Endings.Depth(CUTOFF, CUTOFF);

  private static final double SMALLEST = Workspace.SMALLEST.doubleValue();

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
    Runaway.solving(game, work, this::affordable, (found, runaway) -> found);
  }

  private List<FinishTimes<?>> affordable(Race game) {
    List<FinishTimes<?>> found =
        sources.stream()
            .filter(
                source ->
                    Endings.plans(source, game, USUAL).stream()
                        .allMatch(plan -> plan.window() <= 4 * MAX_ROWS))
            .filter(source -> Endings.cost(source, game, USUAL) <= Cost.LIMIT)
            .toList();
    if (found.isEmpty()) {
      throw tooLong();
    }
    return found;
  }

  private static LimitException tooLong() {
    return new LimitException(
        "This game is too long: rounds is limited to 1,000,000 rows and an estimated 2 minutes."
            + " exact --decimal gives its mean length.");
  }

  public DurationDistribution of(Race game) {
    check(game);
    return Runaway.solving(
        game, work, solved -> of(solved, affordable(solved)), (length, runaway) -> length);
  }

  private DurationDistribution of(Race game, List<FinishTimes<?>> affordable) {
    return affordable.stream()
        .flatMap(source -> of(game, source, USUAL).stream())
        .findFirst()
        .orElseThrow(DurationSolver::tooLong);
  }

  private <T> Optional<DurationDistribution> of(
      Race game, FinishTimes<T> source, Endings.Depth depth) {
    return Endings.of(source, game, depth).flatMap(endings -> of(game, source, depth, endings));
  }

  private <T> Optional<DurationDistribution> of(
      Race game, FinishTimes<T> source, Endings.Depth depth, Endings<T> endings) {
    RealArithmetic<T> reals = source.reals();
    Optional<BigDecimal> error = reals.error(endings.roundings(), work.accuracy);
    if (error.isEmpty()) {
      return Optional.empty();
    }
    Function<T, Double> toDouble = value -> Math.min(1, reals.toDouble(value));
    PossibleOutcomes possibleOutcomes = work.possibleOutcomes(game);
    List<DurationDistribution.Row> rows = new ArrayList<>();
    endings.forEach(
        work.cancellation,
        (round, found) -> {
          Outcomes<Double> chances = found.map(toDouble);
          if (!rows.isEmpty() || chances.rounds() >= SMALLEST) {
            double before = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).cumulative();
            rows.add(
                new DurationDistribution.Row(
                    round,
                    chances.rounds(),
                    chances.tie(),
                    chances.wins(),
                    chances.shared(),
                    Math.min(1, before + chances.rounds())));
          }
        });
    double unfinished =
        settled(toDouble.apply(endings.unfinished()), possibleOutcomes.ever().unfinished());
    double later = toDouble.apply(endings.pastHorizon());
    DurationDistribution length =
        summarize(
            rows,
            possibleOutcomes,
            unfinished,
            later,
            Math.max(error.get().doubleValue(), rows.size() * 0x1p-52));
    // The games past the horizon are few, but they count for the variance by their squared
    // distance.
    double missed = later * Math.pow(3.0 * rows.size(), 2);
    return missed <= 1e-12 * Math.max(SMALLEST, length.variance()) || depth.equals(DEEPEST)
        ? Optional.of(length)
        : of(game, source, DEEPEST);
  }

  private static DurationDistribution summarize(
      List<DurationDistribution.Row> rows,
      PossibleOutcomes possibleOutcomes,
      double unfinished,
      double later,
      double error) {
    List<Double> quantiles =
        DurationDistribution.LEVELS.stream()
            .map(
                level ->
                    rows.stream()
                        .filter(row -> row.cumulative() >= level * (1 - error))
                        .findFirst()
                        .map(row -> (double) row.round())
                        .orElse(Double.POSITIVE_INFINITY))
            .toList();
    double mean = Double.POSITIVE_INFINITY;
    double variance = Double.POSITIVE_INFINITY;
    if (!possibleOutcomes.ever().unfinished()) {
      // Moments about the median, so that a small variance is not a difference of large numbers.
      double median = quantiles.get(DurationDistribution.LEVELS.indexOf(0.5));
      double shift =
          rows.stream().mapToDouble(row -> row.probability() * (row.round() - median)).sum();
      mean = Math.max(1, median + shift);
      variance =
          rows.stream()
                  .mapToDouble(row -> row.probability() * Math.pow(row.round() - median, 2))
                  .sum()
              - shift * shift;
      variance =
          settled(
              variance,
              possibleOutcomes.mayEnd(1, (long) median - 1)
                  || possibleOutcomes.mayEnd((long) median + 1, PlayerSummary.NEVER));
    }
    int kept = rows.size();
    double tail = later;
    while (kept > 1
        && tail + rows.get(kept - 1).probability()
            < DurationDistribution.TAIL * rows.get(rows.size() - 1).cumulative()) {
      tail += rows.get(--kept).probability();
    }
    if (kept > MAX_ROWS) {
      throw tooLong();
    }
    return new DurationDistribution(
        rows.stream().limit(kept).map(row -> settled(row, possibleOutcomes)).toList(),
        mean,
        variance,
        quantiles,
        settled(
            tail,
            kept > 0
                && possibleOutcomes.mayEnd(rows.get(kept - 1).round() + 1, PlayerSummary.NEVER)),
        unfinished,
        error);
  }

  private static DurationDistribution.Row settled(
      DurationDistribution.Row row, PossibleOutcomes possibleOutcomes) {
    Outcomes<Boolean> may = possibleOutcomes.within(row.round(), row.round());

    return new DurationDistribution.Row(
        row.round(),
        settled(row.probability(), possibleOutcomes.mayEnd(row.round(), row.round())),
        settled(row.tie(), may.tie()),
        IntStream.range(0, row.wins().size())
            .mapToObj(i -> settled(row.wins().get(i), may.wins().get(i)))
            .toList(),
        settled(row.shared(), may.shared()),
        row.cumulative());
  }

  private static double settled(double chance, boolean possible) {
    return possible && chance < SMALLEST ? DurationDistribution.BELOW : chance;
  }
}
