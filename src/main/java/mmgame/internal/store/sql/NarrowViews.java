package mmgame.internal.store.sql;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mmgame.internal.store.db.Names;
import mmgame.internal.store.db.Store;
import mmgame.internal.store.results.GameTable;

/**
 * H2 works out every column of a view for every row, whatever the query wants. So in a query on a
 * large store, each view of results is replaced by a subquery of the columns that are mentioned.
 */
record NarrowViews(Store store) {
  private static final Pattern SELECT = Pattern.compile("(?is)\\s*+select\\b.*");

  /**
   * Matches SQL that cannot be narrowed: it uses columns without naming them, as {@code select *}
   * does, or may shadow a view's name.
   */
  private static final Pattern UNSUITED =
      Pattern.compile(
          "(?i)\\*\\s*+(?:,|$|;|(?:from|except)\\b)|\\b(?:natural|table|with)\\b|\\bu&|\\bdistinct\\s++from\\b");

  private static final Pattern SOURCE =
      Pattern.compile("(?i)\\b(?:from|join)\\s++(\\w++)(?!\\s*+[.(])(?=\\s*+(\\w*+))");

  /** The query with narrow views, or as it is if it may need all columns. */
  String narrow(String query) {
    String bare = SqlText.bare(query);
    if (!SELECT.matcher(bare).matches() || UNSUITED.matcher(bare).find()) {
      return query;
    }
    Set<String> words = SqlText.words(query);
    Map<String, String> narrow = new HashMap<>();
    new GameTable(store)
        .views(words)
        .forEach(
            view ->
                narrow.put(
                    view.name(), store.get(sql -> sql.renderInlined(view.query(words::contains)))));
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Matcher source = SOURCE.matcher(bare); source.find(); ) {
      String subquery = narrow.get(source.group(1).toLowerCase(Locale.ROOT));
      String next = source.group(2);
      boolean aliased = next.equalsIgnoreCase("as") || (!next.isEmpty() && !Names.isSqlWord(next));
      if (subquery != null) {
        text.append(query, done, source.start(1)).append('(').append(subquery).append(") ");
        done = aliased ? source.end(1) : source.start(1);
      }
    }
    return text + query.substring(done);
  }
}
