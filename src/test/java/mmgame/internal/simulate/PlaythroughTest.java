package mmgame.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import mmgame.internal.Reference;
import mmgame.internal.fault.Cancellation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The last line of {@code play}, where a game has tests of winning and losing. */
class PlaythroughTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "player wins if round_number = 2|A wins in round 2.",
        "player loses if round_number = 3|A loses in round 3.",
        "2 players wins if round_number = 1|A tie: all win, or all lose, in round 1.",
        "player wins if round_number = 3 for 2 rounds|Unfinished: the game is still going after"
            + " round 2.",
        "player wins if round_number = 3 until round_number = 1|Unfinished: 'until' stops the game"
            + " in round 1."
      })
  void theVerdictSaysHowItEnded(String game, String verdict) {
    assertThat(Playthrough.of(Reference.point(game), 1, new Cancellation()).verdict())
        .isEqualTo(verdict);
  }
}
