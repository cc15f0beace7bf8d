package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.assertAgree;
import static mmgame.internal.exact.Solving.fraction;
import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mmgame.internal.RandomGames;
import mmgame.internal.Reference;
import mmgame.internal.Slow;
import mmgame.internal.exact.duel.TwoCoinWindow;
import mmgame.internal.exact.independent.FinishTimeSolver;
import mmgame.internal.exact.independent.FinishTimes;
import mmgame.internal.exact.independent.SeriesSolver;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One contract over every solver: whatever it takes on, it gets right within its stated error. */
class SolverContractTest {
  /** Runs each solver that is affordable, and returns the classes of those that answered. */
  private static Set<Class<?>> checkAll(String text, Solution expected, Accuracy accuracy) {
    Race game = Reference.race(text);
    Set<Class<?>> answered = new HashSet<>();
    for (RacePlanner.RaceSolver listed :
        new RacePlanner(new Workspace(accuracy, new Cancellation())).raceSolvers) {
      Solver solver = listed.solver();
      if (solver.cost(game) < 3e8 && (game.isRational() || !listed.givesFractions())) {
        solver
            .solve(game)
            .ifPresent(
                found -> {
                  assertAgree(text + " " + solver.getClass().getSimpleName(), found, expected);
                  answered.add(solver.getClass());
                });
      }
    }
    assertThat(answered).as(text).isNotEmpty();
    return answered;
  }

  @Test
  void everySolverAgreesWithBruteForceOnRandomGames() {
    RandomGames random = new RandomGames(1);
    Set<Class<?>> answered = new HashSet<>();
    for (int i = 0; i < 400; i++) {
      String text =
          i % 4 == 0 ? random.game(3 + i % 8 / 4, 3, i % 3 == 0) : random.game(2, 9, i % 3 == 0);
      text =
          i % 16 == 1
              ? "2 of " + random.game(2, 4, false)
              : i % 16 == 2 ? "2 of " + random.game(1, 9, false) : text;
      answered.addAll(
          checkAll(
              text,
              Solution.ofFractions(BruteForce.solve(Reference.game(text)), "brute"),
              Solving.DECIMAL));
    }
    assertThat(answered)
        .containsAll(
            new RacePlanner(new Workspace(Solving.DECIMAL, new Cancellation()))
                .raceSolvers.stream().map(listed -> listed.solver().getClass()).toList());
  }

