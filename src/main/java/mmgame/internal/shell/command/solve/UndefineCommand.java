package mmgame.internal.shell.command.solve;

import java.util.List;
import java.util.Locale;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.store.results.Sources;

/** Removes a game's name and its view. Its results stay. */
public final class UndefineCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "undefine",
        "NAME",
        "Take a game's name and view away, or a roll's name",
        "Its results stay in the view results, under its definition.",
        List.of(),
        List.of("define race = 2 of I: d6", "undefine race"));
  }

  @Override
  public void run(Call call) {
    String name = call.words(1, 1).get(0).toLowerCase(Locale.ROOT);
    boolean wasGame = new Sources(call.store()).undefine(name);
    call.note(
        "Undefined "
            + name
            + (wasGame
                ? ". Its results stay in the view results."
                : ". Games that mention it keep it, written out.")
            + (Catalog.shipped().games().containsKey(name)
                ? " The name is the built-in game's again."
                : ""));
  }
}
