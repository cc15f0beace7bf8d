package mmgame.internal.exact.player;

import java.util.ArrayList;
import java.util.List;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;

/**
 * A game's players with equal ones gathered, so that they share their work.
 *
 * @param groups distinct seats
 * @param groupOfSeat the group of each seat as written
 */
public record PlayerGroups(List<Seat> groups, List<Integer> groupOfSeat) {
  public static PlayerGroups of(Race game) {
    List<Seat> players = new ArrayList<>();
    List<Seat> groups = new ArrayList<>();
    List<Integer> groupOfSeat = new ArrayList<>();
    for (Seat seat : game.seats()) {
      Seat player = new Seat(1, seat.start(), seat.hand());
      int group = players.indexOf(player);
      if (group < 0) {
        group = players.size();
        players.add(player);
        groups.add(seat);
      } else {
        groups.set(
            group, new Seat(groups.get(group).count() + seat.count(), seat.start(), seat.hand()));
      }
      groupOfSeat.add(group);
    }
    return new PlayerGroups(groups, groupOfSeat);
  }

  public <T> List<T> bySeat(List<T> byGroup) {
    List<T> bySeat = new ArrayList<>(groupOfSeat.size());
    groupOfSeat.forEach(group -> bySeat.add(byGroup.get(group)));
    return bySeat;
  }

  /** The wins of two players as a game lists them: one entry only for {@code 2 of ...}. */
  public static <T> List<T> ofTwo(Race game, T a, T b) {
    return game.seats().size() == 1 ? List.of(a) : List.of(a, b);
  }
}
