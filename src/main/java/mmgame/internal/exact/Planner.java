package mmgame.internal.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mmgame.internal.exact.chain.Strategy;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.independent.DurationSolver;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.scores.ScoreSolver;
import mmgame.internal.exact.stepping.LengthRewards;
import mmgame.internal.exact.stepping.SteppingSolver;
import mmgame.internal.exact.symbolic.SymbolicSolver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.EarlyEnd;
import mmgame.internal.game.query.Plan;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Independent;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.game.rules.Seat;

/**
 * Which solver takes which question. It solves nothing: it lists the plans whose needs a game
 * meets, the cheapest first and the fallbacks last, and {@link Exact} runs them until one answers.
 */
final class Planner {
  /** Up to so many states, the chain of one player is quicker than following her round by round. */
  private static final double SMALL_CHAIN = 5000;

  /**
   * A chain in which every round differs is given so many to come to its end, before other plans.
   */
  private static final long FEW_ROUNDS = 5000;

  private final Workspace work;
  private final Method method;
  final PaperMethods races;

  Planner(Workspace work, Method method) {
    this.work = work;
    this.method = method;
    this.races = new PaperMethods(method, work, new RacePlanner(work));
  }

  /** The same with one more digit. */
  Planner finer() {
    Accuracy more =
        new Accuracy(
            work.accuracy.decimal(), Math.min(Accuracy.MAX_DIGITS, work.accuracy.promised() + 1));
    return new Planner(new Workspace(more, work.cancellation), method);
  }

  boolean wantsFractions(Game game) {
    return work.accuracy.wantsFractions(game.hasFractions());
  }

  /** An answer as it was asked for. */
  Solution finish(Game game, Solution solution) {
    return wantsFractions(game) ? solution : solution.rounded(work.accuracy);
  }

  /** The race that stands for a game. A method that is insisted on needs one. */
  Optional<RaceForm> raceOf(Game game) {
    Optional<RaceForm> form = RaceForm.of(game);
    if (method != Method.AUTO && form.isEmpty()) {
      throw new BadInputException(
          "The method "
              + method.word()
              + " needs independent players who never get sweets back, and no last round. Leave out"
              + " --method.");
    }
    return form;
  }

  /** For the measures of a query. */
  List<Plan<Solution>> means(Game game, Query query) {
    List<Plan<Solution>> plans =
        orInDecimals(
            game,
            planner ->
                planner.asAsked(game, query).stream()
                    .map(plan -> plan.map(found -> planner.finish(game, found)))
                    .toList());
    return orTogether(
        game,
        plans,
        cutOff ->
            Plan.first(orInDecimals(cutOff, planner -> List.of(planner.together(cutOff, query))))
                .orElseThrow());
  }

  private List<Plan<Solution>> asAsked(Game game, Query query) {
    return raceOf(game)
        .map(form -> List.of(Plan.of("race", 0, () -> races.solve(form.race()).renamed(form))))
        .orElseGet(() -> general(game, query, wantsFractions(game)));
  }

  private Plan<Solution> together(Game game, Query query) {
    return Plan.of(
        SteppingSolver.METHOD,
        0,
        () ->
            finish(
                game,
                new SteppingSolver(game, Optional.empty(), work)
                    .solve(query, wantsFractions(game))));
  }

