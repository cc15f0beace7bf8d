package mmgame.internal.exact.symbolic;

import static java.util.Objects.requireNonNull;

import cc.redberry.rings.poly.IPolynomial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.exact.lattice.JointLattice;
import mmgame.internal.exact.player.PlayerChain;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;

/**
 * A race with one unset chance, whose hands are sums of coins and dice. The lattice of states is
 * run with polynomials as weights, over one denominator that is known in advance, so it needs no
 * gcd on the way.
 */
final class SymbolicLattice {
  private static final double MAX_WORK = 5e7;
  private static final int MAX_STATES = 100_000;
  private static final int MAX_START = 1000;

  private SymbolicLattice() {}

  static <P extends IPolynomial<P>> Formula solve(
      Race game, Unknowns<P> numbers, Measure outcome, Cancellation cancellation) {
    Map<Seat, PlayerChain<P>> chains = new HashMap<>();
    double states = 1;
    double moves = 1;
    for (Seat seat : game.seats()) {
      if (seat.start() > MAX_START) {
        throw SymbolicSolver.tooLarge();
      }
      PlayerChain<P> chain =
          chains.computeIfAbsent(seat, s -> PlayerChain.of(numbers, s, cancellation));
      states *= Math.pow(chain.size() + 1.0, seat.count());
      moves *= Math.pow(chain.distribution(0).size() + 1.0, seat.count());
      if (states > MAX_STATES) {
        throw SymbolicSolver.tooLarge();
      }
    }
    JointLattice<P> lattice =
        new JointLattice<>(numbers, game, seat -> requireNonNull(chains.get(seat)), cancellation);
    List<P> factors = lattice.denominators();
    if (states * moves * factors.stream().mapToDouble(IPolynomial::degree).sum() > MAX_WORK) {
      throw SymbolicSolver.tooLarge();
    }
    Outcomes<P> outcomes = lattice.solve(factors.stream().reduce(numbers.of(1), numbers::times));
    if (outcome.equals(Measure.ROUNDS) && !numbers.isZero(outcomes.unfinished())) {
      throw SymbolicSolver.neverEnds();
    }
    return LowestTerms.of(
        numbers.polynomials, outcomes.measured().get(outcome), factors, cancellation);
  }
}
