package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.DECIMAL;
import static mmgame.internal.exact.Solving.assertAgree;
import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.MmGame;
import mmgame.internal.RandomGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.number.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Games in the whole language: against the reference files, brute force, and each other's solvers.
 */
class WholeLanguageTest {

  static Stream<Map<String, String>> reference() {
    return Stream.of(
            "questions.csv",
            "races-apart.csv",
            "races-joint.csv",
            "questions-memory.csv",
            "random-memory.csv",
            "questions-scores.csv",
            "random-scores.csv")
        .flatMap(file -> Reference.rows(file).stream());
  }

  @ParameterizedTest
  @MethodSource("reference")
  void referenceGames(Map<String, String> row) {
    String game = row.get("game").replace(" --decimal", "");
    Solution decimals = solve(game, DECIMAL, Method.AUTO);
    boolean fractions = game.equals(row.get("game"));
    Solution found = fractions ? solve(game) : decimals;
    Function<String, Quantity> cells = column -> found.get(found.values().query().named(column));
    row.forEach(
        (column, expected) -> {
          if (!expected.isEmpty() && !List.of("game", "question").contains(column)) {
            if ((found.isFraction() && !expected.contains(".")) || expected.equals("0")) {
              assertThat(cells.apply(column).text()).as(column).isEqualTo(expected);
            } else {
              assertThat(cells.apply(column).doubleValue())
                  .as(column)
                  .isCloseTo(Double.parseDouble(expected), withinPercentage(1e-7));
            }
          }
        });
    assertThat(found.isFraction()).isEqualTo(fractions);
    if (found.isFraction()) {
      assertAgree(game, decimals, found);
    }
  }

  @Test
  void theGeneralSolverAgreesWithTheFastOnesOnThePapersGames() {
    RandomGames random = new RandomGames(9);
    Stream.concat(
            Stream.of("paper-games.csv", "general-games.csv")
                .flatMap(file -> Reference.rows(file).stream())
                .map(row -> row.get("game")),
            IntStream.range(0, 100).mapToObj(i -> random.game(2 + i % 2, 6, true)))
        .forEach(
            text ->
                assertAgree(
                    text, Solving.byChain(Reference.game(text), Accuracy.DEFAULT), solve(text)));
  }

  @Test
  void aCrossCheckFindsADifference() {
    assertThat(
            CrossCheck.difference(
                solve("6: d6", DECIMAL, Method.AUTO),
                solve("6: faces(1..5, 6: 1.000001)", DECIMAL, Method.AUTO)))
        .isPresent();
  }

  @Test
  void gamesThatShareAChainEqualSingleOnes() {
    Grid grid = Catalog.shipped().select("risk I1=1..6 I2=5,2,3").grid();
    List<Game> games = grid.points(0, grid.size()).stream().map(Point::game).toList();
    Exact exact = new Exact(Accuracy.DEFAULT, Method.AUTO, new Cancellation());
    List<Solution> found = new ArrayList<>();
    exact.together(games, (i, solution) -> found.add(solution)).orElseThrow().run();

    assertThat(found).isEqualTo(games.stream().map(exact::solve).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "risk I1=10 I2=10|0.567592872175",
        "ruin I1=3 I2=7 p=0.5|0.3",
        "points I1=1 I2=2 p=0.5|0.75",
        "tennis p=0.6|0.735729230769",
        "pig I=100 k=20|0.5346983261654",
        "duel I=200 ac1=14 ac2=15|0.2028341985153",
        "halflife I=100 p=0.5|1",
        "craps|0.492929292929",
        "yahtzee|0.046028642526",
        "rally I=2 margin=2 p=0.6|0.692307692308"
      })
  void wellKnownGames(String text, double winA) {
    assertThat(MmGame.of(text).solveDecimal(10).win(0).toDouble()).isCloseTo(winA, within(1e-9));
  }

  /**
   * A walk against the drift: the mean time to climb 400 steps at odds of 1 to 9 is past any
   * double.
   */
  @Test
  void aLengthPastTheRangeOfDoublesKeepsItsDigits() {
    String game = "400: max(faces(-1: 9, 1: 1), -eaten)";

    assertAgree(game, solve(game, DECIMAL, Method.AUTO), solve(game));
    assertThat(Solving.decimal(solve(game).outcomes().rounds()))
        .isGreaterThan(new BigDecimal("1e380"));
  }

  @Test
  void aRoundNumberWithNoLastRoundGivesDecimals() {
    Solution found = solve("9: coin(round_number)");

    assertThat(found.error()).isPositive();
    assertThat(found.outcomes().rounds().doubleValue())
        .isCloseTo(
            solve("9: coin(round_number) for 150 rounds").outcomes().rounds().doubleValue(),
            within(1e-12));
  }

  @Test
  void fractionsThatArePastTheLimitBecomeDecimals() {
    assertThat(solve("200 of 100: coin(1)").error()).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5: faces(-1, 1)|without bound",
        "5: -left|without bound",
        "2 of 1e5: coin(1, other.left/(left+other.left))|too many states",
        "9: coin(1, 1/round_number^2)|for N rounds",
        "9: 1000000d1000000kh5|100,000 dice",
        "9: mod(d6!, 2)|explode(1d6, 10)",
        "9: d6/2|floor",
        "9: die(100..200)|faces(100..200)",
        "9: coin(d4, 0.55)|write 1d4",
        "9: 3 or 4|faces(3, 4)",
        "9: lfet|mean 'left'",
        "9: d4+coin(d4) d4=1|die in one place",
        "9: d1|one side",
        "9 hits d4 vs 9: d4|both players",
        "2 of 9 hits d4 first wins|cannot go with",
        "3 of 9: other.left|exactly two",
        "9: c.left vs 9: 1|seat C",
        "n of 9: 1 in turns n=2|must be a number",
        "9: x sharing x = left|a.left",
        "9: x with x = d4 vs 9: x|where it is not named",
        "9: d6 > 3|inside brackets",
        "9: explode(1)|without end",
        "9: coin(1, d2) d2=2|from 0 to 1",
        "1d6 of 3: 1|before the game"
      })
  void aGameThatCannotBeSolvedSaysWhy(String text, String advice) {
    assertThatThrownBy(() -> solve(text, DECIMAL, Method.AUTO))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }
}
