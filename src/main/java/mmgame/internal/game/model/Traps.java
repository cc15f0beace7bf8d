package mmgame.internal.game.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import mmgame.internal.fault.Attempt;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.value.StateIndex;

/** Tells whether a game that is being played can never end. An instance belongs to one thread. */
public final class Traps {
  /** A trap of more states than this is not recognized. */
  private static final int MAX_STATES = 50_000;

  private static final int MAX_REMEMBERED = 1_000_000;

  /** A search is also given up once the pools that it has met take so much memory. */
  private static final double MAX_BYTES = 3e7;

  /** The layout of the states that it is asked about. */
  private final Layout asked;

  /** Its own, so that a search does not fill the memory of the game that is being played. */
  private GameModel<BigInteger> model;

  private final boolean knowable;
  private final boolean onlyFalls;
  private final StateIndex free;
  private final StateIndex trapped;

  public Traps(GameModel<BigInteger> model) {
    this.asked = model.layout;
    this.model = model.fresh();
    this.knowable = !model.readsRound() && !model.countsRounds();
    this.onlyFalls = !model.mayRise();
    this.free = new StateIndex(model.layout.round);
    this.trapped = new StateIndex(model.layout.round);
  }

  /**
   * Whether it is known that the game goes on for ever from here. If stocks only fall: that none
   * can.
   */
  public boolean holds(long[] state) {
    if (!knowable || free.find(state) >= 0 || trapped.find(state) >= 0) {
      return knowable && free.find(state) < 0;
    }
    boolean found = proves(state, false);
    if (free.size() + trapped.size() < MAX_REMEMBERED) {
      (found ? trapped : free).add(state);
    }
    return found;
  }

  /** Whether it is known that the round which is under way goes on for ever. */
  public boolean holdsRound(long[] state) {
    return proves(state, true);
  }

  private boolean proves(long[] state, boolean ofRound) {
    // A search that meets a roll past the limits proves nothing.
    Attempt<Boolean> found = Attempt.of(() -> search(model.layout.adopt(state, asked), ofRound));
    model = model.layout.isFillingUp() ? model.fresh() : model;
    return found.value().orElse(false);
  }

  /** Looks for a way out, of the game or of the round, first where some stock is lowest. */
  private boolean search(long[] from, boolean ofRound) {
    int players = model.layout.players();
    double mostBytes = model.layout.bytes() + MAX_BYTES;
    StateIndex seen = new StateIndex(model.layout.round);
    seen.add(from);
    PriorityQueue<long[]> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(
                state ->
                    Arrays.stream(state, 0, players)
                        .mapToDouble(stock -> Math.log1p((double) stock))
                        .sum()));
    open.add(from);
    while (!open.isEmpty()) {
      long[] state = open.remove();
      Step<BigInteger> step = model.step(state);
      for (int way = 0; way < step.size(); way++) {
        long[] next = new long[state.length];
        if (model.follow(state, step, way, next) != Ending.NONE
            || model.layout.isOver(next)
            || (ofRound && model.layout.opensRound(next))
            || seen.size() > MAX_STATES
            || model.layout.bytes() > mostBytes
            || (onlyFalls && !Arrays.equals(from, 0, players, next, 0, players))) {
          return false;
        }
        if (seen.find(next) < 0) {
          seen.add(next);
          open.add(next);
        }
      }
    }
    return true;
  }
}
