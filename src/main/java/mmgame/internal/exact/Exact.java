package mmgame.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.duel.DelannoyFormula;
import mmgame.internal.exact.duel.Duel;
import mmgame.internal.exact.duel.EvolvingTie;
import mmgame.internal.exact.duel.GeneratingFunction;
import mmgame.internal.exact.duel.PlainLattice;
import mmgame.internal.exact.duel.Recurrence;
import mmgame.internal.exact.duel.Starts;
import mmgame.internal.exact.duel.TieMethod;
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
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.FailureException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/** Solves games, each by the cheapest solver that suits it. An instance belongs to one thread. */
public final class Exact {
  private static final Recurrence RECURRENCE = new Recurrence();
  private static final List<TieMethod> TIE_METHODS =
      List.of(new DelannoyFormula(), new GeneratingFunction());

  private final Workspace work;
  private final Method method;
  private final List<Solver> solvers;

  public Exact(Accuracy accuracy, Method method, Cancellation cancellation) {
    this.work = new Workspace(accuracy, cancellation);
    this.method = method;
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

  /** Refuses a game that is too large, or that the chosen method cannot solve. */
  public void check(Game game) {
    if (game.isEndless()) {
      limitRate(game);
    } else {
      Method wanted = tieMethod(game).isPresent() || hasClosedTie(game) ? Method.AUTO : method;
      Runaway.solving(game, work, solved -> candidates(solved, wanted), (found, runaway) -> found);
    }
  }

  public Solution solve(Game game) {
    if (game.isEndless()) {
      return EvolvingTie.limit(game, limitRate(game), work);
    }
    Optional<TieMethod> tieMethod = tieMethod(game);
    if (tieMethod.isPresent()) {
      Duel duel = Duel.of(game, work);
      return finish(game, withTie(best(game, Method.AUTO), duel, ties(tieMethod.get(), duel)[0]));
    }
    if (hasClosedTie(game)) {
      Solution rest = best(game, Method.AUTO);
      BigDecimal tie =
          EvolvingTie.at(game.first().start(), EvolvingTie.rateOf(game).orElseThrow(), work);
      Quantity rounded =
          new Quantity.Decimal(tie.round(new MathContext(work.accuracy.delivered() + 2)));
      return new Solution(rest.outcomes().withTie(rounded), rest.error(), method.word());
    }
    return Runaway.solving(
        game,
        work,
        solved -> finish(game, bestOrRunaway(solved)),
        (found, runaway) -> runaway.amend(found, work.accuracy));
  }

  /**
   * Finish times would be followed far into their tails, only to find what a runaway's bound says.
   */
  private Solution bestOrRunaway(Game game) {
    return Runaway.of(game, work)
        .filter(
            runaway ->
                !runaway.isSure() && candidates(game, method).get(0) instanceof FinishTimeSolver)
        .map(runaway -> runaway.amend(best(runaway.game(), method), work.accuracy))
        .orElseGet(() -> best(game, method));
  }

  /**
   * Work that solves games with the same hands from one lattice, and gives each answer to {@code
   * sink} by its index; or nothing if they are cheaper to solve one by one.
   */
  public Optional<Runnable> sharedLattice(List<Game> games, BiConsumer<Integer, Solution> sink) {
    Game first = games.get(0);
    if (games.size() < 2
        || !Duel.fits(first)
        || games.stream().anyMatch(game -> game.players() != 2 || game.isEndless())) {
      return Optional.empty();
    }
    Duel duel = Duel.of(first, Starts.of(games), work);
    Optional<TieMethod> tieMethod =
        TIE_METHODS.stream().filter(m -> m.method() == method).findAny();
    if (duel.isStuck() || !isCheaperTogether(games, duel, tieMethod)) {
      return Optional.empty();
    }
    return Optional.of(
        () -> {
          Optional<TieMethod.Ratio[]> ties = tieMethod.map(m -> ties(m, duel));
          RECURRENCE.solve(
              duel,
              work.cancellation,
              (pair, outcomes) -> {
                Solution solution = PlainLattice.solution(games.get(pair), outcomes);
                sink.accept(
                    pair,
                    finish(
                        first,
                        ties.map(all -> withTie(solution, duel, all[pair])).orElse(solution)));
              });
        });
  }

  private boolean isCheaperTogether(List<Game> games, Duel duel, Optional<TieMethod> tieMethod) {
    double together = RECURRENCE.fullCost(duel) + tieMethod.map(m -> m.cost(duel)).orElse(0.0);
    double apart = 0;
    for (int i = games.size() - 1; i >= 0 && apart <= together && together < Cost.NEVER; i--) {
      work.cancellation.check();
      Game game = games.get(i);
      apart +=
          5000 + candidates(game, tieMethod.isPresent() ? Method.AUTO : method).get(0).cost(game);
      apart += tieMethod.map(m -> m.cost(Duel.of(game, work))).orElse(0.0);
    }
    return apart > together;
  }

  private Solution finish(Game game, Solution solution) {
    return work.accuracy.wantsFractions(game) ? solution : solution.rounded(work.accuracy);
  }

  private Solution best(Game game, Method wanted) {
    try {
      for (Solver solver : candidates(game, wanted)) {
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
  private List<Solver> candidates(Game game, Method wanted) {
    boolean fractions = work.accuracy.wantsFractions(game) || tieMethod(game).isPresent();
    Map<Solver, Double> costs = new LinkedHashMap<>();
    for (Solver solver : solvers) {
      if ((solver.givesFractions() || !fractions)
          && (wanted == Method.AUTO || solver.method().equals(wanted.word()))) {
        costs.put(solver, solver.cost(game));
      }
    }
    costs.values().removeIf(cost -> !(cost <= Cost.LIMIT));
    if (costs.isEmpty()) {
      throw wanted == Method.GF || wanted == Method.FORMULA ? unsuited() : tooLarge(game);
    }
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The method of the paper that was asked for, if it is to give this game's tie. */
  private Optional<TieMethod> tieMethod(Game game) {
    for (TieMethod candidate : TIE_METHODS) {
      if (candidate.method() == method && Duel.fits(game)) {
        Duel duel = Duel.of(game, work);
        if (duel.isStuck() || candidate.cost(duel) <= Cost.LIMIT) {
          return Optional.of(candidate);
        }
        if (method == Method.GF || !work.accuracy.decimal()) {
          throw tooLarge(game);
        }
      }
    }
    return Optional.empty();
  }

  private boolean hasClosedTie(Game game) {
    return method == Method.FORMULA && EvolvingTie.rateOf(game).isPresent();
  }

  private TieMethod.Ratio[] ties(TieMethod tieMethod, Duel duel) {
    return duel.isStuck()
        ? new TieMethod.Ratio[] {new TieMethod.Ratio(BigInteger.ZERO, BigInteger.ONE)}
        : tieMethod.ties(duel, work.cancellation);
  }

  private Solution withTie(Solution rest, Duel duel, TieMethod.Ratio ratio) {
    Quantity tie =
        new Quantity.Fraction(
            Rational.of(ratio.numerator(), ratio.denominator(), List.of(duel.moving())));
    if (!tie.equals(rest.outcomes().tie())) {
      throw new FailureException(
          "The methods "
              + method.word()
              + " and "
              + rest.method()
              + " disagree on this tie. Please report it.");
    }
    return new Solution(rest.outcomes(), rest.error(), method.word());
  }

  private Rational limitRate(Game game) {
    Rational rate =
        EvolvingTie.rateOf(game)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "A start of inf is only for the evolving game with lambda above 0, and for"
                            + " both players: I=inf."));
    if (method != Method.AUTO && method != Method.FORMULA) {
      throw new BadInputException("The limit I=inf has only a formula. Leave out --method.");
    }
    return rate;
  }

  private BadInputException unsuited() {
    return new BadInputException(
        "The method "
            + method.word()
            + " needs two players with fixed rational chances, within the cost limit"
            + (method == Method.FORMULA ? ", or the evolving game with equal starts" : "")
            + ". Leave out --method.");
  }

  private LimitException tooLarge(Game game) {
    List<String> ways = new ArrayList<>();
    if (method != Method.AUTO) {
      ways.add("--method auto");
    }
    if (work.accuracy.wantsFractions(game)) {
      ways.add("--decimal");
    } else if (work.accuracy.digits() > Accuracy.DEFAULT_DIGITS) {
      ways.add("fewer --digits");
    }
    ways.add("a smaller game");
    return new LimitException(
        "This game is too large: one exact result is limited to an estimated 2 minutes and 500 MB."
            + " Try "
            + String.join(", ", ways)
            + " or simulate.");
  }
}
