package mmgame.internal.exact;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import mmgame.internal.exact.chain.MarkovChain;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Rational;

/**
 * Checks the mean of a reward by a method of its own. The solvers work backward from the endings;
 * this moves the chance of each state forward, a step at a time in doubles, and adds up what is
 * paid.
 */
final class ForwardMean {
  /** A few seconds' work, counted in ways that are followed. */
  private static final long MAX_WORK = 500_000_000;

  /** Two scores agree if they differ by at most this share of the amounts that were added. */
  private static final double TOLERANCE = 1e-9;

  /** Where the amounts are so much larger than both the score and 1, agreement shows little. */
  private static final double MOST_CANCELLED = 1e4;

  private final MarkovChain<BigInteger> chain;
  private final int reward;
  private final IdentityHashMap<Step<BigInteger>, double[]> chances = new IdentityHashMap<>();

  /** The states that the game may be in, and the chance of each by its number. */
  private int[] states = {0};

  private double[] masses;
  private double[] nextMasses;
  private double score;

  /** The sum of the same amounts without their signs. */
  private double size;

  private long work;

  /** The game must be sure to end. */
  ForwardMean(MarkovChain<BigInteger> chain, Measure mean) {
    this.reward = chain.layout().rewards.indexOf(mean.column());
    this.chain = chain;
    this.masses = new double[chain.size()];
    this.nextMasses = new double[chain.size()];
    masses[0] = 1;
  }

  /**
   * The claimed score if it is confirmed, and else the one that was found. It is empty if that
   * takes too long, or if doubles cannot tell.
   */
  OptionalDouble check(double claimed, Cancellation cancellation) {
    while (work < MAX_WORK && Double.isFinite(size)) {
      cancellation.check();
      double going = advance();
      boolean agrees = Math.abs(score - claimed) <= TOLERANCE * size + 1e-280;
      if (agrees && going < 1e-15) {
        return size <= MOST_CANCELLED * Math.max(1, Math.abs(score))
            ? OptionalDouble.of(claimed)
            : OptionalDouble.empty();
      }
      // Rare games may still pay much, so a difference counts only once none is left.
      if (going < 1e-300) {
        return OptionalDouble.of(score);
      }
    }
    return OptionalDouble.empty();
  }

  /** Takes one step from every state, and returns the chance that the game goes on. */
  private double advance() {
    IntStream.Builder reached = IntStream.builder();
    double going = 0;
    double paid = 0;
    for (int state : states) {
      Step<BigInteger> step = chain.step(state);
      double[] ways = chances.computeIfAbsent(step, ForwardMean::chancesOf);
      for (int way = 0; way < ways.length; way++) {
        double moved = masses[state] * ways[way];
        double gain = step.pays(reward) ? moved * Numbers.toDouble(step.gain(reward, way)) : 0;
        paid += gain;
        size += Math.abs(gain);
        int target = chain.target(state, way);
        if (target >= 0 && moved >= Double.MIN_NORMAL) {
          if (nextMasses[target] == 0) {
            reached.add(target);
          }
          nextMasses[target] += moved;
          going += moved;
        }
      }
      masses[state] = 0;
      work += 10 + ways.length;
    }
    double[] emptied = masses;
    masses = nextMasses;
    nextMasses = emptied;
    states = reached.build().toArray();
    score += paid;
    work += 50;
    return going;
  }

  private static double[] chancesOf(Step<BigInteger> step) {
    return step.weights().stream()
        .mapToDouble(weight -> Rational.ratio(weight, step.total()))
        .toArray();
  }
}
