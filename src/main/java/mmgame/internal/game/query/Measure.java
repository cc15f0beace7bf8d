package mmgame.internal.game.query;

import java.util.Locale;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;

/**
 * One number that can be asked of a game.
 *
 * @param column its name in tables and commands
 * @param ending the {@link Ending} whose chance it is, with winners counted by seat; or {@link
 *     Ending#NONE}
 */
public record Measure(Kind kind, String column, int ending) {
  public static final Measure TIE = chanceOf(Ending.TIE);
  public static final Measure SHARED = chanceOf(Ending.SHARED);
  public static final Measure UNFINISHED = chanceOf(Ending.UNFINISHED);
  public static final Measure LOSS = chanceOf(Ending.LOSS);
  public static final Measure ROUNDS = new Measure(Kind.LENGTH, "rounds", Ending.NONE);
  public static final Measure SCORE = meanOf(Reward.SCORE);

  /** The chance of the condition. A query that asks for it asks for all else given that. */
  public static final Measure GIVEN = meanOf(Reward.GIVEN);

  /** What a measure is. */
  public enum Kind {
    CHANCE,
    /** The mean number of rounds. */
    LENGTH,
    /** The mean of the {@link Reward} that is named like its column. */
    MEAN
  }

  /** The chance that one given player of a seat wins. */
  public static Measure win(int seat) {
    return chanceOf(Ending.win(seat));
  }

  private static Measure chanceOf(int ending) {
    return new Measure(Kind.CHANCE, Ending.column(ending), ending);
  }

  public static Measure meanOf(String reward) {
    return new Measure(Kind.MEAN, reward, Ending.NONE);
  }

  public boolean isMean() {
    return kind == Kind.MEAN;
  }

  /** Its name for people. */
  public String label() {
    int winner = Ending.winner(ending);
    return winner < 0 ? column : Game.letter(winner).toUpperCase(Locale.ROOT) + " wins";
  }
}
