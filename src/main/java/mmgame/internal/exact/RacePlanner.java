package mmgame.internal.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.duel.PlainLattice;
import mmgame.internal.exact.duel.TwoCoinWindow;
import mmgame.internal.exact.duel.TwoCoins;
import mmgame.internal.exact.independent.DeterministicSolver;
import mmgame.internal.exact.independent.FinishTimeSolver;
import mmgame.internal.exact.independent.FinishTimes;
import mmgame.internal.exact.independent.Runaway;
import mmgame.internal.exact.independent.SeriesSolver;
import mmgame.internal.exact.lattice.DecimalLattice;
import mmgame.internal.exact.lattice.FractionLattice;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Attempt;
import mmgame.internal.game.query.Plan;
import mmgame.internal.game.rules.Race;

/** Which solver takes which race. It lists those whose needs the race meets, the cheapest first. */
final class RacePlanner {

  private final Workspace work;

  final List<RaceSolver> raceSolvers;

  /**
   * A solver of races. Its cost tells which races it takes.
   *
   * @param method the {@code --method} that selects it; any is tried under AUTO
   * @param givesFractions whether it gives them for a rational game
   */
  record RaceSolver(Solver solver, Method method, boolean givesFractions) {}

  RacePlanner(Workspace work) {
    this.work = work;
    this.raceSolvers =
        List.of(
            new RaceSolver(new DeterministicSolver(work), Method.AUTO, true),
            new RaceSolver(new TwoCoins(work), Method.AUTO, true),
            new RaceSolver(new SeriesSolver(work), Method.AUTO, true),
            new RaceSolver(new PlainLattice(work), Method.RECURRENCE, true),
            new RaceSolver(new FractionLattice(work), Method.RECURRENCE, true),
            new RaceSolver(new TwoCoinWindow(work), Method.FORMULA, false),
            new RaceSolver(byFinishTimes(work.doubles), Method.AUTO, false),
            new RaceSolver(byFinishTimes(work.doubleDoubles), Method.AUTO, false),
            new RaceSolver(byFinishTimes(work.decimals), Method.AUTO, false),
            new RaceSolver(new DecimalLattice<>(work, work.doubles), Method.RECURRENCE, false),
            new RaceSolver(new DecimalLattice<>(work, work.decimals), Method.RECURRENCE, false));
  }

  private <T> Solver byFinishTimes(RealArithmetic<T> reals) {
    return new FinishTimeSolver<>(work, new FinishTimes<>(work, reals));
  }

  /**
   * For a race, by one method or by any. If one player is all but sure to outlast the rest, the
   * race can be solved without her. That takes races in which her states are too many even to list,
   * and saves following the others far into their tails.
   */
  List<Plan<Solution>> race(Race game, Method method, boolean fractions) {
    Attempt<List<Plan<Solution>>> direct = Attempt.of(() -> direct(game, method, fractions));
    Optional<Runaway> runaway =
        Runaway.of(game, work)
            .filter(found -> found.isSure() || !work.accuracy.wantsFractions(game.isRational()));
    if (runaway.isEmpty()) {
      return direct.orThrow();
    }
    Runaway without = runaway.get();
    List<Plan<Solution>> plans = new ArrayList<>(direct.value().orElse(List.of()));
    boolean first =
        plans.isEmpty()
            || (!without.isSure()
                && plans.get(0).solver().equals(FinishTimeSolver.class.getSimpleName()));
    Attempt<List<Plan<Solution>>> others =
        Attempt.of(() -> direct(without.game(), method, fractions));
    plans.addAll(
        first ? 0 : plans.size(),
        (first ? others.orThrow() : others.value().orElse(List.of()))
            .stream()
                .map(
                    plan ->
                        new Plan<>(
                            plan.solver() + " without one",
                            plan.cost(),
                            () ->
                                plan.work()
                                    .get()
                                    .map(found -> without.amend(found, work.accuracy))))
                .toList());
    return plans;
  }

  /** The solvers within the cost limit. Refuses a race that has none. */
  List<Plan<Solution>> direct(Race game, Method method, boolean fractions) {
    List<Plan<Solution>> plans = new ArrayList<>();
    for (RaceSolver listed : raceSolvers) {
      Solver solver = listed.solver;
      if ((listed.givesFractions || !fractions)
          && (method == Method.AUTO || method == listed.method)) {
        plans.add(
            new Plan<>(
                solver.getClass().getSimpleName(), solver.cost(game), () -> solver.solve(game)));
      }
    }
    plans.removeIf(plan -> !(plan.cost() <= Cost.LIMIT));
    if (plans.isEmpty()) {
      throw method == Method.GF || method == Method.FORMULA
          ? method.unsuited()
          : Cost.tooLarge(method, work.accuracy, game.isRational());
    }
    plans.sort(Comparator.comparingDouble(Plan::cost));
    return plans;
  }
}
