package mmgame.internal.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mmgame.internal.exact.Exact;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The canonical text of each way to write a rule, and what is refused. */
class WritingTest {
  private static final Catalog CATALOG =
      new Catalog(
          Catalog.shipped().games(),
          () ->
              Map.of(
                  "brain", DefinedRoll.parse("= 1"),
                  "best", DefinedRoll.parse("(p) = highest(1, p) + p"),
                  "crit", DefinedRoll.parse("(k) = if(r = 20, k, r) with r = d20")));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "player wins if d6 = 6|player wins if (1d6=6)",
        "2 of player again if coin(1) loses if d2 > 1 wins if not x in turns x=1|2 players loses if"
            + " (1d2>1) wins if (x=0) again if coin(1) in turns",
        "{ 3: a with a = d6 # one~ b = a > 2~ c from 0 } until b|3: a with a=1d6, b=(a>2), c from 0"
            + " until b",
        "3: 1 until not left > 1 and d2 = 1 or left = 2|3: 1 until ((((left>1)=0) and (1d2=1)) or"
            + " (left=2))",
        "3: (1 < left <= 2)|3: if((1<left),(left<=2),0)",
        "3: (d4 < d6 < d8)|3: (if((@1<@2),(@2<1d8),0) with @1=1d4, @2=1d6)",
        "3: times(2, h*h with h = d6, unused = 2)|3: times(2,(@1*@1 with @1=1d6))",
        "3: (b + (z*z with z = d2) with a = d6~ b = a*a)|3: (@2+(@3*@3 with @3=1d2) with @1=1d6,"
            + " @2=@1*@1)",
        "3: brain + crit(2*brain)|3: 1+(if((@1=20),2,@1) with @1=1d20)",
        "3: best(2d6)|3: (highest(1,@1)+@1 with @1=2d6)",
        "3: brain brain=2|3: brain",
        "3: 1 given d2 = 1 measuring left + 1, eaten as gone|3: 1 measuring left+1 as measure1,"
            + " eaten as gone given (1d2=1)",
        "player with k = 1 - k from 0 measuring k forever|player with k=1-k from 0 measuring k as k"
            + " forever",
        "3: count(3d6 where it > 2) + each(2d4, reroll(d6, it = 1)) + 2d6ro1 + 4d6dl1|3: count((3d6"
            + " where"
            + " (it>2)))+each(2d4,reroll(1d6,(it=1)))+times(2,reroll(die(6),(it=1)))+highest(3,4d6)",
        "3: given measuring forever as measuring given=1 forever=2|3: given measuring forever as"
            + " measuring",
        "3: brain with brain = d2|3: brain with brain=1d2",
        "3: k with k = choose(1, 2) playing k = 1 + (left > 1)|3: k with k=choose(1,2) playing"
            + " k=1+(left>1)",
        "2 of 3: k with k = choose(1, 2) where k <= left in turns playing B.k = 1|2 of 3: k with"
            + " k=choose(1,2) where (k<=left) in turns playing b.k=1",
        "player: wins until not - 1 player=2 wins=1 not=1|player: wins until not-1",
        "3: 1 until not scoring and and=2 not=0|3: 1 until not scoring and",
        "players of 3: playing players=2 playing=1|players of 3: playing"
      })
  void theCanonicalTextIsPinned(String typed, String canonical) {
    assertThat(CATALOG.select(typed.replace('~', '\n')).definition().text()).isEqualTo(canonical);
    assertThat(Definition.parse(canonical).text()).isEqualTo(canonical);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3: 1 until d6 = 1 or 2|2 by itself is always true",
        "3: x with x = d6 or d8|faces(1d6, 1d8)",
        "3: d6 > 3|stands inside brackets",
        "3: n with n = n + d6 = 6 from 0|needs brackets",
        "3: n with n = n = 1 sharing n from 0|needs brackets",
        "3: (1 < d6 = 2)|A chain",
        "3: (x with x = d6 from 0)|no 'from'",
        "3: (x with x = choose(1, 2))|inside a roll",
        "3: x + (x with x = d6) x=1|something else nearby",
        "3: (x with x = (x with x = d2) + d6) with x = 2|something else nearby",
        "3: ((x with x = d2) with x = d6)|something else nearby",
        "3: crit|takes one argument",
        "3: crit(1, 2)|takes one argument",
        "3: k with k = choose(1..crit(1))|may roll dice",
        "player wins if left = 1|has no stock",
        "3: 1 vs player until b.eaten|has no stock",
        "player vs 3 hits 1|Either both",
        "player wins if 1 wins if 0|given twice",
        "player wins if 1 scoring win_b|needs a seat B",
        "2 players wins if d2 = 1 scoring win_a|several players",
        "3: k with k = d2 playing k = 1|is none",
        "3: k with k = choose(1, 2), r = d6 playing k = r|not named",
        "3: k with k = choose(1, 2) playing k = 1, k = 2|a habit already",
        "3: k with k = choose(1, 2) playing k = left|k = 3 where left=3, and that is no option",
        "{ 3: x x=1 }|Values stand after the braces",
        "{ 3: 1|close the brace"
      })
  void slipsAreRefused(String typed, String reason) {
    assertThatThrownBy(
            () ->
                Exact.inDecimals(new Cancellation())
                    .solve(CATALOG.select(typed).singlePoint("exact").game()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  /** The file has the text of each shipped game as release 1.3.0 stored it. */
  @Test
  void theShippedGamesKeepTheirText() throws IOException {
    assertThat(
            Catalog.shipped().games().entrySet().stream()
                .map(game -> game.getKey() + " = " + game.getValue().spelled()))
        .containsExactlyElementsOf(
            Files.readAllLines(Path.of("src/test/resources/released/games.txt")));
  }
}
