package mmgame.internal.exact.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.player.PlayerChain;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Rational;

/** Fractions from the joint lattice: the way for chances that depend on the state. */
public record FractionLattice(Workspace work) implements Solver {
  @Override
  public double cost(Race game) {
    if (!game.isRational()) {
      return Cost.NEVER;
    }
    JointLattice.Size size = JointLattice.Size.of(game, work::summary);
    if (size.cost(Cost.linear(0), 0) > Cost.LIMIT) {
      return Cost.NEVER;
    }
    double stateBits = 0;
    for (Seat seat : game.seats()) {
      PlayerChain<BigInteger> chain = work.wholeChain(seat);
      int distinct = seat.hand().isFixed() ? 1 : chain.size();
      stateBits +=
          seat.count()
              * IntStream.range(0, distinct)
                  .map(i -> chain.distribution(i).total().bitLength())
                  .average()
                  .orElseThrow();
    }
    double factors =
        game.isFixed()
            ? Math.min(size.states(), size.levels() * Math.pow(2, game.players() - 2))
            : size.states();
    double bits = factors * stateBits;
    double step = Cost.linear(bits) * (1 + stateBits / 100);
    return size.cost(step, bits)
        + (game.seats().size() + 3) * factors * 20 * step
        + Cost.finishing(bits);
  }

  @Override
  public Optional<Solution> solve(Race game) {
    JointLattice<BigInteger> lattice =
        new JointLattice<>(work.integers, game, work::wholeChain, work.cancellation);
    List<BigInteger> factors = lattice.denominators();
    BigInteger whole = factors.stream().reduce(BigInteger.ONE, BigInteger::multiply);
    List<BigInteger> bases = factors.stream().distinct().sorted().toList();
    // Walking the bases is the slow part of reducing, so it polls the cancellation.
    Iterable<BigInteger> polled =
        () -> bases.stream().peek(unused -> work.cancellation.check()).iterator();
    return Optional.of(
        Solution.ofFractions(
            lattice.solve(whole).map(value -> Rational.of(value, whole, polled)),
            Method.RECURRENCE.word()));
  }
}
