package mmgame.internal.store.sql;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.store.db.Names;
import mmgame.internal.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * A query that ends in ORDER BY numbers and a LIMIT. H2 sorts all its rows for that, on disk if
 * they are many. Here they stream past instead, and only the best so far are kept.
 *
 * @param unordered the query without its last two clauses, and with the keys among its columns
 */
record TopRows(String unordered, List<Key> keys, int limit) {
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?is)\\s*+select\\b.*?\\b(from)\\b.*\\b(order\\s++by)\\b(.+?)\\b(?:limit\\s++(\\d{1,4})|fetch\\s++(?:first|next)\\s++(\\d{1,4})\\s++rows?\\s++only)[\\s;]*+");
  private static final Pattern UNSUITED =
      Pattern.compile(
          "(?i)\\b(union|except|intersect|minus|distinct|top|offset|nulls|rownum|row_number)\\b");
  private static final Pattern TERM = Pattern.compile("(?is)(.*?)(?:\\b(asc|desc))?\\s*+");
  private static final List<Integer> NUMBERS =
      List.of(Types.DOUBLE, Types.BIGINT, Types.INTEGER, Types.NUMERIC);

  /** A column to sort by, counted from 1. */
  record Key(int column, boolean descending) {}

  /** Reads the cells of the current row. */
  interface Reader {
    Row read(ResultSet result) throws SQLException;
  }

  /** The plan for a query whose columns have these labels, if it has the shape. */
  static Optional<TopRows> of(String query, List<String> labels) {
    String outer = SqlText.outermost(SqlText.bare(query));
    Matcher shape = SHAPE.matcher(outer);
    if (!shape.matches() || UNSUITED.matcher(outer).find()) {
      return Optional.empty();
    }
    List<Key> keys = new ArrayList<>();
    StringBuilder added = new StringBuilder();
    int columns = labels.size();
    for (int from = shape.start(3); from < shape.end(3); ) {
      int comma = outer.indexOf(',', from);
      int to = comma < 0 || comma > shape.end(3) ? shape.end(3) : comma;
      Matcher term = TERM.matcher(query.substring(from, to));
      // A quote or a comment would need a real parser.
      if (!term.matches() || !term.group().equals(SqlText.bare(term.group()))) {
        return Optional.empty();
      }
      String key = term.group(1).strip();
      int column =
          key.matches("\\d{1,4}") ? Integer.parseInt(key) : labels.indexOf(Names.upper(key)) + 1;
      // Inside an expression, a name could mean either an alias or the column that the alias
      // shadows.
      if (column == 0
          && (key.matches("[\\d\\s()+-]*")
              || SqlText.words(key).stream()
                  .anyMatch(word -> isAlias(word, query.substring(0, shape.start(1)))))) {
        return Optional.empty();
      }
      if (column == 0) {
        added.append(", ").append(key).append(' ');
      }
      keys.add(new Key(column == 0 ? ++columns : column, "desc".equalsIgnoreCase(term.group(2))));
      from = to + 1;
    }
    int limit = Integer.parseInt(Objects.requireNonNullElse(shape.group(4), shape.group(5)));
    return Optional.of(
            new TopRows(
                query.substring(0, shape.start(1))
                    + added
                    + query.substring(shape.start(1), shape.start(2)),
                keys,
                limit))
        .filter(top -> limit > 0);
  }

  private static boolean isAlias(String word, String selectList) {
    return Pattern.compile(
            "(?i)(?<!select|,|\\s)\\s++\"?" + word + "\"?\\s*+(?:,|$)|[)\"']" + word + "\\b")
        .matcher(selectList)
        .find();
  }

  boolean hasNumericKeys(ResultSetMetaData columns) throws SQLException {
    for (Key key : keys) {
      if (!NUMBERS.contains(columns.getColumnType(key.column))) {
        return false;
      }
    }
    return true;
  }

  /** A row with its keys, and its place in the stream. */
  private record Ranked(List<@Nullable Object> keys, long place, Row row) {}

  /** The first rows in order. Of equal ones, the earlier come first. */
  List<Row> select(ResultSet result, Reader reader, Cancellation cancellation) throws SQLException {
    Comparator<Ranked> order =
        Comparator.comparing(Ranked::keys, this::compare).thenComparingLong(Ranked::place);
    PriorityQueue<Ranked> best = new PriorityQueue<>(order.reversed());
    for (long place = 0; result.next(); place++) {
      cancellation.check();
      List<@Nullable Object> values = new ArrayList<>(keys.size());
      for (Key key : keys) {
        values.add(number(result, key.column));
      }
      if (best.size() < limit || compare(values, best.element().keys) < 0) {
        best.add(new Ranked(values, place, reader.read(result)));
      }
      if (best.size() > limit) {
        best.remove();
      }
    }
    return best.stream().sorted(order).map(Ranked::row).toList();
  }

  /** A decimal column can hold Infinity, which no BigDecimal can. */
  private static @Nullable Object number(ResultSet result, int column) throws SQLException {
    return result.getMetaData().getColumnType(column) == Types.NUMERIC
            && !Double.isFinite(result.getDouble(column))
        ? (Object) result.getDouble(column)
        : result.getObject(column);
  }

  private int compare(List<@Nullable Object> a, List<@Nullable Object> b) {
    for (int i = 0; i < keys.size(); i++) {
      int order = compareNumbers(a.get(i), b.get(i));
      if (order != 0) {
        return keys.get(i).descending ? -order : order;
      }
    }
    return 0;
  }

  /** As in H2, NULL is below all numbers. */
  private static int compareNumbers(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
      return x.compareTo(y);
    }
    return a instanceof Double || b instanceof Double
        ? Double.compare(((Number) a).doubleValue(), ((Number) b).doubleValue())
        : Long.compare(((Number) a).longValue(), ((Number) b).longValue());
  }
}
