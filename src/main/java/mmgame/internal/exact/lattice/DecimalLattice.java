package mmgame.internal.exact.lattice;

import java.math.BigDecimal;
import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.DecimalArithmetic;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.player.PossibleOutcomes;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;

/** Decimals from the joint lattice: the way for tiny chances, where stepping in time is slow. */
public record DecimalLattice<T>(Workspace work, RealArithmetic<T> reals) implements Solver {
  @Override
  public double cost(Race game) {
    boolean suits =
        game.seats().stream().allMatch(seat -> reals.holds(work.summary(seat).leastEating()))
            && error(game).isPresent();
    return suits
        ? JointLattice.Size.of(game, work::summary)
            .cost(reals.cost() + 30, 4.0 * reals.precision().getPrecision())
        : Cost.NEVER;
  }

  /** A path rounds some times at each level, and each outcome is a sum by rows and by columns. */
  private Optional<BigDecimal> error(Race game) {
    JointLattice.Size size = JointLattice.Size.of(game, work::summary);
    double perLevel = size.moves();
    for (Seat seat : game.seats()) {
      PlayerSummary summary = work.summary(seat);
      perLevel += seat.count() * (2.0 * summary.roundings() + summary.moves() + 4);
    }
    return reals.error(
        size.levels() * (perLevel + 1) + size.columns() * size.moves(), work.accuracy);
  }

  @Override
  public Optional<Solution> solve(Race game) {
    Outcomes<BigDecimal> values =
        new JointLattice<>(reals, game, seat -> work.chain(reals, seat), work.cancellation)
            .solve(reals.of(1))
            .map(reals::toDecimal);
    if (reals instanceof DecimalArithmetic) {
      return Optional.of(
          Solution.ofDecimals(
              values, values.unfinished().signum() > 0, work.accuracy, Method.RECURRENCE.word()));
    }
    Outcomes<Boolean> possible = work.possibleOutcomes(game).ever();
    return error(game)
        .map(
            error ->
                PossibleOutcomes.solution(
                    values, possible, Accuracy.SMALLEST, error, Method.RECURRENCE.word()));
  }
}
