package mmgame.internal.game.rules;

import java.util.List;

/**
 * The paper's kind of game, which the fast solvers and samplers need: two or more players who toss
 * at once, each from her own stock alone, never get sweets back, and play until one is left.
 */
public record Race(List<Seat> seats) {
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

  /** Whether no hand depends on the state. */
  public boolean isFixed() {
    return seats.stream().allMatch(seat -> seat.hand().isFixed());
  }

  /** Whether this is a limit, asked for with a start of {@code inf}. */
  public boolean isEndless() {
    return seats.stream().anyMatch(seat -> seat.start() == Seat.ENDLESS);
  }
}
