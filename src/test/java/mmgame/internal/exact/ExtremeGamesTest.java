package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.DECIMAL;
import static mmgame.internal.exact.Solving.assertAgree;
import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.MmGame;
import mmgame.internal.Reference;
import mmgame.internal.Slow;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.duel.TwoCoinWindow;
import mmgame.internal.exact.independent.DurationSolver;
import mmgame.internal.exact.independent.FinishTimeSolver;
import mmgame.internal.exact.independent.FinishTimes;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.WholeWeights;
import mmgame.internal.number.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Games at the edges of what doubles hold, each with a value that is known apart. */
class ExtremeGamesTest {
  /** Working the sums out until they are too many would pass this budget first. */
  @Slow
  @Test
  void tooManySumsOfARandomNumberOfDiceAreForeseen() {
    Cancellation never = new Cancellation();
    Budget small = new Budget(Budget.LIMIT / 1000, never);
    Game game = Reference.game("1: 1 scoring times(d2000, d20)");
    GameModel<BigInteger> model =
        new GameModel<>(Tallies.none(game), Optional.empty(), () -> new WholeWeights(20, small));
    long[] end = model.start();
    model.follow(model.start(), model.step(end), 0, end);
    assertThatThrownBy(() -> model.step(end)).hasMessageContaining("10 million ways");
  }

  private static Outcomes<Quantity> decimals(String game) {
    return solve(game, DECIMAL, Method.AUTO).outcomes();
  }

