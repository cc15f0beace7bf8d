package mmgame.internal.game;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.roll.named.Locals;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Scoring;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/**
 * The names by which a reward sees how the game ended. A game's own name comes before any of them.
 */
final class EndNames {
  private EndNames() {}

  /**
   * The rewards, with marked names in the place of those. The score sees them only in a game with
   * 'wins if' or 'loses if'.
   */
  static Scoring resolved(Syntax game) {
    Scoring blind = game.scoring().only(name -> name.equals(Reward.SCORE) && !game.hasEndTests());
    if (blind.rewards().size() == game.scoring().rewards().size()) {
      return game.scoring();
    }
    Set<String> own = new HashSet<>(game.with(game.written(), game.habits(), blind).freeNames());
    game.scoring()
        .score()
        .filter(score -> score.names().contains(Reward.SCORE))
        .ifPresent(score -> own.add(Reward.SCORE));
    Set<String> open = game.freeNames();
    open.removeAll(own);
    Map<String, Expression> meanings = new HashMap<>();
    for (String name : open) {
      meaning(name, game).ifPresent(meaning -> meanings.put(name, new Expression.Name(meaning)));
    }
    // A score without dice is simply written out, so that its tallies stay tallies.
    game.scoring()
        .score()
        .filter(score -> open.contains(Reward.SCORE))
        .map(
            score ->
                RollTraits.isRandom(score)
                    ? new Expression.Name(Reward.ROLLED_SCORE)
                    : summed(Locals.replaced(score, meanings)))
        .ifPresent(score -> meanings.put(Reward.SCORE, score));
    return game.scoring().map(reward -> Locals.replaced(reward.roll(), meanings));
  }

  /** A score is one number, even if its roll is a pool. */
  private static Expression summed(Expression roll) {
    return roll instanceof Expression.Operation
        ? roll
        : Numbers.apply(Operator.PLUS, roll, Numbers.ZERO);
  }

  private static Optional<String> meaning(String name, Syntax game) {
    return name.equals(Words.ROUNDS)
        ? Optional.of(Variable.ROUND)
        : Ending.named(name)
            .filter(ending -> ending != Ending.LOSS || game.hasLoss())
            .map(ending -> Expression.Name.MARK + name);
  }
}
