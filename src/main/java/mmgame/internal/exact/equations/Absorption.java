package mmgame.internal.exact.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.chain.MarkovChain;
import mmgame.internal.fault.Budget;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.rules.Ending;

/**
 * The mean of each payoff, from every state of a Markov chain. Each state's values are the mean of
 * those that it leads to, so the components are solved from the end backward. Values that no state
 * needs any more are let go. See "Any game" in docs/mathematics.md.
 */
public final class Absorption<T> {
  final ChainShape shape;
  private final Chances<?, T> chances;
  private final Field<T> numbers;
  private final Budget budget;
  private final Rewards<?, T> rewards;
  private final MarkovChain<?> chain;
  private final List<Field.Cells<T>> columns = new ArrayList<>();

  /** For each state, a bound on the relative error of its values, in roundings. */
  private final double[] roundings;

  /**
   * For each state, how many edges to it are still to be used. It is empty for doubles, since to
   * let go of those frees nothing.
   */
  private final int[] needed;

  private final T zero;
  private final boolean isWeighed;

  /** The values of the shape's roots stay. */
  public Absorption(ChainShape shape, Rewards<?, T> rewards, Field<T> numbers, Budget budget) {
    this.shape = shape;
    this.chain = shape.chain;
    this.chances = rewards.chances;
    this.rewards = rewards;
    this.numbers = numbers;
    this.budget = budget;
    this.zero = numbers.of(0);
    this.isWeighed = shape.payoffs.stream().anyMatch(Payoff.Kept.class::isInstance);
    shape.payoffs.forEach(payoff -> columns.add(numbers.cells(chain.size())));
    roundings = new double[chain.size()];
    boolean doubles = numbers instanceof RealArithmetic<T> reals && reals.hasRangeOfDouble();
    needed = new int[doubles ? 0 : chain.size()];
    for (int place = 0; !doubles && place < shape.components.states(); place++) {
      int state = shape.components.state(place);
      needed[state] += shape.roots.get(state) ? 1 : 0;
      for (int way = chain.step(state).size() - 1; way >= 0; way--) {
        needed[Math.max(0, chain.target(state, way))]++;
      }
    }
  }

  /** Solves all components. {@code solved} hears of each state before its values are let go. */
  public void solve(IntConsumer solved) {
    Components components = shape.components;
    for (int component = 0; component < components.count(); component++) {
      int from = components.start(component);
      int to = components.end(component);
      if (shape.isClosed(component)) {
        IntStream.range(from, to).forEach(place -> solveTrapped(components.state(place)));
      } else if (to - from == 1) {
        solveAlone(components.state(from), components.states() - to);
      } else {
        solveCycle(component);
      }
      for (int place = from; place < to; place++) {
        solved.accept(components.state(place));
      }
      for (int place = from; needed.length > 0 && place < to; place++) {
        release(components.state(place));
      }
    }
  }

  private void solveCycle(int component) {
    Components components = shape.components;
    int from = components.start(component);
    int to = components.end(component);
    Cycle<T> cycle = new Cycle<>(components, component, chances, numbers, budget);
    for (int column = 0; column < columns.size(); column++) {
      if (shape.reaches(components.state(from), column)) {
        for (int place = from; place < to; place++) {
          set(components.state(place), column, fromOutside(components.state(place), column));
        }
        cycle.solve(columns.get(column), Cycle.Direction.BACKWARD);
      }
    }
    double inherited = 0;
    for (int place = from; place < to; place++) {
      inherited = Math.max(inherited, inherited(components.state(place)));
    }
    for (int place = from; place < to; place++) {
      roundings[components.state(place)] = inherited + cycle.roundings();
    }
  }

  /** The most roundings in what a state gains: from its step, or from a state that is solved. */
  private double inherited(int state) {
    Step<?> step = chain.step(state);
    double most = step.pays() ? step.size() + 3 : 0;
    for (int way = step.size() - 1; way >= 0; way--) {
      int target = chain.target(state, way);
      most = target >= 0 ? Math.max(most, roundings[target]) : most;
    }
    return most;
  }

  /** What a column gains at a state, from the step itself and from the ways out of its cycle. */
  private T fromOutside(int state, int column) {
    List<T> ways = chances.of(state);
    int component = shape.components.of(state);
    T sum = gain(state, column);
    for (int way = 0; way < ways.size() - 1; way++) {
      int target = chain.target(state, way);
      if (target < 0 || shape.components.of(target) != component) {
        sum = addOutside(sum, ways.get(way), target, column);
      }
    }
    return sum;
  }

  private T gain(int state, int column) {
    return shape.payoffs.get(column) instanceof Payoff.Kept kept
        ? rewards.kept(kept.payoff(), state, columns.get(0))
        : rewards.of(state, column);
  }

  private void solveTrapped(int state) {
    for (int column = 0; column < columns.size(); column++) {
      if (shape.reaches(-1 - Ending.UNFINISHED, column)) {
        set(state, column, numbers.of(1));
      }
    }
  }

  /** A state that can lead back to itself only at once. Those ways are left out. */
  private void solveAlone(int state, int remaining) {
    int ways = chain.step(state).size();
    List<T> shares = chances.ofLeaving(state);
    double work = 0;
    for (int column = 0; column < columns.size(); column++) {
      if (shape.reaches(state, column)) {
        Field.Cells<T> cells = columns.get(column);
        cells.addProduct(numbers, state, gain(state, column), shares.get(ways));
        for (int way = 0; way < ways; way++) {
          int target = chain.target(state, way);
          if (target < 0) {
            cells.set(state, addOutside(cells.get(state), shares.get(way), target, column));
          } else if (target != state) {
            cells.addMultiple(numbers, state, shares.get(way), target);
          }
        }
        work += ways * numbers.cost(cells.get(state));
      }
    }
    roundings[state] = inherited(state) + ways + 3;
    budget.spend(work, remaining);
  }

  /** Adds what a column gains from an edge to an ending, or to a state that is solved. */
  private T addOutside(T sum, T chance, int target, int column) {
    if (target < 0) {
      return shape.reaches(target, column) ? numbers.plus(sum, chance) : sum;
    }
    return numbers.plus(sum, numbers.times(chance, get(target, column)));
  }

  private void release(int state) {
    for (int way = chain.step(state).size() - 1; way >= 0; way--) {
      int target = chain.target(state, way);
      if (target > 0 && --needed[target] == 0) {
        for (int column = 0; column < columns.size(); column++) {
          if (shape.reaches(target, column)) {
            set(target, column, zero);
          }
        }
      }
    }
  }

  /** Bounds the relative error of a state's values, in roundings. */
  public double roundings(int state) {
    // A payoff that is weighed by another column has the errors of both.
    return (isWeighed ? 3 * roundings[state] : roundings[state]) + chances.roundings;
  }

  public T get(int state, int column) {
    return columns.get(column).get(state);
  }

  private void set(int state, int column, T value) {
    columns.get(column).set(state, value);
  }
}
