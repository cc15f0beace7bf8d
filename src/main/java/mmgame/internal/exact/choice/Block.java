package mmgame.internal.exact.choice;

import mmgame.internal.exact.chain.Growing;

/**
 * The equations of one component, laid out for quick sweeps. Each action of each state is a
 * constant, for all that lies outside, plus multiples of values inside. Ways back to the state
 * itself are left out. The arrays are used again for the next component.
 */
final class Block {
  private final Goal goal;
  private final Arena arena;

  int size;

  /** By row: the state, its side, and where its actions end. */
  int[] states = new int[16];

  private int[] sides = new int[16];
  private int[] actionEnds = new int[16];

  /**
   * By action: its number in the game, where its terms end, and its constant and that one's size.
   */
  private int[] actions = new int[16];

  private int[] termEnds = new int[16];
  private double[] constants = new double[16];
  private double[] constantSizes = new double[16];
  private int actionCount;

  /** By term: a row, and its factor. */
  private int[] rows = new int[16];

  private double[] factors = new double[16];
  private int terms;

  Block(Goal goal) {
    this.goal = goal;
    this.arena = goal.arena;
  }

  /** The cost of a sweep, in terms. */
  double cost() {
    return terms + 2.0 * actionCount;
  }

  /** Reads a component. Those that it leads to must have their values. */
  void load(int component, ValueIteration known) {
    int from = arena.components.start(component);
    size = arena.components.end(component) - from;
    states = Growing.atLeast(states, size);
    sides = Growing.atLeast(sides, size);
    actionEnds = Growing.atLeast(actionEnds, size);
    actionCount = 0;
    terms = 0;
    for (int row = 0; row < size; row++) {
      int state = arena.components.state(from + row);
      states[row] = state;
      sides[row] = goal.side(state);
      int end = goal.states.get(state) ? arena.actions.end(state) : 0;
      for (int action = arena.actions.first(state); action < end; action++) {
        if (goal.allowed.get(action)) {
          add(state, action, from, known);
        }
      }
      actionEnds[row] = actionCount;
    }
  }

  private void add(int state, int action, int from, ValueIteration known) {
    double[] chances = arena.outlook(action).chances();
    actions = Growing.atLeast(actions, actionCount + 1);
    termEnds = Growing.atLeast(termEnds, actionCount + 1);
    constants = Growing.atLeast(constants, actionCount + 1);
    constantSizes = Growing.atLeast(constantSizes, actionCount + 1);
    rows = Growing.atLeast(rows, terms + chances.length);
    factors = Growing.atLeast(factors, terms + chances.length);
    int first = arena.actions.firstEdge(action);
    int firstTerm = terms;
    double constant = goal.reward(state, action);
    double constantSize = goal.sizeOfReward(state, action);
    double moving = 0;
    for (int way = 0; way < chances.length; way++) {
      int target = arena.targets[first + way];
      if (target == state) {
        continue;
      }
      moving += chances[way];
      int row = target < 0 ? -1 : arena.components.place(target) - from;
      if (row >= 0) {
        rows[terms] = row;
        factors[terms++] = chances[way];
      } else {
        constant += chances[way] * (target < 0 ? goal.payoff(target) : known.guesses[target]);
        constantSize +=
            chances[way]
                * (target < 0 ? Math.abs(goal.payoff(target)) : known.guessedSizes[target]);
      }
    }
    for (int term = firstTerm; moving != 1 && term < terms; term++) {
      factors[term] /= moving;
    }
    // Staying for ever is worth 0 where it is allowed. Elsewhere it is no option, unless it pays.
    double staying = goal.mustEnd ? -goal.side(state) * Double.POSITIVE_INFINITY : 0;
    constants[actionCount] = moving == 0 && constant == 0 ? staying : constant / moving;
    constantSizes[actionCount] = moving == 0 ? 0 : constantSize / moving;
    actions[actionCount] = action;
    termEnds[actionCount++] = terms;
  }

  /**
   * Gives each row in turn the value of its best action, and writes that action's place to {@code
   * best}.
   */
  void sweep(double[] values, int[] best) {
    int action = 0;
    int term = 0;
    for (int row = 0; row < size; row++) {
      double side = sides[row];
      double most = Double.NEGATIVE_INFINITY;
      int found = action < actionEnds[row] ? action : -1;
      for (int end = actionEnds[row]; action < end; action++) {
        double sum = constants[action];
        for (int last = termEnds[action]; term < last; term++) {
          sum += factors[term] * values[rows[term]];
        }
        found = side * sum > most ? action : found;
        most = side * sum > most ? side * sum : most;
      }
      best[row] = found;
      values[row] = found < 0 ? values[row] : side * most;
    }
  }

  /** The same for the sizes, along those actions. */
  void sweepSizes(double[] values, int[] best, double[] sizes) {
    for (int row = 0; row < size; row++) {
      int action = best[row];
      if (action >= 0) {
        double sum = constantSizes[action];
        for (int term = action == 0 ? 0 : termEnds[action - 1]; term < termEnds[action]; term++) {
          sum += factors[term] * sizes[rows[term]];
        }
        sizes[row] = Math.max(sum, Math.abs(values[row]));
      }
    }
  }

  /** The game's number of the action at this place. */
  int action(int place) {
    return actions[place];
  }
}