  /**
   * For a game that is no race. The cost of exploring is not known before it is done, so these
   * costs are counts of states, and only rank the plans.
   */
  List<Plan<Solution>> general(Game game, Query query, boolean fractions) {
    if (game.chooses()) {
      return List.of(
          Plan.of(BestPlay.METHOD, 0, () -> new BestPlay(game, work).solve(query, fractions)));
    }
    List<Plan<Solution>> plans = new ArrayList<>();
    LengthRewards.of(game)
        .ifPresent(
            rewards -> {
              // The chain has fractions where the game is sure to end by some round.
              Supplier<Optional<ChainSolver>> shortChain =
                  () ->
                      ChainSolver.explore(game, work)
                          .completeWithin(Integer.MAX_VALUE, FEW_ROUNDS)
                          .map(
                              process -> new ChainSolver(game, process.under(Strategy.NONE), work));
              plans.add(
                  new Plan<>(ChainSolver.METHOD, 0, shortChain)
                      .map(chain -> chain.solve(query, fractions).get(0)));
              plans.add(new Plan<>(SteppingSolver.METHOD, 0, () -> rewards.solve(query, work)));
            });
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
          Plan.of(
              ChainSolver.METHOD,
              states,
              () -> ChainSolver.of(game, work).solve(query, fractions).get(0)));
    }
    boolean apart = game.players() > 1 && Independent.of(game).isPresent();
    if (!game.needsWholeChain() && (cutOff || (!fractions && (apart || game.usesRound())))) {
      plans.add(
          Plan.of(
              SteppingSolver.METHOD,
              SMALL_CHAIN,
              () -> new SteppingSolver(game, work).solve(query, fractions)));
    }
    plans.sort(Comparator.comparingDouble(Plan::cost));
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

  /** For the distribution of the length of a game without rewards. */
  List<Plan<DurationDistribution>> lengths(Game game) {
    if (game.hasGiven()) {
      return List.of(
          Plan.of(
              SteppingSolver.METHOD,
              0,
              () -> new SteppingSolver(game, work).duration(Optional.of(chancesGiven(game)))));
    }
    Plan<DurationDistribution> plan =
        RaceForm.of(game)
            .map(
                form ->
                    Plan.of(
                        "race",
                        0,
                        () -> new DurationSolver(work.cancellation).of(form.race()).renamed(form)))
            .orElse(
                Plan.of(
                    SteppingSolver.METHOD,
                    0,
                    () -> new SteppingSolver(game, work).duration(Optional.empty())));
    return orTogether(
        game,
        List.of(plan),
        cutOff -> new SteppingSolver(cutOff, Optional.empty(), work).duration(Optional.empty()));
  }

  private Solution chancesGiven(Game game) {
    return Exact.run(finer().means(game, Query.ofOutcomes(game).under(game)), work.accuracy);
  }

  /** For the distribution of the score. No die needs a stop where a cap makes it finite. */
  List<Plan<ScoreDistribution>> scores(Game game, List<String> rewards) {
    return orInDecimals(
        game,
        planner ->
            List.of(
                new Plan<>("scores", 0, () -> ScoreSolver.whole(game, rewards, planner.work)),
                new Plan<>(
                    "scores of stopped dice",
                    0,
                    () -> ScoreSolver.withStoppedDice(game, rewards, planner.work))));
  }

  /**
   * For a formula. The lattice follows each player alone, and so may meet a mistake that no game
   * does.
   */
  static List<Plan<SymbolicSolver.Result>> formulas(SymbolicSolver solver) {
    if (solver.isOfAllStarts()) {
      return List.of(Plan.of("generating function", 0, solver::generating));
    }
    return solver.suitsLattice()
        ? List.of(
            Plan.of("lattice", 0, solver::byLattice),
            new Plan<>(
                ChainSolver.METHOD,
                0,
                refusal -> !(refusal instanceof LimitException),
                () -> Optional.of(solver.byChain())))
        : List.of(Plan.of(ChainSolver.METHOD, 0, solver::byChain));
  }

  /** Plans that solve nothing, but refuse a race as those of {@link #means} would. */
  List<Plan<Game>> checks(Game game) {
    return checks(game, (planner, race) -> planner.races.check(race));
  }

  List<Plan<Game>> checks(Game game, BiConsumer<Planner, Race> check) {
    Function<Planner, List<Plan<Game>>> plans =
        planner ->
            List.of(
                Plan.of(
                    "race",
                    0,
                    () -> {
                      raceOf(game).ifPresent(form -> check.accept(planner, form.race()));
                      return game;
                    }));
    return orTogether(game, orInDecimals(game, plans), cutOff -> cutOff);
  }

  /** Some plans, and then the same in decimals, for where only fractions are past the limit. */
  private <R> List<Plan<R>> orInDecimals(Game game, Function<Planner, List<Plan<R>>> plans) {
    List<Plan<R>> all = new ArrayList<>(plans.apply(this));
    if (wantsFractions(game) && method == Method.AUTO) {
      Accuracy decimals = new Accuracy(true, work.accuracy.digits());
      all.add(
          new Plan<>(
              "in decimals",
              Double.MAX_VALUE,
              refusal -> refusal instanceof LimitException limit && !limit.holdsForDecimals(),
              () ->
                  Plan.first(
                      plans.apply(
                          new Planner(new Workspace(decimals, work.cancellation), method)))));
    }
    return all;
  }

  private <R> List<Plan<R>> orTogether(Game game, List<Plan<R>> plans, Function<Game, R> together) {
    return method == Method.AUTO
        ? Stream.concat(
                plans.stream(), Stream.of(EarlyEnd.together(game, work.cancellation, together)))
            .toList()
        : plans;
  }
}
