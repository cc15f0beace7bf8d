package mmgame.internal.exact.stepping;

import java.util.ArrayList;
import java.util.List;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;

/**
 * The rows of a game's length, as it is followed round by round. It tells when the games that are
 * left can no longer change the summary.
 */
final class LengthRows {
  /** A value is given only if the games that are left can add at most this share of it. */
  private static final double SHARE = 1e-16;

  /** The rows themselves are complete once so little is left. */
  private static final double LITTLE = 1e-30;

  /** A small value in the summary may make it follow this many times the rounds. */
  private static final int PATIENCE = 30;

  private static final double SMALLEST = Accuracy.SMALLEST.doubleValue();

  private final Measured<Boolean> allowed;
  private final boolean mayNeverEnd;
  private final double wait;
  private final List<DurationDistribution.Row> rows = new ArrayList<>();
  private long round;

  /** Up to this round, a chance of 0 is exact. */
  private long lastWhole;

  /** The round in which the rows were complete, or 0; and the next in which to look again. */
  private long complete;

  private long nextLook;

  /** {@code wait} bounds the mean number of rounds that are left, from any state. */
  LengthRows(Measured<Boolean> allowed, boolean mayNeverEnd, double wait) {
    this.allowed = allowed;
    this.mayNeverEnd = mayNeverEnd;
    this.wait = wait;
  }

  void add(long number, Measured<Double> chances, boolean whole) {
    round = number;
    lastWhole = whole ? number : lastWhole;
    DurationDistribution.addRow(rows, number, chances);
  }

  /** Whether to stop, with so much left undecided. */
  boolean areEnough(double left, double unfinished) {
    if (left > LITTLE || round < nextLook) {
      return left == 0;
    }
    if (left < SMALLEST * SHARE || wait == Double.POSITIVE_INFINITY) {
      return true;
    }
    if (left * Math.pow((double) round + wait, 2) > LITTLE) {
      return false;
    }
    complete = complete == 0 ? round : complete;
    nextLook = Math.min(round + round / 8, Parts.MAX_ROUNDS);
    DurationDistribution found = summed(left, unfinished, 0);
    return !Double.isNaN(found.variance() + found.tail() + found.unfinished())
        || round >= Math.min(PATIENCE * (complete + 20), Parts.MAX_ROUNDS);
  }

  DurationDistribution summed(double left, double unfinished, double error) {
    DurationDistribution found = DurationDistribution.of(rows, unfinished, mayNeverEnd, 0, error);
    // If no state has a mean wait above W, none has a mean square above 2W².
    double length = left == 0 ? 0 : (double) round + 2 * wait;
    Measured<Boolean> none = allowed.map(may -> false);
    return new DurationDistribution(
        found.settledRows(number -> number > lastWhole ? allowed : none),
        mayNeverEnd ? found.mean() : proved(found.mean(), left * length),
        mayNeverEnd ? found.variance() : proved(found.variance(), left * length * length),
        found.quantiles(),
        proved(found.tail(), left),
        allowed.get(Measure.UNFINISHED) || wait == Double.POSITIVE_INFINITY
            ? proved(unfinished, left)
            : 0,
        found.error());
  }

  /** A value, to which at most {@code missed} is to be added. NaN if that could matter. */
  private static double proved(double value, double missed) {
    if (value + missed < SMALLEST) {
      return DurationDistribution.settled(Math.max(0, value), missed > 0);
    }
    return missed <= SHARE * value ? value : Double.NaN;
  }
}
