package mmgame.internal.store.sql;

import static mmgame.internal.store.schema.Tables.RESULT;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mmgame.internal.store.db.Store;

/**
 * How a typed statement is run: as it is or, on a large store, in a form that gives the same rows
 * sooner.
 *
 * @param text what H2 runs
 * @param columns how many of its columns the user asked for, if {@code top} has added others
 */
public record QueryPlan(String text, Optional<TopRows> top, int columns) {
  /** Below so many results, H2's own way is quick enough. */
  private static final int LARGE = 20_000;

  static QueryPlan asTyped(String sql) {
    return new QueryPlan(sql, Optional.empty(), Integer.MAX_VALUE);
  }

  /**
   * Plans a statement. When in doubt it leaves the text as typed, so that H2's errors quote what
   * the user wrote.
   */
  static QueryPlan of(String sql, Store store, Connection connection) {
    if (SqlText.hasEffects(SqlText.bare(sql))
        || store.get(context -> context.fetchCount(RESULT)) < LARGE) {
      return asTyped(sql);
    }
    try (PreparedStatement typed = connection.prepareStatement(sql)) {
      List<String> labels = labels(typed);
      Optional<TopRows> top = TopRows.of(sql, labels);
      NarrowViews views = new NarrowViews(store);
      if (top.isPresent()) {
        String unordered = views.narrow(top.get().unordered());
        try (PreparedStatement streamed = connection.prepareStatement(unordered)) {
          if (top.get().hasNumericKeys(streamed.getMetaData())
              && labels(streamed).subList(0, labels.size()).equals(labels)) {
            return new QueryPlan(unordered, top, labels.size());
          }
        }
      }
      String narrow = views.narrow(sql);
      try (PreparedStatement prepared = connection.prepareStatement(narrow)) {
        return asTyped(labels(prepared).equals(labels) ? narrow : sql);
      }
    } catch (SQLException e) {
      return asTyped(sql);
    }
  }

  private static List<String> labels(PreparedStatement statement) throws SQLException {
    ResultSetMetaData columns = statement.getMetaData();
    List<String> labels = new ArrayList<>();
    for (int i = 1; columns != null && i <= columns.getColumnCount(); i++) {
      labels.add(columns.getColumnLabel(i));
    }
    return labels;
  }
}
