package mmgame.internal.game.rules;

import java.util.List;

/** A game with every value set. Seats are lettered a, b, c as written. */
public record Game(List<Seat> seats) {
  public static final int MAX_SEATS = 26;
  public static final int MAX_EQUAL_PLAYERS = 1_000_000_000;
  public static final int MAX_PLAYERS = 2 * MAX_EQUAL_PLAYERS;

  public int players() {
    int players = 0;
    for (Seat seat : seats) {
      players += seat.count();
    }
    return players;
  }

  /** The seat of the first player. */
  public Seat first() {
    return seats.get(0);
  }

  /** The seat of the last player: with two players, B's, even in a game {@code 2 of ...}. */
  public Seat last() {
    return seats.get(seats.size() - 1);
  }

  public boolean isRational() {
    return seats.stream().allMatch(seat -> seat.hand().isRational());
  }

  /** Whether no chance depends on the state. */
  public boolean isFixed() {
    return seats.stream().allMatch(seat -> seat.hand().isFixed());
  }

  /** Whether this is a limit, asked for with a start of {@code inf}. */
  public boolean isEndless() {
    return seats.stream().anyMatch(seat -> seat.start() == Seat.ENDLESS);
  }

  /** The lower-case letter of a seat. */
  public static String letter(int seat) {
    return String.valueOf((char) ('a' + seat));
  }
}
