package mmgame.internal.exact.stepping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.chain.Exploration;
import mmgame.internal.exact.chain.GameChain;
import mmgame.internal.exact.equations.Chances;
import mmgame.internal.fault.Budget;
import mmgame.internal.game.rules.Ending;

/** The distribution of a chain's state, stepped forward a round at a time. */
final class StateDistribution<T> {
  private final GameChain<BigInteger> chain;
  private final IntPredicate isTrap;
  private final Field<T> numbers;
  private final Predicate<T> isNegligible;
  private final Chances<BigInteger, T> chances;
  private final T zero;

  /** Whether the games that do not meet the condition are left out. */
  private final boolean isGiven;

  /** Stops a round that goes on and on. */
  private final Budget budget;

  private Masses current;
  private Masses midRound;
  private Masses nextRound;
  private T live;
  private T trapped;
  private long round;
  private double roundings;
  private int longestSum;
  private double sums;
  private double work;

  /** Some states, each with a chance. */
  private final class Masses {
    final Field.Cells<T> chances = numbers.cells(16);
    int[] terms = new int[16];
    int[] states = new int[16];
    int size;
    int mostTerms;

    void add(int state, T chance) {
      terms = state < terms.length ? terms : Arrays.copyOf(terms, 2 * state);
      if (terms[state]++ == 0) {
        states = size < states.length ? states : Arrays.copyOf(states, 2 * size);
        states[size++] = state;
      }
      mostTerms = Math.max(mostTerms, terms[state]);
      chances.set(state, numbers.plus(chances.get(state), chance));
    }

    T take(int state) {
      T chance = chances.get(state);
      chances.set(state, zero);
      terms[state] = 0;
      return chance;
    }
  }

  StateDistribution(
      GameChain<BigInteger> chain,
      IntPredicate isTrap,
      Field<T> numbers,
      Predicate<T> isNegligible,
      Optional<T> scale,
      Budget budget) {
    this.budget = budget;
    this.chances = new Chances<>(chain, numbers::ratio);
    this.chain = chain;
    this.isTrap = isTrap;
    this.numbers = numbers;
    this.isNegligible = isNegligible;
    this.zero = numbers.of(0);
    this.current = new Masses();
    this.midRound = new Masses();
    this.nextRound = new Masses();
    this.isGiven = scale.isPresent();
    this.live = scale.orElse(numbers.of(1));
    this.trapped = zero;
    current.add(0, live);
  }

  /** Plays a round, and returns the chance of each {@link Ending} in it. */
  List<T> next() {
    round++;
    if (chain instanceof Exploration<?> open
        && open.model().readsRound()
        && !open.model().countsRounds()) {
      open.moveTo(round);
      chances.clear();
      work += 500.0 * current.size + chain.size();
    }
    List<T> endings =
        new ArrayList<>(Collections.nCopies(Ending.count(chain.layout().players()), zero));
    if (round == 1 && !chain.opensRound(0)) {
      // The starts are rolled before the first round.
      finishRound(endings);
    }
    finishRound(endings);
    return endings;
  }

  private void finishRound(List<T> endings) {
    boolean circles = chain.model().movesAgain();
    while (current.size > 0) {
      spread(endings);
      if (circles) {
        budget.spend(midRound.size * (100 + 10 * numbers.cost(live)));
        sift(midRound);
      } else {
        Masses emptied = current;
        current = midRound;
        midRound = emptied;
      }
    }
    roundings += nextRound.mostTerms;
    nextRound.mostTerms = 0;
    sift(nextRound);
  }

  /** Makes these the states to go on from, less those that are negligible or trapped. */
  private void sift(Masses masses) {
    live = zero;
    for (int i = 0; i < masses.size; i++) {
      int state = masses.states[i];
      T chance = masses.take(state);
      if (isNegligible.test(chance)) {
        continue;
      }
      if (isTrap.test(state)) {
        trapped = isGiven ? zero : numbers.plus(trapped, chance);
        sums++;
      } else {
        live = numbers.plus(live, chance);
        current.add(state, chance);
      }
    }
    masses.size = 0;
  }

  /** Moves every state of {@code current} on by one step. */
  private void spread(List<T> endings) {
    int ended = 0;
    for (int i = 0; i < current.size; i++) {
      int state = current.states[i];
      T mass = current.take(state);
      List<T> ways = chances.of(state);
      int count = chain.step(state).size();
      for (int way = 0; way < count; way++) {
        int target = chain.target(state, way);
        T moved = numbers.times(mass, ways.get(way));
        if (target < 0 && isGiven && !chain.meetsCondition(state, way)) {
          continue;
        }
        if (target < 0) {
          endings.set(
              -1 - target,
              numbers.plus(endings.get(-1 - target), isNegligible.test(moved) ? zero : moved));
          ended++;
        } else {
          (chain.opensRound(target) ? nextRound : midRound).add(target, moved);
        }
      }
      work += count;
    }
    longestSum = Math.max(longestSum, ended + current.size);
    roundings += 2 + midRound.mostTerms;
    midRound.mostTerms = 0;
    current.size = 0;
  }

  /** The chance of a state from which the game can still end. */
  T live() {
    return live;
  }

  T trapped() {
    return trapped;
  }

  /** Bounds the relative error of any of its chances, in roundings. */
  double roundings() {
    return roundings + (double) longestSum * chain.layout().players() + current.size + sums;
  }

  /** The products and sums since this was last asked. */
  double takeWork() {
    double done = work;
    work = 0;
    return done;
  }
}
