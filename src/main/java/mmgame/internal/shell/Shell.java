package mmgame.internal.shell;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import mmgame.internal.shell.interpreter.HelpCommand;
import mmgame.internal.shell.interpreter.Interpreter;
import mmgame.internal.shell.prompt.Prompt;
import mmgame.internal.shell.session.Console;
import mmgame.internal.shell.session.Environment;
import mmgame.internal.shell.session.Errors;
import mmgame.internal.shell.session.Session;
import mmgame.internal.store.db.DatabaseFile;
import mmgame.internal.store.db.Release;
import org.jspecify.annotations.Nullable;

/** The whole shell, on whatever streams it is given. */
final class Shell implements AutoCloseable {
  private final Console console;
  private final Environment environment;
  private final InputStream in;
  private volatile @Nullable Session session;

  Shell(Console console, Environment environment, InputStream in) {
    this.console = console;
    this.environment = environment;
    this.in = in;
  }

  /** Runs to the end, and returns the exit status. */
  int run(List<String> args) {
    try {
      environment.variable("MMGAME_CMD_LINE").ifPresent(line -> Launch.refuseLostCaret(line, args));
      launch(Launch.parse(args));
      console.flush();
      Optional.ofNullable(session).ifPresent(Session::tidy);
      return Errors.DONE;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return Errors.report(e, console);
    } finally {
      close();
    }
  }

  private void launch(Launch launch) {
    if (launch.help()) {
      console.print(Launch.USAGE);
      HelpCommand.overview(console);
      return;
    }
    if (launch.version()) {
      console.print("mmgame " + Release.version());
      return;
    }
    Session opened =
        new Session(
            console, environment, DatabaseFile.named(environment.database(launch.database())));
    session = opened;
    launch.settings().forEach(opened.settings()::set);
    Interpreter interpreter = new Interpreter(opened);
    if (launch.scripts().isEmpty() && console.terminals().in()) {
      new Prompt(opened, interpreter).run();
      return;
    }
    long lines = launch.scripts().stream().filter(script -> !script.isFile()).count();
    int line = 0;
    for (Launch.Script script :
        launch.scripts().isEmpty() ? List.of(new Launch.Script(true, "-")) : launch.scripts()) {
      if (!script.isFile()) {
        interpreter.runText(script.text(), lines > 1 ? "-c " + ++line : "");
      } else if (script.text().equals("-")) {
        interpreter.runStream(in, "input");
      } else {
        interpreter.runFile(environment.path(script.text()));
      }
    }
  }

  /** Ctrl-C outside the prompt: stops the command, or the program if it is waiting for input. */
  void interrupt() {
    Session current = session;
    if (current == null || !current.interrupt()) {
      System.exit(Errors.INTERRUPTED);
    }
  }

  /** Pauses what is running and closes the database. A signal may call this at any time. */
  @Override
  public void close() {
    Session current = session;
    if (current != null) {
      current.close();
    }
  }
}
