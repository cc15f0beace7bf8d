package mmgame.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mmgame.internal.GrammarGames;
import mmgame.internal.PoolGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.Judged;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Point;
import mmgame.internal.simulate.totals.Totals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiled rolls against rolls by the letter: the same draws must give the very same totals. */
class QuickMovesTest {
  private static final Cancellation NEVER = new Cancellation();

  /** Only a game that stays compiled counts as compared. */
  private static boolean compare(String text) {
    Point point;
    Totals expected;
    try {
      point = Reference.point(text);
      expected = new Simulation(point, 1, game -> new PlainPlayer(game, false)).play(0, 30, NEVER);
    } catch (BadInputException e) {
      return false;
    }
    PlainPlayer quick = new PlainPlayer(point.game(), true);
    assertThat(new Simulation(point, 1, game -> quick).play(0, 30, NEVER))
        .as(text)
        .isEqualTo(expected);
    return quick.isQuick();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gamesFromTheWholeGrammar(boolean extreme) {
    GrammarGames games =
        extreme
            ? new GrammarGames(Judged.SEED + 31).extreme(true)
            : GrammarGames.scored(Judged.SEED + 32);
    Judged.repeat(
        "compiled games",
        150,
        () -> {
          // Few of these games are sure to end.
          String text = games.next();
          return compare(text.contains(" rounds ") ? text : text + " for 9 rounds");
        });
  }

  @Test
  void gamesWithMeasuresAndACondition() {
    GrammarGames games = new GrammarGames(Judged.SEED + 34).asking();
    Judged.repeat(
        "compiled measures",
        60,
        () -> {
          String text = games.next();
          return compare(text.contains(" rounds ") ? text : text + " for 9 rounds");
        });
  }

  @Test
  void gamesFromTheGrammarOfPools() {
    PoolGames games = new PoolGames(Judged.SEED + 33);
    Judged.repeat(
        "compiled pools", 200, () -> compare(games.next().replace("k=choose(0,1)", "k=1d2-1")));
  }

  @Test
  void aTrapIsFoundFromAStateWithPools() {
    String text = "2: count(deck, 3) with deck = highest(2, pool(deck, 1d2)) from times(2, 1d3)";
    assertThat(compare(text)).isTrue();
    assertThat(
            new Simulation(Reference.point(text), 1, game -> new PlainPlayer(game, true))
                .play(0, 30, NEVER)
                .unfinished())
        .isPositive();
  }

  @Test
  void aMistakeIsPutInWordsAsEver() {
    Point point = Reference.point("5: die(left - 2)");
    assertThatThrownBy(
            () -> new Simulation(point, 1, game -> new PlainPlayer(game, true)).play(0, 30, NEVER))
        .hasMessageContaining("number of sides");
  }
}
