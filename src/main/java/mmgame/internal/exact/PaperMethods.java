package mmgame.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.duel.DelannoyFormula;
import mmgame.internal.exact.duel.Duel;
import mmgame.internal.exact.duel.EvolvingTie;
import mmgame.internal.exact.duel.GeneratingFunction;
import mmgame.internal.exact.duel.TieMethod;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.FailureException;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.rules.Race;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/**
 * A method that the user insists on for the tie: one of the paper's, or a closed form of the
 * evolving game. The other values still come from the cheapest solver, whose tie must agree.
 */
record PaperMethods(Method method, Workspace work, RacePlanner planner) {
  private static final List<TieMethod> TIE_METHODS =
      List.of(new DelannoyFormula(), new GeneratingFunction());

  /** The paper's method of this name, whatever the game. */
  Optional<TieMethod> tieMethod() {
    return TIE_METHODS.stream().filter(candidate -> candidate.method() == method).findAny();
  }

  /** The same, if it is to give this game's tie. */
  private Optional<TieMethod> tieMethod(Race game) {
    return tieMethod()
        .filter(candidate -> Duel.fits(game))
        .filter(
            candidate -> {
              Duel duel = Duel.of(game, work);
              boolean affordable = duel.isStuck() || candidate.cost(duel) <= Cost.LIMIT;
              if (!affordable && (method == Method.GF || !work.accuracy.decimal())) {
                throw Cost.tooLarge(method, work.accuracy, true);
              }
              return affordable;
            });
  }

  private boolean hasClosedTie(Race game) {
    return method == Method.FORMULA && EvolvingTie.rateOf(game).isPresent();
  }

  void check(Race game) {
    if (game.isEndless()) {
      limitRate(game);
    } else {
      boolean byPaper = tieMethod(game).isPresent();
      planner.race(
          game,
          byPaper || hasClosedTie(game) ? Method.AUTO : method,
          byPaper || work.accuracy.wantsFractions(game.isRational()));
    }
  }

  /** About how long the solver takes that gives a duel's other values. */
  double costOfTheRest(Race game) {
    boolean byPaper = tieMethod().isPresent();
    return planner
        .direct(game, byPaper ? Method.AUTO : method, byPaper || work.accuracy.wantsFractions(true))
        .get(0)
        .cost();
  }

  Solution solve(Race game) {
    if (game.isEndless()) {
      return EvolvingTie.limit(game, limitRate(game), work);
    }
    Optional<TieMethod> tieMethod = tieMethod(game);
    if (tieMethod.isPresent()) {
      Duel duel = Duel.of(game, work);
      return withTie(solve(game, Method.AUTO, true), duel, ties(tieMethod.get(), duel)[0]);
    }
    if (hasClosedTie(game)) {
      Solution rest = solve(game, Method.AUTO, false);
      BigDecimal tie =
          EvolvingTie.at(game.first().start(), EvolvingTie.rateOf(game).orElseThrow(), work);
      Quantity rounded =
          new Quantity.Decimal(tie.round(new MathContext(work.accuracy.delivered() + 2)));
      return rest.with(Measure.TIE, rounded, rest.error()).by(method.word());
    }
    return solve(game, method, work.accuracy.wantsFractions(game.isRational()));
  }

  private Solution solve(Race game, Method by, boolean fractions) {
    try {
      return Exact.run(planner.race(game, by, fractions), work.accuracy);
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "A chance in this game is too small to hold, below 1e-2000000000. Use simulate.");
    }
  }

  TieMethod.Ratio[] ties(TieMethod tieMethod, Duel duel) {
    return duel.isStuck()
        ? new TieMethod.Ratio[] {new TieMethod.Ratio(BigInteger.ZERO, BigInteger.ONE)}
        : tieMethod.ties(duel, work.cancellation);
  }

  Solution withTie(Solution rest, Duel duel, TieMethod.Ratio ratio) {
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
    return rest.by(method.word());
  }

  private Rational limitRate(Race game) {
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
}
