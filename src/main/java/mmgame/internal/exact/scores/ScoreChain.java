package mmgame.internal.exact.scores;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import mmgame.internal.exact.chain.Chain;
import mmgame.internal.exact.chain.Edges;
import mmgame.internal.exact.chain.GameChain;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.StateIndex;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/**
 * A game's chain with the score so far as part of its state. Its endings are the final scores.
 * States are explored nearest first, and a way to one that is not explored yet counts as cut off.
 */
final class ScoreChain implements Chain<BigInteger> {
  /** The number of the ending for what is cut off. */
  static final int CUT = 0;

  /** That for the games which do not meet the condition. Those of the scores follow. */
  private static final int REJECTED = 1;

  private static final int MAX_EDGES = 40_000_000;

  private final GameChain<BigInteger> game;
  private final List<Integer> rewards;
  private final IntPredicate isTrap;
  private final Cancellation cancellation;

  /** Pairs of the game's state and the number of a total. */
  private final StateIndex states = new StateIndex(2);

  private final long[] pair = new long[2];
  private final Edges<BigInteger> edges = new Edges<>();
  private final List<List<Expression>> totals = new ArrayList<>();
  private final Map<List<Expression>, Integer> numbersOfTotals = new HashMap<>();
  private final BitSet finals = new BitSet();
  private int explored;

  /**
   * A score has a value for each of the rewards with these numbers. Where the game {@code isTrap},
   * it never ends, so the score so far is dropped.
   */
  ScoreChain(
      GameChain<BigInteger> game,
      List<Integer> rewards,
      IntPredicate isTrap,
      Cancellation cancellation) {
    this.rewards = rewards;
    this.isTrap = isTrap;
    this.game = game;
    this.cancellation = cancellation;
    number(Collections.nCopies(rewards.size(), Numbers.ZERO));
    states.add(pair);
  }

  /** Explores until there are so many states, and tells whether those are all. */
  boolean exploreUpTo(int most) {
    while (size() < Math.min(most, states.size())) {
      cancellation.check();
      states.read(size(), pair);
      int state = (int) pair[0];
      int total = (int) pair[1];
      Step<BigInteger> step = game.step(state);
      if (edges.count() + step.size() > MAX_EDGES
          || bytes() > Runtime.getRuntime().maxMemory() / 2.0) {
        throw ScoreSolver.tooLarge();
      }
      edges.set(explored++, step, edges.count());
      for (int way = 0; way < step.size(); way++) {
        pair[0] = game.target(state, way);
        if (pair[0] < 0 && !game.meetsCondition(state, way)) {
          edges.add(-1 - REJECTED);
          continue;
        }
        pair[1] = step.pays() ? number(after(totals.get(total), step, way)) : total;
        if (pair[0] < 0) {
          finals.set((int) pair[1]);
        } else if (pair[1] != 0 && isTrap.test((int) pair[0])) {
          pair[1] = 0;
        }
        edges.add(pair[0] < 0 ? -1 - ending((int) pair[1]) : states.add(pair));
      }
    }
    return size() == states.size();
  }

  /** About the memory that it will take to solve what is found so far. */
  private double bytes() {
    return 100.0 * states.size() + 6.0 * edges.count() + 250.0 * totals.size();
  }

  private List<Expression> after(List<Expression> total, Step<BigInteger> step, int way) {
    Expression[] sums = total.toArray(Expression[]::new);
    for (int i = 0; i < sums.length; i++) {
      sums[i] =
          step.pays(rewards.get(i))
              ? Numbers.apply(Operator.PLUS, sums[i], step.gain(rewards.get(i), way))
              : sums[i];
    }
    return List.of(sums);
  }

  private int number(List<Expression> total) {
    Integer known = numbersOfTotals.putIfAbsent(total, totals.size());
    if (known == null) {
      totals.add(total);
    }
    return known == null ? totals.size() - 1 : known;
  }

  private static int ending(int total) {
    return REJECTED + 1 + total;
  }

  int endingCount() {
    return ending(totals.size());
  }

  /** The scores that a game can end with, from low to high, each with its endings. */
  SortedMap<List<Expression>, List<Integer>> scores() {
    // An irrational score can be written in several ways.
    SortedMap<List<Expression>, List<Integer>> scores = new TreeMap<>(ScoreChain::compare);
    finals.stream()
        .forEach(
            total ->
                scores
                    .computeIfAbsent(totals.get(total), unused -> new ArrayList<>())
                    .add(ending(total)));
    return scores;
  }

  private static int compare(List<Expression> some, List<Expression> others) {
    int order = 0;
    for (int i = 0; order == 0 && i < some.size(); i++) {
      order = Numbers.compare(some.get(i), others.get(i));
    }
    return order;
  }

  /** The size of the largest total that was met. */
  double largestTotal() {
    return totals.stream()
        .flatMap(List::stream)
        .mapToDouble(Numbers::toDouble)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  @Override
  public int size() {
    return explored;
  }

  @Override
  public Step<BigInteger> step(int state) {
    return edges.step(state);
  }

  @Override
  public int target(int state, int way) {
    int target = edges.target(state, way);
    return target < size() ? target : -1 - CUT;
  }

  @Override
  public Weights<BigInteger> numbers() {
    return game.numbers();
  }
}