  private static void assertNear(Quantity found, String expected) {
    assertThat(Solving.decimal(found)).isCloseTo(new BigDecimal(expected), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "biased I1=1e9 I2=2e9 p=1e-300|1|1e309",
        "biased I1=2e9 I2=1e9 p=1e-300|0|1e309",
        "biased I1=1e9 I2=2e9 p=1e-1000|1|1e1009",
        "1e9: coin(1) vs 1e9: coin(1,1e-400)|1|2e9",
        "1e12: coin(1,1-4e-7) vs 1e12+1e4: coin(1,1-1e-30)|0|1000000010000",
      })
  void theSlowerPlayerWinsHoweverLargeOrCloseTheMeans(String game, int winner, String rounds) {
    Outcomes<Quantity> found = decimals(game);
    assertNear(found.wins().get(winner), "1");
    assertThat(found.wins().get(1 - winner).doubleValue()).isZero();
    assertNear(found.rounds(), rounds);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"4e7: coin(1,0.4) vs 9e7: coin(1,0.9)", "9e7: coin(1,0.9) vs 4e7: coin(1,0.4)"})
  void equalMeansAreSolvedFromEitherSeat(String game) {
    assertNear(decimals(game).tie(), "3.14302126519e-5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "400: coin(1,0.4) vs 880: coin(1,0.9)",
        "700: coin(1,0.9) vs 400: coin(1,0.4)",
        "30: coin(1,0.1) vs 260: coin(1,0.9)",
        "1: coin(1,0.01) vs 50: coin(1,0.9)",
        "200: coin(1,1-1e-20) vs 200: coin(1,1-3e-20)",
      })
  void theWindowAgreesWithFractionsWhereItsRecurrenceTurns(String game) {
    Workspace work = new Workspace(DECIMAL, new Cancellation());
    assertAgree(
        game, new TwoCoinWindow(work).solve(Reference.race(game)).orElseThrow(), solve(game));
  }

  @Test
  void roundingNeverCarriesAChanceAboveOneOrALengthBelowIt() {
    assertThat(decimals("evolving I1=1 I2=1000 lambda=1").wins().get(1).doubleValue()).isOne();
    for (int k = 1; k <= 20; k++) {
      for (String game :
          List.of(
              "evolving I1=1 I2=1000 lambda=" + k + "/10",
              "1: die(" + k + ") vs 90: coin(1)+die(3)")) {
        Outcomes<Double> found = decimals(game).map(Quantity::doubleValue);
        DurationDistribution length =
            new DurationSolver(new Cancellation()).of(Reference.race(game));

        assertThat(found.wins()).as(game).allMatch(win -> win <= 1);
        assertThat(List.of(found.rounds(), length.mean())).as(game).allMatch(rounds -> rounds >= 1);
        assertThat(length.rows())
            .as(game)
            .allMatch(row -> row.probability() <= 1 && row.wins().get(1) <= 1);
      }
    }
  }

  @Test
  void anIrrationalChanceMayReachExactlyOne() {
    String game = "5: coin(1, sqrt(left)/sqrt(5)) vs 5: coin(1)";

    assertNear(decimals(game).tie(), "0.0927749558479");
    assertThat(MmGame.of(game).simulate(100_000, 1).tie())
        .isCloseTo(0.0927749558479, within(0.004));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3: die(6) vs 1e12: die(6)|1.36111111111111",
        "3: die(6) vs 1e15: die(1e9)|1.36111111111111",
        "3: coin(1) vs 1e12: coin(1,exp(-eaten))|6",
        "3: coin(1) vs 600: coin(1,exp(-eaten))|6",
        "2 of 1: coin(1) vs 1e15: coin(1)+die(9)|2.66666666666667",
        "3: die(2) vs 3: coin(1,exp(-1e8))|2.25",
      })
  void aShortGameIsSolvedHoweverSlowItsLastPlayer(String game, String rounds) {
    Outcomes<Quantity> found = decimals(game);

    assertNear(found.wins().get(1), "1");
    assertNear(found.rounds(), rounds);
  }

  @Test
  void aPlayerWhoCannotBeCaughtWinsInFractions() {
    assertThat(Solving.values(solve("3: die(6) vs 1e12: die(6)")))
        .extracting(Quantity::text)
        .containsExactly("0", "0", "1", "0", "0", "49/36");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2: coin(1,1e-5) vs 3: coin(1)",
        "3: coin(2,1e-7)+coin(1,1e-6) vs 2 of 4: faces(0,1,3)",
        "4: coin(1,(1/1000)^eaten) vs 5: coin(1)+coin(2,1/3)",
        "3: coin(1,max(0,1/2-eaten/4)) vs 4: coin(1) vs 2: coin(1,1/50)",
      })
  void lifetimesThatAreCutAtTheHorizonAgreeWithFractions(String game) {
    Workspace work = new Workspace(DECIMAL, new Cancellation());
    for (RealArithmetic<?> reals : List.of(work.doubles, work.doubleDoubles)) {
      assertAgree(
          game,
          new FinishTimeSolver<>(work, new FinishTimes<>(work, reals))
              .solve(Reference.race(game))
              .orElseThrow(),
          solve(game));
    }
  }

  /** With one sweet each, a given player wins with the chance Σ 2^-t (1 - 2^(1-t))^(n-1). */
  @ParameterizedTest
  @ValueSource(ints = {1_000_000, 1_000_000_000})
  void aHugeCrowdFollowsItsFormula(int players) {
    double win =
        IntStream.range(2, 120)
            .mapToDouble(
                t -> Math.scalb(Math.exp((players - 1) * Math.log1p(-Math.scalb(1.0, 1 - t))), -t))
            .sum();

    assertNear(decimals(players + " of 1: coin(1)").wins().get(0), String.valueOf(win));
  }

  @ParameterizedTest
  @ValueSource(ints = {2100, 3000, 6000})
  void aBiteTooRareForADoubleChangesNothing(int start) {
    String plain = 2 * start + ": coin(2) vs " + 3 * start + ": faces(0,3,0,3,1)";
    String game = plain.replace("coin(2)", "coin(2)+coin(1,1e-400)");

    assertAgree(game, solve(game, DECIMAL, Method.AUTO), solve(plain, DECIMAL, Method.AUTO));
  }
}
