package mmgame.internal.exact.chain;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.model.Stocks;
import mmgame.internal.game.model.Unbounded;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.value.StateIndex;
import mmgame.internal.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Looks ahead of a search, to show early that it will pass its limits. Along the moves that raise a
 * stock the most, costly rolls are met in a few steps, and not only after all smaller ones.
 *
 * @param rounds how many rounds it followed
 * @param refusal present if the game is too large once it has lasted that long
 */
public record Forecast(long rounds, Optional<LimitException> refusal) {
  /**
   * The random walk is given up after so many steps, and one more for every two rolls that it
   * found.
   */
  private static final int FREE_STEPS = 200;

  /**
   * For a search of all states. It goes on for as long as each step raises the largest stock: by
   * any amount where the roll is new, and else by a tenth.
   */
  static <W> Forecast ofAllStates(GameModel<W> model) {
    return follow(model, Long.MAX_VALUE, true, (step, way) -> true);
  }

  /** For so many rounds, along the ways that have a chance of at least {@code least}. */
  public static Forecast ofLikelyStates(GameModel<BigInteger> model, long rounds, double least) {
    return follow(
        model,
        rounds,
        false,
        (step, way) -> Rational.ratio(step.weights().get(way), step.total()) >= least);
  }

  /**
   * Whether it finds states that need more than {@code most} different rolls. A random walk meets
   * new states several times faster than a search in order, and is given up where it does not.
   */
  static <W> boolean findsMoreRolls(GameModel<W> searched, long most) {
    GameModel<W> model = searched.fresh();
    long[] state = model.start();
    long[] next = model.start();
    StateIndex states = new StateIndex(model.layout.round + (model.countsRounds() ? 1 : 0));
    StateIndex rolls = new StateIndex(model.key(state).length);
    Random random = new Random(1);
    states.add(state);
    for (int steps = 0; rolls.size() <= most; steps++) {
      if (steps > FREE_STEPS + rolls.size() / 2 || states.size() > 4 * most) {
        return false;
      }
      int known = states.size();
      Step<W> step = model.step(state);
      for (int way = 0; way < step.size(); way++) {
        if (model.follow(state, step, way, next) == Ending.NONE) {
          states.add(next);
          rolls.add(model.key(next));
        }
      }
      // It goes on from one of the new states, or else from any.
      int first = states.size() > known ? known : 0;
      states.read(first + random.nextInt(states.size() - first), state);
    }
    return true;
  }

  private static <W> Forecast follow(
      GameModel<W> model, long mostRounds, boolean mustRise, BiPredicate<Step<W>, Integer> counts) {
    Layout layout = model.layout;
    StateIndex seen = new StateIndex(layout.round);
    long[] at = model.start();
    Costs costs = new Costs();
    long rounds = 0;
    int found = 1;
    for (long steps = 0;
        (!layout.opensRound(at) || rounds++ < mostRounds)
            && (mustRise || steps < 3 * mostRounds * layout.players());
        steps++) {
      long workedOut = model.workedOut();
      long[] from = at;
      Attempt<Step<W>> rolled = Attempt.of(() -> model.step(from));
      if (rolled.refusal().isPresent()) {
        return new Forecast(
            rounds,
            new Stocks(layout).haveGrown(at) ? Optional.of(Unbounded.stock()) : rolled.refusal());
      }
      Step<W> step = rolled.orThrow();
      boolean isNew = model.workedOut() > workedOut;
      costs.add(isNew ? step : null, found);
      if (new Stocks(layout).haveGrown(at)
          && (costs.areTooHigh() || workedOut > Exploration.MAX_STEPS)) {
        return new Forecast(rounds, Optional.of(Unbounded.stock()));
      }
      int known = seen.size();
      long[] best = new long[at.length];
      long[] next = new long[at.length];
      for (int way = 0; way < step.size(); way++) {
        if (counts.test(step, way) && model.follow(at, step, way, next) == Ending.NONE) {
          seen.add(next);
          best =
              new Stocks(layout).largest(next) > new Stocks(layout).largest(best)
                  ? next.clone()
                  : best;
        }
      }
      long before = new Stocks(layout).largest(at);
      long needed = isNew ? before : before + before / 10;
      if (new Stocks(layout).largest(best) <= (mustRise ? needed : 0)) {
        break;
      }
      found = seen.size() - known;
      at = best;
    }
    return new Forecast(rounds, Optional.empty());
  }

  /** The states that one step finds are priced between that step and the next. */
  private static final class Costs {
    private double time;
    private double bytes;
    private double lastTime;
    private double lastBytes;

    /** A step that was known already is null, and costs nothing. */
    void add(@Nullable Step<?> step, int states) {
      double stepTime = step == null ? 0 : step.cost();
      double stepBytes = step == null ? 0 : step.bytes();
      time += states * (lastTime + stepTime) / 2;
      bytes += states * (lastBytes + stepBytes) / 2;
      lastTime = stepTime;
      lastBytes = stepBytes;
    }

    boolean areTooHigh() {
      return time > Budget.LIMIT || bytes > Exploration.MAX_WEIGHT_BYTES;
    }
  }
}
