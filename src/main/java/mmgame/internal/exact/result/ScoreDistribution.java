package mmgame.internal.exact.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mmgame.internal.number.Rational;

/**
 * The distribution of a score. A chance that is known only to be tiny is {@link
 * DurationDistribution#BELOW}.
 *
 * @param rows one for each score, from low to high
 */
public record ScoreDistribution(Summary summary, List<Row> rows) {
  /**
   * A score, its chance, and the chances of at most and of at least that score. An irrational score
   * has a fraction near it only where a double would pass for another score.
   */
  public record Row(
      double score,
      Optional<String> scoreFraction,
      double probability,
      Optional<String> probabilityFraction,
      double cumulative,
      double atLeast) {}

  /**
   * What is said of all rows together.
   *
   * @param mean empty, like {@code variance}, if the game may never end or it could not be proved,
   *     or is out of a double's range
   * @param quantiles the least scores whose cumulative reaches {@link DurationDistribution#LEVELS},
   *     as far as any does
   * @param tail the chance that the rows leave out
   * @param endless whether the game may never end
   * @param error bounds the relative error of every chance, the mean and the variance; 0 for
   *     fractions
   */
  public record Summary(
      Optional<Double> mean,
      Optional<String> meanFraction,
      Optional<Double> variance,
      List<Double> quantiles,
      double tail,
      boolean endless,
      double error) {}

  /** The first rows whose cumulative reaches each of the {@link DurationDistribution#LEVELS}. */
  public static List<Row> quantiles(List<Row> rows, double error) {
    List<Row> quantiles = new ArrayList<>();
    int row = 0;
    for (double level : DurationDistribution.LEVELS) {
      while (row < rows.size() && !reaches(rows.subList(0, row + 1), level, error)) {
        row++;
      }
      if (row < rows.size()) {
        quantiles.add(rows.get(row));
      }
    }
    return quantiles;
  }

  private static boolean reaches(List<Row> rows, double level, double error) {
    double cumulative = rows.get(rows.size() - 1).cumulative;
    if (error > 0 || Math.abs(cumulative - level) > 1e-9) {
      return cumulative >= level * (1 - error);
    }
    // Only a sum that is close to the level needs to be worked out exactly.
    return rows.stream()
            .map(row -> Rational.restore(row.probabilityFraction.orElseThrow()))
            .reduce(Rational.ZERO, Rational::plus)
            .compareTo(Rational.of(BigDecimal.valueOf(level)))
        >= 0;
  }
}
