package mmgame.internal.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import mmgame.internal.Reference;
import mmgame.internal.game.rules.Chance;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.selection.Point;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equal hands share their work, and equal texts their stored results. */
class HandTest {
  private static final List<String> HANDS =
      List.of(
          "coin(1)",
          "coin(2)",
          "x with x = d2",
          "x with x = d3",
          "x sharing x = d2",
          "x sharing x = d3",
          "x with x = d2 again if (x = 1)",
          "x with x = d2 from 1",
          "x with x = d2 from 2",
          "x with x from 2",
          // These two texts have the same hash code.
          "an - c0 with an = d2, c0 = d3",
          "c0 - an with an = d2, c0 = d3",
          "map(d4, 1: 2, 3: 5)",
          "map(d4, 1: 2, 3: 6)");

  private static Hand hand(String text) {
    return Reference.game("9: " + text).seats().get(0).hand();
  }

  @Test
  void handsAreEqualJustIfTheyAreWrittenAlike() {
    for (String one : HANDS) {
      for (String other : HANDS) {
        assertThat(hand(one).equals(hand(other)))
            .as(one + " and " + other)
            .isEqualTo(one.equals(other));
      }
    }
  }

  @Test
  void eachReadsBackFromItsText() {
    for (String text : HANDS) {
      Point point = Reference.point("9: " + text);
      assertThat(Reference.game(point.definition().text())).as(text).isEqualTo(point.game());
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1", "6,1", "7,2", "12,2", "13,3"})
  void theFewestRoundsAreThoseOfTheLargestBite(long sweets, long rounds) {
    assertThat(hand("d6").fewestRounds(sweets)).isEqualTo(rounds);
  }

  @Test
  void aValueThatNeverChangesIsWrittenWithoutARoll() {
    assertThat(hand("x with x = x from 2").names().get(0)).hasToString("x from 2");
  }

  @Test
  void aGiftOfOneSweetMayRaiseTheLargestBite() {
    assertThat(hand("max(-1, faces(-1, 1) - eaten)").largestBite()).isGreaterThanOrEqualTo(2);
  }

  @Test
  void aChanceMayBeZeroOrOne() {
    Chance chance = hand("coin(1, sqrt(eaten)/2)").onlyCoin().orElseThrow().chance();

    assertThat(chance.oddsAt(0, 9, 20).heads()).isZero();
    assertThat(chance.oddsAt(4, 5, 20).tails()).isZero();
    assertThatThrownBy(() -> chance.oddsAt(5, 4, 20)).hasMessageContaining("from 0 to 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(eaten + 1)/2|1/2",
        "2*(eaten + 1)|2",
        "(eaten + 1)/(1 + eaten*(eaten - 1))|",
        "(eaten + 1)*(1 + eaten*(eaten - 1))|"
      })
  void onlyALinearExponentMakesTheEvolvingCoin(String exponent, String rate) {
    assertThat(hand("coin(1, 1 - exp(-" + exponent + "))").evolvingRate().map(Rational::toString))
        .isEqualTo(Optional.ofNullable(rate));
  }
}
