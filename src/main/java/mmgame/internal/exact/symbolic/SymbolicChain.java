package mmgame.internal.exact.symbolic;

import cc.redberry.rings.poly.IPolynomial;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.chain.Exploration;
import mmgame.internal.exact.chain.MarkovChain;
import mmgame.internal.exact.chain.Strategy;
import mmgame.internal.exact.equations.Absorption;
import mmgame.internal.exact.equations.ChainShape;
import mmgame.internal.exact.equations.Chances;
import mmgame.internal.exact.equations.Payoff;
import mmgame.internal.exact.equations.Rewards;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Tallies;

/** Any game with finitely many states, as the Markov chain whose chances are rational functions. */
final class SymbolicChain {
  private static final int MAX_STATES = 100_000;

  private SymbolicChain() {}

  static <P extends IPolynomial<P>> Formula solve(
      Game asked, Unknowns<P> unknowns, Measure outcome, Cancellation cancellation) {
    Tallies tallied = Tallies.takenOut(Query.of(outcome).narrow(asked));
    if (tallied.rest().readsEveryRound() && !tallied.rest().needsWholeChain()) {
      throw new BadInputException(
          "A game that uses round_number has a formula only with a last round. Add 'for N"
              + " rounds'.");
    }
    RationalFunctions<P> numbers = new RationalFunctions<>(unknowns, cancellation);
    GameModel<P> model = new GameModel<>(tallied, Optional.empty(), () -> numbers.weights);
    Exploration<P> states = new Exploration<>(model, cancellation);
    MarkovChain<P> chain =
        states
            .completeWithin(MAX_STATES, Long.MAX_VALUE)
            .orElseThrow(() -> states.refusalByName().orElseGet(SymbolicSolver::tooLarge))
            .under(Strategy.NONE);
    ChainShape shape =
        new ChainShape(
            chain, Components.first(1), List.of(Payoff.of(model.layout, outcome, 0)), cancellation);
    if (outcome.equals(Measure.ROUNDS) && shape.mayNeverEnd(0)) {
      throw SymbolicSolver.neverEnds();
    }
    if (outcome.isMean() && shape.mayNeverEnd(0)) {
      throw new BadInputException(
          "This game may never end, so it has no " + outcome.column() + ".");
    }
    var rewards =
        new Rewards<>(shape, new Chances<>(chain, numbers::quotient), numbers, numbers::amount);
    var values = new Absorption<>(shape, rewards, numbers, new Budget(cancellation));
    values.solve(state -> {});
    return numbers.formula(values.get(0, 0));
  }
}
