package mmgame.internal.game.query;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Independent;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.StateIndex;

/**
 * A player who is followed alone can come to states that the game never reaches, because another
 * player is sure to end it first. A mistake or a limit that is met there must not refuse the game.
 */
public final class EarlyEnd {
  /** The search is given up after so many bites, or about a second of working out rolls. */
  private static final int MAX_BITES = 1_000_000;

  private static final double MAX_COST = 1e9;

  /** Only which ways there are matters here, and not their chances. */
  private static final int DIGITS = 20;

  private EarlyEnd() {}

  /**
   * The plan to do some work with all players followed together, if the game is sure to end without
   * a mistake. The work gets the game with a last round by which it is over anyway.
   */
  public static <T> Plan<T> together(Game game, Cancellation cancellation, Function<Game, T> work) {
    return Plan.lastResort(
        "all players together",
        () -> {
          boolean statesDiffer =
              game.mayGiveBack() || !game.seats().stream().allMatch(seat -> seat.hand().isFixed());
          if (game.players() == 1 || !statesDiffer || Independent.of(game).isEmpty()) {
            return Optional.empty();
          }
          return lastRound(GameModel.of(Tallies.none(game), DIGITS, cancellation), cancellation)
              .map(game::withLastRound)
              .map(work);
        });
  }

  /** The round by which the game is over, if a search of its states in every round finds one. */
  private static Optional<Long> lastRound(GameModel<BigInteger> model, Cancellation cancellation) {
    Budget budget = new Budget(MAX_COST, cancellation);

    long[] state = model.start();
    long[] next = model.start();
    StateIndex states = new StateIndex(state.length);
    states.add(state);
    long bites = 0;
    long last = 1;
    for (int number = 0; number < states.size(); number++) {
      states.read(number, state);
      last = Math.max(last, state[model.layout.round]);
      long workedOut = model.workedOut();
      Step<BigInteger> step = model.step(state);
      budget.spend(model.workedOut() > workedOut ? step.cost() : 0);
      bites += (long) step.size() * model.layout.players();
      if (bites > MAX_BITES) {
        return Optional.empty();
      }
      for (int way = 0; way < step.size(); way++) {
        if (model.follow(state, step, way, next) == Ending.NONE) {
          states.add(next);
        }
      }
    }
    return Optional.of(last);
  }
}
