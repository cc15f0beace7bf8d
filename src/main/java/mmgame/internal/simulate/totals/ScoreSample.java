package mmgame.internal.simulate.totals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * How often each score came up in some simulated games.
 *
 * @param counts from the lowest score to the highest. They leave out the games that never end, and
 *     those that fail a condition.
 */
public record ScoreSample(long trials, List<Count> counts) {
  /** So many games had this score. */
  public record Count(BigDecimal score, long games) {
    public Count {
      score = score.stripTrailingZeros();
    }
  }

  public long ended() {
    return counts.stream().mapToLong(Count::games).sum();
  }

  /** Nothing if some game did not end, or there is none. */
  public Optional<Double> mean() {
    return ended() < trials || trials == 0 ? Optional.empty() : Optional.of(sums().mean(trials));
  }

  /** It takes two games or more. */
  public Optional<Double> variance() {
    return mean()
        .filter(any -> trials > 1)
        .map(any -> Math.pow(sums().standardError(trials), 2) * (double) trials);
  }

  private ScoreSums sums() {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal squares = BigDecimal.ZERO;
    for (Count count : counts) {
      BigDecimal all = count.score.multiply(BigDecimal.valueOf(count.games));
      sum = sum.add(all);
      squares = squares.add(all.multiply(count.score));
    }
    return new ScoreSums(sum, squares, Optional.empty());
  }

  /** The least score that so large a share of the games does not pass, if any is. */
  public Optional<BigDecimal> quantile(double level) {
    BigDecimal wanted = BigDecimal.valueOf(level).multiply(BigDecimal.valueOf(trials));
    long games = 0;
    for (Count count : counts) {
      games += count.games;
      if (BigDecimal.valueOf(games).compareTo(wanted) >= 0) {
        return Optional.of(count.score);
      }
    }
    return Optional.empty();
  }
}
