package mmgame.internal.shell.command.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.game.DefinedRoll;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Wording;
import mmgame.internal.number.Cursor;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.session.LastResult;
import mmgame.internal.store.db.Names;
import mmgame.internal.store.results.GameTable;
import mmgame.internal.store.results.Sources;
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
        "List the games and rolls that have a name",
        "With a name, it shows those rules as they were written. `help game` tells how to write"
            + " one.",
        List.of(),
        List.of("games", "games risk"));
  }

  @Override
  public void run(Call call) {
    Optional<String> asked = call.optionalWord().map(Names::lower);
    Catalog catalog = new GameTable(call.store()).catalog();
    Sources sources = new Sources(call.store());
    Map<String, DefinedRoll> rolls = catalog.rolls().byName();
    List<String> all =
        Stream.concat(catalog.games().keySet().stream(), rolls.keySet().stream()).toList();
    List<Row> rows = new ArrayList<>();
    List<Row> forPeople = new ArrayList<>();
    for (String name : asked.map(List::of).orElse(all)) {
      DefinedRoll roll = rolls.get(name);
      String written = sources.written(name, catalog);
      String parameters =
          roll == null
              ? parameters(catalog.named(name))
              : String.join(" ", DefinedRoll.arguments(new Cursor(written)));
      String body = written.substring(written.indexOf('=') + 1);
      String text =
          roll == null
              ? catalog.named(name).spelled()
              : new Wording(Cursor.withoutComments(body), Optional.empty()).typed();
      String description = Cursor.firstComment(written);
      rows.add(Row.of(name, parameters, text, description, roll == null ? "game" : "roll"));
      forPeople.add(
          Row.of(
              name,
              parameters,
              (roll == null ? "" : "A roll: ") + (description.isEmpty() ? text : description)));
    }
    if (call.format() != Format.TABLE) {
      call.show(table(rows));
    } else if (asked.isPresent()) {
      sources.shown(asked.get(), catalog).lines().forEach(call.console()::print);
    } else {
      call.session().lastResult().data(new LastResult.Source(table(rows), call.statement()));
      call.print(Table.of(Column.texts("name", "parameters", "game"), forPeople));
    }
  }

  private static Table table(List<Row> rows) {
    return Table.of(Column.texts("name", "parameters", "definition", "description", "kind"), rows);
  }

  static String parameters(Definition definition) {
    return definition.parameters().stream().map(Parameter::label).collect(Collectors.joining(" "));
  }
}
