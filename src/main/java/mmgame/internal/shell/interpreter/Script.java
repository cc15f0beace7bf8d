package mmgame.internal.shell.interpreter;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.FailureException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Words;
import mmgame.internal.number.Cursor;
import mmgame.internal.shell.command.Arguments;
import mmgame.internal.shell.session.Errors;
import mmgame.internal.shell.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * Runs the statements of one text in order, and says in an error where it arose. A game waits until
 * the next statement is seen, since that may have been meant as a part of it.
 */
final class Script {
  private static final Pattern GOES_ON =
      Pattern.compile(
          Words.SEQUEL + "|[,}+*]|(?!(?i:i[12]?|d\\d++)\\b)[A-Za-z_]\\w*+\\s*+(=|from\\b)");

  private final Session session;
  private final String origin;
  private final Consumer<String> runner;
  private final boolean hasLines;
  private Statements.@Nullable Statement waiting;

  /** {@code origin} names the text, and may be empty. */
  Script(Session session, String origin, boolean hasLines, Consumer<String> runner) {
    this.session = session;
    this.origin = origin;
    this.hasLines = hasLines;
    this.runner = runner;
  }

  void accept(Statements.Statement statement) {
    foresee(statement);
    waiting = statement;
    if (!Statements.takesGame(statement.text())) {
      flush();
    }
  }

  /** Hears of the next statement, which need not be whole yet. */
  void foresee(Statements.Statement next) {
    Cursor cursor = new Cursor(next.text());
    if (waiting != null
        && waiting.line() < next.line()
        && cursor.sees(GOES_ON)
        && !beginsAnew(cursor)) {
      String first = waiting.text().lines().findFirst().orElse("");
      Matcher head =
          Pattern.compile("(?i)define\\b[^=]*+=|find\\s++\\S++|[a-z]++(?=\\s)").matcher(first);
      int game =
          head.lookingAt() && CommandRegistry.find(Arguments.firstWord(first)).isPresent()
              ? head.end()
              : 0;
      throw failure(
          next,
          new BadInputException(
              "This line can only go on with the game above it, so that game was not run. A game of"
                  + " several lines needs braces:\n  "
                  + (first.substring(0, game) + " {").strip()
                  + "\n    "
                  + Spelling.shorten(first.substring(game).strip(), 70)
                  + "\n    "
                  + Spelling.shorten(next.text().lines().findFirst().orElse(""), 70)
                  + "\n  }"));
    }
    flush();
  }

  /** Whether the first word is a command, or names a game, a roll or the start of a seat. */
  private boolean beginsAnew(Cursor cursor) {
    String word = cursor.word().orElse("");
    return !word.isEmpty()
        && !Statements.isSql(cursor.text())
        && (CommandRegistry.find(word).isPresent()
            || cursor.sees(":")
            || Pattern.compile("(?i)define\\s++" + word + "\\b")
                .matcher(requireNonNull(waiting).text())
                .lookingAt()
            || BareGame.isGame(word, session)
            || session.definedRolls().containsKey(word));
  }

  /** Runs the statement that waits, if one does. */
  void flush() {
    Statements.Statement statement = waiting;
    waiting = null;
    try {
      if (statement != null) {
        runner.accept(statement.text());
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      throw failure(requireNonNull(statement), e);
    }
  }

  /** The error with its place. In a game of several lines, that is the line and column at fault. */
  RuntimeException failure(Statements.Statement statement, Throwable error) {
    String place = "line " + statement.line();
    String text = statement.text();
    if (error instanceof BadInputException bad
        && text.contains("\n")
        && Statements.takesGame(text)
        && bad.source().endsWith(text)) {
      String before =
          text.substring(0, Math.max(0, bad.position() - bad.source().length() + text.length()));
      long line = statement.line() + before.chars().filter(c -> c == '\n').count();
      place = "line " + line + ", column " + (before.length() - before.lastIndexOf('\n'));
    }
    if (hasLines || !origin.isEmpty()) {
      return new Errors.InScript(
          hasLines ? (origin.isEmpty() ? "" : origin + ", ") + place : origin, error);
    }
    return error instanceof RuntimeException plain
        ? plain
        : new FailureException(FailureException.describe(error), error);
  }
}
