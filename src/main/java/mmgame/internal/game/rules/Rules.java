package mmgame.internal.game.rules;

import java.util.List;
import java.util.Optional;
import mmgame.internal.number.Expression;

/**
 * What holds for the whole table: who moves when, whose stock a roll comes off, and how it ends.
 *
 * @param hits whether each of two players' rolls comes off the other's stock
 * @param shared rolled at the start of each round, for everybody
 * @param until rolled after each step; unless it is 0, the game stops unfinished
 * @param hasLoss whether its results have the outcome {@link Ending#LOSS}
 */
public record Rules(
    boolean inTurns,
    boolean firstWins,
    boolean hits,
    long lastRound,
    List<Named> shared,
    Optional<Expression> until,
    Scoring scoring,
    boolean hasLoss) {
  public static final long NO_LAST_ROUND = Long.MAX_VALUE;

  /** The paper's: all toss at once, and the last with sweets wins. */
  public static final Rules STANDARD =
      new Rules(
          false, false, false, NO_LAST_ROUND, List.of(), Optional.empty(), Scoring.NONE, false);

  /**
   * Whether it has no rules but turns, first wins, hits, a last round and shared rolls. Every
   * shortcut asks this first, so a new rule gets its neutral value here, and is then turned away.
   */
  boolean isBasic() {
    return equals(
        new Rules(
            inTurns, firstWins, hits, lastRound, shared, Optional.empty(), Scoring.NONE, false));
  }

  public boolean hasLastRound() {
    return lastRound != NO_LAST_ROUND;
  }

  public Rules withLastRound(long round) {
    return new Rules(inTurns, firstWins, hits, round, shared, until, scoring, hasLoss);
  }

  public Rules withUntil(Optional<Expression> stop) {
    return new Rules(inTurns, firstWins, hits, lastRound, shared, stop, scoring, hasLoss);
  }

  public Rules with(List<Named> otherShared, Scoring otherScoring) {
    return new Rules(
        inTurns, firstWins, hits, lastRound, otherShared, until, otherScoring, hasLoss);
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
      lastOut = after[player] > 0 || before[player] == 0 ? lastOut : player;
    }
    return Ending.of(endsAtFirst(players), players, wereIn, in, lastIn, lastOut);
  }

  /** Whether the game is over as soon as anyone is out. */
  public boolean endsAtFirst(int players) {
    return firstWins || players == 1;
  }
}
