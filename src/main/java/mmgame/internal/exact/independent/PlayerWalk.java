package mmgame.internal.exact.independent;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.player.PlayerChain;
import mmgame.internal.number.Arithmetic;

/**
 * The distribution of one player's state, stepped forward through her chain. Only a window of
 * states is kept: those at either end of it are dropped once their weight is negligible.
 */
final class PlayerWalk<T> {
  private final Arithmetic<T> numbers;
  private final PlayerChain<T> chain;
  private final Predicate<T> isNegligible;

  /** The weight of each state from {@code base} up. */
  private final Field.Cells<T> masses;

  private final int base;
  private int low;
  private int high;
  private long cuts;

  /** The weight of the states in which she never eats again. */
  private T stuck;

  /** At first, the states from {@code low} up have the weights {@code start}. */
  PlayerWalk(
      Arithmetic<T> numbers,
      PlayerChain<T> chain,
      int low,
      List<T> start,
      Predicate<T> isNegligible) {
    this.numbers = numbers;
    this.chain = chain;
    this.isNegligible = isNegligible;
    this.masses = numbers instanceof Field<T> field ? field.cells(16) : Field.Cells.listed(numbers);
    this.base = low;
    this.low = low;
    this.high = low + start.size() - 1;
    this.stuck = numbers.of(0);
    IntStream.range(0, start.size()).forEach(i -> masses.set(i, start.get(i)));
  }

  /**
   * Plays a round, or without {@code idling} a meal, and returns the weight with which she runs out
   * in it.
   */
  T step(boolean idling) {
    T zero = numbers.of(0);
    T ending = zero;
    int out = chain.size();
    // The state with most eaten goes first, so that no weight is moved twice in a step.
    for (int state = high; state >= low; state--) {
      BiteDistribution<T> distribution = chain.distribution(state);
      if (distribution.isStuck()) {
        stuck = numbers.plus(stuck, masses.get(state - base));
      }
      // The bites that finish her are added up first, so that no one sum has very many terms.
      T finishing = zero;
      List<T> weights = distribution.weights();
      for (int move = 0; move < weights.size(); move++) {
        int next = chain.next(state, move);
        if (next == out) {
          finishing = numbers.plus(finishing, weights.get(move));
        } else {
          masses.addMultiple(numbers, next - base, weights.get(move), state - base);
        }
        high = Math.max(high, Math.min(next, out - 1));
      }
      if (!numbers.isZero(finishing)) {
        ending = numbers.plus(ending, numbers.times(masses.get(state - base), finishing));
      }
      masses.scale(
          numbers, state - base, idling && !distribution.isStuck() ? distribution.idle() : zero);
    }
    for (; low <= high && isNegligible.test(masses.get(low - base)); cuts++) {
      masses.set(low++ - base, zero);
    }
    for (; low <= high && isNegligible.test(masses.get(high - base)); cuts++) {
      masses.set(high-- - base, zero);
    }
    return ending;
  }

  /** The first state of the window. */
  int low() {
    return low;
  }

  int width() {
    return high - low + 1;
  }

  Stream<T> window() {
    return IntStream.rangeClosed(low, high).mapToObj(state -> masses.get(state - base));
  }

  /** The weight with which she is still in. */
  T left() {
    return window().reduce(stuck, numbers::plus);
  }

  /** How many negligible weights were dropped. */
  long cuts() {
    return cuts;
  }
}
