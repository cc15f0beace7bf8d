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
import mmgame.internal.exact.equations.Conditioning;
import mmgame.internal.exact.equations.LongRun;
import mmgame.internal.exact.equations.Payoff;
import mmgame.internal.exact.equations.Rewards;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Tallies;

/** Any game with finitely many states, as the Markov chain whose chances are rational functions. */
final class SymbolicChain {
  private static final int MAX_STATES = 100_000;

  private SymbolicChain() {}

  static <P extends IPolynomial<P>> Formula solve(
      Game asked, Unknowns<P> unknowns, Measure outcome, Cancellation cancellation) {
    Query query = Query.of(outcome).under(asked);
    Tallies tallied = Tallies.takenOut(query.narrow(asked));
    if (tallied.rest().readsEveryRound() && !tallied.rest().needsWholeChain()) {
      throw new BadInputException(
          "A game that uses round_number has a formula only with a last round. Add 'for N"
              + " rounds'.");
    }
    RationalFunctions<P> numbers = new RationalFunctions<>(unknowns, cancellation);
    GameModel<P> model = new GameModel<>(tallied, Optional.empty(), () -> numbers.weights);
    Exploration<P> states = new Exploration<>(model, cancellation);
    MarkovChain<P> whole =
        states
            .completeWithin(MAX_STATES, Long.MAX_VALUE)
            .orElseThrow(() -> states.refusalByName().orElseGet(SymbolicSolver::tooLarge))
            .under(Strategy.NONE);
    Optional<LongRun<P>> longRun =
        asked.isLongRun() ? Optional.of(new LongRun<>(whole, cancellation)) : Optional.empty();
    MarkovChain<P> chain = longRun.map(run -> run.chain).orElse(whole);
    Payoff wanted = Payoff.of(model.layout, query, outcome, 0);
    List<Payoff> payoffs =
        wanted instanceof Payoff.Kept
            ? List.of(Payoff.of(model.layout, Measure.GIVEN, 0), wanted)
            : List.of(wanted);
    ChainShape shape = new ChainShape(chain, Components.first(1), payoffs, cancellation);
    if (query.isGiven() && !shape.reaches(0, 0)) {
      throw Conditioning.impossible();
    }
    if (!query.isGiven() && outcome.ending() == Ending.NONE && shape.mayNeverEnd(0)) {
      throw outcome.isMean()
          ? new BadInputException("This game may never end, so it has no " + outcome.column() + ".")
          : SymbolicSolver.neverEnds();
    }
    var chances =
        longRun
            .map(run -> run.chances(chain, numbers::quotient, numbers))
            .orElseGet(() -> new Chances<>(chain, numbers::quotient));
    var values =
        new Absorption<>(
            shape,
            new Rewards<>(shape, chances, numbers, numbers::amount),
            numbers,
            new Budget(cancellation));
    values.solve(state -> {});
    return numbers.formula(
        payoffs.size() == 1 ? values.get(0, 0) : numbers.over(values.get(0, 1), values.get(0, 0)));
  }
}
