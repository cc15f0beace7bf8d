package mmgame.internal.shell.interpreter;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.BooleanSupplier;

/**
 * Reads a script line by line, and hands on each statement once it is whole.
 *
 * <p>Any line with a semicolon or a closing bracket may end an open statement, and only cutting all
 * of it again can tell. That would take quadratic time where the semicolons are in quotes. So once
 * the cuts have cost several times the statement's length, the next waits for more lines, as long
 * as those are there.
 */
final class ScriptReader {
  private static final int CUTS = 3;

  private final BufferedReader reader;
  private final Script script;
  private final StringBuilder pending = new StringBuilder();
  private int linesBefore;

  /** How many characters were cut since a statement last ended. */
  private long cutInVain;

  ScriptReader(Reader text, Script script) {
    this.reader = new BufferedReader(text);
    this.script = script;
  }

  void readUntil(BooleanSupplier ended) throws IOException {
    boolean mayEnd = false;
    for (boolean more = true; more && !ended.getAsBoolean(); ) {
      StringBuilder line = new StringBuilder();
      more = readLine(line);
      if (pending.length() + line.length() > Statements.MAX_LENGTH) {
        cut(false);
      }
      if (ended.getAsBoolean()) {
        return;
      }
      mayEnd |= pending.isEmpty() || line.chars().anyMatch(c -> ";/)}".indexOf(c) >= 0);
      if (pending.append(line).length() > Statements.MAX_LENGTH) {
        script.flush();
        throw script.failure(placed(new Statements.Statement("", 1)), Statements.tooLong());
      }
      if (!more || (mayEnd && (cutInVain <= (long) CUTS * pending.length() || !reader.ready()))) {
        cut(!more);
        mayEnd = false;
      }
      if (!more || !reader.ready()) {
        script.flush();
      }
    }
  }

  /** Runs the statements that are whole, and at the {@code end} of the script any other too. */
  private void cut(boolean end) {
    Statements statements = new Statements(pending.toString());
    for (Statements.Statement statement : end ? statements.all() : statements.complete) {
      script.accept(placed(statement));
    }
    statements.open().filter(open -> !end).map(this::placed).ifPresent(script::foresee);
    int used = pending.length() - statements.rest().length();
    cutInVain = used > 0 ? 0 : cutInVain + pending.length();
    linesBefore += (int) pending.substring(0, used).chars().filter(c -> c == '\n').count();
    pending.delete(0, used);
  }

  private Statements.Statement placed(Statements.Statement statement) {
    return new Statements.Statement(statement.text(), linesBefore + statement.line());
  }

  /** Reads a line, or as much as passes the limit, and tells whether more may follow. */
  private boolean readLine(StringBuilder line) throws IOException {
    for (int c = reader.read(); c >= 0; c = reader.read()) {
      if (c == '\r') {
        reader.mark(1);
        if (reader.read() != '\n') {
          reader.reset();
        }
      }
      line.append(c == '\r' ? '\n' : (char) c);
      if (c == '\n' || c == '\r' || line.length() > Statements.MAX_LENGTH) {
        return true;
      }
    }
    return false;
  }
}
