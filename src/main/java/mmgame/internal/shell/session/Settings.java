package mmgame.internal.shell.session;

import java.util.Arrays;
import java.util.List;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.table.Column;
import mmgame.internal.table.Format;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** What {@code set} can change. */
public final class Settings {
  public static final List<String> NAMES = List.of("format", "threads", "rows", "quiet");
  public static final List<String> FORMATS =
      Arrays.stream(Format.values()).map(Format::word).toList();

  private static final int MAX_THREADS = 1024;

  private Format format = Format.TABLE;
  private int threads = Runtime.getRuntime().availableProcessors();
  private int rows = 40;
  private boolean quiet;

  public void set(String name, String value) {
    switch (name) {
      case "format" -> format = format(value);
      case "threads" -> threads = threads(value);
      case "rows" -> rows = (int) Option.whole("rows", value, 1, 1_000_000);
      case "quiet" -> quiet = Option.choice("value of quiet:", value, List.of("off", "on")) == 1;
      default -> throw new BadInputException(Spelling.unknown("setting", name, NAMES));
    }
  }

  public static Format format(String word) {
    return List.of(Format.values()).get(Option.choice("format", word, FORMATS));
  }

  public static int threads(String text) {
    return (int) Option.whole("threads", text, 1, MAX_THREADS);
  }

  public Format format() {
    return format;
  }

  public int threads() {
    return threads;
  }

  public int rows() {
    return rows;
  }

  public boolean quiet() {
    return quiet;
  }

  public Table table() {
    return Table.of(
        Column.texts("setting", "value", "meaning"),
        List.of(
            Row.of("format", format.word(), String.join(", ", FORMATS)),
            Row.of("threads", String.valueOf(threads), "how many cores a sweep uses"),
            Row.of("rows", String.valueOf(rows), "how many rows a table shows on a terminal"),
            Row.of(
                "quiet",
                quiet ? "on" : "off",
                "whether results are stored without being printed")));
  }
}
