package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import mmgame.Estimate;
import mmgame.MmGame;
import mmgame.internal.GrammarGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.chain.DecisionProcess;
import mmgame.internal.exact.chain.Strategy;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.referee.Referee;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import mmgame.internal.simulate.Playthrough;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Games with choices, from the whole grammar, against trying every strategy. */
class GrammarChoicesTest {
  private static final Cancellation NEVER = new Cancellation();

  /** Replies are tried one by one where they are at most so many. */
  private static final int MOST_REPLIES = 64;

  @Test
  void bestPlayAgreesWithTheRefereeAndKeepsItsPromise() {
    GrammarGames games = GrammarGames.choosing(Judged.SEED + 8);
    Judged.repeat(
        "choices", 150, () -> Judged.check(games.next(), 30_000, GrammarChoicesTest::check));
  }

  @Test
  void alsoWithExtremeNumbers() {
    GrammarGames games = GrammarGames.choosing(Judged.SEED + 20).extreme(false);
    Judged.repeat(
        "extreme choices", 80, () -> Judged.check(games.next(), 30_000, GrammarChoicesTest::check));
  }

  /** Games in which stalling, passing and going round tie with the best, or beat it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 of 1: k*coin(1) with k = choose(0, 1) in turns",
        "2 of 1: k*coin(1) with k = choose(1, 0) in turns",
        "2 of 2: k*coin(1) with k = choose(0, 1) in turns first wins",
        "2 of 2: max(k*faces(-1, 1), -eaten) with k = choose(1, 0) in turns",
        "1: k*coin(1, 1/3) with k = choose(1, 0) vs 1: 1 - k with k = choose(0, 1) again if (k) in"
            + " turns",
        "2: max(k*faces(-1, 1), -eaten) with k = choose(0, 1) until (k and coin(1, 1/4))",
        "2: k with k = choose(0, 1) again if (k = 0)",
        "2: k*(m = 1) with k = choose(0, 1), m = mod(m + 1, 3) from 0 costing m",
        "1: (k = 2) with k = choose(0..2), m = if(k, 1 - m, m) from 0 scoring m - 5",
        "1: k*coin(1, 1e-13) with k = choose(0, 1), d = k*coin(1, 2e-13) until (d)",
        "1: coin(1, 1/2 + k*1e-20) with k = choose(0, 1) for 2 rounds"
      })
  void trapsOfBestPlay(String game) {
    assertThat(Judged.check(game, 1e7, GrammarChoicesTest::check)).isTrue();
  }

  private static void check(Judged expected) {
    Game game = expected.game();
    assertThat(Reference.game(Reference.point(expected.text()).definition().text()))
        .isEqualTo(game);
    for (Accuracy accuracy : List.of(Accuracy.DEFAULT, Solving.DECIMAL)) {
      Solution found = Solving.solve(expected.text(), accuracy, Method.AUTO);

      assertThat(CrossCheck.inBestPlay(game, found, expected.ruling())).isEmpty();
      Solving.assertAgree(expected.text(), found, Solving.solve(expected.text()));
    }
    if (game.players() == 2 && !game.hasScore() && !expected.ruling().rounded()) {
      Rational lead = Referee.playedFor(game, expected.ruling().values());
      for (int replier = 0; replier < 2; replier++) {
        int sign = replier == 0 ? 1 : -1;
        assertThat(replies(game, replier)).allMatch(found -> sign * found.compareTo(lead) <= 0);
      }
    }
  }

  /**
   * A's lead under each strategy of one player, while the other keeps to the one that was found.
   */
  private static List<Rational> replies(Game game, int replier) {
    ChainSolver solver = BestPlay.chainOf(game, new Workspace(Accuracy.DEFAULT, NEVER));
    DecisionProcess<BigInteger> actions = solver.chain.process;
    int[] states =
        IntStream.range(0, actions.size())
            .filter(state -> actions.decider(state) == replier)
            .toArray();
    IntUnaryOperator options = state -> actions.end(state) - actions.first(state);
    double count = Arrays.stream(states).map(options).asDoubleStream().reduce(1, (a, b) -> a * b);
    int[] chosen = IntStream.range(0, actions.size()).map(solver.chain.strategy::action).toArray();
    Random random = new Random(1);
    List<Rational> leads = new ArrayList<>();
    for (int reply = 0; reply < Math.min(count, MOST_REPLIES); reply++) {
      int rest = reply;
      for (int state : states) {
        int size = options.applyAsInt(state);
        chosen[state] =
            actions.first(state) + (count <= MOST_REPLIES ? rest % size : random.nextInt(size));
        rest /= size;
      }
      ChainSolver replied =
          new ChainSolver(
              game, actions.under(new Strategy(chosen)), new Workspace(Accuracy.DEFAULT, NEVER));
      List<Quantity> wins = replied.solve(Query.ofAll(game), true).get(0).outcomes().wins();
      leads.add(Solving.fraction(wins.get(0)).minus(Solving.fraction(wins.get(1))));
    }
    return leads;
  }

  @Test
  void simulatedGamesAndLengthsFollowTheSameStrategies() {
    GrammarGames games = GrammarGames.choosing(Judged.SEED + 9);
    Judged.repeat(
        "followed strategies",
        40,
        () ->
            Judged.checkIf(
                games.next(),
                GrammarChoicesTest::isQuickToPlay,
                GrammarChoicesTest::checkFollowed));
  }

  /**
   * Among equally good strategies the length can differ, so it is not the referee's that counts.
   */
  private static boolean isQuickToPlay(Judged expected) {
    Outcomes<Double> exact = decimals(expected);
    return exact.rounds() < 100 || exact.unfinished() == 1;
  }

  private static Outcomes<Double> decimals(Judged expected) {
    return Solving.solve(expected.text(), Solving.DECIMAL, Method.AUTO)
        .outcomes()
        .map(Quantity::doubleValue);
  }

  /** By Hoeffding's inequality, a sound sampler fails this with a chance under 1e-9. */
  private static void checkFollowed(Judged expected) {
    Outcomes<Double> exact = decimals(expected);

    int trials = 4000;
    Estimate estimate = MmGame.of(expected.text()).simulate(trials, 1);
    assertThat(estimate.win(0)).isCloseTo(exact.wins().get(0), within(3.3 / Math.sqrt(trials)));
    assertThat(estimate.unfinished())
        .isCloseTo(exact.unfinished(), within(3.3 / Math.sqrt(trials)));
    assertThat(Exact.duration(expected.game(), NEVER).mean())
        .isCloseTo(exact.rounds(), withinPercentage(1e-7));
    assertThat(
            Playthrough.of(Reference.point(expected.text()), 1, NEVER)
                .verdict()
                .contains("never ends"))
        .isIn(exact.rounds().isInfinite(), false);
  }
}
