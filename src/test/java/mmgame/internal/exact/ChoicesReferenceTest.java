package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mmgame.internal.Reference;
import mmgame.internal.Slow;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every row of the reference files for best play, in fractions and in decimals. */
class ChoicesReferenceTest {
  private static final String LARGE = "Pig to 100";

  static Stream<Map<String, String>> rows() {
    return Stream.of("questions-choices.csv", "random-choices.csv")
        .flatMap(file -> Reference.rows(file).stream());
  }

  static Stream<Map<String, String>> smallRows() {
    return rows().filter(row -> !LARGE.equals(row.get("question")));
  }

  @ParameterizedTest
  @MethodSource("smallRows")
  void inDecimals(Map<String, String> row) {
    check(row, Solving.solve(row.get("game"), Solving.DECIMAL, Method.AUTO));
  }

  static Stream<Map<String, String>> rowsWithFractions() {
    return rows()
        .filter(row -> row.values().stream().noneMatch(cell -> cell.matches("-?\\d+\\.\\d+")));
  }

  @ParameterizedTest
  @MethodSource("rowsWithFractions")
  void inFractions(Map<String, String> row) {
    Solution found = Solving.solve(row.get("game"));
    assertThat(found.isFraction()).isTrue();
    check(row, found);
  }

  /** Every stake is as good as any other, so each is compared in fractions. */
  @Slow
  @Test
  void aFairGameWithManyEqualOptionsIsNotRefused() {
    String game = Catalog.shipped().named("bold") + " I=5 goal=1000 p=0.5";
    check(Map.of("win_a", "5/1000"), Solving.solve(game, Solving.DECIMAL, Method.AUTO));
  }

  @Slow
  @Test
  void pigToAHundred() {
    Map<String, String> row =
        rows().filter(each -> LARGE.equals(each.get("question"))).findFirst().orElseThrow();
    check(row, Solving.solve(row.get("game"), Solving.DECIMAL, Method.AUTO));
  }

  private static void check(Map<String, String> row, Solution found) {
    Map<String, Rational> cells = new HashMap<>();
    for (Measure measure : found.values().query().measures()) {
      Quantity value = found.get(measure);
      cells.put(
          measure.column(), value.equals(Quantity.INFINITY) ? Rational.of(-1) : exactly(value));
    }
    cells.put("lead", cells.get("win_a").minus(cells.getOrDefault("win_b", Rational.ZERO)));
    row.forEach(
        (column, cell) -> {
          if (!cell.isEmpty() && !List.of("game", "question").contains(column)) {
            Rational expected = Solving.value(cell, Map.of());
            double allowed =
                found.isFraction() ? 0 : 1e-9 * Math.abs(expected.doubleValue()) + 1e-14;
            assertThat(Math.abs(cells.get(column).minus(expected).doubleValue()))
                .as("%s is %s", column, cells.get(column))
                .isLessThanOrEqualTo(allowed);
          }
        });
  }

  private static Rational exactly(Quantity value) {
    return value instanceof Quantity.Fraction fraction
        ? fraction.value()
        : Rational.of(Quantity.decimal(value, MathContext.DECIMAL128));
  }
}
