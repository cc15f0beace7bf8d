package mmgame.internal.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import mmgame.internal.exact.independent.DurationSolver;
import mmgame.internal.exact.joint.ChainSolver;
import mmgame.internal.exact.model.Workspace;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.scores.ScoreSolver;
import mmgame.internal.exact.stepping.SteppingSolver;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.model.EarlyEnd;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.RaceForm;

/**
 * Solves games by the plans of the {@link Planner}. Where fractions are past the limit, it gives
 * decimals. An instance belongs to one thread.
 */
public final class Exact {
  private final Workspace work;
  private final Method method;
  private final Planner planner;
  private final PaperMethods methods;

  public Exact(Accuracy accuracy, Method method, Cancellation cancellation) {
    this.work = new Workspace(accuracy, cancellation);
    this.method = method;
    this.planner = new Planner(work);
    this.methods = new PaperMethods(method, work, planner);
  }

  private boolean wantsFractions(Game game) {
    return work.accuracy.wantsFractions(game.hasFractions());
  }

  /** The race that stands for a game. A method that is insisted on needs one. */
  private Optional<RaceForm> raceOf(Game game) {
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

  /** Refuses a race that is too large, and a game that the chosen method cannot solve. */
  public void check(Game game) {
    EarlyEnd.orTogether(game, work.cancellation, this::checked);
  }

  private Game checked(Game game) {
    return orInDecimals(
        game,
        exact -> {
          exact.raceOf(game).ifPresent(form -> exact.methods.check(form.race()));
          return game;
        });
  }

  /** All that the game has. */
  public Solution solve(Game game) {
    return solve(game, Query.ofAll(game));
  }

  /** The answer has the measures of the query, and may have more. */
  public Solution solve(Game game, Query query) {
    return EarlyEnd.orTogether(
        query.narrow(game), work.cancellation, same -> solveInAnyNumbers(same, query));
  }

  private Solution solveInAnyNumbers(Game game, Query query) {
    return orInDecimals(game, exact -> exact.finish(game, exact.solveAsAsked(game, query)));
  }

  private Solution solveAsAsked(Game game, Query query) {
    Optional<RaceForm> form = raceOf(game);
    return form.isPresent()
        ? methods.solve(form.get().race()).renamed(form.get())
        : run(planner.general(game, query, wantsFractions(game)), work.accuracy);
  }

  /** The answer of the first plan that gives one. If none does, the last refusal stands. */
  static Solution run(List<Planner.Plan> plans, Accuracy accuracy) {
    Optional<LimitException> refusal = Optional.empty();
    for (Planner.Plan plan : plans) {
      Attempt<Optional<Solution>> attempt = Attempt.of(plan.work());
      Optional<Solution> solution = attempt.value().flatMap(found -> found);
      if (solution.isPresent()) {
        return solution.get();
      }
      refusal = attempt.refusal();
    }
    throw refusal.orElseGet(
        () ->
            new LimitException(
                "This game is too large to get "
                    + accuracy.promised()
                    + " digits right within the cost limit. Use simulate."));
  }

  private <T> T orInDecimals(Game game, Function<Exact, T> task) {
    Attempt<T> asked = Attempt.of(() -> task.apply(this));
    boolean decimalsMayDo =
        asked.refusal().filter(refusal -> !refusal.holdsForDecimals()).isPresent();
    if (decimalsMayDo && wantsFractions(game) && method == Method.AUTO) {
      return task.apply(
          new Exact(new Accuracy(true, work.accuracy.digits()), method, work.cancellation));
    }
    return asked.orThrow();
  }

  /**
   * Work that solves games with the same hands together, and gives each answer to {@code sink} by
   * its index; or nothing if they are cheaper to solve one by one.
   */
  public Optional<Runnable> together(List<Game> games, BiConsumer<Integer, Solution> sink) {
    Game first = games.get(0);
    try {
      if (games.size() < 2) {
        return Optional.empty();
      }
      if (raceOf(first).isPresent()) {
        List<RaceForm> forms = games.stream().map(game -> RaceForm.of(game).orElseThrow()).toList();
        return new SharedLattice(methods, work)
            .plan(
                forms.stream().map(RaceForm::race).toList(),
                (i, found) -> sink.accept(i, finish(first, found.renamed(forms.get(i)))));
      }
      if (!planner.sharesChain(first, wantsFractions(first))) {
        return Optional.empty();
      }
      List<Solution> found =
          ChainSolver.ofAll(games, work).solve(Query.ofAll(first), wantsFractions(first));
      return Optional.of(
          () -> IntStream.range(0, found.size()).forEach(i -> sink.accept(i, found.get(i))));
    } catch (BadInputException e) {
      // One by one, the games before the one at fault are stored, and that one is named.
      return Optional.empty();
    }
  }

  private Solution finish(Game game, Solution solution) {
    return wantsFractions(game) ? solution : solution.rounded(work.accuracy);
  }

  /** The distribution of a game's score. */
  public ScoreDistribution scores(Game game) {
    return orInDecimals(
        game, exact -> ScoreSolver.solve(Query.of(Measure.SCORE).narrow(game), exact.work));
  }

  /** The distribution of a game's length. */
  public static DurationDistribution duration(Game game, Cancellation cancellation) {
    return EarlyEnd.orTogether(
        game.paying(reward -> false), cancellation, same -> durationOf(same, cancellation));
  }

  private static DurationDistribution durationOf(Game game, Cancellation cancellation) {
    return RaceForm.of(game)
        .map(form -> new DurationSolver(cancellation).of(form.race()).renamed(form))
        .orElseGet(
            () ->
                new SteppingSolver(
                        game,
                        new Workspace(new Accuracy(true, Accuracy.DEFAULT_DIGITS), cancellation))
                    .duration());
  }

  /** Refuses a race whose length has too many rows. */
  public static void checkDuration(Game game, Cancellation cancellation) {
    EarlyEnd.orTogether(
        game,
        cancellation,
        same -> {
          RaceForm.of(same).ifPresent(form -> new DurationSolver(cancellation).check(form.race()));
          return same;
        });
  }
}
