package mmgame.internal.shell.command.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.store.results.GameTable;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** {@code games}. */
public final class GamesCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "games",
        "",
        "List the games that have a name",
        "`help game` tells how to write one.",
        List.of(),
        List.of("games"));
  }

  @Override
  public void run(Call call) {
    call.words(0, 0);
    List<Row> rows = new ArrayList<>();
    new GameTable(call.store())
        .catalog()
        .games()
        .forEach(
            (name, definition) ->
                rows.add(Row.of(name, parameters(definition), definition.spelled())));
    call.show(Table.of(Column.texts("name", "parameters", "definition"), rows));
  }

  static String parameters(Definition definition) {
    return definition.parameters().stream().map(Parameter::label).collect(Collectors.joining(" "));
  }
}
