package mmgame.internal.exact.choice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.chain.DecisionProcess;
import mmgame.internal.exact.chain.Strategy;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Budget;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Rational;

/** A decision process in components, and the strategy that is being improved. */
final class Arena {
  private final Game game;
  final DecisionProcess<BigInteger> actions;
  final Components components;
  final Workspace work;
  final Budget budget;

  /** The players who have choices. */
  final BitSet choosers = new BitSet();

  /** Where each edge leads. */
  final int[] targets;

  final int[] chosen;
  private final Outlook[] outlooks;

  /** The number of the score among the rewards, or -1. */
  private final int score;

  /**
   * A step in doubles.
   *
   * @param gain what it adds to the score on average, and {@code size} the same without signs
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Outlook(double[] chances, double gain, double size) {
    static Outlook of(Step<BigInteger> step, int score) {
      boolean pays = score >= 0 && step.pays(score);
      double[] chances = new double[step.size()];
      double gain = 0;
      double size = pays ? Double.MIN_NORMAL : 0;
      for (int way = 0; way < chances.length; way++) {
        chances[way] =
            Math.max(Double.MIN_VALUE, Rational.ratio(step.weights().get(way), step.total()));
        double part = pays ? chances[way] * Numbers.toDouble(step.gain(score, way)) : 0;
        gain += part;
        size += Math.abs(part);
      }
      return new Outlook(chances, gain, size);
    }
  }

  Arena(Game game, Workspace work) {
    this.game = game;
    this.work = work;
    this.actions = ChainSolver.explore(game, work).complete();
    this.targets = actions.targets();
    this.components = new Components(actions, work.cancellation);
    this.budget = new Budget(work.cancellation);
    for (int seat = 0; seat < game.seats().size(); seat++) {
      choosers.set(layout().firstAt(seat), game.seats().get(seat).hand().chooses());
    }
    this.chosen = new int[actions.size()];
    Arrays.setAll(chosen, actions::first);
    this.score = layout().rewards.indexOf(Reward.SCORE);
    this.outlooks =
        actions.steps().stream().map(step -> Outlook.of(step, score)).toArray(Outlook[]::new);
  }

  Layout layout() {
    return actions.model().layout;
  }

  Outlook outlook(int action) {
    return outlooks[actions.placeOfStep(action)];
  }

  /** The chance that an action leaves its state. */
  double moving(int state, int action) {
    double moving = 0;
    for (int way = 0; way < outlook(action).chances.length; way++) {
      moving +=
          targets[actions.firstEdge(action) + way] == state ? 0 : outlook(action).chances[way];
    }
    return moving;
  }

  /** Whether any target of an action passes the test. */
  boolean canReach(int action, IntPredicate test) {
    for (int edge = actions.firstEdge(action); edge < actions.firstEdge(action + 1); edge++) {
      if (test.test(targets[edge])) {
        return true;
      }
    }
    return false;
  }

  /** The chain of the actions that are chosen now. */
  ChainSolver solver() {
    return new ChainSolver(game, actions.under(new Strategy(chosen)), work);
  }

  /** Whether two actions lead to the same states, with the same chances and gains. */
  boolean areAlike(int action, int other) {
    Step<BigInteger> step = actions.step(action);
    Step<BigInteger> otherStep = actions.step(other);
    int from = actions.firstEdge(action);
    int otherFrom = actions.firstEdge(other);
    return step.weights().equals(otherStep.weights())
        && Arrays.equals(
            targets, from, from + step.size(), targets, otherFrom, otherFrom + step.size())
        && IntStream.range(0, step.size())
            .allMatch(way -> score < 0 || step.gain(score, way).equals(otherStep.gain(score, way)));
  }
}
