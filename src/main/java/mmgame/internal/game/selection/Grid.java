package mmgame.internal.game.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.number.Rational;

/**
 * All combinations of some values, numbered. The starts vary fastest, so that neighbouring points
 * share their hands.
 */
public final class Grid {
  private static final int MAX_CORNERS = 64;

  private final Selection selection;
  private final List<Axis> axes;
  private final int[] axisOfParameter;
  private final long size;

  Grid(Selection selection) {
    this.selection = selection;
    this.axes = selection.axes().stream().sorted(Comparator.comparing(Axis::startOnly)).toList();
    List<Parameter> parameters = selection.definition().parameters();
    this.axisOfParameter = new int[parameters.size()];
    double points = 1;
    for (int i = 0; i < axes.size(); i++) {
      points *= (double) axes.get(i).values().size();
      for (Parameter parameter : axes.get(i).parameters()) {
        axisOfParameter[parameters.indexOf(parameter)] = i;
      }
    }
    if (points > Values.MAX_POINTS) {
      throw Values.tooManyPoints(points);
    }
    this.size = (long) points;
  }

  public Selection selection() {
    return selection;
  }

  public Definition definition() {
    return selection.definition();
  }

  public long size() {
    return size;
  }

  /** How many consecutive points share their hands. */
  public long pointsPerHand() {
    return axes.stream()
        .filter(Axis::startOnly)
        .mapToLong(axis -> axis.values().size())
        .reduce(1, (a, b) -> a * b);
  }

  /** Whether every pair of hands meets the same starts. */
  public boolean hasStartsApartFromHands() {
    Set<String> inStarts = definition().startNames();
    return axes.stream()
        .allMatch(
            axis ->
                axis.startOnly()
                    || axis.parameters().stream()
                        .noneMatch(parameter -> inStarts.contains(parameter.name())));
  }

  /** The axes that have more than one value. */
  public List<Axis> varied() {
    return selection.axes().stream().filter(axis -> axis.values().size() > 1).toList();
  }

  public Point point(long index) {
    Rational[] onAxis = new Rational[axes.size()];
    long rest = index;
    for (int i = axes.size() - 1; i >= 0; i--) {
      Values values = axes.get(i).values();
      onAxis[i] = values.get(rest % values.size());
      rest /= values.size();
    }
    Rational[] values = new Rational[axisOfParameter.length];
    Arrays.setAll(values, parameter -> onAxis[axisOfParameter[parameter]]);
    return new Point(definition(), List.of(values));
  }

  public List<Point> points(long from, long to) {
    return LongStream.range(from, to).mapToObj(this::point).toList();
  }

  /** The points at the ends of the axes, where bad or costly values show first. */
  public List<Point> corners() {
    List<Long> corners = new ArrayList<>(List.of(0L));
    long stride = 1;
    for (int i = axes.size() - 1; i >= 0; i--) {
      Values values = axes.get(i).values();
      long[] ends = ends(values);
      List<Long> grown = new ArrayList<>();
      for (long corner : corners) {
        grown.add(corner + ends[1] * stride);
        if (ends[0] != ends[1] && corners.size() < MAX_CORNERS) {
          grown.add(corner + ends[0] * stride);
        }
      }
      corners = grown;
      stride *= values.size();
    }
    return corners.stream().sorted().map(this::point).toList();
  }

  /** The places of the least and the greatest value. */
  private static long[] ends(Values values) {
    List<Rational> marks = values.landmarks();
    return marks.size() == values.size()
        ? new long[] {marks.indexOf(Collections.min(marks)), marks.indexOf(Collections.max(marks))}
        : new long[] {0, values.size() - 1};
  }

  public boolean contains(Point point) {
    Map<String, Rational> values = point.byName();
    for (Axis axis : axes) {
      Rational value = requireNonNull(values.get(axis.parameters().get(0).name()));
      if (!axis.values().contains(value)
          || !axis.parameters().stream().allMatch(p -> value.equals(values.get(p.name())))) {
        return false;
      }
    }
    return true;
  }
}
