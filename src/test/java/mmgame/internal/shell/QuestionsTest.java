package mmgame.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.Reference;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;
import org.jooq.tools.json.JSONParser;
import org.jooq.tools.json.ParseException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts with answers that were found apart from mmgame, in fractions and in decimals. */
class QuestionsTest {
  @TempDir static Path folder;

  private static Rig.Sitting shell;

  @BeforeAll
  static void open() {
    shell = new Rig(folder).sit();
    shell.type("set format csv");
  }

  @AfterAll
  static void close() {
    shell.close();
  }

  static List<Arguments> questions() throws IOException, ParseException {
    List<Arguments> all = new ArrayList<>();
    for (String file : List.of("rules", "pools", "large-pools", "asking")) {
      for (String line :
          Files.readAllLines(Path.of("src/test/resources/reference", file + ".jsonl"))) {
        Map<?, ?> row = (Map<?, ?>) new JSONParser().parse(line);
        all.add(
            Arguments.of(
                Named.of(file + ": " + row.get("question"), row.get("script")), row.get("answer")));
      }
    }
    return all;
  }

  /** Decimals come first, since stored fractions would be reused for them. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("questions")
  void theAnswerIsRight(List<String> script, Map<String, String> answer) {
    script
        .subList(0, script.size() - 1)
        .forEach(line -> assertThat(shell.type(line).status()).isZero());
    String last = script.get(script.size() - 1);
    Map<String, String> decimals = ask(last + " --decimal", "");
    Map<String, String> fractions = ask(last, "_fraction");
    if (last.startsWith("scores")) {
      assertThat(fractions.keySet()).isEqualTo(answer.keySet());
      assertThat(decimals.keySet()).isEqualTo(answer.keySet());
    }
    answer.forEach(
        (name, value) -> {
          double near = Rational.restore(value).doubleValue();
          assertThat(fractions.getOrDefault(name, "0")).as("%s of %s", name, last).isEqualTo(value);
          assertThat(Double.parseDouble(decimals.getOrDefault(name, "0")))
              .as("%s of %s", name, last)
              .isCloseTo(near, within(1e-10 * Math.abs(near)));
        });
  }

  /** The cells that have this suffix: by their column, or for a distribution by their score. */
  private static Map<String, String> ask(String statement, String suffix) {
    Rig.Output output = shell.type(statement);
    assertThat(output.status()).as(output.err()).isZero();
    assertThat(shell.type("export answer.csv --force").status()).isZero();
    List<Map<String, String>> rows =
        Reference.csv(contentOf(folder.resolve("answer.csv").toFile()));
    Map<String, String> cells = new HashMap<>();
    if (statement.startsWith("scores")) {
      rows.forEach(row -> cells.put(exact(row.get("score")), row.get("probability" + suffix)));
      return cells;
    }
    rows.get(0)
        .forEach(
            (column, cell) -> {
              if (column.endsWith(suffix) && !cell.isEmpty()) {
                cells.put(column.substring(0, column.length() - suffix.length()), cell);
              }
            });
    return cells;
  }

  private static String exact(String number) {
    return Expression.read(new Cursor(number)).rational().orElseThrow().toString();
  }
}
