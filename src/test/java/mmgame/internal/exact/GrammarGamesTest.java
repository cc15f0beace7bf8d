package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.DECIMAL;
import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import mmgame.internal.GrammarGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.stepping.SteppingSolver;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;

/**
 * Games from the whole grammar: every solver, sampler and formula against the referee. With {@code
 * -Dgrammar.seconds=3600} it goes on for an hour.
 */
class GrammarGamesTest {
  private static final Cancellation NEVER = new Cancellation();
  private static final Map<String, Rational> POINT =
      Map.of("p", Rational.of(2, 7), "r", Rational.of(4, 11));

  @Test
  void everySolverAgreesWithTheReferee() {
    GrammarGames games = new GrammarGames(Judged.SEED);
    Judged.repeat("solvers", 120, () -> Judged.check(games.next(), GrammarGamesTest::checkSolvers));
  }

  @Test
  void alsoWithExtremeNumbers() {
    GrammarGames games = new GrammarGames(Judged.SEED + 22).extreme(false);
    Judged.repeat(
        "extreme solvers", 60, () -> Judged.check(games.next(), GrammarGamesTest::checkSolvers));
  }

  @Test
  void anEmptyPoolIsNoDieWithoutFaces() {
    assertThat(Judged.check("2 of 2 hits pool()", GrammarGamesTest::checkSolvers)).isTrue();
  }

  private static void checkSolvers(Judged expected) {
    Game game = expected.game();
    expected.assertNear(solve(expected.text()));
    expected.assertNear(solve(expected.text(), DECIMAL, Method.AUTO));
    Accuracy accuracy = expected.text().length() % 8 == 0 ? new Accuracy(true, 30) : DECIMAL;
    Workspace work = new Workspace(accuracy, NEVER);
    expected.assertNear(Solving.byChain(game, Accuracy.DEFAULT));
    expected.assertNear(Solving.byChain(game, accuracy));
    if (expected.isShort()) {
      expected.assertNear(new SteppingSolver(game, work).solve(Query.ofAll(game), false));
    }

    RaceForm.of(game)
        .ifPresent(
            form -> {
              for (RacePlanner.RaceSolver listed : new RacePlanner(work).raceSolvers) {
                Solver solver = listed.solver();
                if (solver.cost(form.race()) < 1e8) {
                  solver
                      .solve(form.race())
                      .ifPresent(found -> expected.assertNear(found.renamed(form)));
                }
              }
            });
    assertThat(Reference.game(Reference.point(expected.text()).definition().text()))
        .isEqualTo(game);
  }

  @Test
  void theRowsOfTheLengthAddUpToTheOutcomes() {
    GrammarGames games = new GrammarGames(Judged.SEED + 1);
    Judged.repeat(
        "lengths",
        60,
        () -> Judged.checkIf(games.next(), Judged::isShort, GrammarGamesTest::checkRows));
  }

  static void checkRows(Judged expected) {
    DurationDistribution found = expected.length();
    Outcomes<Double> exact = expected.solution().outcomes().map(Quantity::doubleValue);
    assertThat(found.mean()).isCloseTo(exact.rounds(), withinPercentage(1e-8));
    assertThat(Math.max(0, found.unfinished()))
        .isCloseTo(exact.unfinished(), within(1e-25 + 1e-10 * exact.unfinished()));
    assertThat(found.rows().stream().mapToDouble(row -> Math.max(0, row.wins().get(0))).sum())
        .isCloseTo(exact.wins().get(0), within(1e-11));
    assertThat(found.rows().stream().mapToDouble(row -> Math.max(0, row.tie())).sum())
        .isCloseTo(exact.tie(), within(1e-11));
  }

  @Test
  void everyFormulaAgreesWithTheReferee() {
    GrammarGames games = new GrammarGames(Judged.SEED + 2, "p", "r");
    Judged.repeat(
        "formulas",
        40,
        () -> {
          String text = games.next();
          String set = text.replaceAll("\\bp\\b", "(2/7)").replaceAll("\\br\\b", "(4/11)");
          while (set.equals(text)) {
            text = games.next();
            set = text.replaceAll("\\bp\\b", "(2/7)").replaceAll("\\br\\b", "(4/11)");
          }
          String unset = text;
          return Judged.check(set, 5000, expected -> checkFormulas(unset, expected));
        });
  }

  private static void checkFormulas(String text, Judged expected) {
    Solution exact = expected.solution();
    for (Measure outcome : Query.ofOutcomes(exact.values().wins().size()).measures()) {
      if (exact.get(outcome).equals(Quantity.INFINITY)) {
        assertThatThrownBy(() -> Exact.formula(Solving.formula(text, outcome)))
            .hasMessageContaining("may never end");
      } else {
        Rational found =
            Solving.longValue(
                Exact.formula(Solving.formula(text, outcome)).formula().text(), POINT);
        assertThat(Math.abs(found.minus(Solving.fraction(exact.get(outcome))).doubleValue()))
            .as(outcome.column())
            .isLessThanOrEqualTo(expected.ruling().rounded() ? 1e-20 : 0);
      }
    }
  }
}
