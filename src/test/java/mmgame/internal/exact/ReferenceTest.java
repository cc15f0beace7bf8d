package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.assertClose;
import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.number.Quantity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every row of the reference files. */
class ReferenceTest {
  static List<Map<String, String>> paper() {
    return Reference.rows("paper-games.csv");
  }

  static List<Map<String, String>> general() {
    return Reference.rows("general-games.csv");
  }

  static List<Map<String, String>> evolving() {
    return Reference.rows("evolving.csv");
  }

  static List<Map<String, String>> large() {
    return Reference.rows("large-games.csv");
  }

  @ParameterizedTest
  @MethodSource("paper")
  void papersGamesByEveryMethod(Map<String, String> row) {
    for (Method method : Method.values()) {
      Solution solution = solve(row.get("game"), Accuracy.DEFAULT, method);
      columns(
          row,
          solution,
          (expected, found) -> assertThat(found.text()).as(method.word()).isEqualTo(expected));
      assertThat(method == Method.AUTO || solution.method().equals(method.word())).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("general")
  void generalGames(Map<String, String> row) {
    columns(
        row,
        solve(row.get("game")),
        (expected, found) -> assertThat(found.text()).isEqualTo(expected));
  }

  @ParameterizedTest
  @MethodSource("evolving")
  void evolvingGamesToTenAndToThirtyDigits(Map<String, String> row) {
    for (int digits : new int[] {10, 30}) {
      decimals(
          row, solve(row.get("game"), new Accuracy(false, digits), Method.AUTO), digits, "1e-29");
    }
  }

  @ParameterizedTest
  @MethodSource("large")
  void largeGames(Map<String, String> row) {
    // The shortest value in the file has 12 digits and two zeros.
    decimals(row, solve(row.get("game"), Solving.DECIMAL, Method.AUTO), 10, "1e-13");
  }

  private static void decimals(
      Map<String, String> row, Solution solution, int digits, String printedTo) {
    assertThat(solution.error())
        .isPositive()
        .isLessThanOrEqualTo(BigDecimal.ONE.scaleByPowerOfTen(-digits));
    BigDecimal error = solution.error().add(new BigDecimal(printedTo));
    columns(
        row,
        solution,
        (expected, found) ->
            assertClose(row.get("game"), found, Quantity.restore(expected, false), error));
  }

  private static void columns(
      Map<String, String> row, Solution solution, BiConsumer<String, Quantity> check) {
    Outcomes<Quantity> all = solution.outcomes();
    Map.of(
            "tie",
            all.tie(),
            "win_a",
            all.wins().get(0),
            "win_b",
            all.wins().get(Math.min(1, all.wins().size() - 1)),
            "shared",
            all.shared(),
            "rounds",
            all.rounds())
        .forEach(
            (column, found) -> {
              if (!row.getOrDefault(column, "").isEmpty()) {
                check.accept(row.get(column), found);
              }
            });
  }
}
