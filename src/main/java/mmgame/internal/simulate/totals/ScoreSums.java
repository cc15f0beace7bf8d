package mmgame.internal.simulate.totals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mmgame.internal.number.Decimals;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The sum of some simulated scores, and of their squares. Both are exact, so they do not depend on
 * the order in which games are added.
 *
 * @param extremes empty if there are no scores, or if release 1.3.0 played some of the games
 */
public record ScoreSums(BigDecimal sum, BigDecimal squares, Optional<Extremes> extremes) {
  public static final ScoreSums NONE =
      new ScoreSums(BigDecimal.ZERO, BigDecimal.ZERO, Optional.empty());

  private static final MathContext PRECISION = MathContext.DECIMAL128;

  /** The lowest and the highest score. */
  public record Extremes(BigDecimal least, BigDecimal most) {
    public Extremes {
      least = least.stripTrailingZeros();
      most = most.stripTrailingZeros();
    }

    private Extremes or(Extremes other) {
      return new Extremes(least.min(other.least), most.max(other.most));
    }
  }

  public ScoreSums {
    sum = sum.stripTrailingZeros();
    squares = squares.stripTrailingZeros();
  }

  /** Reads back what {@link #text} wrote. */
  public static ScoreSums restore(String text) {
    List<BigDecimal> parts = Stream.of(text.split(" ", -1)).map(BigDecimal::new).toList();
    return new ScoreSums(
        parts.get(0),
        parts.get(1),
        parts.size() > 2
            ? Optional.of(new Extremes(parts.get(2), parts.get(3)))
            : Optional.empty());
  }

  public String text() {
    return sum
        + " "
        + squares
        + extremes.map(ends -> " " + ends.least + " " + ends.most).orElse("");
  }

  public ScoreSums plus(ScoreSums other) {
    if (equals(NONE) || other.equals(NONE)) {
      return equals(NONE) ? other : this;
    }
    return new ScoreSums(
        sum.add(other.sum),
        squares.add(other.squares),
        extremes.flatMap(own -> other.extremes.map(own::or)));
  }

  /** A mean that is smaller than the rounding of the scores is 0, as for 1/3, 1/3 and -2/3. */
  public double mean(long trials) {
    BigDecimal count = BigDecimal.valueOf(trials);
    BigDecimal mean = sum.divide(count, PRECISION);
    int size = Decimals.exponent(squares.divide(count, PRECISION)) / 2;
    int sound = Amount.places(size) - GameScore.SPOILED_PLACES;
    return Decimals.exponent(mean) < -sound ? 0 : mean.doubleValue();
  }

  /** The sum of the squared distances from the mean, times the number of trials. */
  private BigDecimal spread(long trials) {
    return squares.multiply(BigDecimal.valueOf(trials)).subtract(sum.pow(2));
  }

  boolean hasSpread(long trials) {
    return spread(trials).signum() > 0;
  }

  /** That of the mean. It is 0 for one trial. */
  public double standardError(long trials) {
    BigDecimal divisor =
        BigDecimal.valueOf(trials).pow(2).multiply(BigDecimal.valueOf(Math.max(1, trials - 1)));
    return spread(trials)
        .divide(divisor, MathContext.DECIMAL64)
        .sqrt(MathContext.DECIMAL64)
        .doubleValue();
  }

  /** The share of the spread that the game farthest from the mean makes, or 0 if it is unknown. */
  double largestShare(long trials) {
    if (extremes.isEmpty() || !hasSpread(trials)) {
      return 0;
    }
    BigDecimal count = BigDecimal.valueOf(trials);
    BigDecimal above = extremes.get().most.multiply(count).subtract(sum);
    BigDecimal below = sum.subtract(extremes.get().least.multiply(count));
    return above.max(below).pow(2).divide(spread(trials).multiply(count), PRECISION).doubleValue();
  }

  /** Student's interval for the mean. It takes two trials or more. */
  Interval.Bounds bounds(long trials, double confidence) {
    // Past a million trials, the quantile no longer changes in its first five digits.
    double quantile =
        new TDistribution(null, (double) Math.min(trials - 1, 1_000_000))
            .inverseCumulativeProbability((1 + confidence) / 2);
    double mean = mean(trials);
    // An interval that is narrower than the gaps between doubles must not shrink to a point.
    double half = Math.max(quantile * standardError(trials), Math.ulp(mean));
    return new Interval.Bounds(mean - half, mean + half);
  }

  /** Whether these are the stored sums, but for the rounding to doubles of release 1.3.0. */
  boolean confirms(ScoreSums stored, long trials) {
    if (stored.extremes.isPresent()) {
      return sum.compareTo(stored.sum) == 0 && squares.compareTo(stored.squares) == 0;
    }
    double room = standardError(trials) / 100 + Math.abs(mean(trials)) * 1e-12;
    return Math.abs(mean(trials) - stored.mean(trials)) <= room
        && Math.abs(standardError(trials) - stored.standardError(trials)) <= room;
  }

  /** Adds up the scores of one block of games. Small whole ones take no long arithmetic. */
  public static final class Adder {
    private static final long SMALL = 1 << 26;
    private static final BigDecimal LARGEST = BigDecimal.ONE.scaleByPowerOfTen(300);

    private long wholeSum;
    private long wholeSquares;
    private long leastWhole = Long.MAX_VALUE;
    private long mostWhole = Long.MIN_VALUE;
    private BigDecimal sum = BigDecimal.ZERO;
    private BigDecimal squares = BigDecimal.ZERO;
    private BigDecimal least = LARGEST;
    private BigDecimal most = LARGEST.negate();

    public void add(GameScore score) {
      long whole = score.whole();
      if (score.isWhole() && Math.abs(whole) < SMALL) {
        wholeSum += whole;
        wholeSquares += whole * whole;
        leastWhole = Math.min(leastWhole, whole);
        mostWhole = Math.max(mostWhole, whole);
        return;
      }
      BigDecimal value = score.value();
      if (value.abs().compareTo(LARGEST) >= 0) {
        throw Amount.tooLarge();
      }
      sum = sum.add(value);
      squares = squares.add(value.multiply(value));
      least = least.min(value);
      most = most.max(value);
    }

    /** At least one score must have been added. */
    public ScoreSums total() {
      boolean anyWhole = leastWhole <= mostWhole;
      return new ScoreSums(
          sum.add(BigDecimal.valueOf(wholeSum)),
          squares.add(BigDecimal.valueOf(wholeSquares)),
          Optional.of(
              new Extremes(
                  anyWhole ? least.min(BigDecimal.valueOf(leastWhole)) : least,
                  anyWhole ? most.max(BigDecimal.valueOf(mostWhole)) : most)));
    }
  }
}
