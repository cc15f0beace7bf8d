package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Game;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What verify does with a score when the referee passes. */
class ForwardScoreTest {
  private static final Cancellation NEVER = new Cancellation();

  private final CrossCheck check = new CrossCheck();

  /** Holds the answer for one game against another game, with no effort for the referee. */
  private Optional<CrossCheck.Difference> compare(Game game, Game answered) {
    Exact exact = new Exact(Accuracy.DEFAULT, Method.AUTO, NEVER);
    return check.withRefereeOrForward(game, () -> exact.solve(answered), 0, NEVER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30: coin(1) scoring round_number | 60",
        "3: coin(1) with t = t + faces(-1, 1) from 0 scoring t | 0",
        "1: 1 scoring coin(1e30, 1e-30) | 1",
        "3: if(take, left, 1) with r = d6, take = choose(0, 1) scoring r | 4.666666666666667"
      })
  void aRightScorePassesAndAWrongOneIsFound(String text, double score) {
    Game game = Reference.game(text);

    assertThat(compare(game, game)).isEmpty();
    assertThat(check.gaps(game, 1)).noneMatch(gap -> gap.contains("score"));
    assertThat(compare(game, Reference.game(text + " + 1e-6")).orElseThrow().first().doubleValue())
        .isCloseTo(score, within(1e-10));
  }

  @Test
  void whatCancelsPastDoublesAndTheStrategyAreSaidToBeUnchecked() {
    Game game = Reference.game("3: 1 with k = choose(1, 2), t = t + k from 1e17 scoring t - 1e17");

    assertThat(compare(game, game)).isEmpty();
    assertThat(String.join(" ", check.gaps(game, 1))).contains("the score", "the strategy");
  }
}
