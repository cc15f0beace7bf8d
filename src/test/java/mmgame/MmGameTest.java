package mmgame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** The public API, on the original game with two sweets each, whose tie is 5/27. */
class MmGameTest {
  private final MmGame game = MmGame.of("original I=2");

  @Test
  void aRationalGameHasFractionsAndNoError() {
    Answer answer = game.solve();
    assertThat(answer.tie().fraction()).contains("5/27");
    assertThat(answer.win(0).fraction()).contains("11/27");
    assertThat(answer.shared().fraction()).contains("0");
    assertThat(answer.unfinished().fraction()).contains("0");
    assertThat(answer.error()).isZero();
  }

  @Test
  void aDecimalHasNoFractionAndLiesWithinItsError() {
    Answer answer = game.solveDecimal(30);
    BigDecimal exact = BigDecimal.valueOf(5).divide(BigDecimal.valueOf(27), new MathContext(100));
    assertThat(answer.tie().fraction()).isEmpty();
    assertThat(answer.error()).isPositive().isLessThanOrEqualTo(new BigDecimal("1e-30"));
    assertThat(new BigDecimal(answer.tie().toString()))
        .isCloseTo(exact, within(exact.multiply(answer.error())));
  }

  /** Wilson's ends are the chances p from which the observed share is z standard errors away. */
  @Test
  void theEndsOfTheIntervalSolveWilsonsEquation() {
    Estimate estimate = game.simulate(1000, 1);
    double z = new NormalDistribution().inverseCumulativeProbability(0.995);
    DoubleUnaryOperator score =
        p -> (estimate.tie() - p) / Math.sqrt(p * (1 - p) / estimate.trials());
    assertThat(score.applyAsDouble(estimate.tieLow())).isCloseTo(z, within(1e-9));
    assertThat(score.applyAsDouble(estimate.tieHigh())).isCloseTo(-z, within(1e-9));
  }

  @Test
  void measuresAreGivenTheCondition() {
    MmGame dice = MmGame.of("player with x = d6, y = d6 for 1 rounds measuring x given x + y = 10");
    assertThat(dice.solve().measure("x").flatMap(Value::fraction)).contains("5");
    assertThat(dice.solve().given().flatMap(Value::fraction)).contains("1/12");
    assertThat(dice.distribution("x").values()).map(Value::toString).containsExactly("4", "5", "6");
    Estimate estimate = dice.simulate(12_000, 1);
    assertThat(estimate.kept()).isBetween(900L, 1100L);
    assertThat(5.0).isBetween(estimate.measureLow("x"), estimate.measureHigh("x"));
    assertThatThrownBy(() -> estimate.measure("z")).hasMessageContaining("It has x");
  }

  @Test
  void theLongRunHasMeasuresAndNoOutcomes() {
    Answer answer = MmGame.of("player with k = 1 - k from 0 forever measuring k").solve();
    assertThat(answer.measure("k").flatMap(Value::fraction)).contains("1/2");
    assertThatThrownBy(answer::tie).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void rollsAndLengthsHaveDistributions() {
    ProbabilityDistribution sum = MmGame.of("2d6").scores();
    assertThat(sum.chances().get(5).fraction()).contains("1/6");
    assertThat(sum.chanceOf(12)).isEqualTo(1 / 36.0);
    ProbabilityDistribution lengths = MmGame.of("1: coin(1)").lengths();
    assertThat(lengths.chanceOf(3)).isCloseTo(0.125, within(1e-12));
    assertThat(lengths.tail()).isPositive().isLessThan(1e-12);
  }

  /** With one roll to come, which is worth 3.5, she keeps a 4. */
  @Test
  void aStrategyHasTheBestOptions() {
    List<Decision> decisions =
        MmGame.of("2: if(take, left, 1) with r = d6, take = choose(0, 1) scoring r")
            .strategy()
            .stream()
            .filter(decision -> decision.known().get("a.left").equals("2"))
            .toList();
    assertThat(decisions)
        .hasSize(6)
        .allSatisfy(
            decision -> {
              int roll = Integer.parseInt(decision.known().get("r"));
              assertThat(decision.best()).isEqualTo(roll >= 4 ? "1" : "0");
              assertThat(decision.value()).isCloseTo(Math.max(roll, 3.5), within(1e-9));
              assertThat(decision.costs().get("1"))
                  .isCloseTo(Math.max(0, 3.5 - roll), within(1e-9));
            });
  }
}
