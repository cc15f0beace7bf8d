package mmgame.internal.shell.interpreter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.FailureException;
import mmgame.internal.imports.TextInput;
import mmgame.internal.shell.command.Arguments;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.command.Dispatcher;
import mmgame.internal.shell.session.Option;
import mmgame.internal.shell.session.Session;

/** Runs statements, from wherever they come. It stops at the first error, and names its line. */
public record Interpreter(Session session, int nesting) implements Dispatcher {
  private static final int MAX_NESTING = 16;

  public Interpreter(Session session) {
    this(session, 0);
  }

  @Override
  public Call parse(String statement) {
    return Call.of(statement, CommandRegistry.of(statement), session, this);
  }

  @Override
  public void source(Path script) {
    deeper().runFile(script);
  }

  @Override
  public void runNested(String text) {
    deeper().runText(text, "");
  }

  private Interpreter deeper() {
    if (nesting == MAX_NESTING) {
      throw new BadInputException(
          "source is limited to " + MAX_NESTING + " levels. Does a script source itself?");
    }
    return new Interpreter(session, nesting + 1);
  }

  /** Runs all of {@code text}. The last statement needs no semicolon. */
  public void runText(String text, String origin) {
    Script script = new Script(session, origin, text.strip().contains("\n"), this::run);
    new Statements(text).all().forEach(script::accept);
    script.flush();
  }

  public void runFile(Path file) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new BadInputException("There is no script " + file + ".");
    }
    try (InputStream in = Files.newInputStream(file)) {
      runStream(in, file.toString());
    } catch (IOException e) {
      throw FailureException.cannot("read " + file, e);
    }
  }

  /** Runs each statement as soon as it has arrived whole. */
  public void runStream(InputStream in, String origin) {
    try {
      new ScriptReader(TextInput.open(in, UTF_8), new Script(session, origin, true, this::run))
          .readUntil(session::hasEnded);
    } catch (CharacterCodingException e) {
      throw new BadInputException(origin + " is not text in UTF-8 or UTF-16. Save it as UTF-8.");
    } catch (IOException e) {
      throw FailureException.cannot("read " + origin, e);
    }
  }

  /** A hint, if a later line of a statement that failed looks like a command of its own. */
  private static String missingSemicolon(String statement) {
    return statement
        .lines()
        .skip(1)
        .map(Arguments::firstWord)
        .filter(word -> !Statements.isSql(word) && CommandRegistry.find(word).isPresent())
        .findFirst()
        .map(word -> " If " + word + " is a new command, end the SQL before it with ';'.")
        .orElse("");
  }

  private void run(String statement) {
    if (session.hasEnded()) {
      return;
    }
    if (CommandRegistry.find(Arguments.firstWord(statement))
        .filter(Command.LookingBack.class::isInstance)
        .isPresent()) {
      execute(statement);
      return;
    }
    session.setLastStatement(statement + (new Statements(statement).open().isPresent() ? ";" : ""));
    boolean timed = session.settings().timing();
    long start = System.nanoTime();
    execute(statement);
    if (timed && session.settings().timing()) {
      session
          .console()
          .note(String.format(Locale.ROOT, "Time: %.3f s", (System.nanoTime() - start) / 1e9));
    }
  }

  private void execute(String typed) {
    session.during(
        () -> {
          String statement = BareGame.completed(typed, session);
          try {
            Call call = parse(statement);
            if (call.has(Option.HELP)) {
              HelpCommand.describe(call.command(), session.console());
            } else {
              call.command().run(call);
            }
            session.console().flush();
          } catch (BadInputException e) {
            // A parser sees the statement with the command's name and options blanked out.
            throw new BadInputException(
                e.reason() + (Statements.takesGame(statement) ? "" : missingSemicolon(statement)),
                e.source().length() == statement.length() ? statement : e.source(),
                e.position());
          }
        });
  }
}
