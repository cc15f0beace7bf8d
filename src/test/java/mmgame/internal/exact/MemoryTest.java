package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.DECIMAL;
import static mmgame.internal.exact.Solving.assertAgree;
import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import mmgame.Answer;
import mmgame.MmGame;
import mmgame.internal.Reference;
import mmgame.internal.Slow;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Games that remember, stop and move again: what the random games are too small to show. */
class MemoryTest {
  private static String lamps(int count) {
    return count
        + ": left - count(on) with k = die("
        + count
        + "), on = if(count(on, k), without(on, k), pool(on, k)) from pool(1.."
        + count
        + ")";
  }

  @Test
  void aCycleThatEliminationWouldFillInIsIterated() {
    assertLampsAgree(11);
  }

  @Slow
  @Test
  void aSmallerCycleIsSolvedToo() {
    assertLampsAgree(10);
  }

  private static void assertLampsAgree(int count) {
    Solution exact = solve(count + ": if(coin(1, left/" + count + "), 1, -1)");
    assertAgree("lamps", solve(lamps(count), DECIMAL, Method.AUTO), exact);
    assertAgree("lamps", solve(lamps(count), new Accuracy(true, 16), Method.AUTO), exact);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3: coin(1) with t = t + 1 from 0|3: coin(1)",
        "3: coin(1) with t = 2*t from 1, x = t + 1, s = pool(s, x) from pool()|3: coin(1)",
        "3: coin(1) with t = 3*t + d6 from 0 for 900 rounds|3: coin(1) for 900 rounds",
        "3: coin(1) with t = t + 1 from 0 vs 2: t with t = 1 - t from 0"
            + "|3: coin(1) vs 2: mod(round_number, 2) for 9 rounds",
        "3: coin(1) sharing t = t^2 from 2 scoring round_number|3: coin(1) scoring round_number"
      })
  void aNameThatNothingReadsNeedsNoBound(String game, String without) {
    assertThat(solve(game).outcomes()).isEqualTo(solve(without).outcomes());
  }

  @Test
  void aRallyIsTheGameOfItsPoints() {
    assertThat(MmGame.of("rally I=21 margin=2 p=58%").solve().win(0).toDouble())
        .isCloseTo(0.855914, within(1e-6));
    for (int margin = 1; margin <= 4; margin++) {
      String points =
          "1: (x >= 3 and x - y >= %1$d) vs 1: (y >= 3 and y - x >= %1$d) first wins sharing w ="
              + " coin(1, 0.6), cut = (min(x, y) > 3), x = x + w - cut from 0, y = y + 1 - w - cut"
              + " from 0";
      assertThat(MmGame.of("rally I=3 p=0.6 margin=" + margin).solve().win(0).fraction())
          .isEqualTo(MmGame.of(points.formatted(margin)).solve().win(0).fraction());
    }
  }

  @Test
  void movingAgainForEverNeverEnds() {
    String game =
        "2: coin(1) with stuck = max(stuck, coin(1, 1/4)) from 0 again if (stuck and left = 2) for"
            + " 3 rounds until (0)";
    String stuck = "1: 0 with r = coin(1, 1/4), s = max(s, r) from 0 again if (s) for 2 rounds";
    assertThat(solve(game).outcomes().rounds()).isNotEqualTo(Quantity.INFINITY);
    assertThat(solve(stuck).outcomes().rounds()).isEqualTo(Quantity.INFINITY);
    assertThat(Exact.duration(Reference.game(stuck), new Cancellation()).mean()).isInfinite();
    assertThat(MmGame.of(stuck).simulate(20, 1).rounds()).isInfinite();
  }

  @Test
  void aWholeDeckCanBeSimulated() {
    String game = "1: (c = 1) with c = draw(1, deck), deck = without(deck, c) from pool(1..13: 4)";
    // The length's standard deviation is 8.2.
    assertThat(MmGame.of(game).simulate(3000, 1).rounds()).isCloseTo(53.0 / 5, within(0.8));
  }

  @Test
  void aStoppedGameHasAFiniteLength() {
    assertThat(MmGame.of("craps").simulate(20_000, 1).rounds())
        .isCloseTo(557.0 / 165, within(0.15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "risk for 2 rounds I=3|risk I=3 for 2 rounds",
        "I=3 in turns first wins|original first wins I=3 in turns",
        "points n=2 I=3 for n rounds p=1|points for n rounds p=1 I=3 n=2"
      })
  void aNamedGameTakesRulesBeforeOrAfterItsValues(String one, String other) {
    assertThat(MmGame.of(one).toString()).isEqualTo(MmGame.of(other).toString()).contains(" vs ");
  }

  @Test
  void aSecondStopAddsToTheGamesOwn() {
    Answer once = MmGame.of("craps until (round_number = 1)").solve();
    assertThat(once.win(0).toDouble()).isCloseTo(2.0 / 9, within(1e-12));
    assertThat(MmGame.of("craps until (point = 99)").solve().win(0).fraction()).contains("244/495");
  }

  @Test
  void theNewWordsStillNameParametersAndRolls() {
    String game =
        "count: pool + draw with pool = coin(from, until), draw = again*sum count=2 from=1 until=1"
            + " again=0 sum=1";
    assertThat(MmGame.of(game).solve().rounds().fraction()).contains("2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1: coin(1) with n = n + 1 from 0 scoring n^2|value n can grow|until (abs(n) >= 100)",
        "3: coin(1) vs 3: c with c = coin(1), t = t - (1 - c)*d6 from 0 scoring b.t^2|value b.t can"
            + " grow|until (abs(b.t) >= 100)",
        "1: coin(1) with x = x/2 from 1 scoring x|value x can grow|for 5 rounds",
        "1: coin(1) with p = pool(p, 1) from pool() scoring count(p)|value p can grow|until"
            + " (count(p) >= 10)",
        "2: if(coin(1,1/37), -35, 1)|A stock in this game can grow|until (left >= 100)"
      })
  void aValueWithoutBoundIsRefusedWithALineThatWorks(String game, String cause, String cure) {
    assertThatThrownBy(() -> solve(game)).hasMessageContaining(cause).hasMessageContaining(cure);
    assertThat(solve(game + " " + cure, DECIMAL, Method.AUTO).outcomes().rounds().doubleValue())
        .isFinite();
  }
}
