package mmgame.internal.exact.choice;

import java.util.Arrays;
import java.util.BitSet;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.equations.Ladder;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Budget;

/**
 * The value of each state under the chosen actions, and how each other action compares. Doubles
 * decide what they are sure of, and {@link #refine} leaves the rest to finer numbers. So every
 * command, in decimals or in fractions, finds the same actions to be better, as good, or worse.
 */
final class Appraisal {
  /** For a figure that is shown, doubles must be sure beyond so many roundings: about 1e-9. */
  private static final double SHOWN = 1e7;

  final Goal goal;

  /** NaN where even the sign is in doubt. */
  private final double[] values;

  private final Arena arena;
  private final Ladder ladder;
  private final ChainSolver solver;

  /** By action: how much higher its state's value is if it is taken once. NaN if in doubt. */
  private final double[] gaps;

  private final double leastRoundings;
  private boolean inDoubt;

  Appraisal(Goal goal, Ladder ladder) {
    this(goal, ladder, 0);
  }

  private Appraisal(Goal goal, Ladder ladder, double leastRoundings) {
    this.goal = goal;
    this.arena = goal.arena;
    this.ladder = ladder;
    this.values = goal.firstValues();
    this.gaps = new double[arena.actions.count()];
    this.leastRoundings = leastRoundings;
    this.solver = arena.solver();
    for (int state = first(0); state >= 0; state = first(state + 1)) {
      values[state] = Double.NaN;
      for (int action = arena.actions.first(state); action < arena.actions.end(state); action++) {
        gaps[action] = goal.allowed.get(action) && action != arena.chosen[state] ? Double.NaN : 0;
      }
    }
    BitSet roots = goal.mustEnd ? goal.states : Components.first(values.length);
    Budget budget = new Budget(arena.work.cancellation);
    solver
        .solve(goal.parts().all(), roots, arena.work.doubles, budget)
        .ifPresent(solved -> read(solved, goal.states));
    arena.budget.spend(budget.spent() + 300.0 * values.length);
  }

  /** The first of the goal's states from this one on, or -1. */
  private int first(int from) {
    return goal.states.nextSetBit(from);
  }

  /** Fills in what is in doubt at these states. */
  private void read(Ladder.Solved<?> solved, BitSet states) {
    Comparison<?> comparison = new Comparison<>(goal, solved, leastRoundings);
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      arena.work.cancellation.check();
      // A strict gain can close a circle only if going round it gains, again and again.
      if (goal.mustEnd && solved.shape().mayNeverEnd(state)) {
        throw new BadInputException(
            "The best mean score has no bound: a player can go round in circles, and gain each"
                + " time. Stop the game, as with 'for 50 rounds'.");
      }
      values[state] = Double.isNaN(values[state]) ? comparison.value(state) : values[state];
      for (int action = arena.actions.first(state); action < arena.actions.end(state); action++) {
        gaps[action] = Double.isNaN(gaps[action]) ? comparison.gap(state, action) : gaps[action];
      }
    }
  }

  /** Decides all actions that are in doubt, and the signs of the values at these states. */
  void refine(BitSet signed) {

    BitSet open = new BitSet();
    boolean finest =
        ladder.climb(
            solver, goal.parts().all(), () -> needed(signed, open), solved -> read(solved, open));
    // What the longest decimals cannot tell apart counts as equal.
    inDoubt |= !finest && !needed(signed, open).isEmpty();
  }

  /** Finds the states at which something is in doubt, and returns all whose values bear on that. */
  private BitSet needed(BitSet signed, BitSet open) {
    BitSet needed = new BitSet();
    open.clear();
    for (int state = first(0); state >= 0; state = first(state + 1)) {
      if (signed.get(state) && Double.isNaN(values[state])) {
        open.set(state);
      }
      for (int action = arena.actions.first(state); action < arena.actions.end(state); action++) {
        if (Double.isNaN(gaps[action])) {
          open.set(state);
          Arrays.stream(
                  arena.targets,
                  arena.actions.firstEdge(action),
                  arena.actions.firstEdge(action + 1))
              .filter(target -> target >= 0)
              .forEach(needed::set);
        }
      }
    }
    needed.or(open);
    return needed;
  }

  /** The same for the actions that are chosen now, with digits enough to be shown. */
  Appraisal toShow() {
    Appraisal shown = new Appraisal(goal, ladder, SHOWN);
    shown.refine(goal.states);
    Arrays.setAll(
        shown.values,
        state -> Double.isNaN(shown.values[state]) ? values[state] : shown.values[state]);
    Arrays.setAll(
        shown.gaps, action -> Double.isNaN(shown.gaps[action]) ? gaps[action] : shown.gaps[action]);
    return shown;
  }

  /** Whether some comparison was past the limit, so that the actions may not be the best. */
  boolean isInDoubt() {
    return inDoubt;
  }

  /**
   * How much an action is better than the chosen one, for whoever chooses; 0 if as good or in
   * doubt.
   */
  double gain(int state, int action) {
    return Double.isNaN(gaps[action]) ? 0 : goal.side(state) * gaps[action];
  }

  /** A value whose sign stays in doubt is that of a game that is fair, or all but fair. */
  double value(int state) {
    return Double.isNaN(values[state]) ? 0 : values[state];
  }

  /** The value of taking an action once, and playing on as before. */
  double once(int state, int action) {
    double[] chances = arena.outlook(action).chances();
    double sum = goal.reward(state, action);
    double size = goal.sizeOfReward(state, action);
    for (int way = 0; way < chances.length; way++) {
      int target = arena.targets[arena.actions.firstEdge(action) + way];
      double term = chances[way] * (target >= 0 ? value(target) : goal.payoff(target));
      sum += term;
      size += Math.abs(term);
    }
    // Where the terms cancel, the difference from the best is known better than their sum.
    double byGap = value(state) + gaps[action];
    double found = size < Math.abs(gaps[action]) ? sum : byGap;
    return Math.abs(found) < 1e-13 * Math.min(size, Math.abs(gaps[action])) ? 0 : found;
  }

  /** The allowed actions that are as good as their state's value, or better. */
  BitSet tied() {
    BitSet tied = new BitSet();
    for (int state = first(0); state >= 0; state = first(state + 1)) {
      for (int action = arena.actions.first(state); action < arena.actions.end(state); action++) {
        if (goal.allowed.get(action) && gain(state, action) >= 0) {
          tied.set(action);
        }
      }
    }
    return tied;
  }

  /** Those of the states whose value is above 0 for this side. */
  BitSet winning(BitSet states, int side) {
    BitSet winning = new BitSet();
    states.stream().filter(state -> side * values[state] > 0).forEach(winning::set);
    return winning;
  }
}
