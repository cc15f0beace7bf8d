package mmgame.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds the waves in values at points that need not be evenly spaced. */
final class Periodogram {
  static final int STEPS_PER_CYCLE = 5;

  private static final int MAX_CYCLES = 5000;
  private static final int PEAKS = 6;

  private Periodogram() {}

  /** The Nyquist limit: how many cycles over their range these x can show, at their usual gap. */
  static double mostCycles(double[] x) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    double[] gaps =
        IntStream.range(1, x.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    return gaps.length == 0
        ? 1
        : Math.min(MAX_CYCLES, Vectors.range(x) / gaps[gaps.length / 2] / 2);
  }

  /** The strongest waves, each as its number of cycles over the range of x. */
  static double[] peaks(double[] x, double[] values, double mostCycles) {
    int count = (int) (mostCycles * STEPS_PER_CYCLE) + 2;
    double[] real = new double[count];
    double[] imaginary = new double[count];
    double least = Vectors.least(x);
    double range = Vectors.range(x);
    for (int i = 0; i < x.length; i++) {
      // From one frequency to the next, a point's term turns by a fixed angle.
      double angle = 2 * Math.PI * ((x[i] - least) / range) / STEPS_PER_CYCLE;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double across = values[i];
      double up = 0;
      for (int k = 0; k < count; k++) {
        real[k] += across;
        imaginary[k] += up;
        double turned = across * cos - up * sin;
        up = across * sin + up * cos;
        across = turned;
      }
    }
    double[] power = new double[count];
    Arrays.setAll(power, k -> real[k] * real[k] + imaginary[k] * imaginary[k]);
    return IntStream.range(1, count - 1)
        .filter(k -> power[k] >= power[k - 1] && power[k] >= power[k + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -power[k]))
        .limit(PEAKS)
        .mapToDouble(k -> (double) k / STEPS_PER_CYCLE)
        .toArray();
  }
}
