package mmgame.internal.exact.choice;

import mmgame.internal.exact.chain.Growing;

/**
 * A first guess at the values, by Gauss-Seidel sweeps through each component from the last
 * backward. Nothing is taken on trust from it: {@link Strategies} goes on from its actions.
 */
final class ValueIteration {
  /** The values have settled when a sweep changes none by more than this share of its size. */
  private static final double SETTLED = 5e-16;

  /** It looks at the changes after so many sweeps, and at their pace after so many looks. */
  private static final int SWEEPS = 4;

  private static final int LOOKS = 32;
  private static final int MAX_LOOKS = 2000;

  /** By state: the value, and about the mean of what makes it up, without signs. */
  final double[] guesses;

  final double[] guessedSizes;
  private final Arena arena;
  private final Block block;

  /** By row of the block: the values now, and one and two sweeps before. */
  private double[] values = {};

  private double[] last = {};
  private double[] earlier = {};
  private double[] sizes = {};
  private int[] best = {};

  /** How many more terms it may add up. */
  private double allowed;

  private boolean settled = true;

  ValueIteration(Goal goal) {
    this.arena = goal.arena;
    this.guesses = goal.firstValues();
    this.guessedSizes = goal.firstValues();
    this.block = new Block(goal);
    this.allowed = 5e8 + 100.0 * arena.actions.firstEdge(arena.actions.count());
    for (int component = 0;
        component < arena.components.count() && !goal.states.isEmpty();
        component++) {
      solve(component);
    }
  }

  private void solve(int component) {
    block.load(component, this);
    values = Growing.atLeast(values, block.size);
    last = Growing.atLeast(last, block.size);
    earlier = Growing.atLeast(earlier, block.size);
    sizes = Growing.atLeast(sizes, block.size);
    best = Growing.atLeast(best, block.size);
    for (int row = 0; row < block.size; row++) {
      values[row] = guesses[block.states[row]];
      sizes[row] = values[row];
    }
    if (block.size > 1) {
      iterate();
    }
    block.sweep(values, best);
    block.sweepSizes(values, best, sizes);
    for (int row = 0; row < block.size; row++) {
      int state = block.states[row];
      boolean finite = Double.isFinite(values[row] + sizes[row]);
      settled &= finite;
      guesses[state] = finite ? values[row] : 0;
      guessedSizes[state] = finite ? sizes[row] : 0;
      arena.chosen[state] = best[row] < 0 ? arena.chosen[state] : block.action(best[row]);
    }
  }

  private void iterate() {
    double before = Double.POSITIVE_INFINITY;
    for (int looks = 1; ; looks++) {
      for (int sweep = SWEEPS; sweep > 0; sweep--) {
        if (sweep <= 2) {
          System.arraycopy(values, 0, sweep == 2 ? earlier : last, 0, block.size);
        }
        block.sweep(values, best);
      }
      block.sweepSizes(values, best, sizes);
      allowed -= SWEEPS * block.cost();
      arena.budget.spend(2 * SWEEPS * block.cost());
      double change = change();
      if (!(change > SETTLED)) {
        return;
      }
      if (looks % LOOKS == 0) {
        double needed = LOOKS * Math.log(SETTLED / change) / Math.log(change / before);
        boolean hopeful =
            needed >= 0 && needed * SWEEPS * block.cost() < allowed && looks + needed < MAX_LOOKS;
        if (!hopeful || !settled) {
          // Close to the end, rounding alone can keep the values from settling.
          settled &= change < 10 * SETTLED;
          return;
        }
        before = change;
      }
      if (change > 100 * SETTLED) {
        leap();
      }
    }
  }

  /** The largest change of the last sweep, as a share of its value's size. */
  private double change() {
    double change = 0;
    for (int row = 0; row < block.size; row++) {
      double step = Math.abs(values[row] - last[row]);
      change = step <= change * sizes[row] ? change : step / (sizes[row] + 1e-290);
    }
    return change;
  }

  /** If the last change is a multiple of the one before, adds up all that would follow (Aitken). */
  private void leap() {
    double old = 0;
    double both = 0;
    double fresh = 0;
    for (int row = 0; row < block.size; row++) {
      double first = last[row] - earlier[row];
      double second = values[row] - last[row];
      old += first * first;
      both += first * second;
      fresh += second * second;
    }
    double ratio = both / old;
    // The part of the change that is no such multiple is magnified too, so it must be small.
    if (ratio > 0 && ratio < 1 && fresh - both * ratio < 0.01 * Math.pow(1 - ratio, 2) * fresh) {
      for (int row = 0; row < block.size; row++) {
        values[row] += (values[row] - last[row]) * ratio / (1 - ratio);
      }
    }
  }
}
