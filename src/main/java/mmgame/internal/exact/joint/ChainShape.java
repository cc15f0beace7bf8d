package mmgame.internal.exact.joint;

import java.util.BitSet;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.value.Numbers;

/**
 * What can be told of a whole chain without numbers: its components, and which columns of a query
 * can be above 0 from each.
 */
public final class ChainShape {
  /** Beside the bits of the columns: the game can end, and it can go on for ever. */
  private static final long ENDS = 1L << 62;

  private static final long ENDLESS = 1L << 63;

  final MarkovChain<?> chain;
  final Query query;
  final BitSet roots;
  final Components components;
  private final long[] reached;
  private final long everywhere;
  private final BitSet closed = new BitSet();

  /** The chain must have been explored. All that counts is reached from the roots. */
  public ChainShape(MarkovChain<?> chain, BitSet roots, Query query, Cancellation cancellation) {
    this.roots = roots;
    this.chain = chain;
    this.query = query;
    this.components = new Components(chain, roots, cancellation);
    long[] bitsOfEnding = new long[Ending.count(chain.model.layout.players())];
    for (int column = 0; column < query.size(); column++) {
      for (int ending : query.endings(column).stream().toArray()) {
        bitsOfEnding[ending] |= 1L << column;
      }
    }
    everywhere = bit(Query.Reward.ROUNDS) | bit(Query.Reward.STEPS) | bit(Query.Reward.SCORE);
    boolean signed = bit(Query.Reward.GAINS) != 0;
    reached = new long[components.count()];
    for (int component = 0; component < reached.length; component++) {
      for (int place = components.start(component); place < components.end(component); place++) {
        int state = components.state(place);
        Step<?> step = chain.step(state);
        for (int way = step.size() - 1; way >= 0; way--) {
          int sign = signed && step.pays() ? Numbers.sign(step.gain(way)) : 0;
          if (sign != 0) {
            reached[component] |= bit(sign > 0 ? Query.Reward.GAINS : Query.Reward.LOSSES);
          }
          int target = chain.target(state, way);
          reached[component] |=
              target >= 0 ? reached[components.of(target)] : ENDS | bitsOfEnding[-1 - target];
        }
      }
      // A component with no way out goes round for ever, which counts as unfinished.
      if ((reached[component] & (ENDS | ENDLESS)) == 0) {
        closed.set(component);
        reached[component] = ENDLESS | bitsOfEnding[Ending.UNFINISHED];
      }
    }
  }

  private long bit(Query.Reward reward) {
    return query.column(reward) < 0 ? 0 : 1L << query.column(reward);
  }

  /** Whether a way that changes the score lies on a cycle, so that the score may have no bound. */
  public boolean paysOnACycle() {
    for (int place = 0; place < components.states(); place++) {
      int state = components.state(place);
      Step<?> step = chain.step(state);
      for (int way = 0; step.pays() && way < step.size(); way++) {
        int target = chain.target(state, way);
        if (target >= 0
            && components.of(target) == components.of(state)
            && !step.gain(way).equals(Numbers.ZERO)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isClosed(int component) {
    return closed.get(component);
  }

  /** Whether a column can be above 0 from a state. */
  public boolean reaches(int state, int column) {
    return ((everywhere | reached[components.of(state)]) >> column & 1) != 0;
  }

  public boolean mayNeverEnd(int state) {
    return (reached[components.of(state)] & ENDLESS) != 0;
  }

  /** Whether a state can be reached. */
  public boolean holds(int state) {
    return components.of(state) >= 0;
  }

  /** Whether the game can never end from a state. */
  public boolean isTrap(int state) {
    return (reached[components.of(state)] & ENDS) == 0;
  }

  boolean isAcyclic() {
    return components.count() == components.states();
  }
}
