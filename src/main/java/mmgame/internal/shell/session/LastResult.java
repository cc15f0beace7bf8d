package mmgame.internal.shell.session;

import java.util.Optional;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The last table, which commands work on when they are given no query. */
public final class LastResult {
  private @Nullable Source last;
  private @Nullable Source data;
  private @Nullable Object derived;

  /** A table, and the statement that gave it. */
  public record Source(Table table, String statement) {}

  /** Remembers a table of data. */
  public void data(Source source) {
    last = source;
    data = source;
    derived = null;
  }

  /** Remembers a table about the data: it can be exported, but the next fit is to the data. */
  public void analysis(Source source) {
    last = source;
  }

  /** Remembers something derived from the data, such as a fit, until there is new data. */
  public void derive(Object made) {
    derived = made;
  }

  public Source last() {
    return require(last);
  }

  public Source data() {
    return require(data);
  }

  public <T> Optional<T> derived(Class<T> kind) {
    return Optional.ofNullable(derived).filter(kind::isInstance).map(kind::cast);
  }

  private static Source require(@Nullable Source source) {
    if (source == null) {
      throw new BadInputException(
          "There is no table yet. Run a command or a query first, or add one: select ...");
    }
    return source;
  }
}
