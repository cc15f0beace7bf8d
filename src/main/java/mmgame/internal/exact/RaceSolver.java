package mmgame.internal.exact;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.duel.PlainLattice;
import mmgame.internal.exact.duel.TwoCoinWindow;
import mmgame.internal.exact.duel.TwoCoins;
import mmgame.internal.exact.independent.DeterministicSolver;
import mmgame.internal.exact.independent.FinishTimeSolver;
import mmgame.internal.exact.independent.FinishTimes;
import mmgame.internal.exact.independent.Runaway;
import mmgame.internal.exact.independent.SeriesSolver;
import mmgame.internal.exact.joint.DecimalLattice;
import mmgame.internal.exact.joint.FractionLattice;
import mmgame.internal.exact.model.Solver;
import mmgame.internal.exact.model.Workspace;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.rules.Race;

/** Solves a race by the cheapest of the fast solvers that suits it. */
final class RaceSolver {
  private final Workspace work;
  private final List<Solver> solvers;

  RaceSolver(Workspace work) {
    this.work = work;
    this.solvers = solvers(work);
  }

  static List<Solver> solvers(Workspace work) {
    return List.of(
        new DeterministicSolver(work),
        new TwoCoins(work),
        new SeriesSolver(work),
        new PlainLattice(work),
        new FractionLattice(work),
        new TwoCoinWindow(work),
        new FinishTimeSolver<>(work, new FinishTimes<>(work, work.doubles)),
        new FinishTimeSolver<>(work, new FinishTimes<>(work, work.doubleDoubles)),
        new FinishTimeSolver<>(work, new FinishTimes<>(work, work.decimals)),
        new DecimalLattice<>(work, work.doubles),
        new DecimalLattice<>(work, work.decimals));
  }

  /** Refuses a race that is too large for the solvers of this method. */
  void check(Race game, Method method, boolean fractions) {
    Runaway.solving(
        game, work, solved -> candidates(solved, method, fractions), (found, runaway) -> found);
  }

  /** The answer in fractions, if they are asked for, and else in whatever is cheapest. */
  Solution solve(Race game, Method method, boolean fractions) {
    return Runaway.solving(
        game,
        work,
        solved -> bestOrRunaway(solved, method, fractions),
        (found, runaway) -> runaway.amend(found, work.accuracy));
  }

  /** About how long {@link #solve} takes. */
  double cost(Race game, Method method, boolean fractions) {
    return candidates(game, method, fractions).get(0).cost(game);
  }

  /**
   * If one player is all but sure to outlast the rest, solves the game without her. That saves
   * following the others far into their tails.
   */
  private Solution bestOrRunaway(Race game, Method method, boolean fractions) {
    return Runaway.of(game, work)
        .filter(
            runaway ->
                !runaway.isSure()
                    && candidates(game, method, fractions).get(0) instanceof FinishTimeSolver)
        .map(runaway -> runaway.amend(best(runaway.game(), method, fractions), work.accuracy))
        .orElseGet(() -> best(game, method, fractions));
  }

  private Solution best(Race game, Method method, boolean fractions) {
    try {
      for (Solver solver : candidates(game, method, fractions)) {
        Optional<Solution> solution = solver.solve(game);
        if (solution.isPresent()) {
          return solution.get();
        }
      }
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "A chance in this game is too small to hold, below 1e-2000000000. Use simulate.");
    }
    throw new LimitException(
        "This game is too large to get "
            + work.accuracy.promised()
            + " digits right within the cost limit. Use simulate.");
  }

  /** The solvers within the cost limit, cheapest first. */
  private List<Solver> candidates(Race game, Method method, boolean fractions) {
    Map<Solver, Double> costs = new LinkedHashMap<>();
    for (Solver solver : solvers) {
      if ((solver.givesFractions() || !fractions)
          && (method == Method.AUTO || solver.method().equals(method.word()))) {
        costs.put(solver, solver.cost(game));
      }
    }
    costs.values().removeIf(cost -> !(cost <= Cost.LIMIT));
    if (costs.isEmpty()) {
      throw method == Method.GF || method == Method.FORMULA
          ? method.unsuited()
          : Cost.tooLarge(method, work.accuracy, game.isRational());
    }
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }
}
