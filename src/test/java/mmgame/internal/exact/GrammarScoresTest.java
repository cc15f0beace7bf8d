package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import mmgame.MmGame;
import mmgame.internal.GrammarGames;
import mmgame.internal.RandomRolls;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.exact.symbolic.SymbolicSolver;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Games with scores, from the whole grammar: means, distributions and formulas against the referee.
 */
class GrammarScoresTest {
  private static final Cancellation NEVER = new Cancellation();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void meansAndDistributionsAgreeWithTheReferee(boolean extreme) {
    GrammarGames games =
        extreme
            ? GrammarGames.scored(Judged.SEED + 21).extreme(false)
            : GrammarGames.scored(Judged.SEED + 5);
    Judged.repeat(
        "scores",
        80,
        () ->
            Judged.check(
                games.next(),
                expected -> {
                  // A cut-off exploding die moves the referee's scores, so those games are left
                  // out.
                  for (Accuracy accuracy : List.of(Accuracy.DEFAULT, Solving.DECIMAL)) {
                    if (!expected.ruling().rounded()) {
                      expected.assertNear(Solving.solve(expected.text(), accuracy, Method.AUTO));
                      checkRows(
                          expected,
                          new Exact(accuracy, Method.AUTO, NEVER).scores(expected.game()));
                    }
                  }
                  assertThat(Reference.game(Reference.point(expected.text()).definition().text()))
                      .isEqualTo(expected.game());
                }));
  }

  @Test
  void talliesThatAllButCancelLeaveTheirDigits() {
    assertThat(
            Solving.solve(
                    "2: 1 scoring (1 - 1e-30*d6) - round_number/2", Solving.DECIMAL, Method.AUTO)
                .values()
                .get(Measure.SCORE)
                .doubleValue())
        .isEqualTo(-3.5e-30);
  }

  /** The right values are from a die that may explode far more often than can matter. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1: 1 scoring max(d6! - 400, 0)",
        "1: 1 scoring min(400 - d6!, 0)*1e60",
        "1: 1 scoring min(max(d6! - 400, 0), 1)/1e-60 + d2",
        "1: 1 scoring coin(100) + d6!",
        "1: 1 scoring max(d6!, 150)",
        "1: coin(1, 0.9) scoring round_number + 1e60*max(d6! - 400, 0)"
      })
  void whatAStoppedDieWouldAddCounts(String game) {
    ScoreDistribution.Summary found = summary(game);
    ScoreDistribution.Summary expected = summary(game.replace("d6!", "explode(1d6, 100)"));
    assertThat(found.mean().orElseThrow())
        .isNotZero()
        .isCloseTo(expected.mean().orElseThrow(), withinPercentage(1e-8));
    assertThat(found.variance().orElseThrow())
        .isCloseTo(expected.variance().orElseThrow(), withinPercentage(1e-8));
  }

  /** One part of a roll from the grammar is an exploding die, which may matter only far out. */
  @Test
  void stoppedDiceAgreeWithDiceThatGoOnForLong() {
    Random random = new Random(Judged.SEED + 13);
    Judged.repeat("exploding dice", 25, () -> checkExploding(random));
  }

  private static boolean checkExploding(Random random) {
    String roll = "";
    while (!roll.contains("1d6") || roll.contains("!")) {
      roll = new RandomRolls(random).whole(2);
    }
    String die = List.of("@", "max(@ - 280, 0)", "1e50*min(250 - @, 0)").get(random.nextInt(3));
    String game = "1: 1 scoring " + roll.replaceFirst("1d6", "(" + die + ")");
    ScoreDistribution.Summary found;
    ScoreDistribution.Summary expected;
    try {
      found = summary(game.replace("@", "1d3!"));
      expected = summary(game.replace("@", "explode(1d3, 130)"));
    } catch (BadInputException e) {
      return false;
    }
    double mean = expected.mean().orElseThrow();
    double variance = expected.variance().orElseThrow();
    found
        .mean()
        .ifPresent(
            value ->
                assertThat(value)
                    .as(game)
                    .isCloseTo(mean, within(1e-10 * (Math.abs(mean) + Math.sqrt(variance)))));
    found
        .variance()
        .ifPresent(
            value -> assertThat(value).as(game).isCloseTo(variance, within(1e-10 * variance)));
    return true;
  }

  @Test
  void aMeanThatLiesPastEveryStopIsLeftOut() {
    assertThat(summary("1: 1 scoring max(d6! - 4000, 0)").mean()).isEmpty();
  }

  @Test
  void aTallyThatGrowsOnlyInGamesWithoutEndHasFewValues() {
    ScoreDistribution.Summary found =
        summary("1: coin(1, if(round_number < 3, 1/2, 0)) scoring round_number");
    assertThat(found.tail()).isEqualTo(0.25);
    assertThat(found.error()).isZero();
  }

