package mmgame.internal.exact.equations;

import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.chain.Chain;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;

/**
 * The chance of each ending of a chain, by passing the chance of its start forward through the
 * components. Ending number e is the target -1 - e.
 */
public final class Flow<T> {
  private final Chain<?> chain;
  private final Components components;
  private final Field<T> numbers;
  private final Chances<?, T> chances;
  private final ObjIntConsumer<T> visits;
  private final Budget budget;
  private final Field.Cells<T> masses;
  private final Field.Cells<T> endings;

  /** For each state, and after them each ending: the most roundings in a term, and the terms. */
  private final double[] roundings;

  private final int[] terms;
  private T trapped;
  private double mostRoundings;
  private boolean hasTrap;
  private boolean outOfRange;

  public Flow(
      Chances<?, T> chances,
      Components components,
      int endingCount,
      Field<T> numbers,
      Cancellation cancellation) {
    this(
        chances,
        components,
        Components.first(1),
        endingCount,
        numbers,
        (mass, state) -> {},
        cancellation);
  }

  /**
   * Each start has the chance 1. {@code visits} hears the mean number of steps from each state or,
   * for a state that is never left for good, the chance of entering there.
   */
  Flow(
      Chances<?, T> chances,
      Components components,
      BitSet starts,
      int endingCount,
      Field<T> numbers,
      ObjIntConsumer<T> visits,
      Cancellation cancellation) {
    this.chain = chances.chain;
    this.visits = visits;
    this.components = components;
    this.numbers = numbers;
    this.chances = chances;
    this.budget = new Budget(cancellation);
    this.masses = numbers.cells(16);
    this.endings = numbers.cells(16);
    this.roundings = new double[chain.size() + endingCount];
    this.terms = new int[roundings.length];
    this.trapped = numbers.of(0);
    starts.stream().forEach(start -> masses.set(start, numbers.of(1)));
    for (int component = components.count() - 1; component >= 0; component--) {
      leave(component);
    }
    for (int ending = chain.size(); ending < roundings.length; ending++) {
      mostRoundings = Math.max(mostRoundings, roundings[ending] + terms[ending]);
    }
  }

  private void leave(int component) {
    int from = components.start(component);
    int to = components.end(component);
    double inherited = 0;
    boolean closed = true;
    for (int place = from; place < to; place++) {
      int state = components.state(place);
      inherited = Math.max(inherited, roundings[state] + terms[state]);
      for (int way = 0; closed && way < chain.degree(state); way++) {
        closed = isInside(chain.target(state, way), component);
      }
    }
    if (!closed && to - from > 1) {
      Cycle<T> cycle = new Cycle<>(components, component, chances, numbers, budget);
      cycle.solve(masses, Cycle.Direction.FORWARD);
      inherited += cycle.roundings();
      for (int place = from; place < to; place++) {
        outOfRange |=
            numbers instanceof RealArithmetic<T> reals
                && !reals.holdsLength(reals.toDouble(masses.get(components.state(place))));
      }
    }
    for (int place = from; place < to; place++) {
      int state = components.state(place);
      T mass = masses.get(state);
      masses.set(state, numbers.of(0));
      if (closed) {
        trapped = numbers.plus(trapped, mass);
        hasTrap = true;
        visits.accept(mass, state);
        mostRoundings = Math.max(mostRoundings, inherited) + 1;
      } else {
        List<T> shares = to - from > 1 ? chances.of(state) : chances.ofLeaving(state);
        spread(state, mass, shares, inherited);
        visits.accept(numbers.times(mass, shares.get(shares.size() - 1)), state);
        budget.spend(chain.degree(state) * numbers.cost(mass), from);
      }
    }
  }

  private boolean isInside(int target, int component) {
    return target >= 0 && components.of(target) == component;
  }

  private void spread(int state, T mass, List<T> shares, double inherited) {
    int component = components.of(state);
    for (int way = shares.size() - 2; way >= 0; way--) {
      int target = chain.target(state, way);
      if (!isInside(target, component)) {
        (target < 0 ? endings : masses)
            .addProduct(numbers, target < 0 ? -1 - target : target, mass, shares.get(way));
        int at = target < 0 ? chain.size() - 1 - target : target;
        roundings[at] = Math.max(roundings[at], inherited + 3);
        terms[at]++;
      }
    }
  }

  public T chance(int ending) {
    return endings.get(ending);
  }

  public boolean hasTrap() {
    return hasTrap;
  }

  /** The chance that the game never ends. */
  public T trapped() {
    return trapped;
  }

  /**
   * Bounds the relative error of all these chances, in roundings. It is infinite if a cycle lasts
   * too long for these numbers.
   */
  public double roundings() {
    return outOfRange ? Double.POSITIVE_INFINITY : mostRoundings + chances.roundings;
  }
}
