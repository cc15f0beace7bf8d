package mmgame.internal.game.rules;

import java.util.List;
import java.util.Locale;
import mmgame.internal.game.value.Numbers;

/** What the players who choose play for. */
public enum Aim {
  /** A wants the mean score high, and anyone else wants it low. */
  SCORE,
  /** A wants the mean cost low, and anyone else wants it high. */
  COST,
  /** The chooser's chance to win. */
  WIN,
  /** The fewest rounds, for a lone player who can make sure of her win. */
  ROUNDS,
  /** Each of two wants her chance to win, less the other's, to be high. */
  LEAD;

  /** The aim of a game. That of a lone player becomes ROUNDS wherever her win is sure. */
  public static Aim of(Game game) {
    if (game.hasScore()) {
      return game.rules().scoring().isCost() ? COST : SCORE;
    }
    return game.players() == 2 ? LEAD : WIN;
  }

  /** What a value of this aim is, to the player who chooses. */
  public String measure(Game game) {
    return switch (this) {
      case SCORE -> "the mean score" + part(game);
      case COST -> "the mean cost" + part(game);
      case WIN -> "the chance to win";
      case ROUNDS -> "the mean number of rounds from this one on";
      case LEAD -> "the chance to win less the other's";
    };
  }

  /** A tally is no part of a state, so a state's value cannot hold what it has gathered. */
  private static String part(Game game) {
    List<String> tallies =
        Tallies.takenOut(game).factors().entrySet().stream()
            .filter(tally -> !tally.getValue().get(0).equals(Numbers.ZERO))
            .map(
                tally ->
                    tally.getKey().equals(Tallies.ROUNDS)
                        ? Variable.ROUND
                        : tally.getKey().spelledIn(game))
            .sorted()
            .toList();
    return tallies.isEmpty()
        ? " of the whole game"
        : " without what " + String.join(" and ", tallies) + " added to it so far";
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isScore() {
    return this == SCORE || this == COST;
  }
}