  private static ScoreDistribution.Summary summary(String game) {
    return new Exact(Accuracy.DEFAULT, Method.AUTO, NEVER).scores(Reference.game(game)).summary();
  }

  static void checkRows(Judged expected, ScoreDistribution found) {
    checkRows(expected, Measure.SCORE, found);
  }

  static void checkRows(Judged expected, Measure measure, ScoreDistribution found) {
    SortedMap<Rational, Rational> chances = new TreeMap<>(expected.ruling().laws().get(measure));
    double error = found.summary().error() + 1e-14;
    Rational below = Rational.ZERO;
    Rational all = chances.values().stream().reduce(Rational.ZERO, Rational::plus);
    assertThat(found.rows().stream().map(row -> row.scoreFraction().orElseThrow()))
        .containsExactlyElementsOf(chances.keySet().stream().map(Rational::toString).toList());
    for (ScoreDistribution.Row row : found.rows()) {
      Rational chance = chances.get(Rational.restore(row.scoreFraction().orElseThrow()));
      row.probabilityFraction().ifPresent(text -> assertThat(text).isEqualTo(chance.toString()));
      assertNear(row.probability(), chance, error);
      assertNear(row.atLeast(), all.minus(below), error);
      below = below.plus(chance);
      assertNear(row.cumulative(), below, error);
    }
    assertThat(found.summary().endless()).isEqualTo(expected.ruling().endless());
    if (expected.ruling().endless()) {
      assertThat(found.summary().mean()).isEmpty();
    } else {
      Rational mean = expected.ruling().values().get(measure);
      assertMoment(found.summary().mean(), mean, error);
      Rational variance =
          chances.entrySet().stream()
              .map(entry -> entry.getKey().minus(mean).pow(2).times(entry.getValue()))
              .reduce(Rational.ZERO, Rational::plus);
      assertMoment(found.summary().variance(), variance, 10 * error);
    }
  }

  /** It may be missing only if no double holds it. */
  private static void assertMoment(Optional<Double> found, Rational expected, double error) {
    double near = expected.doubleValue();
    if (expected.signum() == 0 || (Math.abs(near) > Double.MIN_NORMAL && Double.isFinite(near))) {
      assertThat(found.orElseThrow()).isCloseTo(near, within(error * Math.abs(near)));
    } else {
      assertThat(found).isIn(Optional.empty(), Optional.of(near));
    }
  }

  private static void assertNear(double found, Rational expected, double error) {
    assertThat(Math.max(0, found))
        .isCloseTo(expected.doubleValue(), within(error * expected.doubleValue() + 1e-280));
  }

  @Test
  void theFormulaOfAScoreAgreesWithTheReferee() {
    GrammarGames games = GrammarGames.scored(Judged.SEED + 6, "p");
    Judged.repeat(
        "formulas of scores",
        15,
        () -> {
          String text = games.next();
          while (!text.matches(".*\\bp\\b.*")) {
            text = games.next();
          }

          String unset = text;
          return Judged.check(
              text.replaceAll("\\bp\\b", "(2/7)"),
              5000,
              expected -> {
                SymbolicSolver formula = Solving.formula(unset, Measure.SCORE);
                if (expected.ruling().endless()) {
                  assertThatThrownBy(() -> Exact.formula(formula))
                      .hasMessageContaining("may never end");
                } else if (!expected.ruling().rounded()) {
                  assertThat(
                          Solving.longValue(
                              Exact.formula(formula).formula().text(),
                              Map.of("p", Rational.of(2, 7))))
                      .isEqualTo(expected.ruling().values().get(Measure.SCORE));
                }
              });
        });
  }

  @Test
  void simulatedScoresMatchTheReferee() {
    GrammarGames games = GrammarGames.scored(Judged.SEED + 7);
    Judged.repeat(
        "simulated scores", 30, () -> Judged.check(games.next(), GrammarScoresTest::checkSample));
  }

  /** By Hoeffding's inequality, a sound sampler fails this with a chance under 1e-9. */
  private static void checkSample(Judged expected) {
    if (expected.isShort() && !expected.ruling().endless()) {
      int trials = 4000;
      Set<Rational> scores = expected.ruling().laws().get(Measure.SCORE).keySet();
      double low = Collections.min(scores).doubleValue();
      double high = Collections.max(scores).doubleValue();
      assertThat(MmGame.of(expected.text()).simulate(trials, 1).score())
          .isCloseTo(
              expected.ruling().values().get(Measure.SCORE).doubleValue(),
              within(3.3 * (high - low) / Math.sqrt(trials) + 1e-12 * (1 + Math.abs(high))));
    }
  }
}
