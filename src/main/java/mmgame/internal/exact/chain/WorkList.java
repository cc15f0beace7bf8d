package mmgame.internal.exact.chain;

import java.util.BitSet;

/**
 * The order in which numbered states are explored: by their numbers, but for those that are
 * hurried. It is asked for no more states than there are.
 */
final class WorkList {
  private final BitSet hurried = new BitSet();
  private int nextHurried;
  private int nextOther;

  /** Puts a state before all that are not hurried. It must be newer than any given so far. */
  void hurry(int state) {
    hurried.set(state);
  }

  int next() {
    int state = hurried.nextSetBit(nextHurried);
    if (state >= 0) {
      nextHurried = state + 1;
      return state;
    }
    state = hurried.nextClearBit(nextOther);
    nextOther = state + 1;
    return state;
  }
}
