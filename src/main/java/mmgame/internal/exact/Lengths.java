package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Game;

/** Finds the law of a game's length from the players' lifetimes. */
public final class Lengths {
  private static final int MAX_ROWS = 1_000_000;
  private static final int CUTOFF = SeparateLaws.DEEPEST_DOUBLE;
  private static final double SMALLEST = Workspace.SMALLEST.doubleValue();

  private final Workspace work;
  private final List<Lifetimes<?>> sources;

  public Lengths(Cancellation cancellation) {
    work = new Workspace(Accuracy.DEFAULT, cancellation);
    sources = List.of(new Lifetimes<>(work, work.doubles), new Lifetimes<>(work, work.decimals));
  }

  /** Refuses a game whose law has too many rows, or costs too much. */
  public void check(Game game) {
    if (game.isEndless()) {
      throw new BadInputException("A game with I=inf has no length. Give a finite start.");
    }
    if (game.seats().stream().anyMatch(seat -> sources.get(0).window(seat, CUTOFF) > 4 * MAX_ROWS)
        || affordable(game).findAny().isEmpty()) {
      throw tooLong();
    }
  }

  private Stream<Lifetimes<?>> affordable(Game game) {
    return sources.stream().filter(source -> Endings.cost(source, game, CUTOFF) <= Cost.LIMIT);
  }

  private static BadInputException tooLong() {
    return new BadInputException(
        "This game is too long: rounds is limited to 1,000,000 rows and an estimated 2 minutes."
            + " exact --decimal gives its mean length.");
  }

  public Length of(Game game) {
    check(game);
    return affordable(game)
        .flatMap(source -> of(game, source).stream())
        .findFirst()
        .orElseThrow(Lengths::tooLong);
  }

  private <T> Optional<Length> of(Game game, Lifetimes<T> source) {
    Reals<T> reals = source.reals();
    Endings<T> endings = new Endings<>(source, game, CUTOFF);
    Optional<BigDecimal> error = reals.error(endings.roundings(), work.accuracy);
    if (error.isEmpty()) {
      return Optional.empty();
    }
    Function<T, Double> toDouble = value -> Math.min(1, reals.toDouble(value));
    Possibility possibility = work.possibility(game);
    List<Length.Row> rows = new ArrayList<>();
    endings.forEach(
        work.cancellation,
        (round, found) -> {
          Outcomes<Double> chances = found.map(toDouble);
          if (!rows.isEmpty() || chances.rounds() >= SMALLEST) {
            double before = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).cumulative();
            rows.add(
                new Length.Row(
                    round,
                    chances.rounds(),
                    chances.tie(),
                    chances.wins(),
                    chances.shared(),
                    Math.min(1, before + chances.rounds())));
          }
        });
    double unfinished = toDouble.apply(endings.unfinished());
    return Optional.of(
        summarize(
            rows,
            possibility,
            unfinished,
            Math.max(error.get().doubleValue(), rows.size() * 0x1p-52)));
  }

  private static Length summarize(
      List<Length.Row> rows, Possibility possibility, double unfinished, double error) {
    List<Double> quantiles =
        Length.LEVELS.stream()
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
    if (!possibility.ever().unfinished()) {
      // Moments about the median, so that a small variance is not a difference of large numbers.
      double median = quantiles.get(Length.LEVELS.indexOf(0.5));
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
              possibility.mayEnd(1, (long) median - 1)
                  || possibility.mayEnd((long) median + 1, Outlook.NEVER));
    }
    int kept = rows.size();
    double tail = 0;
    while (kept > 1
        && tail + rows.get(kept - 1).probability()
            < Length.TAIL * rows.get(rows.size() - 1).cumulative()) {
      tail += rows.get(--kept).probability();
    }
    if (kept > MAX_ROWS) {
      throw tooLong();
    }
    return new Length(
        rows.stream().limit(kept).map(row -> settled(row, possibility)).toList(),
        mean,
        variance,
        quantiles,
        settled(
            tail, kept > 0 && possibility.mayEnd(rows.get(kept - 1).round() + 1, Outlook.NEVER)),
        unfinished,
        error);
  }

  private static Length.Row settled(Length.Row row, Possibility possibility) {
    Outcomes<Boolean> may = possibility.within(row.round(), row.round());

    return new Length.Row(
        row.round(),
        settled(row.probability(), possibility.mayEnd(row.round(), row.round())),
        settled(row.tie(), may.tie()),
        IntStream.range(0, row.wins().size())
            .mapToObj(i -> settled(row.wins().get(i), may.wins().get(i)))
            .toList(),
        settled(row.shared(), may.shared()),
        row.cumulative());
  }

  private static double settled(double chance, boolean possible) {
    return possible && chance < SMALLEST ? Length.BELOW : chance;
  }
}
