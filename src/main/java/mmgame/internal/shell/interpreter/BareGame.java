package mmgame.internal.shell.interpreter;

import java.nio.file.Files;
import java.util.Locale;
import java.util.regex.Pattern;
import mmgame.internal.game.Words;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.number.Cursor;
import mmgame.internal.shell.command.Arguments;
import mmgame.internal.shell.session.Session;

/** A statement with no command: a game stands for {@code exact}, and a roll for {@code scores}. */
final class BareGame {
  private static final Pattern DICE = Pattern.compile("(?i)[\\d(]|d\\d");
  private static final Pattern SEAT = Pattern.compile("(?i)[:=]|(of|hits|with)\\b");

  private BareGame() {}

  /** The statement with the command that it stands for, or else as it is. */
  static String completed(String statement, Session session) {
    if (Statements.isSql(statement)
        || CommandRegistry.find(Arguments.firstWord(statement)).isPresent()) {
      return statement;
    }
    Cursor cursor = new Cursor(statement);
    String word = cursor.word().orElse("");
    boolean called = Words.functions().contains(word) && cursor.sees("(");
    if (CommandRegistry.find(word).isPresent()) {
      return statement;
    }
    if (called || new Cursor(statement).sees(DICE) || (!word.isEmpty() && cursor.sees(SEAT))) {
      boolean isRoll = (word.isEmpty() || !cursor.sees("=")) && Catalog.isRoll(statement);
      return (isRoll ? "scores " : "exact ") + statement;
    }
    return isGame(Arguments.firstWord(statement).toLowerCase(Locale.ROOT), session)
        ? "exact " + statement
        : statement;
  }

  /** A slip of the finger must not create a database. */
  private static boolean isGame(String name, Session session) {
    return Catalog.shipped().games().containsKey(name)
        || (Files.exists(session.file().path())
            && session.catalogFor(name).games().containsKey(name));
  }
}
