package mmgame.internal.exact.choice;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Comparing;
import mmgame.internal.exact.chain.DecisionProcess;
import mmgame.internal.exact.equations.Absorption;
import mmgame.internal.exact.equations.Ladder;
import mmgame.internal.game.model.Step;

/**
 * Compares an action with the one that is chosen, from the values of a strategy in one kind of
 * numbers. A value is what speaks for it less what speaks against it: gains less losses, or one win
 * less the other. Where those are chances, they add up to 1 with that of neither. So a value near 1
 * or -1 is also known by what it lacks, which keeps its digits where a win is nearly sure.
 */
final class Comparison<T> {
  /** The columns of the parts of a value. */
  private final int pro;

  private final int contra;
  private final int neither;

  private final Goal goal;
  private final Ladder.Solved<T> solved;
  private final Comparing<T> numbers;
  private final Absorption<T> values;
  private final DecisionProcess<BigInteger> actions;
  private final int[] targets;
  private final T zero;

  /** A gap is given only if it is above the error of so many roundings, or its own if more. */
  private final double leastRoundings;

  Comparison(Goal goal, Ladder.Solved<T> solved, double leastRoundings) {
    this.goal = goal;
    this.solved = solved;
    this.numbers = solved.numbers();
    this.values = solved.values();
    this.actions = solved.chain().process;
    this.targets = actions.targets();
    Goal.Split parts = goal.parts();
    this.pro = solved.shape().column(parts.pro());
    this.contra = solved.shape().column(parts.contra());
    this.neither = solved.shape().column(parts.neither());
    this.zero = numbers.of(0);
    this.leastRoundings = leastRoundings;
  }

  /** A state's value. Its sign is sure; where these numbers cannot tell it, it is NaN. */
  double value(int state) {
    return reaches(state, pro) || reaches(state, contra)
        ? gap(values.get(state, pro), values.get(state, contra), values.roundings(state))
        : 0;
  }

  /**
   * Likewise, how much higher that value is if an action is taken once, and play goes on as before.
   */
  double gap(int state, int action) {
    Step<BigInteger> step = actions.step(action);
    List<T> chances = solved.chances().of(step);
    T moving = zero;
    double roundings = values.roundings(state);
    for (int way = 0; way < step.size(); way++) {
      int target = targets[actions.firstEdge(action) + way];
      // A way back to the state itself changes nothing, and would only drown the difference.
      moving = target == state ? moving : numbers.plus(moving, chances.get(way));
      roundings = target < 0 ? roundings : Math.max(roundings, values.roundings(target));
    }
    roundings += 2.0 * step.size() + 8;
    T newFor = after(state, action, chances, pro);
    T newAgainst = after(state, action, chances, contra);
    T oldFor = numbers.times(moving, values.get(state, pro));
    T oldAgainst = numbers.times(moving, values.get(state, contra));
    double gap = gap(numbers.plus(newFor, oldAgainst), numbers.plus(oldFor, newAgainst), roundings);
    if (Double.isNaN(gap) && !goal.mustEnd) {
      T newNeither = after(state, action, chances, neither);
      T oldNeither = numbers.times(moving, values.get(state, neither));
      gap = gap(lack(oldAgainst, oldNeither), lack(newAgainst, newNeither), roundings);
      gap =
          Double.isNaN(gap)
              ? gap(lack(newFor, newNeither), lack(oldFor, oldNeither), roundings)
              : gap;
    }
    return Double.isNaN(gap) && isPlainlyEqual(state, action) ? 0 : gap;
  }

  private double gap(T more, T less, double roundings) {
    return numbers.gap(more, less, Math.max(roundings, leastRoundings));
  }

  /** How far a value is from 1, given the chance against it; or from -1, given that for it. */
  private T lack(T opposite, T rest) {
    return numbers.plus(numbers.plus(opposite, opposite), rest);
  }

  /** A part of the value from an action's reward, and from its ways that leave the state. */
  private T after(int state, int action, List<T> chances, int part) {
    T sum = solved.rewards().of(state, actions.step(action), part);
    for (int way = 0; way < chances.size() - 1; way++) {
      int target = targets[actions.firstEdge(action) + way];
      if (target != state && reaches(target, part)) {
        T chance = chances.get(way);
        sum =
            numbers.plus(
                sum, target < 0 ? chance : numbers.times(chance, values.get(target, part)));
      }
    }
    return sum;
  }

  private boolean reaches(int target, int part) {
    return solved.shape().reaches(target, part);
  }

  /** Whether the graph alone shows that an action is as good as the chosen one. */
  private boolean isPlainlyEqual(int state, int action) {
    Arena arena = goal.arena;
    long possible =
        IntStream.of(pro, contra, neither)
            .filter(
                part ->
                    reaches(state, part) || arena.canReach(action, target -> reaches(target, part)))
            .count();
    return (goal.sizeOfReward(state, action) == 0
            && (possible <= (goal.mustEnd ? 0 : 1)
                || !arena.canReach(action, target -> target != state)))
        || arena.areAlike(action, arena.chosen[state]);
  }
}
