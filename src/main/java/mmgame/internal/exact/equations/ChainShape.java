package mmgame.internal.exact.equations;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.chain.MarkovChain;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.value.Numbers;

/**
 * What can be told of a whole chain without numbers: its components, and which payoffs can be above
 * 0 from each. A payoff's place in the list is its column.
 */
public final class ChainShape {
  /** Beside a bit for each column: the game can end, and it can go on for ever. */
  private static final long ENDS = 1L << 62;

  private static final long ENDLESS = 1L << 63;
  private static final int COLUMNS_IN_A_WORD = 62;

  final MarkovChain<?> chain;
  final List<Payoff> payoffs;
  final BitSet roots;
  final Components components;
  private final BitSet[] endings;

  /** For each run of columns that fits a word, the bits of each component. */
  private final long[][] reached;

  private final BitSet closed = new BitSet();

  /** The components from which the game can end with its condition met, if a payoff needs that. */
  private final BitSet hopeful = new BitSet();

  /** All that counts is reached from the roots. */
  public ChainShape(
      MarkovChain<?> chain, BitSet roots, List<Payoff> payoffs, Cancellation cancellation) {
    this.roots = roots;
    this.chain = chain;
    this.payoffs = payoffs;
    this.components = new Components(chain, roots, cancellation);
    this.endings = payoffs.stream().map(ChainShape::endings).toArray(BitSet[]::new);
    this.reached = new long[1 + payoffs.size() / COLUMNS_IN_A_WORD][];
    if (payoffs.stream().anyMatch(Payoff.Kept.class::isInstance)) {
      long[] met = reached(payoffs.subList(0, 1));
      IntStream.range(0, met.length)
          .forEach(component -> hopeful.set(component, (met[component] & 1) != 0));
    }
    Arrays.setAll(
        reached,
        word ->
            reached(
                payoffs.stream()
                    .skip((long) word * COLUMNS_IN_A_WORD)
                    .limit(COLUMNS_IN_A_WORD)
                    .toList()));
  }

  private static BitSet endings(Payoff payoff) {
    return payoff instanceof Payoff.AtEndings at ? at.endings() : new BitSet();
  }

  private long[] reached(List<Payoff> some) {
    long[] ofEnding = new long[Ending.count(chain.layout().players())];
    Arrays.setAll(ofEnding, ending -> bits(some, payoff -> endings(payoff).get(ending)));
    long always = bits(some, payoff -> payoff instanceof Payoff.Time);
    long whileHopeful =
        bits(
            some,
            payoff -> payoff instanceof Payoff.Kept kept && kept.payoff() instanceof Payoff.Time);
    IdentityHashMap<Step<?>, Long> ofStep = new IdentityHashMap<>();
    long[] bits = new long[components.count()];
    for (int component = 0; component < bits.length; component++) {
      for (int place = components.start(component); place < components.end(component); place++) {
        int state = components.state(place);
        Step<?> step = chain.step(state);
        bits[component] |=
            step.pays()
                ? ofStep.computeIfAbsent(
                    step, paying -> bits(some, payoff -> gains(payoff, paying)))
                : 0;
        if (step.pays() && hopeful.get(component)) {
          bits[component] |=
              bits(
                  some,
                  payoff -> payoff instanceof Payoff.Kept kept && keeps(kept.payoff(), state));
        }
        for (int way = step.size() - 1; way >= 0; way--) {
          int target = chain.target(state, way);
          bits[component] |=
              target >= 0 ? bits[components.of(target)] : ENDS | ofEnding[-1 - target];
        }
      }
      // A component with no way out goes round for ever, which counts as unfinished.
      if ((bits[component] & (ENDS | ENDLESS)) == 0) {
        closed.set(component);
        bits[component] = ENDLESS | ofEnding[Ending.UNFINISHED];
      }
      bits[component] |= always | (hopeful.get(component) ? whileHopeful : 0);
    }
    return bits;
  }

  private static long bits(List<Payoff> some, Predicate<Payoff> test) {
    long bits = 0;
    for (int column = 0; column < some.size(); column++) {
      bits |= test.test(some.get(column)) ? 1L << column : 0;
    }
    return bits;
  }

  /**
   * Whether a payoff collects something on a way from this state on which the condition may be met.
   */
  private boolean keeps(Payoff payoff, int state) {
    Step<?> step = chain.step(state);
    for (int way = 0; way < step.size(); way++) {
      int target = chain.target(state, way);
      boolean collects =
          payoff instanceof Payoff.Gains gains
              ? gains.takes(step.gain(gains.reward(), way))
              : target < 0 && endings(payoff).get(-1 - target);
      if (collects
          && (target < 0 ? chain.meetsCondition(state, way) : hopeful.get(components.of(target)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean gains(Payoff payoff, Step<?> step) {
    return payoff instanceof Payoff.Gains gains
        && step.pays(gains.reward())
        && IntStream.range(0, step.size())
            .anyMatch(way -> gains.takes(step.gain(gains.reward(), way)));
  }

  /** Whether a way that changes a reward lies on a cycle, so that the reward may have no bound. */
  public boolean paysOnACycle(int reward) {
    for (int place = 0; place < components.states(); place++) {
      int state = components.state(place);
      Step<?> step = chain.step(state);
      for (int way = 0; step.pays() && way < step.size(); way++) {
        int target = chain.target(state, way);
        if (target >= 0
            && components.of(target) == components.of(state)
            && !step.gain(reward, way).equals(Numbers.ZERO)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isClosed(int component) {
    return closed.get(component);
  }

  public int column(Payoff payoff) {
    return payoffs.indexOf(payoff);
  }

  /**
   * Whether a column can be above 0 from a state, or is 1 at an ending, which is a target below 0.
   */
  public boolean reaches(int target, int column) {
    return target < 0
        ? endings[column].get(-1 - target)
        : (reached[column / COLUMNS_IN_A_WORD][components.of(target)] >> column % COLUMNS_IN_A_WORD
                & 1)
            != 0;
  }

  public boolean mayNeverEnd(int state) {
    return (reached[0][components.of(state)] & ENDLESS) != 0;
  }

  /** Whether a state can be reached. */
  public boolean holds(int state) {
    return components.of(state) >= 0;
  }

  /** Whether the game can never end from a state. */
  public boolean isTrap(int state) {
    return (reached[0][components.of(state)] & ENDS) == 0;
  }

  boolean isAcyclic() {
    return components.count() == components.states();
  }
}
