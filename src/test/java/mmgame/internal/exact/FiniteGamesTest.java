package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.DECIMAL;
import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import mmgame.internal.Slow;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.query.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A game is refused on a proof or at a limit, and not because it looks endless. */
class FiniteGamesTest {
  private static double score(String game) {
    return solve(game, DECIMAL, Method.AUTO).values().get(Measure.SCORE).doubleValue();
  }

  @Test
  void aValueMayRiseForLongBeforeItStops() {
    Solution found =
        solve("1: (t >= 51000) with t = min(t + coin(1), 51000) from 0", DECIMAL, Method.AUTO);
    assertThat(found.outcomes().rounds().doubleValue()).isCloseTo(102_000, within(1e-4));
  }

  @Slow
  @Test
  void aCountOfRoundsIsBoundedByAStockThatAlwaysFalls() {
    assertThat(score("200: 1 with n = n + 1 from 0, t = t + d1000 from 0 scoring t + n^2"))
        .isCloseTo(200 * 500.5 + 200 * 200, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "-3, 20", "0.5, -1"})
  void aScoreOfTheLengthNeedsNoLastRound(double factor, double offset) {
    // The chances of having 1, 2 and 3 sweets, round by round.
    double[] left = {0, 0, 0, 1, 0};
    double length = 0;
    for (int round = 1; round < 50; round++) {
      for (int sweets = 1; sweets <= 3; sweets++) {
        length += left[sweets];
        left[sweets] = (left[sweets] + round * left[sweets + 1]) / (round + 1);
      }
    }
    assertThat(
            score(
                "3: coin(1, round_number/(round_number+1)) scoring "
                    + factor
                    + "*round_number + "
                    + offset))
        .isCloseTo(factor * length + offset, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2: 1 with t = t + 1 from 0 again if (coin(1)*(left = 5)) scoring t^2|4",
        "1: (n = 5) with n = n + 1 from 0 scoring n^2|25",
        "1: -1 until (left = 9) scoring left^2|81",
        "1: (s = 3) with s = min(s + 1, 3) from 0, t = t + 2 from 0 scoring t^2|36",
        "1: 0 with t = t + 2 from 0 for 7 rounds scoring t^2|196",
        "1: (round_number = 6) with t = t + 1 from 0 scoring t^2|36",
        "1: coin(1) with t = t + 0*d6 from 3 scoring t^2|9"
      })
  void growthThatCannotBeRepeatedIsNoProof(String game, double score) {
    assertThat(score(game)).isCloseTo(score, within(1e-8));
  }

  @Slow
  @Test
  void theWidestChoiceIsSolved() {
    assertThat(score("1: 1 with k = choose(1..200000) scoring k")).isCloseTo(200_000, within(1e-4));
  }

  @Test
  void poolsThatAreTooLongToListAreRefused() {
    assertThatThrownBy(() -> solve("1: count(without(pool(1..100000), draw(1, pool(1..100000))))"))
        .hasMessageContaining("too large");
  }
}
