package mmgame.internal.exact.workspace;

import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.rules.Race;

/** One way to solve the games of some shape. The planner lists them. */
public interface Solver {

  /** About how long it takes, or {@link Cost#NEVER} for a game that it cannot solve. */
  double cost(Race game);

  /** The answer, or nothing if it turned out not to be accurate enough. */
  Optional<Solution> solve(Race game);
}
