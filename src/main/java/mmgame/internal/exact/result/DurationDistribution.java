package mmgame.internal.exact.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.number.Quantity;

/**
 * The distribution of a game's length. A value that could not be proved is NaN.
 *
 * @param rows one for each round, until less than {@link #TAIL} of the games that end are left
 * @param mean infinite, like {@code variance}, if the game may never end
 * @param quantiles the first rounds by which {@link #LEVELS} of the games have ended, or infinity
 * @param tail the chance that the game ends after the last row
 * @param error bounds the relative error of every chance
 */
public record DurationDistribution(
    List<Row> rows,
    double mean,
    double variance,
    List<Double> quantiles,
    double tail,
    double unfinished,
    double error) {
  public static final List<Double> LEVELS = List.of(0.05, 0.25, 0.5, 0.75, 0.95, 0.99);

  /** This stands for a chance or variance that is known only to be below {@link #SMALLEST}. */
  public static final double BELOW = -1;

  public static final Quantity SMALLEST = new Quantity.Below(Accuracy.SMALLEST);

  public static final int MAX_ROWS = 1_000_000;
  private static final double LEAST = Accuracy.SMALLEST.doubleValue();

  public static final double TAIL = 1e-12;

  /** The chances that the game ends in one round: at all, in each way, and by then. */
  public record Row(
      long round,
      double probability,
      double tie,
      List<Double> wins,
      double shared,
      double loss,
      double cumulative) {}

  /**
   * Adds a round's chances, in which the length stands for that of ending at all. The rows start
   * with the first that can.
   */
  public static void addRow(List<Row> rows, long round, Measured<Double> all) {
    Outcomes<Double> chances = Outcomes.of(all);
    if (!rows.isEmpty() || chances.rounds() >= LEAST) {
      double before = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).cumulative();
      rows.add(
          new Row(
              round,
              chances.rounds(),
              chances.tie(),
              chances.wins(),
              chances.shared(),
              all.find(Measure.LOSS).orElse(0.0),
              Math.min(1, before + chances.rounds())));
    }
  }

  /**
   * Sums up all rows, and keeps those before the tail. {@code later} is the chance of ending after
   * them.
   */
  public static DurationDistribution of(
      List<Row> rows, double unfinished, boolean mayNeverEnd, double later, double rowError) {
    double error = Math.max(rowError, rows.size() * 0x1p-52);
    List<Double> quantiles =
        LEVELS.stream()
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
    if (!mayNeverEnd) {
      // Moments about the median, so that a small variance is not a difference of large numbers.
      double median = quantiles.get(LEVELS.indexOf(0.5));
      double shift =
          rows.stream().mapToDouble(row -> row.probability() * (row.round() - median)).sum();
      mean = Math.max(1, median + shift);
      variance =
          rows.stream()
                  .mapToDouble(row -> row.probability() * Math.pow(row.round() - median, 2))
                  .sum()
              - shift * shift;
    }
    int kept = rows.size();
    double tail = later;
    while (kept > 1
        && tail + rows.get(kept - 1).probability()
            < TAIL * rows.get(rows.size() - 1).cumulative()) {
      tail += rows.get(--kept).probability();
    }
    if (kept > MAX_ROWS) {
      throw tooLong();
    }
    return new DurationDistribution(
        List.copyOf(rows.subList(0, kept)), mean, variance, quantiles, tail, unfinished, error);
  }

  /**
   * Marks the chances in the rows that are too small to hold, and may not be 0. {@code possible}
   * tells which can happen in a round, and as its length whether any can.
   */
  public List<Row> settledRows(LongFunction<Measured<Boolean>> possible) {
    List<Row> settled = new ArrayList<>();
    for (Row row : rows) {
      Measured<Boolean> all = possible.apply(row.round);
      Outcomes<Boolean> may = Outcomes.of(all);
      settled.add(
          new Row(
              row.round,
              settled(row.probability, may.rounds()),
              settled(row.tie, may.tie()),
              IntStream.range(0, row.wins.size())
                  .mapToObj(i -> settled(row.wins.get(i), may.wins().get(i)))
                  .toList(),
              settled(row.shared, may.shared()),
              settled(row.loss, all.find(Measure.LOSS).orElse(false)),
              row.cumulative));
    }
    return settled;
  }

  public static double settled(double chance, boolean possible) {
    return (possible || chance > 0) && chance < LEAST ? BELOW : chance;
  }

  public static LimitException tooLong() {
    return new LimitException(
        "This game is too long: rounds is limited to 1,000,000 rows and an estimated 2 minutes."
            + " exact --decimal gives its mean length.");
  }

  /** This distribution for a race, as that for the game which the race stands for. */
  public DurationDistribution renamed(RaceForm form) {
    List<Row> renamed =
        rows.stream()
            .map(
                row -> {
                  List<Double> chances =
                      form.rename(
                          row.tie,
                          row.wins,
                          0.0,
                          (a, b) ->
                              a > 0 || b > 0
                                  ? Math.min(1, Math.max(0, a) + Math.max(0, b))
                                  : Math.min(a, b));
                  return new Row(
                      row.round,
                      row.probability,
                      chances.get(0),
                      chances.subList(1, chances.size()),
                      row.shared,
                      row.loss,
                      row.cumulative);
                })
            .toList();
    return new DurationDistribution(renamed, mean, variance, quantiles, tail, unfinished, error);
  }
}
