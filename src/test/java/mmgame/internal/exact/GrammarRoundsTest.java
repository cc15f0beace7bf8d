package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import mmgame.internal.GrammarGames;
import mmgame.internal.Reference;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.LateRounds;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.StateIndex;
import mmgame.internal.game.value.WholeWeights;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Games from the whole grammar that read the round and have no last one. The referee cannot list
 * their states, so a claim that the rounds repeat is held against the rounds themselves.
 */
class GrammarRoundsTest {
  private static final int STATES = 60;

  @Test
  void roundsThatAreSaidToRepeatDo() {
    GrammarGames games = GrammarGames.readingEveryRound(Judged.SEED + 11);
    Judged.repeat("repeating rounds", 300, () -> checkOneOf(games));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1: (d6 = 6) scoring round_number*eaten",
        "1: (d6 = 6) scoring round_number*(1 - left)",
        "3: coin(1) scoring round_number*(left = 0)",
        "3: coin(1) scoring if(left > 0, 0, round_number)"
      })
  void aScoreSeesTheStockThatRanOut(String game) {
    assertThatThrownBy(() -> Solving.solve(game)).hasMessageContaining("round_number, which has");
    assertThat(Solving.solve(game + " for 400 rounds").values().get(Measure.SCORE).doubleValue())
        .isCloseTo(6, within(1e-12));
  }

  private static boolean checkOneOf(GrammarGames games) {
    while (true) {
      String text = games.next();
      try {
        Tallies tallied = Tallies.takenOut(Reference.game(text));
        Game game = tallied.rest();
        Optional<LateRounds.Cycle> cycle =
            game.readsEveryRound() ? new LateRounds(game).cycle() : Optional.empty();
        if (cycle.isPresent()) {
          check(text, tallied, cycle.get());
          return true;
        }
      } catch (BadInputException e) {
        return false;
      }
    }
  }

  /** Each state that is met must step alike in a round of the cycle, and some periods later. */
  private static void check(String text, Tallies game, LateRounds.Cycle cycle) {
    WholeWeights numbers = new WholeWeights(20, new Budget(1e7, new Cancellation()));
    GameModel<BigInteger> model = new GameModel<>(game, Optional.empty(), () -> numbers);
    StateIndex states = new StateIndex(model.layout.round + 1);
    long[] state = model.start();
    states.add(state);
    for (int number = 0; number < Math.min(STATES, states.size()); number++) {
      states.read(number, state);
      Map<String, Rational> now = ways(model, state, states::add);
      if (state[model.layout.round] >= cycle.from()) {
        state[model.layout.round] += cycle.period() * (1 + number % 7);
        assertThat(ways(model, state, next -> {})).as(text).isEqualTo(now);
      }
    }
  }

  /** The chance of each ending, gain and next state, without its round. */
  private static Map<String, Rational> ways(
      GameModel<BigInteger> model, long[] state, Consumer<long[]> goesOn) {
    Step<BigInteger> step = model.step(state);
    Map<String, Rational> ways = new HashMap<>();
    for (int way = 0; way < step.size(); way++) {
      long[] next = new long[state.length];
      int ending = model.follow(state, step, way, next);
      if (ending == Ending.NONE) {
        goesOn.accept(next);
      }
      next[model.layout.round] = 0;
      ways.merge(
          ending
              + " "
              + (step.pays() ? step.gain(0, way) : Numbers.ZERO)
              + " "
              + Arrays.toString(next),
          Rational.of(step.weights().get(way), step.total()),
          Rational::plus);
    }
    return ways;
  }
}
