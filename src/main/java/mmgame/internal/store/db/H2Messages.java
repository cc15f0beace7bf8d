package mmgame.internal.store.db;

import java.io.IOException;
import mmgame.internal.table.Brief;
import org.h2.jdbc.JdbcException;

/** H2's errors in a line. */
public final class H2Messages {
  private static final int LONGEST = 300;

  private H2Messages() {}

  /** The deepest cause, which for a full disk is the operating system's own word. */
  public static String reason(Throwable error) {
    Throwable cause = error;
    while (cause.getCause() != null && !(cause instanceof IOException)) {
      cause = cause.getCause();
    }
    return brief(cause) + ".";
  }

  public static String brief(Throwable error) {
    String text =
        error instanceof JdbcException h2
            ? h2.getOriginalMessage()
            : String.valueOf(error.getMessage());
    return Brief.cut(text.lines().findFirst().orElse(""), LONGEST);
  }
}
