package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.duel.DoubleRecurrence;
import mmgame.internal.exact.duel.Duel;
import mmgame.internal.exact.duel.PlainLattice;
import mmgame.internal.exact.duel.Recurrence;
import mmgame.internal.exact.duel.Starts;
import mmgame.internal.exact.duel.TieMethod;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;
import mmgame.internal.number.Quantity;

/**
 * Solves duels of the same two hands from one lattice of the paper's recurrence, if that is
 * cheaper.
 */
record SharedLattice(PaperMethods methods, Workspace work) {
  private static final Recurrence RECURRENCE = new Recurrence();

  /** Choosing a solver and setting it up, for each game that is solved alone. */
  private static final double OVERHEAD = 5000;

  /** Work that gives each answer to {@code sink} by its index, or nothing if it would not pay. */
  Optional<Runnable> plan(List<Race> games, BiConsumer<Integer, Solution> sink) {
    Race first = games.get(0);
    if (!Duel.fits(first)
        || games.stream().anyMatch(game -> game.players() != 2 || game.isEndless())) {
      return Optional.empty();
    }
    Duel duel = Duel.of(first, Starts.of(games), work);
    if (duel.isStuck()) {
      return Optional.empty();
    }
    return inDoubles(games, duel, sink).or(() -> inFractions(games, duel, sink));
  }

  private Optional<Runnable> inDoubles(
      List<Race> games, Duel duel, BiConsumer<Integer, Solution> sink) {
    if (work.accuracy.wantsFractions(true) || methods.method() != Method.AUTO) {
      return Optional.empty();
    }
    DoubleRecurrence lattice = new DoubleRecurrence(duel);
    return work.doubles
        .error(lattice.roundings(), work.accuracy)
        .filter(error -> isCheaperTogether(games, lattice.cost()))
        .map(
            error ->
                () ->
                    lattice.solve(
                        work.cancellation,
                        (pair, values) ->
                            sink.accept(pair, solution(games.get(pair), values, error))));
  }

  /** A game with a chance that is too small for this lattice is solved alone. */
  private Solution solution(Race game, Outcomes<Double> values, BigDecimal error) {
    double least = Math.min(values.tie(), Math.min(values.wins().get(0), values.wins().get(1)));
    if (least < DoubleRecurrence.SMALLEST
        && values
            .measured()
            .mapEach(
                (measure, value) ->
                    value < DoubleRecurrence.SMALLEST
                        && work.possibleOutcomes(game).ever().measured().get(measure))
            .values()
            .contains(true)) {
      return methods.solve(game);
    }
    return Solution.of(
        values.measured().map(value -> new Quantity.Decimal(work.doubles.toDecimal(value))),
        false,
        error,
        Method.RECURRENCE.word());
  }

  private Optional<Runnable> inFractions(
      List<Race> games, Duel duel, BiConsumer<Integer, Solution> sink) {
    double ofTies = methods.tieMethod().map(method -> method.cost(duel)).orElse(0.0);
    if (!isCheaperTogether(games, RECURRENCE.fullCost(duel) + ofTies)) {
      return Optional.empty();
    }
    return Optional.of(
        () -> {
          Optional<TieMethod.Ratio[]> ties =
              methods.tieMethod().map(method -> methods.ties(method, duel));
          RECURRENCE.solve(
              duel,
              work.cancellation,
              (pair, outcomes) -> {
                Solution solution = PlainLattice.solution(games.get(pair), outcomes);
                sink.accept(
                    pair,
                    ties.map(all -> methods.withTie(solution, duel, all[pair])).orElse(solution));
              });
        });
  }

  private boolean isCheaperTogether(List<Race> games, double together) {
    Optional<TieMethod> tieMethod = methods.tieMethod();
    double apart = 0;
    for (int i = games.size() - 1;
        i >= 0 && apart <= together && together <= Cost.LIMIT * games.size();
        i--) {
      work.cancellation.check();
      Race game = games.get(i);
      apart +=
          OVERHEAD
              + methods.costOfTheRest(game)
              + tieMethod.map(method -> method.cost(Duel.of(game, work))).orElse(0.0);
    }
    return apart > together;
  }
}
