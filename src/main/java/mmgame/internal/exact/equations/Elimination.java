package mmgame.internal.exact.equations;

import java.util.BitSet;
import java.util.List;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.chain.Chain;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.chain.Growing;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.LimitException;

/**
 * Factors the equations of one cycle of states by Gaussian elimination. A row's loop is removed by
 * dividing by the sum of its other entries, and never by one minus the loop (Grassmann, Taksar and
 * Heyman). So nothing is subtracted, and the relative error can be counted.
 */
final class Elimination<T> {
  private static final int MAX_ENTRIES = 30_000_000;

  private final Chain<?> chain;
  private final Components components;
  private final Field<T> numbers;
  private final Budget budget;
  private final int component;
  private final int first;
  private final int size;
  private final T zero;

  /** For each row: the earlier rows that were put into it, and the later ones that it leads to. */
  private final Triangle earlier;

  private final Triangle later;

  /** For each row: what it was divided by, and then its chance of leaving the component at once. */
  private final Field.Cells<T> divisors;

  private final Field.Cells<T> exits;

  /** The row in work: its entries by row number, and which of them are set. */
  private final Field.Cells<T> entries;

  private final BitSet present = new BitSet();
  private int lowest;
  private int count;
  private double roundings;

  /** Sparse rows of numbers, written one after another. */
  private final class Triangle {
    final int[] starts = new int[size + 1];
    final Field.Cells<T> chances = numbers.cells(size);
    int[] rows = new int[size];
    int length;

    void add(int row, T chance) {
      if (length == MAX_ENTRIES) {
        throw new LimitException(
            "This game has too many states that lead back to each other. Use smaller starts, add"
                + " 'for N rounds', or simulate.");
      }
      rows = Growing.atLeast(rows, length + 1);
      rows[length] = row;
      chances.set(length++, chance);
    }

    int width(int row) {
      return starts[row + 1] - starts[row];
    }
  }

  Elimination(
      Chain<?> chain,
      Components components,
      int component,
      Chances<?, T> chances,
      Field<T> numbers,
      Budget budget) {
    this.chain = chain;
    this.components = components;
    this.component = component;
    this.numbers = numbers;
    this.budget = budget;
    this.first = components.start(component);
    this.size = components.end(component) - first;
    this.zero = numbers.of(0);
    // Clearing a bit makes a BitSet search down for its highest. This one ends that search at once.
    present.set(size);
    this.earlier = new Triangle();
    this.later = new Triangle();
    this.divisors = numbers.cells(size);
    this.exits = numbers.cells(size);
    this.entries = numbers.cells(size);
    for (int row = 0; row < size; row++) {
      eliminate(row, load(row, chances.of(state(row))));
    }
  }

  private int state(int row) {
    return components.state(first + row);
  }

  /** Bounds the relative error that solving adds to a value. */
  double roundings() {
    return roundings;
  }

  /**
   * Puts a state's own edges in the row in work, and returns its chance of leaving the component.
   */
  private T load(int row, List<T> chances) {
    int state = state(row);
    int ways = chances.size() - 1;
    T exit = zero;
    lowest = size;
    for (int way = 0; way < ways; way++) {
      int target = chain.target(state, way);
      if (target >= 0 && components.of(target) == component) {
        int other = mark(components.place(target) - first);
        entries.set(other, numbers.plus(entries.get(other), chances.get(way)));
      } else {
        exit = numbers.plus(exit, chances.get(way));
      }
    }
    roundings += 2.0 * (ways + 2);
    return exit;
  }

  private int mark(int row) {
    if (!present.get(row)) {
      present.set(row);
      lowest = Math.min(lowest, row);
      count++;
    }
    return row;
  }

  /** The lowest row that is set. It counts as set no longer, but its entry stays. */
  private int takeLowest() {
    int row = present.nextSetBit(lowest);
    present.clear(row);
    lowest = row + 1;
    count--;
    return row;
  }

  /** Replaces each edge to an earlier row by that row's own edges, and scales the rest to 1. */
  private void eliminate(int row, T ownExit) {
    T exit = ownExit;
    T onward = zero;
    double work = 1;
    while (count > 0) {
      int other = takeLowest();
      T chance = entries.get(other);
      entries.set(other, zero);
      if (other < row) {
        earlier.add(other, chance);
        for (int at = later.starts[other]; at < later.starts[other + 1]; at++) {
          entries.addProduct(numbers, mark(later.rows[at]), chance, later.chances.get(at));
        }
        exit = numbers.plus(exit, numbers.times(chance, exits.get(other)));
        work += later.width(other) + 1;
        // An error of e in one row changes a result by at most 2e, by the Markov chain tree
        // theorem.
        roundings += 2 * 2;
      } else if (other > row) {
        onward = numbers.plus(later.length == later.starts[row] ? exit : onward, chance);
        later.add(other, chance);
      }
    }
    earlier.starts[row + 1] = earlier.length;
    later.starts[row + 1] = later.length;
    T divisor = later.width(row) == 0 ? exit : onward;
    for (int at = later.starts[row]; at < later.length; at++) {
      later.chances.set(at, numbers.over(later.chances.get(at), divisor));
    }
    divisors.set(row, divisor);
    exits.set(row, numbers.over(exit, divisor));
    roundings += 3.0 * later.width(row) + 5;
    budget.spend(work * (20 + numbers.cost(divisor)), size - row);
  }

  /** Turns what each state gains from its own step into all that is gained from there on. */
  void solve(Field.Cells<T> values) {
    for (int row = 0; row < size; row++) {
      gather(values, earlier, row, 2 * size - row);
      values.set(state(row), numbers.over(values.get(state(row)), divisors.get(row)));
    }
    for (int row = size - 1; row >= 0; row--) {
      gather(values, later, row, row);
    }
  }

  private void gather(Field.Cells<T> values, Triangle from, int row, int remaining) {
    int state = state(row);
    for (int at = from.starts[row]; at < from.starts[row + 1]; at++) {
      values.addMultiple(numbers, state, from.chances.get(at), state(from.rows[at]));
    }
    budget.spend((from.width(row) + 1.0) * numbers.cost(values.get(state)), remaining);
  }

  /** Turns the chance of entering at each state into the mean number of steps that it takes. */
  void countVisits(Field.Cells<T> masses) {
    for (int row = 0; row < size; row++) {
      scatter(masses, later, row, 2 * size - row);
    }
    for (int row = size - 1; row >= 0; row--) {
      masses.set(state(row), numbers.over(masses.get(state(row)), divisors.get(row)));
      scatter(masses, earlier, row, row);
    }
    roundings += 2.0 * earlier.length;
  }

  private void scatter(Field.Cells<T> masses, Triangle to, int row, int remaining) {
    int state = state(row);
    for (int at = to.starts[row]; at < to.starts[row + 1]; at++) {
      masses.addMultiple(numbers, state(to.rows[at]), to.chances.get(at), state);
    }
    budget.spend((to.width(row) + 1.0) * numbers.cost(masses.get(state)), remaining);
  }
}
