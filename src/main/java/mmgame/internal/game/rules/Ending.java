package mmgame.internal.game.rules;

import java.util.List;
import java.util.Optional;

/** The ways in which a game can end, as small numbers, so that they can index an array. */
public final class Ending {
  /** The game goes on. */
  public static final int NONE = -1;

  public static final int TIE = 0;
  public static final int SHARED = 1;
  public static final int UNFINISHED = 2;

  /** A lone player has lost. */
  public static final int LOSS = 3;

  private static final int FIRST_WIN = 4;

  private static final List<String> COLUMNS = List.of("tie", "shared", "unfinished", "loss");

  private Ending() {}

  /**
   * Who won: how a step leaves the game, from how many of the players had sweets before it and
   * after it.
   *
   * @param endsAtFirst whether the first to run out wins, and not the last with sweets
   * @param someoneIn a player who still has sweets, if any has
   * @param someoneOut one who has just run out, if any
   */
  public static int of(
      boolean endsAtFirst, int players, int wereIn, int in, int someoneIn, int someoneOut) {
    if (endsAtFirst ? in == wereIn : in > 1) {
      return NONE;
    }
    if (endsAtFirst ? in == wereIn - 1 : in == 1) {
      return win(endsAtFirst ? someoneOut : someoneIn);
    }
    return in == 0 && wereIn == players ? TIE : SHARED;
  }

  public static int win(int player) {
    return FIRST_WIN + player;
  }

  /** The winner, or a number below 0 for any other ending. */
  public static int winner(int ending) {
    return ending - FIRST_WIN;
  }

  /** How many endings a game of so many players has. */
  public static int count(int players) {
    return FIRST_WIN + players;
  }

  /** The column of an ending's chance, with winners counted by seat. */
  public static String column(int ending) {
    return ending < FIRST_WIN ? COLUMNS.get(ending) : "win_" + Game.letter(winner(ending));
  }

  /** The ending that has this column. */
  public static Optional<Integer> named(String column) {
    return column.startsWith("win_") && column.matches("win_[a-z]")
        ? Optional.of(win(column.charAt(4) - 'a'))
        : Optional.of(COLUMNS.indexOf(column)).filter(ending -> ending >= 0);
  }
}
