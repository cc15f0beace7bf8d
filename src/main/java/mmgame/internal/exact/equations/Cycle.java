package mmgame.internal.exact.equations;

import java.util.function.Supplier;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.fault.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The equations of one cycle of states, solved by {@link Iteration} where that pays and is proved,
 * and else by {@link Elimination}.
 */
final class Cycle<T> {
  private final Supplier<Elimination<T>> eliminate;
  private @Nullable Iteration<T> iteration;
  private @Nullable Elimination<T> factors;
  private double roundings;

  /** What the equations are solved for. */
  enum Direction {
    /** From the chance of entering at each state, the mean number of steps that it takes. */
    FORWARD,
    /** From what each state gains by its own step, all that is gained from there on. */
    BACKWARD
  }

  Cycle(
      Components components,
      int component,
      Chances<?, T> chances,
      Field<T> numbers,
      Budget budget) {
    this.eliminate =
        () -> new Elimination<>(chances.chain, components, component, chances, numbers, budget);
    if (numbers instanceof RealArithmetic<T> reals) {
      Iteration<T> possible = new Iteration<>(components, component, chances, reals, budget);
      this.iteration = possible.pays() ? possible : null;
    }
  }

  /** Solves in place. One cycle is always solved in one direction. */
  void solve(Field.Cells<T> values, Direction direction) {
    if (iteration != null && iteration.solve(values, direction)) {
      roundings = iteration.roundings();
      return;
    }
    iteration = null;
    if (factors == null) {
      factors = eliminate.get();
    }
    if (direction == Direction.FORWARD) {
      factors.countVisits(values);
    } else {
      factors.solve(values);
    }
    roundings = Math.max(roundings, factors.roundings());
  }

  /** Bounds the relative error that solving has added to a value. */
  double roundings() {
    return roundings;
  }
}
