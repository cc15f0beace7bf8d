package mmgame.internal.exact.model;

import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.rules.Race;

/**
 * One way to solve the games of some shape. {@code RaceSolver} lists them and tries the cheapest.
 */
public interface Solver {
  /** What the {@code method} column says, and what {@code --method} selects. */
  String method();

  /** Whether it gives fractions for a rational game. */
  boolean givesFractions();

  /** About how long it takes, or {@link Cost#NEVER} for a game that it cannot solve. */
  double cost(Race game);

  /** The answer, or nothing if it turned out not to be accurate enough. */
  Optional<Solution> solve(Race game);
}
