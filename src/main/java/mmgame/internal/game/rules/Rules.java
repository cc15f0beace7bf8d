package mmgame.internal.game.rules;

import java.util.List;

/**
 * What holds for the whole table: who moves when, whose stock a roll comes off, and how it ends.
 *
 * @param hits whether each of two players' rolls comes off the other's stock
 * @param shared rolled at the start of each round, for everybody
 */
public record Rules(
    boolean inTurns, boolean firstWins, boolean hits, long lastRound, List<Named> shared) {
  public static final long NO_LAST_ROUND = Long.MAX_VALUE;

  /** The paper's: all toss at once, and the last with sweets wins. */
  public static final Rules STANDARD = new Rules(false, false, false, NO_LAST_ROUND, List.of());

  public boolean hasLastRound() {
    return lastRound != NO_LAST_ROUND;
  }

  public Rules withLastRound(long round) {
    return new Rules(inTurns, firstWins, hits, round, shared);
  }

  /** The player whose stock this one's roll comes off. */
  public int target(int player) {
    return hits ? 1 - player : player;
  }

  /**
   * How a move leaves the game, as an {@link Ending}, from the stocks of all players before and
   * after it.
   */
  public int ending(long[] before, long[] after, int players) {
    int in = 0;
    int wereIn = 0;
    int lastIn = 0;
    int lastOut = 0;
    for (int player = 0; player < players; player++) {
      wereIn += before[player] > 0 ? 1 : 0;
      in += after[player] > 0 ? 1 : 0;
      lastIn = after[player] > 0 ? player : lastIn;
      lastOut = after[player] > 0 ? lastOut : player;
    }
    if (firstWins || players == 1) {
      return in == players
          ? Ending.NONE
          : in == players - 1 ? Ending.win(lastOut) : in == 0 ? Ending.TIE : Ending.SHARED;
    }
    return in > 1
        ? Ending.NONE
        : in == 1 ? Ending.win(lastIn) : wereIn == players ? Ending.TIE : Ending.SHARED;
  }

  /** The rules in a line of plain words. */
  public String inWords(int players) {
    String moves =
        players == 1
            ? "One player rolls until she is out, which is her win"
            : (inTurns
                    ? "They take turns, A first"
                    : players == 2 ? "Both roll at once" : "All roll at once")
                + (hits ? ", each off the other's stock" : ", each off her own stock")
                + (firstWins ? "; the first to run out wins" : "; the last with sweets wins");
    return moves + (hasLastRound() ? "; it stops after round " + lastRound : "") + ".";
  }
}
