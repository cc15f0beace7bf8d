package mmgame.internal.game.rules;

/** The ways in which a game can end, as small numbers, so that they can index an array. */
public final class Ending {
  /** The game goes on. */
  public static final int NONE = -1;

  public static final int TIE = 0;
  public static final int SHARED = 1;
  public static final int UNFINISHED = 2;

  private static final int FIRST_WIN = 3;

  private Ending() {}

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
}
