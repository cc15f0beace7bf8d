package mmgame.internal.shell;

import java.util.List;
import java.util.Optional;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.store.Fits;
import mmgame.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The last table, which commands work on when they are given no query. */
final class Recall {
  private @Nullable Source last;
  private @Nullable Source data;
  private @Nullable Fitted fitted;

  /** A table, and the statement that gave it. */
  record Source(Table table, String statement) {}

  /** Fits, and the points that they were made to. */
  record Fitted(Dataset data, List<Fits.Named> fits) {}

  /** Remembers a table of data. */
  void data(Source source) {
    last = source;
    data = source;
    fitted = null;
  }

  /** Remembers a table about the data: it can be exported, but the next fit is to the data. */
  void analysis(Source source) {
    last = source;
  }

  void fitted(Fitted fits) {
    fitted = fits;
  }

  Source last() {
    return require(last);
  }

  Source data() {
    return require(data);
  }

  Optional<Fitted> fitted() {
    return Optional.ofNullable(fitted);
  }

  private static Source require(@Nullable Source source) {
    if (source == null) {
      throw new BadInputException(
          "There is no table yet. Run a command or a query first, or add one: select ...");
    }
    return source;
  }
}
