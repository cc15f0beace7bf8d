package mmgame.internal.plot;

import java.util.List;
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

  Stream<Trace.Dot> dots() {
    return traces.stream().flatMap(trace -> trace.dots().stream());
  }

  /** Whether the legend names this series: all of a few; the first three and five more of many. */
  boolean isNamed(int trace) {
    int size = traces.size();
    return size <= MOST_NAMED
        || trace < 3
        || IntStream.rangeClosed(1, 5).anyMatch(i -> trace == (size * i) / 5 - 1);
  }

  /** The colour of a series, as 0xRRGGBB. The first of many stand out, as they differ most. */
  int colour(int trace) {
    int size = traces.size();
    return size <= MOST_NAMED
        ? Palette.distinct(trace)
        : Palette.ramp(0.85 * (1 - Math.log1p(trace) / Math.log(size)));
  }
}
