package mmgame.internal.shell.command.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.ShippedGame;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.session.LastResult;
import mmgame.internal.store.results.GameTable;
import mmgame.internal.table.Column;
import mmgame.internal.table.Format;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** Lists the shipped games and the user's own, or spells one of them out. */
public final class GamesCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "games",
        "[NAME]",
        "List the games that have a name",
        "With a name, it shows that game in full. `help game` tells how to write one.",
        List.of(),
        List.of("games", "games risk"));
  }

  @Override
  public void run(Call call) {
    List<String> asked = call.words(0, 1);
    Catalog catalog = new GameTable(call.store()).catalog();
    List<Row> rows = new ArrayList<>();
    for (String word : asked.isEmpty() ? catalog.games().keySet() : asked) {
      String name = word.toLowerCase(Locale.ROOT);
      Definition definition = catalog.named(name);
      String sentence = ShippedGame.of(name, definition).map(ShippedGame::sentence).orElse("");
      rows.add(Row.of(name, parameters(definition), definition.spelled(), sentence));
    }
    if (!asked.isEmpty() && call.format() == Format.TABLE) {
      // A table would cut a long definition to the width of the terminal.
      call.console().print(rows.get(0).text(0) + " = " + rows.get(0).text(2));
      rows.get(0).text(3).lines().forEach(call.console()::print);
    } else if (call.format() == Format.TABLE) {
      call.session().lastResult().data(new LastResult.Source(table(rows), call.statement()));
      // People are shown the sentence, or the definition where there is none.
      call.print(
          Table.of(
              Column.texts("name", "parameters", "game"),
              rows.stream()
                  .map(
                      row -> Row.of(row.get(0), row.get(1), row.get(row.text(3).isEmpty() ? 2 : 3)))
                  .toList()));
    } else {
      call.show(table(rows));
    }
  }

  private static Table table(List<Row> rows) {
    return Table.of(Column.texts("name", "parameters", "definition", "description"), rows);
  }

  static String parameters(Definition definition) {
    return definition.parameters().stream().map(Parameter::label).collect(Collectors.joining(" "));
  }
}
