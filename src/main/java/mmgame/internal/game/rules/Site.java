package mmgame.internal.game.rules;

import java.util.ArrayList;
import java.util.List;
import mmgame.internal.number.Expression;

/**
 * A place in the rules where a roll stands.
 *
 * @param seat whose roll it is, or {@link Binding#TABLE}
 * @param name the name or the reward that it gives a value, or else the empty string
 */
public record Site(int seat, Role role, String name, Expression roll) {
  /** What a roll is for. */
  public enum Role {
    START,
    /** The value of a name before the game begins. */
    FIRST_VALUE,
    NAME,
    BITE,
    /** A test after a move, such as {@code until}. */
    TEST,
    REWARD
  }

  /** Every roll of a game. A new rule lists its rolls here, so that what they read is known. */
  static List<Site> of(List<Seat> seats, Rules rules) {
    List<Site> sites = new ArrayList<>();
    addNames(Binding.TABLE, rules.shared(), sites);
    for (int i = 0; i < seats.size(); i++) {
      int seat = i;
      Hand hand = seats.get(seat).hand();
      seats
          .get(seat)
          .rolledStart()
          .ifPresent(start -> sites.add(new Site(seat, Role.START, "", start)));
      addNames(seat, hand.names(), sites);
      sites.add(new Site(seat, Role.BITE, "", hand.bite()));
      hand.afterMove().forEach(test -> sites.add(new Site(seat, Role.TEST, "", test)));
    }
    rules.until().ifPresent(until -> sites.add(new Site(Binding.TABLE, Role.TEST, "", until)));
    for (Reward reward : rules.scoring().rewards()) {
      sites.add(new Site(Binding.TABLE, Role.REWARD, reward.name(), reward.roll()));
    }
    return sites;
  }

  private static void addNames(int seat, List<Named> names, List<Site> sites) {
    for (Named named : names) {
      sites.add(new Site(seat, Role.NAME, named.name(), named.roll()));
      named
          .from()
          .ifPresent(first -> sites.add(new Site(seat, Role.FIRST_VALUE, named.name(), first)));
    }
  }

  /** Whether it gives a name its value, or its first one. */
  boolean setsName() {
    return role == Role.NAME || role == Role.FIRST_VALUE;
  }

  /** Whether it is rolled after a move, and so sees the names of that move. */
  public boolean followsMove() {
    return role == Role.TEST || role == Role.REWARD;
  }
}
