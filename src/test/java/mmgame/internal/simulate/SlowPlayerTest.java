package mmgame.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import mmgame.Answer;
import mmgame.Estimate;
import mmgame.MmGame;
import mmgame.Value;
import mmgame.internal.Reference;
import mmgame.internal.fault.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Games that are short although one player's own lifetime is not. */
class SlowPlayerTest {
  private static final int TRIALS = 40_000;

  /** Five standard errors: a sound sampler fails one of these checks with a chance under 1e-5. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "40: coin(1,exp(-eaten)) vs 5: coin(1)",
        "3: die(6) vs 1e12: die(6)",
        "3: coin(1) vs 1e15: die(1e9)",
        "2: coin(2,(1-eaten)/3)+coin(1,1e-30+(1-eaten)/5) vs 2 of 4: coin(1)",
        "2: coin(2,max(0,1-eaten)/4)+coin(1,1e-20+max(0,1-eaten)/2) vs 3: coin(1)",
      })
  void theCountsAgreeWithTheExactAnswer(String text) {
    MmGame game = MmGame.of(text);
    Answer exact = game.solveDecimal(10);
    Estimate found = game.simulate(TRIALS, 1);

    assertShare(found.tie(), exact.tie());
    assertShare(found.win(0), exact.win(0));
    assertShare(found.win(1), exact.win(1));
    assertShare(found.shared(), exact.shared());
    assertThat(found.rounds()).isCloseTo(exact.rounds().toDouble(), withinPercentage(2));
  }

  private static void assertShare(double found, Value exact) {
    double chance = exact.toDouble();
    assertThat(found)
        .isCloseTo(chance, within(1e-12 + 5 * Math.sqrt(chance * (1 - chance) / TRIALS)));
  }

  @Test
  void spansOfGamesAddUp() {
    Cancellation never = new Cancellation();
    Simulation games =
        new Simulation(
            Reference.point(
                "2: coin(2,max(0,1-eaten)/4)+coin(1,1e-20+max(0,1-eaten)/2) vs 3: coin(1)"),
            1,
            never);

    assertThat(games.play(0, 700, never).plus(games.play(700, 3000, never)))
        .isEqualTo(games.play(0, 3000, never));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 of 40: coin(1,exp(-eaten))",
        "40: coin(1,exp(-eaten)) vs 3: coin(1,max(0,1/2-eaten))"
      })
  void aGameThatIsReallyLongIsStillRefused(String text) {
    assertThatThrownBy(() -> MmGame.of(text).simulate(1, 1)).hasMessageContaining("too long");
  }
}
