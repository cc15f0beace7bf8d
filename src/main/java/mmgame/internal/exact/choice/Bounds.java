package mmgame.internal.exact.choice;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Proves how far some values can be from those of best play. For each side it raises them, rounding
 * upward, until no action of hers beats them while the other side keeps to its chosen ones. Then no
 * strategy of hers can do better. See "Best play" in docs/mathematics.md.
 */
final class Bounds {
  private static final double ROUNDING = 0x1p-53;

  /** Each rise overshoots by this share of the value, so that the proof needs few sweeps. */
  private static final double LEAP = 64 * ROUNDING;

  private final Goal goal;
  private final Arena arena;
  private final int side;

  private final double[] sizes;

  /** What the side can get at most from each state, with her own sign. */
  private final double[] most;

  /** How many more edges it may follow. */
  private double allowed;

  private Bounds(Goal goal, double[] values, double[] sizes, int side) {
    this.goal = goal;
    this.arena = goal.arena;
    this.side = side;
    this.sizes = sizes;
    this.most = goal.firstValues();
    for (int state = 0; state < most.length; state++) {
      most[state] = side * (goal.states.get(state) ? values[state] : most[state]);
      most[state] = goal.mustEnd ? most[state] : Math.min(most[state], 1);
    }
    double edges = arena.actions.firstEdge(arena.actions.count());
    this.allowed = Math.min(3e8, 1e5 * edges) + 50 * edges;
  }

  /**
   * The width of a range that holds both the best value of the start and that of the chosen
   * actions. It is infinite if no proof is found from this guess at the values and their sizes.
   */
  static double width(Goal goal, double[] values, double[] sizes) {
    Bounds high = new Bounds(goal, values, sizes, 1);
    Bounds low = new Bounds(goal, values, sizes, -1);
    return high.prove() && low.prove() ? high.most[0] + low.most[0] : Double.POSITIVE_INFINITY;
  }

  /** Bounds the error of a mean of so many terms, as a share of the mean of their sizes. */
  private static double margin(int ways) {
    return (2 * ways + 10) * ROUNDING;
  }

  private boolean prove() {
    for (int component = 0; component < arena.components.count(); component++) {
      int from = arena.components.start(component);
      int to = arena.components.end(component);
      for (boolean raised = true; raised; ) {
        raised = false;
        double edges = 0;
        for (int place = from; place < to; place++) {
          int state = arena.components.state(place);
          raised |= goal.states.get(state) && raise(state) && to - from > 1;
          edges += arena.actions.degree(state);
        }
        arena.budget.spend(3 * edges);
        allowed -= edges;
        if (allowed < 0) {
          return false;
        }
      }
    }
    return goal.mustEnd || cannotStall();
  }

  /** A game without end is worth 0, so she must be unable to stay where her bound is below that. */
  private boolean cannotStall() {
    BitSet losing = new BitSet();
    goal.states.stream().filter(state -> most[state] < 0).forEach(losing::set);
    BitSet chosen = new BitSet();
    Arrays.stream(arena.chosen).forEach(chosen::set);
    return new Escapes(arena)
        .release(
            losing,
            new Escapes.Sides(state -> goal.side(state) != side, chosen::get, action -> true),
            false)
        .isEmpty();
  }

  private boolean raise(int state) {
    if (goal.side(state) != side) {
      return raise(state, arena.chosen[state]);
    }
    boolean raised = false;
    for (int action = arena.actions.first(state); action < arena.actions.end(state); action++) {
      raised |= goal.allowed.get(action) && raise(state, action);
    }
    return raised;
  }

  /**
   * Raises a state's bound if it is not sure to cover an action. It adds up differences from that
   * bound, since their rounding is smaller than that of the values.
   */
  private boolean raise(int state, int action) {
    double[] chances = arena.outlook(action).chances();
    int first = arena.actions.firstEdge(action);
    double reward = goal.sizeOfReward(state, action);
    double sum = side * goal.reward(state, action);
    double size = reward;
    double largest = 1;
    double moving = 0;
    double top = Double.NEGATIVE_INFINITY;
    for (int way = 0; way < chances.length; way++) {
      int target = arena.targets[first + way];
      if (target != state) {
        double value = target >= 0 ? most[target] : side * goal.payoff(target);
        double difference = value - most[state];
        sum += chances[way] * difference;
        size += chances[way] * Math.abs(difference);
        largest += Math.abs(difference);
        moving += chances[way];
        top = value > top ? value : top;
      }
    }
    // The second term covers what is too small for doubles.
    double error = margin(chances.length) * size + 1e-300 * largest;
    // Without a reward, a mean is at most its largest term, whatever the rounding.
    if ((reward == 0 && top <= most[state]) || sum + error <= 0) {
      return false;
    }
    double rise = (sum + 2 * error) / moving + LEAP * Math.max(sizes[state], size / moving);
    double raised = Math.nextUp(most[state] + rise);
    most[state] = reward == 0 ? Math.min(raised, top) : raised;
    allowed = Double.isFinite(most[state]) ? allowed : -1;
    return true;
  }
}
