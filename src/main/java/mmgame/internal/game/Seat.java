package mmgame.internal.game;

/** {@code count} players who each start with {@code start} sweets and toss {@code hand}. */
public record Seat(int count, long start, Hand hand) {
  /** The start that stands for {@code inf}. */
  static final long ENDLESS = Long.MAX_VALUE;

  /** A player of this seat cannot run out before this round. */
  public long fewestRounds() {
    return hand.fewestRounds(start);
  }
}
