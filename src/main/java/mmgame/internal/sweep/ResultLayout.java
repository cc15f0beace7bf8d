package mmgame.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.selection.Point;
import mmgame.internal.number.Rational;
import mmgame.internal.table.Column;
import mmgame.internal.table.ResultColumn;
import mmgame.internal.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a result table, each paired with the function that gives its cell. The game's
 * parameters come first, and then the columns in the order in which they were added.
 *
 * @param <R> the result that one row shows
 */
final class ResultLayout<R> {
  private final Definition definition;
  private final List<Column> columns = new ArrayList<>();
  private final List<Function<R, @Nullable Object>> cells = new ArrayList<>();

  ResultLayout(Definition definition) {
    this.definition = definition;
    definition.parameters().forEach(parameter -> columns.add(Column.number(parameter.name())));
  }

  ResultLayout<R> add(ResultColumn column, Function<R, @Nullable Object> cell) {
    return add(new Column(column.label(), column.type()), cell);
  }

  ResultLayout<R> add(Column column, Function<R, @Nullable Object> cell) {
    columns.add(column);
    cells.add(cell);
    return this;
  }

  /** Adds a column for each seat. A game {@code n of ...} has one seat, and an empty B column. */
  ResultLayout<R> addPerSeat(ResultColumn column, BiFunction<R, Integer, @Nullable Object> cell) {
    int seats = definition.seatCount();
    for (int i = 0; i < Math.max(2, seats); i++) {
      int seat = i;
      add(
          new Column(column.label(Game.letter(seat)), column.type()),
          result -> seat < seats ? cell.apply(result, seat) : null);
    }
    return this;
  }

  /** Adds a column only if the game can have more than two players. */
  ResultLayout<R> addIfCrowd(ResultColumn column, Function<R, @Nullable Object> cell) {
    return definition.isCrowd() ? add(column, cell) : this;
  }

  List<Column> columns() {
    return List.copyOf(columns);
  }

  Row row(Point point, R result) {
    Row row = new Row();
    for (Rational value : point.values()) {
      row.add(value.equals(Parameter.INFINITY) ? (Object) Double.POSITIVE_INFINITY : value);
    }
    for (Function<R, @Nullable Object> cell : cells) {
      row.add(cell.apply(result));
    }
    return row;
  }
}
