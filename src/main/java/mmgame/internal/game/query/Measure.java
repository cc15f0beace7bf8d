package mmgame.internal.game.query;

import java.util.Locale;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;

/** One number that can be asked of a game. */
public sealed interface Measure {
  Measure TIE = new Probability(Ending.TIE);
  Measure SHARED = new Probability(Ending.SHARED);
  Measure UNFINISHED = new Probability(Ending.UNFINISHED);
  Measure ROUNDS = new Length();
  Measure SCORE = new Mean(Reward.SCORE);

  /** The chance that one given player of a seat wins. */
  static Measure win(int seat) {
    return new Probability(Ending.win(seat));
  }

  /** Its name in tables and commands. */
  String column();

  /** Its name for people. */
  default String label() {
    int winner = Ending.winner(ending());
    return winner < 0 ? column() : Game.letter(winner).toUpperCase(Locale.ROOT) + " wins";
  }

  /** The {@link Ending} whose chance it is, or {@link Ending#NONE}. */
  default int ending() {
    return Ending.NONE;
  }

  /** The chance of an {@link Ending} in which winners are counted by seat. */
  record Probability(int ending) implements Measure {
    @Override
    public String column() {
      return switch (ending) {
        case Ending.TIE -> "tie";
        case Ending.SHARED -> "shared";
        case Ending.UNFINISHED -> "unfinished";
        default -> "win_" + Game.letter(Ending.winner(ending));
      };
    }
  }

  /** The mean number of rounds. */
  record Length() implements Measure {
    @Override
    public String column() {
      return "rounds";
    }
  }

  /** The mean of the {@link Reward} that has this name. */
  record Mean(String column) implements Measure {}
}
