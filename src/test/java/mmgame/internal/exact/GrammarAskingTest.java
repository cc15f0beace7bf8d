package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.Estimate;
import mmgame.MmGame;
import mmgame.internal.GrammarGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Games from the whole grammar with measures, a condition or no end, against the referee. */
class GrammarAskingTest {
  private static final Cancellation NEVER = new Cancellation();
  private static final Measure FIRST = Measure.meanOf("m1");

  static Stream<Arguments> kinds() {
    long seed = Judged.SEED + 40;
    return Stream.of(
        Arguments.of("measures", new GrammarGames(seed).asking()),
        Arguments.of("extreme measures", GrammarGames.scored(seed + 1).extreme(false).asking()),
        Arguments.of("measures of best play", GrammarGames.choosing(seed + 2).asking()),
        Arguments.of("long runs", GrammarGames.forever(seed + 3)),
        Arguments.of("extreme long runs", GrammarGames.forever(seed + 4).extreme(false)));
  }

  /**
   * A die that the referee cuts off moves its means, and equally good strategies may differ in
   * them.
   */
  private static boolean isSharp(Judged judged) {
    return !judged.ruling().rounded() && judged.ruling().isUnique();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("kinds")
  void meansAndDistributionsAgreeWithTheReferee(String kind, GrammarGames games) {
    Judged.repeat(
        kind,
        30,
        () -> Judged.checkIf(games.next(), GrammarAskingTest::isSharp, GrammarAskingTest::check));
  }

  private static void check(Judged expected) {
    for (Accuracy accuracy : List.of(Accuracy.DEFAULT, Solving.DECIMAL)) {
      Solution found = Solving.solve(expected.text(), accuracy, Method.AUTO);
      expected.assertNear(found);
      assertThat(found.error()).isLessThanOrEqualTo(new BigDecimal("1e-10"));
      if (!expected.text().contains("+ rounds as")) {
        GrammarScoresTest.checkRows(
            expected,
            FIRST,
            new Exact(accuracy, Method.AUTO, NEVER)
                .scores(expected.game(), List.of(FIRST.column())));
      }
    }
    assertThat(Reference.game(Reference.point(expected.text()).definition().text()))
        .isEqualTo(expected.game());
  }

  @Test
  void theLengthsUnderAConditionAddUpToItsOutcomes() {
    GrammarGames games = new GrammarGames(Judged.SEED + 45).asking();
    Judged.repeat(
        "lengths given",
        25,
        () ->
            Judged.checkIf(
                games.next(),
                judged -> isSharp(judged) && judged.isShort() && judged.game().hasGiven(),
                GrammarGamesTest::checkRows));
  }

  @Test
  void simulatedMeasuresMatchTheReferee() {
    GrammarGames games = new GrammarGames(Judged.SEED + 46).asking();
    Judged.repeat(
        "simulated measures",
        25,
        () ->
            Judged.checkIf(
                games.next(),
                judged -> isSharp(judged) && judged.isShort() && !judged.ruling().endless(),
                GrammarAskingTest::checkSample));
  }

  /** By Hoeffding's inequality, a sound sampler fails this with a chance under 1e-9. */
  private static void checkSample(Judged expected) {
    int trials = 1500;
    Estimate found = MmGame.of(expected.text()).simulate(trials, 1);
    Measured<Double> exact = expected.ruling().values().map(Rational::doubleValue);
    assertThat((double) found.kept() / trials)
        .isCloseTo(exact.find(Measure.GIVEN).orElse(1.0), within(3.3 / Math.sqrt(trials)));
    if (found.kept() > 0) {
      Measure second = Measure.meanOf("m2");
      Set<Rational> values = expected.ruling().laws().get(second).keySet();
      double room = 3.3 / Math.sqrt((double) found.kept());
      assertThat(found.win(0)).isCloseTo(exact.get(Measure.win(0)), within(room));
      assertThat(found.measure("m2"))
          .isCloseTo(
              exact.get(second),
              within(
                  1e-9
                      + room
                          * Collections.max(values).minus(Collections.min(values)).doubleValue()));
    }
  }

  @Test
  void theFormulaOfAMeasureAgreesWithTheReferee() {
    GrammarGames games = new GrammarGames(Judged.SEED + 47, "p").asking();
    Judged.repeat(
        "formulas of measures",
        10,
        () -> {
          String text =
              Stream.generate(games::next)
                  .filter(game -> game.matches(".*\\bp\\b.* measuring .*"))
                  .findFirst()
                  .orElseThrow();
          return Judged.checkIf(
              text.replaceAll("\\bp\\b", "(2/7)"),
              judged -> isSharp(judged) && !judged.ruling().endless(),
              expected ->
                  assertThat(
                          Solving.longValue(
                              Exact.formula(Solving.formula(text, FIRST)).formula().text(),
                              Map.of("p", Rational.of(2, 7))))
                      .isEqualTo(expected.ruling().values().get(FIRST)));
        });
  }

  /**
   * Elimination would fill this class in, so it is solved by iteration. Plain rounds settle in it
   * quickly.
   */
  @Test
  void aLargeClassHasTheMeanThatPlainRoundsSettleOn() {
    int size = 1009;
    double[] chances = new double[size];
    chances[0] = 1;
    for (int round = 0; round < 200; round++) {
      double[] next = new double[size];
      for (int x = 0; x < size; x++) {
        for (int die = 1; die <= 3; die++) {
          next[die == 1 ? (x + 1) % size : (x * x + 37 * die * x + die) % size] += chances[x] / 3;
        }
      }
      chances = next;
    }
    double[] settled = chances;
    Solution found =
        Solving.solve(
            "player with r = d3, x = mod(if(r = 1, x + 1, x*x + 37*r*x + r), 1009) from 0 forever"
                + " measuring x",
            Solving.DECIMAL,
            Method.AUTO);
    assertThat(found.get(Measure.meanOf("x")).doubleValue())
        .isCloseTo(IntStream.range(0, size).mapToDouble(x -> x * settled[x]).sum(), within(1e-8));
  }
}
