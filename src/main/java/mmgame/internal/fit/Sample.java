package mmgame.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Points to fit. */
public final class Sample {
  private final double[] x;
  private final double[] y;

  public Sample(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  public int size() {
    return x.length;
  }

  public double x(int index) {
    return x[index];
  }

  public double y(int index) {
    return y[index];
  }

  long distinctX() {
    return Arrays.stream(x).distinct().count();
  }

  double[] ys() {
    return y.clone();
  }

  double leastX() {
    return Arrays.stream(x).min().orElseThrow();
  }

  double mostX() {
    return Arrays.stream(x).max().orElseThrow();
  }

  /** The y that is farthest from 0. */
  double extremeY() {
    return Arrays.stream(y).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
  }

  /** At most so many points, spread evenly in the order of x. */
  Sample thinned(int most) {
    if (size() <= most) {
      return this;
    }
    List<Integer> order =
        IntStream.range(0, size()).boxed().sorted(Comparator.comparingDouble(this::x)).toList();
    int[] kept =
        IntStream.range(0, most)
            .map(i -> order.get((int) (i * (size() - 1L) / (most - 1))))
            .toArray();
    return new Sample(
        Arrays.stream(kept).mapToDouble(this::x).toArray(),
        Arrays.stream(kept).mapToDouble(this::y).toArray());
  }
}
