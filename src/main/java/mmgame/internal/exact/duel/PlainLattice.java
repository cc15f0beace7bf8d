package mmgame.internal.exact.duel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.player.PlayerGroups;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;
import mmgame.internal.number.Rational;

/**
 * All outcomes of one game as fractions, by {@link Recurrence}.
 *
 * <p>Needs two players with fixed hands and rational chances. With P(a, b) the chance that A eats a
 * sweets and B eats b, given that someone eats, each outcome's chance obeys
 *
 * <pre>
 * F(m, n) = Σ P(a, b) F(m - a, n - b).
 * </pre>
 *
 * <p>See {@code recurrence} under "Solvers" in docs/mathematics.md.
 */
public record PlainLattice(Workspace work) implements Solver {
  @Override
  public double cost(Race game) {
    return Duel.fits(game) ? new Recurrence().fullCost(Duel.of(game, work)) + 2000 : Cost.NEVER;
  }

  @Override
  public Optional<Solution> solve(Race game) {
    List<Solution> found = new ArrayList<>();
    new Recurrence()
        .solve(
            Duel.of(game, work),
            work.cancellation,
            (pair, outcomes) -> found.add(solution(game, outcomes)));
    return Optional.of(found.get(0));
  }

  public static Solution solution(Race game, Outcomes<Rational> outcomes) {
    return Solution.ofFractions(
        outcomes.withWins(PlayerGroups.ofTwo(game, outcomes.wins().get(0), outcomes.wins().get(1))),
        Method.RECURRENCE.word());
  }
}
