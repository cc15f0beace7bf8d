package mmgame.internal.exact.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mmgame.internal.exact.chain.Components;

/**
 * Searches the graph for where play can be kept going round for ever, and for the actions that lead
 * out. It needs no numbers.
 */
record Escapes(Arena arena) {
  /**
   * Who may do what. At the states that {@code tries}, one of her actions {@code own} must lead
   * out. At any other, each of the actions {@code others} must.
   */
  record Sides(IntPredicate tries, IntPredicate own, IntPredicate others) {}

  /**
   * Takes out of {@code held} every state of a component from which play has a chance to leave
   * those that are held. With {@code choosing}, whoever tries is given her first action that does
   * so.
   */
  void release(int component, BitSet held, Sides sides, boolean choosing) {
    Components components = arena.components;
    int from = components.start(component);
    int to = components.end(component);
    IntPredicate isOut =
        target -> target < 0 || !held.get(target) || components.of(target) != component;
    int left = 0;
    for (int place = from; place < to; place++) {
      left += held.get(components.state(place)) ? 1 : 0;
    }
    // Only where the actions that are chosen already get no further may others take their place.
    boolean switching = !choosing;
    for (int sweep = 0; left > 0; sweep++) {
      int before = left;
      for (int i = from; i < to; i++) {
        int state = components.state(sweep % 2 == 0 ? i : from + to - 1 - i);
        if (held.get(state) && getsOut(state, isOut, sides, switching, choosing)) {
          held.clear(state);
          left--;
        }
      }
      arena.budget.spend(20.0 * (to - from));
      if (left == before && switching) {
        return;
      }
      switching = !choosing || left == before;
    }
  }

  private boolean getsOut(
      int state, IntPredicate isOut, Sides sides, boolean switching, boolean choosing) {
    boolean tries = sides.tries.test(state);
    if (tries && !switching) {
      return sides.own.test(arena.chosen[state]) && arena.canReach(arena.chosen[state], isOut);
    }
    for (int action = arena.actions.first(state); action < arena.actions.end(state); action++) {
      if (tries && sides.own.test(action) && arena.canReach(action, isOut)) {
        arena.chosen[state] = choosing ? action : arena.chosen[state];
        return true;
      }
      if (!tries && sides.others.test(action) && !arena.canReach(action, isOut)) {
        return false;
      }
    }
    return !tries;
  }

  /** The same for all components. It returns {@code held}. */
  BitSet release(BitSet held, Sides sides, boolean choosing) {
    for (int component = 0; component < arena.components.count() && !held.isEmpty(); component++) {
      release(component, held, sides, choosing);
    }
    return held;
  }

  /**
   * The states from which a lone chooser can make sure of an ending that is {@code wanted}. {@code
   * safe} gets the actions that keep it sure.
   */
  BitSet sure(IntPredicate wanted, BitSet safe) {
    Components components = arena.components;
    BitSet sure = new BitSet();
    BitSet held = new BitSet();
    // Clearing a bit makes a BitSet search down for its highest. These end that search at once.
    List.of(sure, held, safe).forEach(bits -> bits.set(arena.actions.count()));
    int[] witnesses = IntStream.range(0, arena.chosen.length).map(arena.actions::first).toArray();
    IntPredicate spoils = target -> target < 0 ? !wanted.test(-1 - target) : !sure.get(target);
    Sides sides = new Sides(state -> true, safe::get, action -> true);
    for (int component = 0; component < components.count(); component++) {
      int[] states =
          IntStream.range(components.start(component), components.end(component))
              .map(components::state)
              .toArray();
      Arrays.stream(states).forEach(sure::set);
      // Each pass drops the states that have no safe way out, which can make more actions unsafe.
      for (boolean dropped = true; dropped; ) {
        dropUnsafe(states, sure, witnesses, spoils);
        for (int state : states) {
          held.set(state, sure.get(state));
          for (int action = arena.actions.first(state);
              action < arena.actions.end(state);
              action++) {
            safe.set(action, sure.get(state) && !arena.canReach(action, spoils));
          }
          arena.budget.spend(5.0 * arena.actions.degree(state));
        }
        release(component, held, sides, false);
        dropped = false;
        for (int state : states) {
          dropped |= held.get(state);
          sure.set(state, sure.get(state) && !held.get(state));
        }
      }
    }
    List.of(sure, safe).forEach(bits -> bits.clear(arena.actions.count()));
    return sure;
  }

  /**
   * Drops the states that have no safe action at all. An action that is unsafe stays so, and each
   * state keeps its first that may not be as a witness.
   */
  private void dropUnsafe(int[] states, BitSet sure, int[] witnesses, IntPredicate spoils) {
    for (int sweep = 0, dropped = 1; dropped > 0; sweep++) {
      dropped = 0;
      for (int i = 0; i < states.length; i++) {
        int state = states[sweep % 2 == 0 ? i : states.length - 1 - i];
        int end = arena.actions.end(state);
        while (witnesses[state] < end && arena.canReach(witnesses[state], spoils)) {
          witnesses[state]++;
        }
        if (witnesses[state] == end && sure.get(state)) {
          sure.clear(state);
          dropped++;
        }
      }
      arena.budget.spend(20.0 * states.length);
    }
  }

  /** The states that can be reached from the start by these actions. */
  BitSet reached(BitSet allowed) {
    BitSet reached = new BitSet();
    int[] queue = new int[arena.actions.size()];
    reached.set(0);
    for (int done = 0, size = 1; done < size; done++) {
      int state = queue[done];
      for (int action = arena.actions.first(state); action < arena.actions.end(state); action++) {
        int end = allowed.get(action) ? arena.actions.firstEdge(action + 1) : 0;
        for (int edge = arena.actions.firstEdge(action); edge < end; edge++) {
          int target = arena.targets[edge];
          if (target >= 0 && !reached.get(target)) {
            reached.set(target);
            queue[size++] = target;
          }
        }
      }
    }
    return reached;
  }
}
