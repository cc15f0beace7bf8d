package mmgame.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mmgame.internal.GrammarGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.Judged;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.selection.Point;
import mmgame.internal.number.Rational;
import mmgame.internal.simulate.totals.Totals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Games from the whole grammar: the fastest sampler and the plain player against the referee. */
class GrammarSamplersTest {
  private static final Cancellation NEVER = new Cancellation();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCountsMatchTheReferee(boolean plain) {
    GrammarGames games = new GrammarGames(Judged.SEED + 3);
    Judged.repeat(
        plain ? "plain player" : "samplers",
        60,
        () -> Judged.checkIf(games.next(), Judged::isShort, expected -> check(expected, plain)));
  }

  private static void check(Judged expected, boolean plain) {

    Point point = Reference.point(expected.text());
    Game game = expected.game();
    Outcomes<Rational> exact = Outcomes.of(expected.ruling().values());
    boolean endless = expected.ruling().endless();
    Simulation games =
        plain
            ? new Simulation(point, 1, same -> new PlainPlayer(same, false))
            : new Simulation(point, 1, NEVER);
    Totals totals = games.play(0, (plain ? 600 : 10_000) / (endless ? 30 : 1), NEVER);
    assertCount(totals, totals.ties(), exact.tie());
    assertCount(totals, totals.shared(), exact.shared());
    assertCount(totals, totals.unfinished(), exact.unfinished());
    for (int seat = 0; seat < game.seats().size(); seat++) {
      assertCount(
          totals,
          totals.wins().get(seat),
          exact.wins().get(seat).times(Rational.of(game.seats().get(seat).count())));
    }
    if (!endless) {
      // A few rare long games can be far from the mean, so they get room of their own.
      DurationDistribution length = expected.length();
      double trials = (double) totals.trials();
      double room =
          7 * Math.sqrt(Math.max(0, length.variance()) / trials)
              + (double) length.rows().size() / trials;
      assertThat(totals.meanRounds(game)).isCloseTo(exact.rounds().doubleValue(), within(room));
    }
  }

  /** By Bernstein's inequality, a sound sampler fails this with a chance under 1e-9. */
  private static void assertCount(Totals totals, long count, Rational exact) {
    double chance = exact.doubleValue();
    double trials = (double) totals.trials();
    double room =
        chance == 0 || chance == 1 ? 0 : 6.6 * Math.sqrt(trials * chance * (1 - chance)) + 15;
    assertThat((double) count).isCloseTo(trials * chance, within(room));
  }
}
