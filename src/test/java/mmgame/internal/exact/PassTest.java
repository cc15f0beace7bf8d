package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import mmgame.internal.PoolGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.exact.scores.ScoreSolver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Regrouping;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Going through the values of pools, against the referee, who lists them. */
class PassTest {
  private static final Cancellation NEVER = new Cancellation();

  private static boolean hasPass(Game game) {
    return game.rolls().stream().anyMatch(roll -> roll.contains(part -> part.is(Form.PASS)))
        || game.named().stream()
            .flatMap(named -> named.pass().stream())
            .anyMatch(pass -> !pass.readings().isEmpty());
  }

  /** The regrouped game is solved by itself, so that no listing can stand in for it. */
  private static Optional<ScoreDistribution> byPass(Game game) {
    try {
      return Regrouping.of(game)
          .filter(PassTest::hasPass)
          .flatMap(
              same ->
                  ScoreSolver.whole(
                      same, List.of(Reward.SCORE), new Workspace(Accuracy.DEFAULT, NEVER)));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  @Test
  void aPassGivesWhatListingGives() {
    PoolGames games = new PoolGames(Judged.SEED + 30);
    Judged.repeat(
        "passes",
        250,
        () -> {
          String text = games.next();
          Optional<ScoreDistribution> found;
          try {
            found = byPass(Reference.game(text));
          } catch (BadInputException e) {
            return false;
          }
          return found.isPresent()
              && Judged.check(
                  text, 60_000, expected -> GrammarScoresTest.checkRows(expected, found.get()));
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Six dice in rising order, from a count of the 460,800 rolls.
        "1: 1 with a=d4, b=d6, c=d8, e=d10, f=d12, g=d20 scoring a<b and b<c and c<e and e<f and"
            + " f<g|2717/230400",
        "1: 1 with a=d4, b=d6, c=d8, e=d10, f=d12, g=d20, n = n + (a<b and b<c and c<e and e<f and"
            + " f<g) from 0 scoring n|2717/230400",
        // 30 dice pass with the chance 1/2 each, and show 1 with 1/10.
        "1: 1 with r = 30d10, n = n + count(r where it > 5) - count(r, 1) from 0 scoring n|12",
        "1: 1 vs 1: 1 sharing r = 30d10 scoring count(r where it > 5) - count(r, 1)|12",
        // B's name is the shared pool itself. The lower of two d4 has the mean 30/16.
        "1: 1 vs 1: 1 with own = r, n = lowest(1, own) from 0 sharing r = 2d4 scoring b.n +"
            + " 0*count(r, 1)|15/8",
        // A hand has a quarter of the 4 aces on average.
        "1: 1 with k = choose(0, 1), n = k*count(draw(13, pool(1..13: 4)), 1) scoring n|1"
      })
  void whatListingRefusesIsSolved(String game, String mean) {
    assertThat(Solving.solve(game).get(Measure.SCORE).text()).isEqualTo(mean);
  }

  @Test
  void aFractionInAStraightIsAMistakeThoughItChangesNoRun() {
    assertThatThrownBy(
            () ->
                Solving.solve("1: 1 scoring count(straight(pool(5..9, times(2, faces(0.5, 1)))))"))
        .hasMessageContaining("whole number, not 0.5");
  }

  @Test
  void whatAPassDeclinesIsListed() {
    assertThat(
            Solving.solve("1: 1 with r = times(2, faces(1, sqrt(2))) scoring count(unique(r))")
                .get(Measure.SCORE)
                .text())
        .isEqualTo("3/2");
  }
}
