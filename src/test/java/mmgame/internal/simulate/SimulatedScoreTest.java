package mmgame.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import mmgame.Estimate;
import mmgame.MmGame;
import mmgame.internal.Reference;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.selection.Point;
import mmgame.internal.simulate.totals.ScoreDoubt;
import mmgame.internal.simulate.totals.ScoreSums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated scores whose amounts cancel, and samples that say little. */
class SimulatedScoreTest {
  private static final Cancellation NEVER = new Cancellation();
  private static final MathContext LONG = new MathContext(200);
  private static final int GAMES = 30;

  /** A number as it is typed, and to 200 digits. */
  private record Typed(String text, BigDecimal value) {}

  /** From 1e-20 to 1e20 in size: a finite decimal, a seventh, or a root. */
  private static Typed amount(Random random) {
    BigDecimal digits =
        BigDecimal.valueOf((random.nextInt(99) + 1) * (random.nextBoolean() ? 1L : -1L));
    int exponent = random.nextInt(39) - 20;
    BigDecimal size = digits.scaleByPowerOfTen(exponent);
    String text = "(" + digits + "e" + exponent;
    return switch (random.nextInt(3)) {
      case 0 -> new Typed(text + ")", size);
      case 1 -> new Typed(text + "/7)", size.divide(BigDecimal.valueOf(7), LONG));
      default -> new Typed(text + "*sqrt(2))", size.multiply(BigDecimal.valueOf(2).sqrt(LONG)));
    };
  }

  /** The first value and the swing cancel, so a game scores its length times the wage. */
  @ParameterizedTest
  @ValueSource(strings = {"table", "plain", "strategy"})
  void meanAndErrorAreThoseOfTheGamesOneByOne(String sampler) {
    Random random = new Random(sampler.length());
    for (int i = 0; i < 25; i++) {
      Typed wage = amount(random);
      String text =
          "3: %s t = t + %s + s*%3$s from %4$s, s = -s from 1 scoring t - %4$s - %3$s*(s < 0)"
              .formatted(
                  sampler.equals("strategy") ? "coin(1) with k = choose(0, 1)," : "coin(1) with",
                  wage.text,
                  amount(random).text,
                  amount(random).text);
      Point point = Reference.point(text);
      Simulation games =
          sampler.equals("plain")
              ? new Simulation(point, 1, same -> new PlainPlayer(same, false))
              : new Simulation(point, 1, NEVER);
      double[] lengths =
          LongStream.range(0, GAMES)
              .mapToDouble(n -> games.play(n, n + 1, NEVER).rounds().doubleValue())
              .toArray();
      double mean = Arrays.stream(lengths).average().orElseThrow();
      double squares = Arrays.stream(lengths).map(length -> Math.pow(length - mean, 2)).sum();
      double unit = wage.value.doubleValue();

      ScoreSums sums =
          games.play(0, 7, NEVER).plus(games.play(7, GAMES, NEVER)).sums().get(Reward.SCORE);
      assertThat(sums)
          .as(text)
          .isEqualTo(games.play(0, GAMES, NEVER).sums().get(Reward.SCORE))
          .isEqualTo(ScoreSums.restore(sums.text()));
      assertThat(sums.mean(GAMES) / unit).as(text).isCloseTo(mean, within(1e-13));
      assertThat(sums.standardError(GAMES) / Math.abs(unit))
          .as(text)
          .isCloseTo(Math.sqrt(squares / GAMES / (GAMES - 1)), within(1e-13));
    }
  }

  private static Estimate simulated(String game) {
    return MmGame.of(game).simulate(10_000, 1);
  }

  private static Optional<ScoreDoubt> doubt(String game) {
    Point point = Reference.point(game);
    return new Simulation(point, 1, NEVER).play(0, 10_000, NEVER).doubt(point.game(), Reward.SCORE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3: coin(1) with t = t + 1 from 1e17 scoring t - 1e17|1",
        "3: coin(1) with t = t + 1 from exp(110) scoring t - exp(110)|1",
        "3: coin(1) with t = t + 1e-200/3 from 1 scoring 3*t - 3|1e-200"
      })
  void aLargeFirstValueHidesNothing(String game, double wage) {
    Estimate estimate = simulated(game);
    assertThat(estimate.score() / wage).isCloseTo(estimate.rounds(), within(1e-13));
    assertThat(6 * wage).isStrictlyBetween(estimate.scoreLow(), estimate.scoreHigh());
    assertThat(doubt(game)).isEmpty();
  }

  @Test
  void aLargeMeanKeepsItsSpread() {
    String game = "1: 1 scoring 1e17 + d6";
    Estimate estimate = simulated(game);
    assertThat(estimate.scoreHigh() - 1e17).isGreaterThan(3.5);
    assertThat(doubt(game)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1: 1 scoring coin(1e6, 1e-6) - 1|-1",
        "3: r with r = coin(1), t = t + r/3 from 0 scoring t - 1|0",
        "2: r with r = coin(1), t = t + r*sqrt(2) from 0 scoring t - sqrt(8)|0"
      })
  void aSampleWithNoSpreadHasNoInterval(String game, double score) {
    Estimate estimate = simulated(game);
    assertThat(estimate.score()).isEqualTo(score);
    assertThat(estimate.scoreLow()).isNaN();
    assertThat(estimate.scoreHigh()).isNaN();
    assertThat(doubt(game)).contains(ScoreDoubt.NO_SPREAD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3: coin(1) scoring 7", "7: 1 scoring round_number"})
  void aConstantScoreIsItsOwnInterval(String game) {
    Estimate estimate = simulated(game);
    assertThat(List.of(estimate.scoreLow(), estimate.scoreHigh())).containsOnly(7.0);
    assertThat(doubt(game)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'1: 1 scoring coin(1e6, 3e-4)', true",
    "'1: 1 scoring d6 - coin(1e6, 3e-4)', true",
    "1: coin(1) scoring 2^round_number, true",
    "'1: 1 scoring coin(1e6, 1e-2)', false",
    "1: coin(1) scoring round_number, false"
  })
  void aFewGamesThatCarryTheScoreAreNoticed(String game, boolean few) {
    assertThat(doubt(game)).isEqualTo(Optional.of(ScoreDoubt.FEW_GAMES).filter(doubt -> few));
  }
}
