package mmgame.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Point;
import org.apache.commons.csv.CSVFormat;

/** The reference answers in the test resources. */
public final class Reference {
  private Reference() {}

  /** The rows of one file, each by column name. */
  public static List<Map<String, String>> rows(String file) {
    try (InputStream in =
        requireNonNull(Reference.class.getResourceAsStream("/reference/" + file))) {
      return csv(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of CSV text, each by column name. */
  public static List<Map<String, String>> csv(String text) {
    try {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(text)).stream()
          .map(row -> row.toMap())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Point point(String text) {
    return Catalog.BUILT_IN.select(text).singlePoint("test");
  }

  public static Game game(String text) {
    return point(text).game();
  }

  public static Race race(String text) {
    return game(text).race().orElseThrow();
  }
}
