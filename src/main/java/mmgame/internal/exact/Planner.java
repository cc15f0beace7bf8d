package mmgame.internal.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.duel.PlainLattice;
import mmgame.internal.exact.duel.TwoCoinWindow;
import mmgame.internal.exact.duel.TwoCoins;
import mmgame.internal.exact.independent.DeterministicSolver;
import mmgame.internal.exact.independent.FinishTimeSolver;
import mmgame.internal.exact.independent.FinishTimes;
import mmgame.internal.exact.independent.Runaway;
import mmgame.internal.exact.independent.SeriesSolver;
import mmgame.internal.exact.joint.ChainSolver;
import mmgame.internal.exact.joint.DecimalLattice;
import mmgame.internal.exact.joint.FractionLattice;
import mmgame.internal.exact.model.Solver;
import mmgame.internal.exact.model.Workspace;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.stepping.LengthRewards;
import mmgame.internal.exact.stepping.SteppingSolver;
import mmgame.internal.fault.Attempt;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Independent;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;

/**
 * Which solver takes which game. It solves nothing: it lists the solvers whose needs a game meets,
 * the cheapest first, and {@link Exact} runs them until one answers.
 */
final class Planner {
  /** Up to so many states, the chain of one player is quicker than following her round by round. */
  private static final double SMALL_CHAIN = 5000;

  private final Workspace work;

  final List<RaceSolver> raceSolvers;

  /**
   * A solver of races. Its cost tells which races it takes.
   *
   * @param method the {@code --method} that selects it; any is tried under AUTO
   * @param givesFractions whether it gives them for a rational game
   */
  record RaceSolver(Solver solver, Method method, boolean givesFractions) {}

  /** One solver for one game. Its work gives nothing if it turns out not to be accurate enough. */
  record Plan(String solver, double cost, Supplier<Optional<Solution>> work) {}

  Planner(Workspace work) {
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
   * For a game that is no race. The cost of exploring is not known before it is done, so these
   * costs are counts of states, and only rank the two.
   */
  List<Plan> general(Game game, Query query, boolean fractions) {
    if (game.chooses()) {
      return List.of(
          new Plan(
              BestPlay.METHOD,
              0,
              () -> Optional.of(new BestPlay(game, work).solve(query, fractions))));
    }
    boolean apart = game.players() > 1 && Independent.of(game).isPresent();
    List<Plan> plans = new ArrayList<>();
    // A round in which a player can move again may go round in circles, which only the chain
    // solves.
    boolean cutOff = game.rules().hasLastRound() && !game.movesAgain();
    if (game.needsWholeChain() || (!cutOff && game.isFinite())) {
      // Where stocks can rise or rounds differ, the starts do not bound the states.
      double states = game.mayGiveBack() || game.usesRound() ? Double.MAX_VALUE : game.players();
      for (Seat seat : game.seats()) {
        states *= Math.pow((double) seat.start() + 1, seat.count());
      }
      plans.add(
          new Plan(
              ChainSolver.METHOD,
              states,
              () -> Optional.of(ChainSolver.of(game, work).solve(query, fractions).get(0))));
    }
    if (!game.needsWholeChain() && (cutOff || (!fractions && (apart || game.usesRound())))) {
      plans.add(
          new Plan(
              SteppingSolver.METHOD,
              SMALL_CHAIN,
              () -> Optional.of(new SteppingSolver(game, work).solve(query, fractions))));
    }
    plans.sort(Comparator.comparingDouble(Plan::cost));
    // It comes last, since the chain has fractions where the game is sure to end by some round.
    LengthRewards.of(game)
        .ifPresent(
            score ->
                plans.add(
                    new Plan(
                        SteppingSolver.METHOD, Double.MAX_VALUE, () -> score.solve(query, work))));
    return plans;
  }

  /** Whether games that differ only in their starts are best solved from one chain. */
  boolean sharesChain(Game game, boolean fractions) {
    return game.isBasic()
        && !game.rules().hasLastRound()
        && !game.usesRound()
        && !game.usesEaten()
        && (fractions || Independent.of(game).isEmpty());
  }

  /**
   * For a race, by one method or by any. If one player is all but sure to outlast the rest, the
   * race can be solved without her. That takes races in which her states are too many even to list,
   * and saves following the others far into their tails.
   */
  List<Plan> race(Race game, Method method, boolean fractions) {
    Attempt<List<Plan>> direct = Attempt.of(() -> direct(game, method, fractions));
    Optional<Runaway> runaway =
        Runaway.of(game, work)
            .filter(found -> found.isSure() || !work.accuracy.wantsFractions(game.isRational()));
    if (runaway.isEmpty()) {
      return direct.orThrow();
    }
    Runaway without = runaway.get();
    List<Plan> plans = new ArrayList<>(direct.value().orElse(List.of()));
    boolean first =
        plans.isEmpty()
            || (!without.isSure()
                && plans.get(0).solver.equals(FinishTimeSolver.class.getSimpleName()));
    Attempt<List<Plan>> others = Attempt.of(() -> direct(without.game(), method, fractions));
    plans.addAll(
        first ? 0 : plans.size(),
        (first ? others.orThrow() : others.value().orElse(List.of()))
            .stream()
                .map(
                    plan ->
                        new Plan(
                            plan.solver + " without one",
                            plan.cost,
                            () ->
                                plan.work.get().map(found -> without.amend(found, work.accuracy))))
                .toList());
    return plans;
  }

  /** The solvers within the cost limit. Refuses a race that has none. */
  List<Plan> direct(Race game, Method method, boolean fractions) {
    List<Plan> plans = new ArrayList<>();
    for (RaceSolver listed : raceSolvers) {
      Solver solver = listed.solver;
      if ((listed.givesFractions || !fractions)
          && (method == Method.AUTO || method == listed.method)) {
        plans.add(
            new Plan(
                solver.getClass().getSimpleName(), solver.cost(game), () -> solver.solve(game)));
      }
    }
    plans.removeIf(plan -> !(plan.cost <= Cost.LIMIT));
    if (plans.isEmpty()) {
      throw method == Method.GF || method == Method.FORMULA
          ? method.unsuited()
          : Cost.tooLarge(method, work.accuracy, game.isRational());
    }
    plans.sort(Comparator.comparingDouble(Plan::cost));
    return plans;
  }
}
