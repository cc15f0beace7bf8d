package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.Optional;
import mmgame.internal.game.Game;
import mmgame.internal.game.Seat;

/** Decimals from the joint lattice: the way for tiny chances, where stepping in time is slow. */
record DecimalLattice<T>(Workspace work, Reals<T> reals) implements Solver {
  @Override
  public String method() {
    return Method.RECURRENCE.word();
  }

  @Override
  public boolean givesFractions() {
    return false;
  }

  @Override
  public double cost(Game game) {
    boolean suits =
        game.seats().stream().allMatch(seat -> reals.holds(work.outlook(seat).leastEating()))
            && error(game).isPresent();
    return suits
        ? JointLattice.Size.of(game, work::outlook)
            .cost(reals.cost() + 30, 4.0 * reals.precision().getPrecision())
        : Cost.NEVER;
  }

  /** A path rounds some times at each level, and each outcome is a sum by rows and by columns. */
  private Optional<BigDecimal> error(Game game) {
    JointLattice.Size size = JointLattice.Size.of(game, work::outlook);
    double perLevel = size.moves();
    for (Seat seat : game.seats()) {
      Outlook outlook = work.outlook(seat);
      perLevel += seat.count() * (2.0 * outlook.roundings() + outlook.moves() + 4);
    }
    return reals.error(
        size.levels() * (perLevel + 1) + size.columns() * size.moves(), work.accuracy);
  }

  @Override
  public Optional<Solution> solve(Game game) {
    Outcomes<BigDecimal> values =
        new JointLattice<>(reals, game, seat -> work.ladder(reals, seat), work.cancellation)
            .solve(reals.of(1))
            .map(reals::toDecimal);
    if (reals instanceof LongDecimals) {
      return Optional.of(Solution.ofDecimals(values, work.accuracy, method()));
    }
    Outcomes<Boolean> possible = work.possibility(game).ever();
    return error(game)
        .map(
            error ->
                Solution.of(
                    Possibility.settle(values, possible, Workspace.SMALLEST),
                    possible.unfinished(),
                    error,
                    method()));
  }
}
