package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import mmgame.MmGame;
import mmgame.internal.GrammarGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decimals whose terms cancel, and options that are all but equal. */
class CancellingTest {
  private static final Cancellation NEVER = new Cancellation();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1: 1 with k = choose(0, 1), t from 1e15 scoring t - 1e15 + k          | 1
          1: 1 with k = choose(0, 1), t from 1e300 scoring t - 1e300 + k        | 1
          1: 1 with k = choose(0, 1), t from exp(110) scoring t - exp(110) + k  | 1
          1: 1 with t from exp(110) scoring t - exp(110) + d6                   | 3.5
          1: 1 with t from exp(1000) scoring t - exp(1000) + d6                 | 3.5
          3000: 1 with t from 1e40 scoring t - 1e40 + d6                        | 3.5
          3000: 1 with t = t + faces(-1, 1) from 0 scoring t                    | 0
          1: 1 scoring 1e20*faces(-1, 1) + 1                                    | 1
          1: 1 scoring 1e60*coin(2, sqrt(2)/2) - 1e60*sqrt(2) + 1               | 1
          1: 1 scoring coin(sqrt(8)) - sqrt(2)                                  | 0
          """)
  void theErrorIsRelativeToTheScore(String game, BigDecimal score) {
    Solution found = Solving.solve(game, Solving.DECIMAL, Method.AUTO);
    assertThat(found.error()).isLessThan(new BigDecimal("1e-10"));
    Solving.assertClose(
        game, found.values().get(Measure.SCORE), new Quantity.Decimal(score), found.error());
  }

  @Test
  void aScoreThatNoDecimalsReachIsUnknown() {
    assertThat(
            Solving.solve("1: 1 with t from exp(2000) scoring t - exp(2000) + d6")
                .values()
                .find(Measure.SCORE))
        .contains(Quantity.UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 800, 1500})
  void aNearlySureWinIsJudgedByTheChanceToLose(int rounds) {
    String game = "2: coin(k) with k = choose(1, 2) for " + rounds + " rounds";
    Solution found = Solving.solve(game, Solving.DECIMAL, Method.AUTO);
    Solving.assertClose(
        game,
        found.outcomes().unfinished(),
        new Quantity.Fraction(Rational.HALF.pow(rounds)),
        found.error());
    assertThat(found.outcomes().rounds().doubleValue()).isCloseTo(2, within(1e-11));
    assertThat(Exact.duration(Reference.game(game), NEVER).mean()).isCloseTo(2, within(1e-11));
    // With k=1 it would be 4. This is over ten standard errors.
    assertThat(MmGame.of(game).simulate(1000, 1).rounds()).isCloseTo(2, within(0.5));
  }

  @Test
  void alsoAgainstAnotherPlayer() {
    Outcomes<Double> found =
        Solving.solve(
                "20: if(k, d6, 2*coin(1,0.95)) with k = choose(0,1) vs 60: d6 in turns first wins",
                Solving.DECIMAL,
                Method.AUTO)
            .outcomes()
            .map(Quantity::doubleValue);
    assertThat(found.wins().get(1)).isCloseTo(4.23861783e-8, within(5e-17));
    assertThat(found.rounds()).isCloseTo(7.298, within(5e-4));
  }

  @Test
  void irrationalOptionsThatAreEqualCountAsEqual() {
    String game =
        "1: 1 with k = choose(%s), t = t + if(k, exp(-1)^2, exp(-2)) from 0 until 0 scoring t";
    for (String options : List.of("0, 1", "1, 0")) {
      BestPlay play =
          new BestPlay(
              Reference.game(game.formatted(options)), new Workspace(Accuracy.DEFAULT, NEVER));
      assertThat(play.isInDoubt()).isFalse();
      assertThat(play.advice(play.decisions().findFirst().orElseThrow()).options())
          .allMatch(option -> option.cost() == 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'1e20*faces(-1, 1) + 1', 1, 1e40",
    "'1e99*coin(1, 1e-330) + 1e-70*d2', 1.5e-70, 1.0000000025e-132",
    "d6! - d6!, 0, 21.28",
    "exp(110) + d2 - exp(110), 1.5, 0.25"
  })
  void soItIsInADistribution(String roll, double mean, double variance) {
    ScoreDistribution.Summary found = scores("1: 1 scoring " + roll).summary();
    assertThat(found.mean().orElseThrow()).isCloseTo(mean, withinPercentage(1e-10));
    assertThat(found.variance().orElseThrow()).isCloseTo(variance, withinPercentage(1e-10));
  }

  @Test
  void chancesTooSmallForDoublesDecideHowALongCycleEnds() {
    assertThat(scores("1: coin(1, if(m, 1e-400, 3e-400)) with m = 1 - m from 0 scoring m").rows())
        .extracting(row -> Math.round(row.probability() * 1e10))
        .containsExactly(7_500_000_000L, 2_500_000_000L);
  }

  private static ScoreDistribution scores(String game) {
    return new Exact(Solving.DECIMAL, Method.AUTO, NEVER).scores(Reference.game(game));
  }

  /**
   * The referee knows only fractions. It judges the game with each irrational amount replaced by a
   * fraction of 150 digits, which changes a score by less than 1e-45.
   */
  @Test
  void irrationalAmountsAgreeWithTheReferee() {
    GrammarGames games = GrammarGames.scored(Judged.SEED + 24).extreme(true);
    Pattern irrational = Pattern.compile("(exp|sqrt|ln)\\(-?\\d+\\)");
    Judged.repeat(
        "irrational scores",
        30,
        () -> {
          String game = games.next();
          String near =
              irrational
                  .matcher(game)
                  .replaceAll(
                      amount ->
                          Expression.read(new Cursor(amount.group())).approximate(150).toString());
          return !near.equals(game)
              && Judged.check(near, 30_000, expected -> checkIrrational(game, expected));
        });
  }

  private static void checkIrrational(String game, Judged expected) {
    if (expected.ruling().endless() || expected.ruling().rounded()) {
      return;
    }
    Solution found;
    try {
      found = Solving.solve(game);
    } catch (BadInputException e) {
      // An irrational number that is rounded, or compared with one of its own size, may be refused.
      assertThat(e.reason()).containsAnyOf("too large to round", "limit of 1e15", "Cannot tell");
      return;
    }
    BigDecimal score =
        expected.ruling().values().get(Measure.SCORE).toDecimal(new MathContext(200));
    assertThat(Solving.decimal(found.values().get(Measure.SCORE)))
        .as(game)
        .isCloseTo(score, within(score.abs().multiply(found.error()).add(new BigDecimal("1e-45"))));
  }
}
