package mmgame.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** The correlations of two columns. Both are NaN if a column is constant or too short. */
public record Correlation(int points, double pearson, double spearman) {
  /** Over the rows in which both values are finite. */
  public static Correlation of(double[] x, double[] y) {
    int[] kept =
        IntStream.range(0, x.length)
            .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
            .toArray();
    double[] a = scaled(x, kept);
    double[] b = scaled(y, kept);
    if (Arrays.stream(a).allMatch(value -> value == a[0])
        || Arrays.stream(b).allMatch(value -> value == b[0])) {
      return new Correlation(kept.length, Double.NaN, Double.NaN);
    }
    return new Correlation(
        kept.length,
        new PearsonsCorrelation().correlation(a, b),
        new SpearmansCorrelation().correlation(a, b));
  }

  /** Scaled exactly to about 1, so that the squares of tiny chances do not underflow. */
  private static double[] scaled(double[] values, int[] kept) {
    int exponent =
        Math.getExponent(Arrays.stream(kept).mapToDouble(i -> Math.abs(values[i])).max().orElse(1));
    return Arrays.stream(kept).mapToDouble(i -> Math.scalb(values[i], -exponent)).toArray();
  }
}
