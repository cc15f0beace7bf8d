package mmgame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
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
}
