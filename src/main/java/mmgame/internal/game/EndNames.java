package mmgame.internal.game;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mmgame.internal.game.roll.named.Locals;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Scoring;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.number.Expression;

/**
 * The names by which a reward sees how the game ended. A game's own name comes before any of them.
 */
final class EndNames {
  private EndNames() {}

  /**
   * The rewards, with marked names in the place of those. Only a game with 'wins if' or 'loses if'
   * has them.
   */
  static Scoring resolved(Syntax game) {
    if (!game.hasEndTests()) {
      return game.scoring();
    }
    Set<String> parameters = game.with(game.written(), game.habits(), Scoring.NONE).freeNames();
    Map<String, Expression> meanings = new HashMap<>();
    for (String name : game.freeNames()) {
      if (!parameters.contains(name)) {
        meaning(name, game).ifPresent(meaning -> meanings.put(name, new Expression.Name(meaning)));
      }
    }
    return game.scoring().map(reward -> Locals.replaced(reward.roll(), meanings));
  }

  private static Optional<String> meaning(String name, Syntax game) {
    return name.equals(Words.ROUNDS)
        ? Optional.of(Variable.ROUND)
        : Ending.named(name)
            .filter(ending -> ending != Ending.LOSS || game.hasLoss())
            .map(ending -> Expression.Name.MARK + name);
  }
}