  @Slow
  @ParameterizedTest
  @ValueSource(
      strings = {
        "original I=3000",
        "original I1=2900 I2=3050",
        "original I1=7 I2=900",
        "biased I1=2000 I2=2003 p=0.999",
        "biased I1=400 I2=380 p=1e-9",
        "biased I=30 p=1e-200",
        "biased I=50 p=1-1e-40",
        "biased I1=40 I2=50 p=1-1e-40",
        "900: coin(1,1/3) vs 1300: coin(1,1/2)",
        "900: coin(1,1e-7) vs 1700: coin(1,2e-7)",
        "900: coin(3,0.99) vs 20: coin(1,0.07)",
        "500: coin(1,1) vs 260: coin(1)",
        "game1 I1=1e12 I2=9e11 d=1e11",
        "game3 I=300 d1=2 d2=3",
        "game3 I1=30 I2=700 d1=1 d2=2",
        "game3 I=1e7 d1=1000000 d2=1000001",
        "game2 I=200 d=5 d1=2 d2=3",
        "3 of 60: coin(1) vs 70: die(3)",
        "20: coin(1,1e-9)+coin(3,1e-8) vs 25: coin(2,1e-8)",
        "3 of 5: coin(1,1e-12)",
        "5: die(1e9) vs 3: coin(2)"
      })
  void everySolverAgreesWithFractionsOnHardGames(String text) {
    Solution fractions = solve(text);
    checkAll(text, fractions, Solving.DECIMAL);
    checkAll(text, fractions, new Accuracy(true, 40));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "evolving I1=40 I2=43 lambda=0.01",
        "evolving I1=12 I2=9 lambda=1e-30",
        "evolving I1=9 I2=30 lambda=9",
        "evolving I=9 lambda=300",
        "3 of 6: coin(1,1-exp(-(eaten+1)/4))",
        "8: coin(1,sqrt(left)/4) vs 9: coin(2,ln(2))",
        "40: coin(1,1/sqrt(2)) vs 45: coin(1,exp(-1/4))"
      })
  void everySolverAgreesOnIrrationalGames(String text) {
    checkAll(text, solve(text, new Accuracy(true, 60), Method.RECURRENCE), Solving.DECIMAL);
  }

  @Test
  void irrationalFixedChancesSurviveTheirFractions() {
    String text = "3 of 6: coin(1,exp(-20)) vs 4: coin(2,1e-9*sqrt(2))";
    Workspace work = new Workspace(Solving.DECIMAL, new Cancellation());
    Solution found =
        new SeriesSolver(work).solve(Reference.race(text)).orElseThrow().rounded(work.accuracy);
    assertAgree(text, found, solve(text, new Accuracy(true, 40), Method.RECURRENCE));
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"original I1=60000 I2=61000", "biased I1=20000 I2=19000 p=0.3"})
  void aLongLeapAgreesWithTheClosedForm(String text) {
    aLeapOverTheOpeningAgreesWithTheClosedForm(text);
  }

  @ParameterizedTest
  @ValueSource(strings = "original I=6000")
  void aLeapOverTheOpeningAgreesWithTheClosedForm(String text) {
    Workspace work = new Workspace(Solving.DECIMAL, new Cancellation());
    Race game = Reference.race(text);
    assertAgree(
        text,
        new FinishTimeSolver<>(work, new FinishTimes<>(work, work.doubles))
            .solve(game)
            .orElseThrow(),
        new TwoCoinWindow(work).solve(game).orElseThrow());
  }

  @Test
  void chancesAddUpAndFollowThePlayersToOtherSeats() {
    RandomGames random = new RandomGames(2);
    for (int i = 0; i < 60; i++) {
      List<String> seats =
          new ArrayList<>(random.seats(2 + i % 3, i % 2 == 0 ? 12 : 4, i % 2 == 1));
      Outcomes<Quantity> forward = solve(String.join(" vs ", seats)).outcomes();
      Rational sum =
          Stream.concat(
                  forward.wins().stream(),
                  Stream.of(forward.tie(), forward.shared(), forward.unfinished()))
              .map(Solving::fraction)
              .reduce(Rational.ZERO, Rational::plus);
      assertThat(sum).as("%s", seats).isEqualTo(Rational.ONE);
      List<Quantity> wins = new ArrayList<>(forward.wins());
      Collections.rotate(seats, 1);
      Collections.rotate(wins, 1);
      assertThat(solve(String.join(" vs ", seats)).outcomes())
          .as("%s", seats)
          .isEqualTo(forward.withWins(wins));
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aSharedLatticeEqualsSingleGames(Method method) {
    RandomGames random = new RandomGames(3);
    int compared = 0;
    for (int i = 0; i < 25; i++) {
      Grid grid =
          Catalog.BUILT_IN
              .select(
                  "m: "
                      + random.hand(false)
                      + " vs n: "
                      + random.hand(false)
                      + " m=1..9 n=11,2,3,7,8")
              .grid();
      List<Game> games = grid.points(0, grid.size()).stream().map(Point::game).toList();
      Map<Integer, Solution> found = new HashMap<>();
      new Exact(Accuracy.DEFAULT, method, new Cancellation())
          .together(games, found::put)
          .ifPresent(Runnable::run);
      compared += found.size();
      for (int j = 0; j < found.size(); j++) {
        assertThat(found.get(j).outcomes())
            .isEqualTo(
                new Exact(Accuracy.DEFAULT, Method.AUTO, new Cancellation())
                    .solve(games.get(j))
                    .outcomes());
      }
    }
    assertThat(compared).isGreaterThan(500);
  }

  /** The games of a sweep that were solved together in decimals, each held against fractions. */
  private static List<Solution> checkedTogether(String sweep) {
    Grid grid = Catalog.BUILT_IN.select(sweep).grid();
    List<Game> games = grid.points(0, grid.size()).stream().map(Point::game).toList();
    Map<Integer, Solution> found = new HashMap<>();
    new Exact(Solving.DECIMAL, Method.AUTO, new Cancellation())
        .together(games, found::put)
        .ifPresent(Runnable::run);
    Exact alone = new Exact(Accuracy.DEFAULT, Method.AUTO, new Cancellation());
    found.forEach((i, solution) -> assertAgree(sweep, solution, alone.solve(games.get(i))));
    return List.copyOf(found.values());
  }

  @Test
  void aSharedLatticeInDoublesAgreesWithFractions() {
    RandomGames random = new RandomGames(4);
    List<Solution> found = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      String rule = List.of("", " first wins", " in turns", " in turns first wins").get(i % 4);
      found.addAll(
          checkedTogether(
              "m: "
                  + random.hand(false)
                  + " vs n: "
                  + random.hand(false)
                  + rule
                  + " m=1..9 n=11,2,3,7"));
    }
    assertThat(found)
        .filteredOn(solution -> solution.error().doubleValue() > 1e-15)
        .hasSizeGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "m: coin(1, 1e-25) vs n: coin(1, 1-1e-25) m=1..16 n=1,2,16",
        "m: coin(1, 1-1e-400) vs n: coin(1, 1-1e-400) m=1..3 n=1..3",
        "m: coin(1, 1e-400) vs n: coin(1, 1e-400) m=1..3 n=1..3",
        "m: 2 vs n: d2 m=1..9 n=1..9"
      })
  void aSharedLatticeKeepsTinyChancesApartFromZero(String sweep) {
    assertThat(checkedTogether(sweep))
        .allSatisfy(solution -> assertThat(solution.isFraction()).isFalse());
  }

  @Test
  void aGameThatDoublesCannotGetRightIsRefusedBeforeItIsTried() {
    Exact exact = new Exact(Solving.DECIMAL, Method.AUTO, new Cancellation());
    assertThatThrownBy(() -> exact.check(Reference.game("3 of 1e7: coin(1)")))
        .hasMessageContaining("too large");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 of 100: coin(1,1-exp(-3e6))",
        "100: coin(1,1-exp(-3e6)) vs 100: coin(1,1-exp(-3e6))"
      })
  void coinsThatAllButNeverShowTailsTie(String text) {
    Race game = Reference.race(text);
    Workspace work = new Workspace(Accuracy.DEFAULT, new Cancellation());
    assertThat(new TwoCoinWindow(work).solve(game)).isEmpty();
    assertThat(
            new FinishTimeSolver<>(work, new FinishTimes<>(work, work.doubles))
                .solve(game)
                .orElseThrow()
                .outcomes()
                .tie()
                .doubleValue())
        .isOne();
  }

  @Test
  void aChanceTooSmallForDoublesIsNeverZero() {
    assertThat(solve("game3 I1=3 I2=5000", Solving.DECIMAL, Method.AUTO).outcomes().tie().text())
        .isEqualTo("<1e-280");
    assertThat(solve("original I1=1 I2=2000", Solving.DECIMAL, Method.AUTO).outcomes().tie().text())
        .endsWith("e-955");
    assertThat(solve("original I1=3 I2=1e12", Solving.DECIMAL, Method.AUTO).outcomes().tie().text())
        .isEqualTo("<1e-280");
    assertThat(fraction(solve("original I1=1 I2=2000").outcomes().tie()))
        .isEqualTo(Rational.of(1, 3).pow(2000));
  }

  @ParameterizedTest
  @CsvSource({
    "original I=1e12,--decimal",
    "game3 I=100000 d1=2 d2=3,--decimal",
    "200 of 100: coin(1),--decimal"
  })
  void tooMuchWorkIsRefusedWithTheWayRound(String text, String way) {
    assertThatThrownBy(() -> solve(text, Accuracy.DEFAULT, Method.RECURRENCE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit")
        .hasMessageContaining(way);
  }
}
