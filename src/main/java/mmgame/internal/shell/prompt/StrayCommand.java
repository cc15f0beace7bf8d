package mmgame.internal.shell.prompt;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mmgame.internal.shell.command.Arguments;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.interpreter.CommandRegistry;
import mmgame.internal.shell.interpreter.Statements;
import mmgame.internal.store.sql.SqlText;

/** A command that was typed after SQL which still lacks its semicolon. */
final class StrayCommand {
  /** The end of SQL that cannot stop there. */
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "(?i)([-,(+/<>=|.]|\\b(select|distinct|from|join|on|where|and|or|not|by|having|as|case|when|then|else|set|with|into|table|update|like|between))\\s*+\\z");

  /** What follows a command's name if that is really a column or a view. */
  private static final Pattern CONTINUING =
      Pattern.compile(
          "(?i)\\s*+([,)+*/<>=!|.]|-\\s|(from|as|is|in|not|and|or|asc|desc|where|on|join|between|like|then|end|order|group|limit)\\b(?!=))");

  private StrayCommand() {}

  /** The text with the semicolon put in, if its last line is such a command. */
  static Optional<String> mended(String text) {
    int lineStart = text.lastIndexOf('\n') + 1;
    if (lineStart == 0 || text.length() > Statements.MAX_LENGTH) {
      return Optional.empty();
    }
    String before = text.substring(0, lineStart - 1);
    String line = text.substring(lineStart).strip();
    // An x that survives is outside all quotes and comments.
    String bare =
        new Statements(before)
            .open()
            .filter(open -> !Statements.takesGame(open.text()))
            .map(open -> SqlText.bare(open.text() + "\nx"))
            .orElse("");
    if (!bare.endsWith("\nx")) {
      return Optional.empty();
    }
    boolean endsInQuote = before.stripTrailing().matches("(?s).*['\"]");
    String sql = bare.substring(0, bare.length() - 2) + (endsInQuote ? "x" : "");
    if (!isCommand(line, sql) || new Statements(text).open().isEmpty()) {
      return Optional.empty();
    }
    String semicolon = new Statements(before + ";").open().isEmpty() ? ";\n" : "\n;\n";
    return Optional.of(before + semicolon + line);
  }

  private static boolean isCommand(String line, String sql) {
    String word = Arguments.firstWord(line);
    String rest = line.substring(word.length());
    Optional<Command> command = CommandRegistry.find(word).filter(found -> !found.isSql());
    if (command.isEmpty()) {
      return false;
    }
    String name = command.get().name();
    if (rest.isEmpty() && List.of("exit", "help").contains(name)) {
      return true;
    }
    boolean inBrackets =
        sql.chars().filter(c -> c == '(').count() > sql.chars().filter(c -> c == ')').count();
    return !inBrackets
        && !UNFINISHED.matcher(sql).find()
        && !CONTINUING.matcher(rest).lookingAt()
        && !(List.of("set", "check").contains(name)
            && sql.matches("(?is)\\s*+(update|merge|alter|create|insert)\\b.*"));
  }
}
