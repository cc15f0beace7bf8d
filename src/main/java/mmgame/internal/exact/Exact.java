package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.independent.DurationSolver;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.scores.ScoreSolver;
import mmgame.internal.exact.symbolic.SymbolicSolver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Plan;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.query.Regrouping;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.game.rules.Reward;

/** Answers questions by the plans of the {@link Planner}. An instance belongs to one thread. */
public final class Exact {
  private final Workspace work;
  private final Planner planner;

  public Exact(Accuracy accuracy, Method method, Cancellation cancellation) {
    this.work = new Workspace(accuracy, cancellation);
    this.planner = new Planner(work, method);
  }

  /** For decimals of the usual length. */
  public static Exact inDecimals(Cancellation cancellation) {
    return new Exact(new Accuracy(true, Accuracy.DEFAULT_DIGITS), Method.AUTO, cancellation);
  }

  /** Refuses a race that is too large, and a game that the chosen method cannot solve. */
  public void check(Game game) {
    Regrouping.orAsWritten(game, same -> run(planner.checks(same), work.accuracy));
  }

  /** All that the game has. */
  public Solution solve(Game game) {
    return solve(game, Query.ofAll(game));
  }

  /** The answer has the measures of the query, under the game's condition, and may have more. */
  public Solution solve(Game game, Query wanted) {
    Query query = wanted.under(game);
    Solution found = solve(planner, game, query);
    // Dividing by the chance of a condition doubles the error, which may cost a digit.
    boolean tooCoarse =
        query.isGiven()
            && found.error().compareTo(BigDecimal.valueOf(9, work.accuracy.promised() + 1)) > 0;
    return tooCoarse ? solve(planner.finer(), game, query) : found;
  }

  private Solution solve(Planner with, Game game, Query query) {
    return Regrouping.orAsWritten(
        query.narrow(game), same -> run(with.means(same, query), work.accuracy));
  }

  /** The answer of the first plan that gives one. If none does, the last refusal stands. */
  static <R> R run(List<Plan<R>> plans, Accuracy accuracy) {
    return Plan.first(plans)
        .orElseThrow(
            () ->
                new LimitException(
                    "This game is too large to get "
                        + accuracy.promised()
                        + " digits right within the cost limit. Use simulate."));
  }

  /**
   * Work that solves games with the same hands together, and gives each answer to {@code sink} by
   * its index; or nothing if they are cheaper to solve one by one.
   */
  public Optional<Runnable> together(List<Game> written, BiConsumer<Integer, Solution> sink) {
    List<Game> games = Regrouping.ofStarts(written);
    Game first = games.get(0);
    try {
      if (games.size() < 2) {
        return Optional.empty();
      }
      if (planner.raceOf(first).isPresent()) {
        List<RaceForm> forms = games.stream().map(game -> RaceForm.of(game).orElseThrow()).toList();
        return new SharedLattice(planner.races, work)
            .plan(
                forms.stream().map(RaceForm::race).toList(),
                (i, found) -> sink.accept(i, planner.finish(first, found.renamed(forms.get(i)))));
      }
      if (!planner.sharesChain(first, planner.wantsFractions(first))) {
        return Optional.empty();
      }
      List<Solution> found =
          ChainSolver.ofAll(games, work).solve(Query.ofAll(first), planner.wantsFractions(first));
      return Optional.of(
          () -> IntStream.range(0, found.size()).forEach(i -> sink.accept(i, found.get(i))));
    } catch (BadInputException e) {
      // One by one, the games before the one at fault are stored, and that one is named.
      return Optional.empty();
    }
  }

  /** The distribution of a game's score. */
  public ScoreDistribution scores(Game game) {
    return scores(game, List.of(Reward.SCORE));
  }

  /** That of one reward, or of several together. */
  public ScoreDistribution scores(Game game, List<String> rewards) {
    Query query = new Query(rewards.stream().map(Measure::meanOf).toList()).under(game);
    return Regrouping.orAsWritten(
        query.narrow(game),
        same -> Plan.first(planner.scores(same, rewards)).orElseThrow(ScoreSolver::tooLarge));
  }

  /** The distribution of a game's length. */
  public static DurationDistribution duration(Game game, Cancellation cancellation) {
    game.refuseLongRun("have a length");
    return Regrouping.orAsWritten(
        Query.of().under(game).narrow(game),
        same -> run(inDecimals(cancellation).planner.lengths(same), Accuracy.DEFAULT));
  }

  /** Refuses a race whose length has too many rows. */
  public static void checkDuration(Game game, Cancellation cancellation) {
    game.refuseLongRun("have a length");
    Regrouping.orAsWritten(
        game,
        same ->
            run(
                inDecimals(cancellation)
                    .planner
                    .checks(same, (planner, race) -> new DurationSolver(cancellation).check(race)),
                Accuracy.DEFAULT));
  }

  /** With the starts unset, the generating function; else the function of the unset chances. */
  public static SymbolicSolver.Result formula(SymbolicSolver solver) {
    return run(Planner.formulas(solver), Accuracy.DEFAULT);
  }
}
