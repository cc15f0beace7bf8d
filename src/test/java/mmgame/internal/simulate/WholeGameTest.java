package mmgame.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import mmgame.MmGame;
import mmgame.internal.RandomRaces;
import mmgame.internal.Reference;
import mmgame.internal.exact.Exact;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Point;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both kinds of sampler against the exact answers, over the whole language. */
class WholeGameTest {
  private static final Cancellation NEVER = new Cancellation();

  /**
   * Five and a half standard errors and a few games: a sound sampler fails one of these checks with
   * a chance under 1e-4.
   */
  private static void assertShare(String game, Tally tally, double share, Quantity exact) {
    double chance = exact.doubleValue();
    double trials = (double) tally.trials();
    assertThat(share)
        .as(game)
        .isCloseTo(
            chance,
            within(chance == 0 ? 0 : 5.5 * Math.sqrt(chance * (1 - chance) / trials) + 4 / trials));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void randomGamesMatchTheExactAnswers(boolean plain) {
    RandomRaces random = new RandomRaces(3);
    for (int i = 0; i < 150; i++) {
      String text = random.next();
      Point point = Reference.point(text);
      Game game = point.game();
      Outcomes<Quantity> exact =
          new Exact(Accuracy.DEFAULT, Method.AUTO, NEVER).solve(game).outcomes();
      boolean endless = exact.rounds().equals(Quantity.INFINITY);
      Tally tally =
          (plain ? new Simulation(point, 1, PlainPlayer::new) : new Simulation(point, 1, NEVER))
              .play(0, (plain ? 1500 : 20_000) / (endless ? 20 : 1), NEVER);

      assertShare(text, tally, tally.share(tally.ties()), exact.tie());
      assertShare(text, tally, tally.share(tally.shared()), exact.shared());
      assertShare(text, tally, tally.share(tally.unfinished()), exact.unfinished());
      IntStream.range(0, game.seats().size())
          .forEach(
              seat ->
                  assertShare(
                      text, tally, tally.winChances(game).get(seat), exact.wins().get(seat)));
      if (!endless) {
        double deviation = Math.sqrt(Math.max(0, Exact.duration(game, NEVER).variance()));
        assertThat(tally.meanRounds(game.rules()))
            .as(text)
            .isCloseTo(
                exact.rounds().doubleValue(),
                within((6 * deviation + 0.1) / Math.sqrt((double) tally.trials())));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3: -x vs 7: x sharing x = faces(-1, 1)",
        "9: mod(d6!, 4)",
        "3 of 4: d3 in turns for 3 rounds"
      })
  void spansOfGamesAddUp(String text) {
    Simulation games = new Simulation(Reference.point(text), 1, NEVER);

    assertThat(games.play(700, 3000, NEVER).plus(games.play(0, 700, NEVER)))
        .isEqualTo(new Simulation(Reference.point(text), 1, NEVER).play(0, 3000, NEVER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"5: faces(-1, -1, 1)", "9: coin(1, 1/round_number^2)"})
  void aGameThatMayNeverEndIsRefused(String text) {
    assertThatThrownBy(() -> MmGame.of(text).simulate(1000, 1))
        .hasMessageContaining("for N rounds");
  }
}
