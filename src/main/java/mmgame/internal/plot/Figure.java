package mmgame.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What to draw.
 *
 * @param categories for bars, the names of the places x = 0, 1, 2
 * @param valueLabel for a heat map, what the colour shows. Each trace is then one of its rows.
 */
public record Figure(
    Kind kind,
    String title,
    String xLabel,
    String yLabel,
    boolean logX,
    boolean logY,
    List<Trace> traces,
    List<String> categories,
    String valueLabel) {
  /** Beyond this many series, colours run through a ramp and the legend names only some. */
  static final int MOST_NAMED = 12;

  /** The kinds of figure. */
  public enum Kind {
    XY,
    BARS,
    HEAT
  }

  public static Figure xy(String title, String xLabel, String yLabel, List<Trace> traces) {
    return new Figure(Kind.XY, title, xLabel, yLabel, false, false, traces, List.of(), "");
  }

  public Figure withLogAxes(boolean x, boolean y) {
    return new Figure(kind, title, xLabel, yLabel, x, y, traces, categories, valueLabel);
  }

  /** This figure with the logarithms of x or y on a plain axis, in place of a log axis. */
  Figure withLogarithms(boolean ofX, boolean ofY) {
    DoubleUnaryOperator x = value -> ofX ? Math.log10(value) : value;
    DoubleUnaryOperator y = value -> ofY ? Math.log10(value) : value;
    UnaryOperator<Trace.Dot> move =
        dot ->
            new Trace.Dot(
                x.applyAsDouble(dot.x()),
                y.applyAsDouble(dot.y()),
                y.applyAsDouble(dot.low()),
                y.applyAsDouble(dot.high()));
    BiFunction<Boolean, String, String> label = (log, name) -> log ? "log10 of " + name : name;
    return new Figure(
        kind,
        title,
        label.apply(ofX, xLabel),
        label.apply(ofY && kind != Kind.HEAT, yLabel),
        logX && !ofX,
        logY && !ofY,
        traces.stream()
            .map(
                trace ->
                    new Trace(trace.name(), trace.mark(), trace.dots().stream().map(move).toList()))
            .toList(),
        categories,
        label.apply(ofY && kind == Kind.HEAT, valueLabel));
  }

  Stream<Trace.Dot> dots() {
    return traces.stream().flatMap(trace -> trace.dots().stream());
  }

  /** The axes of a figure of the kind XY. They hold its bars too. */
  Scale across() {
    DoubleStream.Builder ends = DoubleStream.builder();
    for (Trace trace : traces) {
      // A lone bar gets room on both sides, or it would fill the frame.
      double widths = trace.dots().size() == 1 ? 5 : 0.5;
      double half = trace.mark() == Trace.Mark.BARS ? widths * trace.barWidth() : 0;
      trace.dots().forEach(dot -> ends.add(dot.x() - half).add(dot.x() + half));
    }
    return Scale.of(ends.build(), logX);
  }

  /**
   * A few very wide intervals, as those of two or three games are, would flatten everything else.
   * So a plain axis reaches past the points by no more than their own range, or twice the median
   * width of the band.
   */
  Scale up() {
    DoubleSummaryStatistics ys =
        dots()
            .flatMapToDouble(dot -> DoubleStream.of(dot.y(), dot.nearestInBand()))
            .summaryStatistics();
    double[] widths =
        dots()
            .filter(Trace.Dot::hasBand)
            .mapToDouble(dot -> Math.abs(dot.high() - dot.low()))
            .filter(width -> width > 0)
            .sorted()
            .toArray();
    double reach =
        logY || widths.length == 0
            ? Double.POSITIVE_INFINITY
            : Math.max(ys.getMax() - ys.getMin(), 2 * widths[widths.length / 2]);
    DoubleStream.Builder ends = DoubleStream.builder();
    dots().forEach(dot -> ends.add(dot.y()));
    bandEnds()
        .map(end -> Math.max(ys.getMin() - reach, Math.min(ys.getMax() + reach, end)))
        .forEach(ends);
    if (traces.stream().anyMatch(trace -> trace.mark() == Trace.Mark.BARS)) {
      ends.add(0);
    }
    return Scale.of(ends.build(), logY);
  }

  private DoubleStream bandEnds() {
    return dots()
        .filter(Trace.Dot::hasBand)
        .flatMapToDouble(dot -> DoubleStream.of(dot.low(), dot.high()));
  }

  /** Whether a band runs over the edge of the figure. */
  public boolean cutsBand() {
    if (kind != Kind.XY) {
      return false;
    }
    Scale y = up();
    return bandEnds().anyMatch(end -> end < y.least() || end > y.most());
  }

  /** Whether x is a count, so that its ticks must be whole. */
  boolean hasWholeX() {
    return dots().allMatch(dot -> dot.x() == Math.rint(dot.x()));
  }

  /**
   * Whether the legend names this series. With many series, it names the first three and five more.
   */
  boolean isNamed(int trace) {
    int size = traces.size();
    return size <= MOST_NAMED
        || trace < 3
        || IntStream.rangeClosed(1, 5).anyMatch(i -> trace == (size * i) / 5 - 1);
  }

  /**
   * The colour of a series, as 0xRRGGBB. Among many series the first few get distinct colours,
   * since their curves differ most.
   */
  int colour(int trace) {
    int size = traces.size();
    return size <= MOST_NAMED
        ? Palette.distinct(trace)
        : Palette.ramp(0.78 * (1 - Math.log1p(trace) / Math.log(size)));
  }

  boolean hasBars() {
    return traces.stream().anyMatch(trace -> trace.mark() == Trace.Mark.BARS);
  }
}
