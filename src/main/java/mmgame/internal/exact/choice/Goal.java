package mmgame.internal.exact.choice;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mmgame.internal.exact.equations.Payoff;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.rules.Aim;
import mmgame.internal.game.rules.Ending;

/**
 * What is played for in some of a game's states, as a number that one side wants high and the other
 * low. It comes from a reward for each action, and a payoff for each ending.
 */
final class Goal {
  final Aim aim;
  final Arena arena;

  /** The states that it is for, and the actions that may be taken there. */
  final BitSet states;

  final BitSet allowed;

  /**
   * Whether only strategies that are sure to end count. Otherwise a game without end is worth 0.
   */
  final boolean mustEnd;

  private final double[] payoffs;

  /** The side of the first player, and of any other. */
  private final int firstSide;

  private final int otherSide;

  Goal(Aim aim, Arena arena, BitSet states, BitSet allowed) {
    this.aim = aim;
    this.arena = arena;
    this.states = states;
    this.allowed = allowed;
    this.mustEnd = aim != Aim.WIN && aim != Aim.LEAD;
    this.firstSide = aim == Aim.ROUNDS || aim == Aim.COST ? -1 : 1;
    this.otherSide = aim == Aim.WIN ? 1 : -firstSide;
    this.payoffs = new double[Ending.count(arena.layout().players())];
    if (!mustEnd) {
      payoffs[Ending.win(aim == Aim.LEAD ? 0 : arena.choosers.nextSetBit(0))] = 1;
    }
    if (aim == Aim.LEAD) {
      payoffs[Ending.win(1)] = -1;
    }
  }

  /** 1 if the player who chooses at a state wants the value high, and else -1. */
  int side(int state) {
    return arena.actions.decider(state) <= 0 ? firstSide : otherSide;
  }

  /** The payoff of a target below 0. */
  double payoff(int target) {
    return payoffs[-1 - target];
  }

  /** What an action brings at once, on average. */
  double reward(int state, int action) {
    if (aim == Aim.ROUNDS) {
      return arena.actions.opensRound(state) ? 1 : 0;
    }
    return mustEnd ? arena.outlook(action).gain() : 0;
  }

  /** The same without signs. It is 0 only if no way of the action brings anything. */
  double sizeOfReward(int state, int action) {
    return aim == Aim.ROUNDS || !mustEnd ? reward(state, action) : arena.outlook(action).size();
  }

  /** Values before any are worked out. A state that it is not for can only be a sure win. */
  double[] firstValues() {
    double[] values = new double[arena.actions.size()];
    for (int state = states.nextClearBit(0);
        state < values.length;
        state = states.nextClearBit(state + 1)) {
      values[state] = 1;
    }
    return values;
  }

  /** What speaks for a value, what against it, and for chances what does neither. */
  record Split(Payoff pro, Payoff contra, Payoff neither) {
    List<Payoff> all() {
      return Stream.of(pro, contra, neither).distinct().toList();
    }
  }

  Split parts() {
    IntFunction<Payoff> paying =
        payoff -> Payoff.at(arena.layout(), ending -> payoffs[ending] == payoff);
    IntFunction<Payoff> scoring = sign -> Payoff.of(arena.layout(), Measure.SCORE, sign);
    return switch (aim) {
      case WIN, LEAD -> new Split(paying.apply(1), paying.apply(-1), paying.apply(0));
      case ROUNDS -> new Split(Payoff.ROUNDS, Payoff.NOTHING, Payoff.NOTHING);
      case SCORE, COST -> new Split(scoring.apply(1), scoring.apply(-1), Payoff.NOTHING);
    };
  }
}
