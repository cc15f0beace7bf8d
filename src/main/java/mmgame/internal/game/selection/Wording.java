package mmgame.internal.game.selection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mmgame.internal.game.rules.Game;

/**
 * How a game is shown to the person who asked for it.
 *
 * @param typed its name and further rules, or its definition, as she typed them
 * @param shipped the game that it is, or that it adds rules to
 * @param isRoll whether she typed a roll with no seat, which stands for the game that scores it
 */
public record Wording(String typed, Optional<ShippedGame> shipped, boolean isRoll) {
  private static final Pattern SPACES = Pattern.compile("\\s++");
  private static final Pattern STRAY_SPACE = Pattern.compile("(?<=\\() | (?=[),:])");

  public Wording {
    typed = STRAY_SPACE.matcher(SPACES.matcher(typed.strip()).replaceAll(" ")).replaceAll("");
  }

  public Wording(String typed, Optional<ShippedGame> shipped) {
    this(typed, shipped, false);
  }

  /** The game and these values, on one line. */
  public String heading(String values) {
    return (typed + " " + values).strip();
  }

  /** The rules in plain words. A shipped game has its own sentence, while that is still true. */
  public List<String> rules(Game game) {
    return isRoll
        ? List.of()
        : game.inWords(
            shipped
                .filter(named -> named.definition().movesLike(game.rules()))
                .map(ShippedGame::sentence),
            stopsAtLoss(game));
  }

  /** False where the rules alone show that there is no tie. */
  public boolean mayTie(Game game) {
    return !game.rules().inTurns() && shipped.filter(ShippedGame::excludesTies).isEmpty();
  }

  /** Whether {@code until} is how the game is lost, and nothing else leaves it unfinished. */
  public boolean stopsAtLoss(Game game) {
    return shipped
        .filter(ShippedGame.CRAPS::equals)
        .map(craps -> craps.definition().bind(Map.of()).rules())
        .filter(own -> own.until().equals(game.rules().until()) && !game.rules().hasLastRound())
        .isPresent();
  }
}
