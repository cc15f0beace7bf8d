package mmgame.internal.game.model;

import java.util.List;

/** What the next step of a game is. A state holds its ordinal. */
enum Phase {
  /** A move that begins a round: that of all players or, in turns, of the first who is in. */
  OPENING,
  /** A later move of the round. */
  MOVE,
  /** The tests after a move: {@code until} and {@code again if}. */
  VERDICT,
  /** The starts and first values are rolled. */
  SETUP,
  /** The game is over, and one of its rewards is rolled. */
  PAYMENT,
  /** The movers try their {@code wins if} and {@code loses if}. */
  TESTS,
  /** The same after a move before which someone was out, so that there can be no tie. */
  LATE_TESTS;

  private static final List<Phase> ALL = List.of(values());

  static Phase of(long slot) {
    return ALL.get((int) slot);
  }

  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  long slot() {
    return ordinal();
  }
}
