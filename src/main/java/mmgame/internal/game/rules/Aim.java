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
    return game.rules()
        .score()
        .map(score -> score.isCost() ? COST : SCORE)
        .orElse(game.players() == 2 ? LEAD : WIN);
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
        Tallies.takenOut(game).rules().score().orElseThrow().factors().entrySet().stream()
            .filter(factor -> !factor.getValue().equals(Numbers.ZERO))
            .map(factor -> spelled(factor.getKey(), game))
            .sorted()
            .toList();
    return tallies.isEmpty()
        ? " of the whole game"
        : " without what " + String.join(" and ", tallies) + " added to it so far";
  }

  /** A tally as the score would name it. The one that is no name of the game counts the rounds. */
  private static String spelled(String tally, Game game) {
    if (game.named().stream().noneMatch(named -> named.name().equals(Named.bare(tally)))) {
      return Variable.ROUND;
    }
    return game.seats().size() == 1 ? Named.bare(tally) : tally;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
