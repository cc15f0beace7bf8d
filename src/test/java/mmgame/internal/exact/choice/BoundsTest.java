package mmgame.internal.exact.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import mmgame.internal.GrammarGames;
import mmgame.internal.exact.Judged;
import mmgame.internal.exact.referee.Referee;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Aim;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The proof must hold for any guess and any strategies, and not only for good ones. */
class BoundsTest {
  private final Random random = new Random(Judged.SEED);
  private int poor;

  @Test
  void theWidthCoversWhatPoorStrategiesLose() {
    GrammarGames games = GrammarGames.choosing(Judged.SEED + 12);
    Judged.repeat("bounds", 100, () -> Judged.check(games.next(), this::check));
    assertThat(poor).as("proofs for strategies that are not the best").isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 of 1: k*coin(1) with k = choose(0, 1) in turns",
        "1: k*coin(1, 0.9) with k = choose(0, 1) vs 1: k*coin(1, 0.1) with k = choose(0, 1) in"
            + " turns",
        "1: k*coin(1, 0.1) with k = choose(0, 1) vs 1: k*coin(1, 0.9) with k = choose(0, 1) in"
            + " turns",
        "2: max(k*faces(-1, 1), -eaten) with k = choose(0, 1) until (k and coin(1, 1/4))",
        "2: if(k, left, 1) with r = d3, k = choose(0, 1) for 2 rounds scoring r - 2",
        "3: k with k = choose(1, 2), t = t + k*d3 - 3 from 0 for 3 rounds costing t"
      })
  void alsoWherePlayersCanStall(String game) {
    assertThat(Judged.check(game, 1e7, this::check)).isTrue();
  }

  private void check(Judged expected) {
    Game game = expected.game();
    // For a score, all strategies count only where each is sure to end.
    if (expected.ruling().rounded()
        || (game.hasScore() && (!game.rules().hasLastRound() || game.movesAgain()))) {
      return;
    }
    Workspace work = new Workspace(Accuracy.DEFAULT, new Cancellation());
    Arena arena = new Arena(game, work);
    Goal goal =
        new Goal(Aim.of(game), arena, all(arena.actions.size()), all(arena.actions.count()));
    ValueIteration good = new ValueIteration(goal);
    double best = Referee.playedFor(game, expected.ruling().values()).doubleValue();
    for (double noise : new double[] {0, 0, 1e-9, 1e-9, 0.1, 0.1, 1, 1}) {
      int state = random.nextInt(arena.chosen.length);
      for (int each = state; each < arena.chosen.length; each++) {
        arena.chosen[each] = random.nextInt(arena.actions.first(each), arena.actions.end(each));
      }

      double got =
          Referee.playedFor(
                  game,
                  arena
                      .solver()
                      .solve(Query.ofAll(game), true)
                      .get(0)
                      .values()
                      .map(BoundsTest::fraction))
              .doubleValue();
      double[] guess =
          Arrays.stream(good.guesses).map(value -> value + noise * random.nextGaussian()).toArray();
      double width = Bounds.width(goal, guess, good.guessedSizes);
      assertThat(width).isGreaterThanOrEqualTo(Math.abs(best - got) * (1 - 1e-12));
      poor += best == got || width == Double.POSITIVE_INFINITY ? 0 : 1;
    }
  }

  /** An infinite length is not played for. */
  private static Rational fraction(Quantity value) {
    return value instanceof Quantity.Fraction fraction ? fraction.value() : Rational.ZERO;
  }

  private static BitSet all(int size) {
    BitSet all = new BitSet();
    all.set(0, size);
    return all;
  }
}
