package mmgame.internal.shell.command.data;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import mmgame.internal.fault.Spelling;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import mmgame.internal.shell.command.Arguments;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.session.Option;
import mmgame.internal.store.sql.SavedQuery;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** Runs one of the queries in the folder {@code sql/}, with its variables set from the line. */
public final class QueryCommand implements Command {
  private static final Option SHOW = Option.flag("--show", "print its SQL");

  @Override
  public Manual manual() {
    return new Manual(
        "query",
        "[NAME [name=value ...]]",
        "List or run the saved queries",
        "They read stored results, and compute nothing.",
        List.of(SHOW),
        List.of("query", "exact game3 I=1..30 d1=2 d2=3 --quiet", "query tie_rises most=12"));
  }

  @Override
  public void run(Call call) {
    Cursor cursor = new Cursor(call.arguments().text());
    if (cursor.atEnd()) {
      List<Row> rows = new ArrayList<>();
      for (SavedQuery query : SavedQuery.all()) {
        rows.add(Row.of(query.name(), String.join(" ", query.settings()), query.summary()));
      }
      call.show(Table.of(Column.texts("name", "settings", "shows"), rows));
      return;
    }
    Arguments.Word name = call.arguments().words().get(0);
    SavedQuery query = SavedQuery.named(name.text());
    cursor.moveTo(name.end());
    Map<String, Object> settings = settings(query, cursor);
    if (call.has(SHOW)) {
      call.console().print(query.sql().strip());
      return;
    }
    Table table = call.querying(userSql -> query.run(userSql, settings, call.cancellation()));
    call.show(table);
    if (table.size().equals(OptionalLong.of(0))) {
      call.note(
          "It reads stored results, such as those of:\n  " + String.join("\n  ", query.needs()));
    }
  }

  private static Map<String, Object> settings(SavedQuery query, Cursor cursor) {
    Map<String, Object> settings = new HashMap<>();
    while (!cursor.atEnd()) {
      int place = cursor.position();
      String setting = cursor.word().orElseThrow(() -> cursor.error("Expected name=value."));
      if (!query.settings().contains(setting)) {
        throw cursor.errorAt(
            place, Spelling.unknown("setting of " + query.name() + ":", setting, query.settings()));
      }
      cursor.expect("=", "and a value after " + setting);
      int start = cursor.position();
      Expression value = Expression.read(cursor);
      if (value.rational().filter(number -> Math.abs(number.doubleValue()) >= 1e34).isPresent()) {
        throw cursor.errorAt(start, "A setting is limited to numbers below 1e34.");
      }
      settings.put(
          setting,
          value
              .rational()
              .<Object>map(number -> number.toDecimal(MathContext.DECIMAL128))
              .orElse(value.toString()));
    }
    return settings;
  }
}
