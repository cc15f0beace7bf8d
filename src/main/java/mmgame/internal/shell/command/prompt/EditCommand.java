package mmgame.internal.shell.command.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.FailureException;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.session.Console;
import mmgame.internal.store.db.Names;
import mmgame.internal.store.results.GameTable;
import mmgame.internal.store.results.Sources;

/** Hands the last statement to an outside editor, and runs it if it comes back changed. */
public final class EditCommand implements Command.LookingBack {
  @Override
  public Manual manual() {
    return new Manual(
        "edit",
        "[NAME]",
        "Change the last statement, or a definition, in your editor and run it",
        "The editor is $VISUAL or $EDITOR. Nothing is run unless you save a change. Ctrl-X Ctrl-E"
            + " does the same with the line that you are typing.",
        List.of(),
        List.of("exact I=3", "edit"));
  }

  @Override
  public void run(Call call) {
    String before =
        call.optionalWord()
            .map(name -> definition(Names.lower(name), call))
            .orElse(call.session().lastStatement());
    Console console = call.console();
    Optional<OutsideProgram> named =
        OutsideProgram.named(call.session().environment(), "VISUAL", "EDITOR");
    if (named.isEmpty() && !console.terminals().in()) {
      throw new BadInputException("edit needs a terminal, or EDITOR set.");
    }
    OutsideProgram editor =
        named.orElse(new OutsideProgram("EDITOR", OutsideProgram.isWindows() ? "notepad" : "vi"));

    console.flush();
    try (ScratchFile file = ScratchFile.ending(".mm")) {
      Files.writeString(file.path(), before + "\n");
      int status = editor.edit(file.path());
      String after =
          new String(Files.readAllBytes(file.path()), UTF_8)
              .replace("\r\n", "\n")
              .replace("\uFEFF", "")
              .strip();
      if (status != 0 || after.isEmpty() || after.equals(before)) {
        console.note((status != 0 ? "The editor failed" : "No change") + ", so nothing was run.");
        return;
      }
      console.screen().ifPresent(screen -> screen.remember(after));
      console.note(after);
      call.dispatcher().runNested(after);
    } catch (IOException e) {
      throw FailureException.cannot("use a temporary file", e);
    }
  }

  /**
   * The statement that defines a name again. The paper's games stay, so their copies get another.
   */
  private static String definition(String name, Call call) {
    String shown = new Sources(call.store()).shown(name, new GameTable(call.store()).catalog());
    return Catalog.BUILT_IN.games().containsKey(name)
        ? "define my_" + shown
        : "define --replace " + shown;
  }
}
