package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.stepping.SteppingSolver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chosen games in which one slot of the state, one digit or one exact 0 could get lost. */
class SmallGamesTest {
  private static final Cancellation NEVER = new Cancellation();

  @ParameterizedTest
  @ValueSource(
      strings = {
        // B's roll reads three parts of the state, and A's only one.
        "3: coin(1, 1/left) vs 4: coin(1, 1/(1 + (left > 1) + 2*(left > 2) + 4*(left > 3)))",
        "3: coin(1, 1/(1 + abs(left - other.left))) vs 3: coin(1)",
        // A player who is out rolls no more, and does not move again.
        "3 of 2: coin(1, 1/left)",
        "1: 1 again if (1) vs 2: coin(1) vs 2: coin(1) in turns",
        // A shared roll lasts for a round.
        "3: x vs 4: x in turns sharing x = d2",
        "3: x again if (coin(1)) vs 4: x in turns sharing x = d2",
        "5: x again if (coin(1)) sharing x = d2",
        "3: x vs 4: 1 sharing x = d2 until (x = 2)",
        // A bite of -1 is a gift, and eaten is then below 0.
        "2: max(faces(-1, 1), -eaten - 1) vs 2: coin(1)",
        "3: if(left > 4, 2, faces(-1, 1)) vs 3: coin(1)",
        "3: coin(1, 1 - eaten/2) vs 3: coin(1)",
        "2: faces(1: 2, 2) vs 3: faces(0..2)"
      })
  void itAgreesWithTheReferee(String text) {
    Game game = Reference.game(text);

    Solving.assertAgree(text, Solving.solve(text), Solving.judged(game));
    Solving.assertAgree(text, Solving.byChain(game, Accuracy.DEFAULT), Solving.judged(game));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 30, 60})
  void theGeneralSolversGiveAllTheDigits(int digits) {
    String text = "3: max(faces(-1, 1, 2), -eaten) vs 4: coin(1, 2/3)";
    Game game = Reference.game(text);
    Accuracy accuracy = new Accuracy(true, digits);

    for (Solution found :
        List.of(
            Solving.byChain(game, accuracy),
            new SteppingSolver(game, new Workspace(accuracy, NEVER))
                .solve(Query.ofAll(game), false))) {
      Solving.assertAgree(text, found, Solving.judged(game));
      assertThat(found.error()).isLessThanOrEqualTo(BigDecimal.ONE.scaleByPowerOfTen(-digits));
    }
  }

  @Test
  void aTinyChanceKeepsManyDigits() {
    String text = "1: coin(1, 1e-270) for 2 rounds";
    Game game = Reference.game(text);
    Workspace work = new Workspace(new Accuracy(true, 60), NEVER);

    Solving.assertAgree(
        text, new SteppingSolver(game, work).solve(Query.ofAll(game), false), Solving.judged(game));
  }

  @Test
  void twoPlayersNeverShareAnEnd() {
    Game game = Reference.game("2 of 3: max(faces(-1, 1, 2), -eaten)");
    Solution found =
        new SteppingSolver(game, new Workspace(Solving.DECIMAL, NEVER))
            .solve(Query.ofAll(game), false);

    assertThat(found.outcomes().shared().text()).isEqualTo("0");
  }

  @Test
  void aStopMayReadTheRound() {
    Solution found = Solving.solve("2: coin(1) until (round_number = 3)");

    assertThat(found.outcomes().unfinished().doubleValue()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aLongGameThatIsRareCountsForTheLength() {
    String text = "2: if(left = 2, faces(2: 1, 1: 1e-20), coin(1, 1e-3))";
    Game game = Reference.game(text);
    Workspace work = new Workspace(new Accuracy(true, 20), NEVER);

    Solving.assertAgree(
        text, new SteppingSolver(game, work).solve(Query.ofAll(game), false), Solving.judged(game));
  }

  @Test
  void aChanceOfZeroIsExactUpToTheLastRow() {
    DurationDistribution length =
        Exact.duration(Reference.game("2: d2 vs 9: 1 for 2 rounds"), NEVER);

    assertThat(length.rows()).extracting(DurationDistribution.Row::tie).containsExactly(0.0, 0.0);
  }

  @Test
  void aCycleMayLeadToTheFirstStartOfAGrid() {
    Grid grid =
        Catalog.shipped()
            .select("n: if(left > 2, max(faces(-1, 1), left - 5), coin(1)) n=2..5")
            .grid();
    List<Game> games = grid.points(0, grid.size()).stream().map(Point::game).toList();
    List<Solution> found = new ArrayList<>();
    Exact exact = new Exact(Accuracy.DEFAULT, Method.AUTO, NEVER);
    exact.together(games, (i, solution) -> found.add(solution)).orElseThrow().run();

    assertThat(found)
        .extracting(Solution::outcomes)
        .isEqualTo(games.stream().map(game -> Solving.judged(game).outcomes()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2: coin(1, x) with x = 1/d2|true",
        "2: coin(1, x) with x = 1/sqrt(d2)|false",
        "2: coin(1, y) with y = x from 1, x = y/sqrt(2) from 1|false",
        "2: coin(1, z) with z = y from 0.5, y = x from 0.5, x = z/sqrt(2) from 0.5|false",
        "2: coin(1, 2^(-y)) with y = x from 1, x = y/2 from 1|false",
        "2: coin(1, 2^(-x)) with x = d2|true",
        "2: coin(1, 2^(-x)) with x = d2/2|false",
        "2: coin(1, 2^(-1d2/2))|false",
        "2: coin(1, 2^(-1d2^2))|true",
        "2: coin(1, 2^(-(1d2^(-1))))|false",
        "2: coin(1, map(1d2, 1: 1/sqrt(2))/2)|false",
        "2: coin(1, map(1d2, sqrt(2): 1)/2)|true",
        "2: 1 until (coin(1, 1/sqrt(2)))|false"
      })
  void itHasFractionsJustIfItsChancesAreRational(String text, boolean rational) {
    assertThat(Reference.game(text).isRational()).isEqualTo(rational);
  }
}
