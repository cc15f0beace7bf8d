package mmgame.internal.shell.interpreter;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import mmgame.internal.shell.session.Errors;

/**
 * Reads a script line by line, and hands on each statement once it is whole.
 *
 * <p>Any line with a semicolon may end an open statement, and only cutting all of it again can
 * tell. That would take quadratic time where the semicolons are in quotes. So once the cuts have
 * cost several times the statement's length, the next waits for more lines, as long as those are
 * there.
 */
final class ScriptReader {
  private static final int CUTS = 3;

  private final BufferedReader reader;
  private final String origin;
  private final BiConsumer<String, String> runner;
  private final StringBuilder pending = new StringBuilder();
  private int linesBefore;

  /** How many characters were cut since a statement last ended. */
  private long cutInVain;

  /** {@code runner} gets each statement's place in the script, and its text. */
  ScriptReader(Reader text, String origin, BiConsumer<String, String> runner) {
    this.reader = new BufferedReader(text);
    this.origin = origin;
    this.runner = runner;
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
      mayEnd |= pending.isEmpty() || line.indexOf(";") >= 0 || line.indexOf("*/") >= 0;
      if (pending.append(line).length() > Statements.MAX_LENGTH) {
        throw new Errors.InScript(place(1), Statements.tooLong());
      }
      if (!more || (mayEnd && (cutInVain <= (long) CUTS * pending.length() || !reader.ready()))) {
        cut(!more);
        mayEnd = false;
      }
    }
  }

  /** Runs the statements that are whole, and at the {@code end} of the script any other too. */
  private void cut(boolean end) {
    Statements statements = new Statements(pending.toString());
    for (Statements.Statement statement : end ? statements.all() : statements.complete) {
      runner.accept(place(statement.line()), statement.text());
    }
    int used = pending.length() - statements.rest().length();
    cutInVain = used > 0 ? 0 : cutInVain + pending.length();
    linesBefore += (int) pending.substring(0, used).chars().filter(c -> c == '\n').count();
    pending.delete(0, used);
  }

  private String place(int line) {
    return origin + ", line " + (linesBefore + line);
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
