package mmgame.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Escape;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.internal.series.Series;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Turns a figure into an XChart chart in the house style. */
final class Charts {
  static final int WIDTH = 800;
  static final int HEIGHT = 500;

  private static final int MAX_LABEL = 70;
  private static final int MAX_DECADES = 14;
  private static final int MAX_SEPARATE_BARS = 100;
  private static final int MAX_BAR_LABELS = 30;
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN);

  private Charts() {}

  static Chart<?, ?> of(Figure given) {
    // XChart labels every decade, so very many of them are drawn as their logarithms.
    Figure figure =
        given.withLogarithms(
            given.logX() && decades(given, Trace.Dot::x) > MAX_DECADES,
            given.logY()
                && (given.kind() == Figure.Kind.HEAT
                    || decades(given, Trace.Dot::y) > MAX_DECADES));
    Chart<? extends AxesChartStyler, ?> chart =
        switch (figure.kind()) {
          case XY -> curves(figure);
          case BARS -> bars(figure);
          case HEAT -> heat(figure);
        };
    chart.setTitle(
        label(
            Stream.of(figure.title(), figure.valueLabel())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "))));
    chart.setXAxisTitle(label(figure.xLabel()));
    chart.setYAxisTitle(label(figure.yLabel()));
    AxesChartStyler style = chart.getStyler();
    style
        .setChartBackgroundColor(Color.WHITE)
        .setLegendBorderColor(Color.WHITE)
        .setChartPadding(14);
    style
        .setChartTitleFont(new Font(Font.SANS_SERIF, Font.BOLD, 16))
        .setLegendFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    style
        .setAxisTitleFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14))
        .setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    style
        .setPlotGridLinesColor(new Color(0xe6e6e6))
        .setPlotGridLinesStroke(new BasicStroke(0.7f))
        .setLocale(Locale.ROOT);
    style
        .setPlotTicksMarksVisible(false)
        .setAxisTicksLineVisible(false)
        .setAxisTickMarkLength(4)
        .setPlotMargin(0);
    style.setLegendVisible(figure.traces().size() > 1 || figure.kind() == Figure.Kind.HEAT);
    return chart;
  }

  private static String label(String text) {
    return Brief.cut(Escape.terminal(text), MAX_LABEL);
  }

  private static XYChart curves(Figure figure) {
    XYChart chart = new XYChart(WIDTH, HEIGHT);
    XYStyler style = chart.getStyler();
    style.setXAxisLogarithmic(figure.logX()).setYAxisLogarithmic(figure.logY());
    style.setPlotContentSize(0.95);
    ChartAxis x = new ChartAxis(figure.across(), figure.hasWholeX());
    ChartAxis y = new ChartAxis(figure.up(), false);
    label(style, x, y);
    if (figure.cutsBand()) {
      style.setYAxisMin(y.place(y.scale().least())).setYAxisMax(y.place(y.scale().most()));
    }
    style.setXAxisLogarithmicDecadeOnly(decades(figure, Trace.Dot::x) > 1.5);
    style.setYAxisLogarithmicDecadeOnly(decades(figure, Trace.Dot::y) > 1.5);
    style.setMarkerSize(figure.dots().count() > 2000 ? 3 : 6);
    boolean hasBars = figure.hasBars();
    for (int t = 0; t < figure.traces().size() && !hasBars; t++) {
      band(chart, figure, t, x, y);
    }
    for (int t = 0; t < figure.traces().size(); t++) {
      Trace trace = figure.traces().get(t);
      Color colour = new Color(figure.colour(t));
      if (trace.mark() == Trace.Mark.BARS) {
        boolean isBeneath = figure.traces().size() > 1 || !trace.bands().isEmpty();
        histogram(chart, trace, isBeneath ? pale(colour) : colour, x, y);
      }
      if (hasBars) {
        whiskers(chart, trace, colour, x, y);
      }
      if (trace.mark() == Trace.Mark.BARS) {
        continue;
      }
      XYSeries series = add(chart, unique(chart, trace.name()), trace.dots(), x, y);
      boolean many = figure.traces().size() > Figure.MOST_NAMED;
      boolean points = trace.mark() == Trace.Mark.POINTS || trace.dots().size() == 1;
      series.setXYSeriesRenderStyle(
          points ? XYSeriesRenderStyle.Scatter : XYSeriesRenderStyle.Line);
      series
          .setMarker(
              points || (trace.dots().size() <= 30 && !many)
                  ? MARKERS.get(many ? 0 : t % MARKERS.size())
                  : SeriesMarkers.NONE)
          .setMarkerColor(colour);
      series
          .setLineColor(colour)
          .setLineStyle(
              new BasicStroke(many ? 1.2f : 1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      series.setShowInLegend(figure.isNamed(t));
    }
    roundTicks(chart, x, y);
    return chart;
  }

  private static XYSeries add(
      XYChart chart, String name, List<Trace.Dot> dots, ChartAxis x, ChartAxis y) {
    return chart.addSeries(
        name,
        dots.stream().mapToDouble(Trace.Dot::x).map(x.places()).toArray(),
        dots.stream().mapToDouble(Trace.Dot::y).map(y.places()).toArray());
  }

  /** With a function for its labels, XChart would give a log axis plain ticks. */
  private static void label(AxesChartStyler style, ChartAxis x, ChartAxis y) {
    if (x.scale().log()) {
      style.setXAxisDecimalPattern(x.pattern());
    } else {
      style.setxAxisTickLabelsFormattingFunction(x::label);
    }
    if (y.scale().log()) {
      style.setYAxisDecimalPattern(y.pattern());
    } else {
      style.setyAxisTickLabelsFormattingFunction(y::label);
    }
  }

  /** The bars as one outline. Few bars stand apart, and none is too thin to see. */
  private static void histogram(
      XYChart chart, Trace trace, Color colour, ChartAxis x, ChartAxis y) {
    double span = x.scale().most() - x.scale().least();
    double width = trace.barWidth();
    double half = Math.max(span / WIDTH, width * (span / width > MAX_SEPARATE_BARS ? 0.5 : 0.42));
    List<Trace.Dot> outline = new ArrayList<>();
    for (Trace.Dot dot : trace.dots()) {
      outline.add(new Trace.Dot(dot.x() - half, 0));
      outline.add(new Trace.Dot(dot.x() - half, dot.y()));
      outline.add(new Trace.Dot(dot.x() + half, dot.y()));
      outline.add(new Trace.Dot(dot.x() + half, 0));
    }
    fill(add(chart, unique(chart, trace.name()), outline, x, y), colour, 0.5f);
  }

  private static Color pale(Color colour) {
    return new Color(
        (colour.getRed() + 255) / 2, (colour.getGreen() + 255) / 2, (colour.getBlue() + 255) / 2);
  }

  /** Over bars, each interval is a line of its own. A gap parts it from the next. */
  private static void whiskers(XYChart chart, Trace trace, Color colour, ChartAxis x, ChartAxis y) {
    List<Trace.Dot> ends =
        trace.bands().stream()
            .flatMap(List::stream)
            .flatMap(
                dot ->
                    DoubleStream.of(dot.low(), dot.high(), Double.NaN)
                        .mapToObj(end -> new Trace.Dot(dot.x(), end)))
            .toList();
    if (!ends.isEmpty()) {
      add(chart, "\0intervals " + chart.getSeriesMap().size(), ends, x, y)
          .setMarker(SeriesMarkers.NONE)
          .setLineColor(colour)
          .setLineStyle(new BasicStroke(1.5f))
          .setShowInLegend(false);
    }
  }

  /** Draws a series as a filled polygon. */
  private static Series fill(XYSeries outline, Color colour, float edge) {
    return outline
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea)
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(colour)
        .setLineStyle(new BasicStroke(edge))
        .setFillColor(colour);
  }

  /**
   * XChart puts ticks at the data points if they are evenly spaced. Invisible extra points make it
   * choose round values, and give a constant some room.
   */
  private static void roundTicks(XYChart chart, ChartAxis x, ChartAxis y) {
    List<Trace.Dot> dots =
        DoubleStream.of(0, 1 / Math.PI, 1)
            .mapToObj(share -> new Trace.Dot(x.scale().along(share), y.scale().along(share)))
            .toList();
    add(chart, "\0ticks", dots, x, y)
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter)
        .setMarker(SeriesMarkers.NONE)
        .setShowInLegend(false);
  }

  private static double decades(Figure figure, ToDoubleFunction<Trace.Dot> value) {
    DoubleSummaryStatistics span = figure.dots().mapToDouble(value).summaryStatistics();
    return Math.log10(span.getMax()) - Math.log10(span.getMin());
  }

  /** Each piece is a polygon along the upper ends and back along the lower ones. */
  private static void band(XYChart chart, Figure figure, int trace, ChartAxis x, ChartAxis y) {
    // What lies beyond the frame is clipped, but must stay a number that XChart can draw.
    double far = 100 * (y.scale().most() - y.scale().least());
    double lowest = y.scale().log() ? y.scale().least() / 1e3 : y.scale().least() - far;
    double highest = y.scale().most() + far;
    Color shade = new Color(figure.colour(trace) | 0x30000000, true);
    for (List<Trace.Dot> dots : figure.traces().get(trace).bands()) {
      List<Trace.Dot> outline = new ArrayList<>();
      for (int i = 0; i < 2 * dots.size(); i++) {
        Trace.Dot dot = dots.get(Math.min(i, 2 * dots.size() - 1 - i));
        double end = i < dots.size() ? dot.high() : dot.low();
        outline.add(new Trace.Dot(dot.x(), Math.max(lowest, Math.min(highest, end))));
      }
      String name = "\0band " + chart.getSeriesMap().size();
      fill(add(chart, name, outline, x, y), shade, dots.size() == 1 ? 6 : 0.3f)
          .setShowInLegend(false);
    }
  }

  /** XChart wants every series named, and no two alike. */
  private static String unique(Chart<?, ?> chart, String name) {
    String unique = name.isEmpty() ? " " : Brief.cut(label(name), 36);
    while (chart.getSeriesMap().containsKey(unique)) {
      unique += " ";
    }
    return unique;
  }

  private static CategoryChart bars(Figure figure) {
    CategoryChart chart = new CategoryChart(WIDTH, HEIGHT);
    int places = figure.categories().size();
    chart.getStyler().setAvailableSpaceFill(0.8).setPlotGridVerticalLinesVisible(false);

    List<String> names =
        sparse(
            figure.categories().stream()
                .map(name -> name.isEmpty() ? " " : Brief.cut(label(name), 24))
                .toList(),
            MAX_BAR_LABELS);
    int letters = names.stream().mapToInt(name -> name.isBlank() ? 0 : name.length() + 1).sum();
    chart.getStyler().setXAxisLabelRotation(letters > 85 ? 90 : 0);
    // Bars stand on 0, which is then the axis's origin.
    DoubleStream ends =
        DoubleStream.concat(DoubleStream.of(0), figure.dots().mapToDouble(Trace.Dot::y));
    ChartAxis y = new ChartAxis(Scale.of(ends, false), false);
    chart.getStyler().setyAxisTickLabelsFormattingFunction(y::label);
    for (int t = 0; t < figure.traces().size(); t++) {
      List<Double> heights = new ArrayList<>(Collections.nCopies(places, 0.0));
      figure.traces().get(t).dots().forEach(dot -> heights.set((int) dot.x(), y.place(dot.y())));
      chart
          .addSeries(unique(chart, figure.traces().get(t).name()), names, heights)
          .setFillColor(new Color(figure.colour(t)))
          .setShowInLegend(figure.isNamed(t));
    }
    return chart;
  }

  private static HeatMapChart heat(Figure figure) {
    HeatMapChart chart = new HeatMapChart(WIDTH, HEIGHT, Styler.ChartTheme.XChart);
    List<Double> xs = figure.dots().map(Trace.Dot::x).distinct().sorted().toList();
    List<Number[]> cells = new ArrayList<>();
    for (int row = 0; row < figure.traces().size(); row++) {
      for (Trace.Dot dot : figure.traces().get(row).dots()) {
        cells.add(new Number[] {Collections.binarySearch(xs, dot.x()), row, dot.y()});
      }
    }
    Scale values = Scale.of(cells.stream().mapToDouble(cell -> cell[2].doubleValue()), false);
    Color[] colours = new Color[5];
    Arrays.setAll(colours, stop -> new Color(Palette.ramp(stop / 4.0)));
    chart.getStyler().setRangeColors(colours);
    chart
        .getStyler()
        .setMin(values.rounded(values.least(), RoundingMode.FLOOR))
        .setMax(values.rounded(values.most(), RoundingMode.CEILING))
        .setPlotGridLinesVisible(false)
        .setPlotContentSize(1);

    chart.getStyler().setAxisTicksMarksVisible(false);

    chart.addSeries(
        "values",
        sparse(
            xs.stream().map(Scale.of(xs.stream().mapToDouble(x -> x), false)::label).toList(), 10),
        sparse(figure.traces().stream().map(trace -> label(trace.name())).toList(), 14),
        cells);
    return chart;
  }

  /** Blanks all but about {@code most} labels, since XChart would print every one. */
  private static List<String> sparse(List<String> labels, int most) {
    int step =
        IntStream.iterate(1, scale -> 10 * scale)
            .flatMap(scale -> IntStream.of(scale, 2 * scale, 5 * scale))
            .filter(s -> s * most >= labels.size())
            .findFirst()
            .orElseThrow();
    return IntStream.range(0, labels.size())
        .mapToObj(i -> (i + 1) % step == 0 ? labels.get(i) : " ")
        .toList();
  }
}
