package mmgame.internal.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.fault.FailureException;
import mmgame.internal.game.Grid;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.Point;
import mmgame.internal.game.Values;
import mmgame.internal.game.rules.Game;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** What the tables of results share: the game's parameters first, and a column for each seat. */
abstract class GridTable implements Table {
  private final Grid grid;

  GridTable(Grid grid) {
    this.grid = grid;
  }

  /** The columns after the parameters. */
  abstract List<Column> resultColumns();

  /** Those of them that people want to see first. */
  abstract List<String> resultHighlights();

  @Override
  public final List<Column> columns() {
    return Stream.concat(parameters().map(Column::number), resultColumns().stream()).toList();
  }

  @Override
  public final List<String> highlights() {
    return Stream.concat(parameters(), resultHighlights().stream()).toList();
  }

  private Stream<String> parameters() {
    return grid.definition().parameters().stream().map(Parameter::name);
  }

  @Override
  public Optional<Map<String, String>> varied() {
    Map<String, String> varied = new LinkedHashMap<>();
    grid.varied().forEach(axis -> varied.put(axis.label(), axis.parameters().get(0).name()));
    return Optional.of(varied);
  }

  /** A row that holds the point's values. */
  static Row start(Point point) {
    Row row = new Row();
    point
        .values()
        .forEach(
            value ->
                row.add(value.equals(Values.INFINITY) ? (Object) Double.POSITIVE_INFINITY : value));
    return row;
  }

  /** A name for each seat, with its letter for %s. B's stands even in a game {@code n of ...}. */
  final List<String> perSeat(String pattern) {
    return IntStream.range(0, Math.max(2, grid.definition().seatCount()))
        .mapToObj(seat -> pattern.replace("%s", Game.letter(seat)))
        .toList();
  }

  /** The wins that exist, and {@code shared} if there can be more than two players. */
  final List<String> winHighlights() {
    return Stream.concat(
            perSeat("win_%s").stream().limit(grid.definition().seatCount()),
            ifCrowd("shared").stream())
        .toList();
  }

  final <T> List<T> ifCrowd(T value) {
    return grid.definition().isCrowd() ? List.of(value) : List.of();
  }

  /** Adds the cells of {@link #perSeat} columns. */
  static Row addPerSeat(Row row, List<?> cells) {
    return cells.size() > 1 ? row.addAll(cells) : row.addAll(cells).add(null);
  }

  /** Columns of one type, from names and lists of names. */
  static List<Column> of(Column.Type type, List<List<String>> names) {
    return names.stream().flatMap(List::stream).map(name -> new Column(name, type)).toList();
  }

  static FailureException missing(Point point) {
    return new FailureException(
        "The result for " + point.text() + " is not stored any more. Run the command again.");
  }
}
