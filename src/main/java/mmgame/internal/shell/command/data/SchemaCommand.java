package mmgame.internal.shell.command.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.session.Console;
import mmgame.internal.store.sql.Schema;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Column;
import mmgame.internal.table.Escape;
import mmgame.internal.table.Format;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** Shows what SQL can read: the views, the user's own tables, and their columns. */
public final class SchemaCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "schema",
        "[VIEW]",
        "List the views, or the columns of one",
        "`describe VIEW` does the same. Your own tables are listed as my.NAME.",
        List.of(),
        List.of("schema", "describe game3"));
  }

  @Override
  public void run(Call call) {
    Optional<String> name = call.optionalWord().map(word -> word.toLowerCase(Locale.ROOT));
    Map<String, List<Schema.Attribute>> relations = new Schema(call.store()).relations();
    if (name.isEmpty()) {
      List<Row> rows = new ArrayList<>();
      for (String view : relations.keySet()) {
        Stream<String> names = relations.get(view).stream().map(Schema.Attribute::name);
        rows.add(Row.of(view, names.collect(Collectors.joining(" "))));
      }
      list(Table.of(Column.texts("view", "columns"), rows), call);
      return;
    }
    List<Schema.Attribute> columns =
        relations.getOrDefault(name.get(), relations.get("my." + name.get()));
    if (columns == null) {
      throw new BadInputException(
          Catalog.shipped().games().containsKey(name.get())
              ? name.get()
                  + " gets its view when it is first used. `games "
                  + name.get()
                  + "` shows the game."
              : Spelling.unknown("view", name.get(), relations.keySet()));
    }
    Table table =
        Table.of(
            Column.texts("column", "type"),
            columns.stream().map(column -> Row.of(column.name(), column.type())).toList());
    call.keepAnalysis(table);
    call.print(table, columns.size());
  }

  /** For people, the long lists are wrapped, where a table would cut them. */
  private static void list(Table views, Call call) {
    call.keepAnalysis(views);
    if (call.format() != Format.TABLE) {
      call.print(views);
      return;
    }
    Console console = call.console();
    views.forEach(
        call.cancellation(),
        row -> {
          console.print(console.bold(Escape.terminal(row.text(0))));
          Brief.wrapped(Escape.terminal(row.text(1)), console.width() - 3)
              .forEach(line -> console.print("  " + line));
        });
    console.note("`describe VIEW` lists one view's columns and types.");
  }
}
