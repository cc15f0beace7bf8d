package mmgame.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One series of a figure. */
public record Trace(String name, Mark mark, List<Dot> dots) {
  /** How a series is drawn. */
  public enum Mark {
    LINE,
    POINTS,
    /** Bars that stand on 0, as in a histogram. */
    BARS
  }

  /** A point, with the ends of its confidence band or NaN. */
  public record Dot(double x, double y, double low, double high) {
    public Dot(double x, double y) {
      this(x, y, Double.NaN, Double.NaN);
    }

    boolean hasBand() {
      return Double.isFinite(low) && Double.isFinite(high);
    }

    /** That is y itself, unless the band is of another quantity. */
    double nearestInBand() {
      return hasBand() ? Math.max(low, Math.min(high, y)) : y;
    }
  }

  public Trace {
    dots = dots.stream().sorted(Comparator.comparingDouble(Dot::x)).toList();
  }

  /** The graph of a function at these x. */
  public static Trace of(String name, Mark mark, DoubleStream xs, DoubleUnaryOperator function) {
    return new Trace(name, mark, xs.mapToObj(x -> new Dot(x, function.applyAsDouble(x))).toList());
  }

  /**
   * The width of a bar: the least distance between two, so that none overlap. A few bars that are
   * far apart are narrower, or they would seem to cover the values between them.
   */
  double barWidth() {
    if (dots.size() == 1) {
      double x = dots.get(0).x();
      return x == Math.rint(x) ? 1 : Math.min(1, Math.abs(x)) / 10;
    }
    double gap =
        IntStream.range(1, dots.size())
            .mapToDouble(i -> dots.get(i).x() - dots.get(i - 1).x())
            .min()
            .orElseThrow();
    return Math.min(gap, Math.max(1, dots.get(dots.size() - 1).x() / 10 - dots.get(0).x() / 10));
  }

  /** The pieces of the band. A point without one parts them. */
  List<List<Dot>> bands() {
    List<List<Dot>> pieces = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= dots.size(); end++) {
      if (end == dots.size() || !dots.get(end).hasBand()) {
        if (start < end) {
          pieces.add(dots.subList(start, end));
        }
        start = end + 1;
      }
    }
    return pieces;
  }

  /** The first x at which the sum of y reaches this share of the whole. */
  public double quantile(double share) {
    double rest = share * dots.stream().mapToDouble(Dot::y).sum();
    for (Dot dot : dots) {
      rest -= dot.y();
      if (rest <= 0) {
        return dot.x();
      }
    }
    return dots.get(dots.size() - 1).x();
  }
}
