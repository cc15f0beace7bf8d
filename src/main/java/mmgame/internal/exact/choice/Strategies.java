package mmgame.internal.exact.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mmgame.internal.exact.equations.Ladder;

/**
 * Strategy iteration, after Hoffman and Karp: one side replies in full before the other switches. A
 * player switches only for a strict gain, or to keep a game that she is losing from ending. See
 * "Best play" in docs/mathematics.md.
 */
record Strategies(Goal goal, Arena arena, Ladder ladder) {
  /** After so many rounds, no side switches before all that is in doubt is decided. */
  private static final int HASTY_ROUNDS = 200;

  /** Improves the chosen actions until no switch gains, and then takes the first of the best. */
  Appraisal improve() {
    if (goal.mustEnd) {
      IntPredicate allowed = goal.allowed::get;
      new Escapes(arena)
          .release(states(), new Escapes.Sides(state -> true, allowed, allowed), true);
    }
    for (int round = 0; ; round++) {
      Appraisal now = new Appraisal(goal, ladder);
      if (round < HASTY_ROUNDS && (switches(now, -1) || switches(now, 1))) {
        continue;
      }
      now.refine(new BitSet());
      BitSet tied = now.tied();
      // Equally good actions may let play circle for ever, which is worth 0. In those states the
      // sign of the value tells who would gain by that.
      BitSet stalling =
          goal.mustEnd
              ? new BitSet()
              : new Escapes(arena)
                  .release(
                      states(), new Escapes.Sides(state -> false, tied::get, tied::get), false);
      if (!stalling.isEmpty()) {
        now.refine(stalling);
      }
      BitSet high = now.winning(stalling, 1);
      BitSet low = now.winning(stalling, -1);
      if (!(switches(now, -1)
          || stalls(high, tied, -1)
          || switches(now, 1)
          || stalls(low, tied, 1))) {
        settle(goal.mustEnd ? states() : high, low, tied);
        return now;
      }
    }
  }

  private BitSet states() {
    return (BitSet) goal.states.clone();
  }

  /** Gives one side her best action wherever it gains. */
  private boolean switches(Appraisal now, int side) {
    boolean switched = false;
    for (int state = goal.states.nextSetBit(0);
        state >= 0;
        state = goal.states.nextSetBit(state + 1)) {
      int end = goal.side(state) == side ? arena.actions.end(state) : 0;
      double best = 0;
      for (int action = arena.actions.first(state); action < end; action++) {
        double gain = now.gain(state, action);
        if (gain > 0 && gain / arena.moving(state, action) > best) {
          best = gain / arena.moving(state, action);
          arena.chosen[state] = action;
          switched = true;
        }
      }
    }
    return switched;
  }

  /**
   * Lets a side keep play for ever among states that she is losing, if she can. The side that
   * replies does so against the chosen actions, and the other against all that are as good.
   */
  private boolean stalls(BitSet losing, BitSet tied, int side) {
    if (losing.isEmpty()) {
      return false;
    }
    BitSet chosen = new BitSet();
    Arrays.stream(arena.chosen).forEach(chosen::set);
    Escapes.Sides sides =
        new Escapes.Sides(
            state -> goal.side(state) != side, side < 0 ? chosen::get : tied::get, tied::get);
    BitSet held = new Escapes(arena).release((BitSet) losing.clone(), sides, false);
    boolean switched = false;
    for (int state = held.nextSetBit(0); state >= 0; state = held.nextSetBit(state + 1)) {
      IntPredicate isOut = target -> target < 0 || !held.get(target);
      if (goal.side(state) == side && arena.canReach(arena.chosen[state], isOut)) {
        arena.chosen[state] =
            IntStream.range(arena.actions.first(state), arena.actions.end(state))
                .filter(action -> tied.get(action) && !arena.canReach(action, isOut))
                .findFirst()
                .orElseThrow();
        switched = true;
      }
    }
    return switched;
  }

  /**
   * Gives each player her first action that is as good as any. In the states {@code high} and
   * {@code low}, that side gets her value only if the game ends, so her action must not go round in
   * circles.
   */
  private void settle(BitSet high, BitSet low, BitSet tied) {
    for (int state = goal.states.nextSetBit(0);
        state >= 0;
        state = goal.states.nextSetBit(state + 1)) {
      int here = state;
      boolean mustLeave = goal.mustEnd || (goal.side(state) > 0 ? high : low).get(state);
      for (int action = arena.actions.first(state); action < arena.actions.end(state); action++) {
        if (tied.get(action) && (!mustLeave || arena.canReach(action, target -> target != here))) {
          arena.chosen[state] = action;
          break;
        }
      }
    }
    Escapes escapes = new Escapes(arena);
    IntFunction<Escapes.Sides> sides =
        side ->
            new Escapes.Sides(
                state -> goal.mustEnd || goal.side(state) == side, tied::get, tied::get);
    if (!escapes.release(high, sides.apply(1), true).isEmpty()
        || !escapes.release(low, sides.apply(-1), true).isEmpty()) {
      throw new IllegalStateException("Best strategies always have a way to end the game.");
    }
  }
}
