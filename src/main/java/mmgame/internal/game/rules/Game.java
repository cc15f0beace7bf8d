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

  /** This game as a race. */
  public Race race() {
    return new Race(seats);
  }

  public boolean isRational() {
    return seats.stream().allMatch(seat -> seat.hand().isRational());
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
