package mmgame.internal.game.rules;

/** {@code count} players who each start with {@code start} sweets and toss {@code hand}. */
public record Seat(int count, long start, Hand hand) {
  /** The start that stands for {@code inf}. */
  public static final long ENDLESS = Long.MAX_VALUE;

  /** A player of this seat cannot run out before this round. */
  public long fewestRounds() {
    return hand.fewestRounds(start);
  }
}
