package mmgame.internal.game.rules;

import java.util.Optional;
import mmgame.internal.number.Expression;

/**
 * {@code count} players who each start with {@code start} sweets and toss {@code hand}.
 *
 * @param rolledStart if present, each player's start is rolled instead, and {@code start} is 1
 * @param hasStock false for a {@code player}, who counts as having one sweet until she loses
 */
public record Seat(
    int count, long start, Hand hand, Optional<Expression> rolledStart, boolean hasStock) {
  /** The start that stands for {@code inf}. */
  public static final long ENDLESS = Long.MAX_VALUE;

  public Seat(int count, long start, Hand hand) {
    this(count, start, hand, Optional.empty(), true);
  }

  /** See {@link Game#isBasic}. */
  boolean isBasic() {
    return hand.isBasic() && equals(new Seat(count, start, hand));
  }

  /** A player of this seat cannot run out before this round, if the seat is basic. */
  public long fewestRounds() {
    return hand.fewestRounds(start);
  }
}
