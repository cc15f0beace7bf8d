package mmgame.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.plot.Trace;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** Rows in memory, by column name. */
record Data(List<Column> columns, List<Row> rows) {
  private int index(String column) {
    return columns.stream().map(Column::name).toList().indexOf(column);
  }

  double[] numbers(String column) {
    int index = index(column);
    return rows.stream().mapToDouble(row -> row.number(index)).toArray();
  }

  /** The cell of the first row. */
  double number(String column) {
    return rows.get(0).number(index(column));
  }

  String text(String column) {
    return rows.get(0).text(index(column));
  }

  Data where(String column, DoublePredicate wanted) {
    int index = index(column);
    return new Data(columns, rows.stream().filter(row -> wanted.test(row.number(index))).toList());
  }

  Data at(String column, double value) {
    return where(column, found -> found == value);
  }

  /** The rows of each value of a column, in rising order. */
  NavigableMap<Double, Data> by(String column) {
    int index = index(column);
    NavigableMap<Double, Data> groups = new TreeMap<>();
    for (Row row : rows) {
      groups
          .computeIfAbsent(row.number(index), unused -> new Data(columns, new ArrayList<>()))
          .rows
          .add(row);
    }
    return groups;
  }

  /**
   * For each rate of an evolving grid, a figure worked out from the starts {@code least} and up.
   */
  NavigableMap<Double, Double> perRate(int least, ToDoubleFunction<Data> figure) {
    NavigableMap<Double, Double> figures = new TreeMap<>();
    where("i1", start -> start >= least)
        .by("lambda")
        .forEach((rate, group) -> figures.put(rate, figure.applyAsDouble(group)));
    return figures;
  }

  DoubleStream ties() {
    return Arrays.stream(numbers("tie"));
  }

  /** The values of x at which the tie is higher than in the row before. */
  List<Long> rises(String x) {
    double[] xs = numbers(x);
    double[] ties = numbers("tie");
    return IntStream.range(1, xs.length)
        .filter(i -> ties[i] > ties[i - 1])
        .mapToObj(i -> (long) xs[i])
        .toList();
  }

  boolean alwaysRises() {
    return rises("tie").size() == rows.size() - 1;
  }

  /** The tie against x, with its band if {@code banded}. */
  Trace trace(String name, String x, Trace.Mark mark, boolean banded) {
    int[] at = Stream.of(x, "tie", "tie_low", "tie_high").mapToInt(this::index).toArray();
    List<Trace.Dot> dots = new ArrayList<>();
    for (Row row : rows) {
      double low = banded ? row.number(at[2]) : Double.NaN;
      double high = banded ? row.number(at[3]) : Double.NaN;
      dots.add(new Trace.Dot(row.number(at[0]), row.number(at[1]), low, high));
    }
    return new Trace(name, mark, dots);
  }

  /** The exact values of a column against x. */
  Trace points(String x, String y) {
    return new Trace(
        "exact",
        Trace.Mark.POINTS,
        rows.stream()
            .map(
                row ->
                    new Trace.Dot(
                        row.number(index(x)), row.number(index(y)), Double.NaN, Double.NaN))
            .toList());
  }

  Trace line(String name, String x) {
    return trace(name, x, Trace.Mark.LINE, false);
  }

  /**
   * The rows as a table, without the column {@code reused}, so that every run writes the same
   * files.
   */
  Table table() {
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(i -> !List.of("reused", "exact_tie").contains(columns.get(i).name()))
            .toArray();
    return Table.of(
        Arrays.stream(kept).mapToObj(columns::get).toList(),
        rows.stream()
            .map(row -> Row.of(Arrays.stream(kept).mapToObj(row::get).toArray()))
            .toList());
  }
}
