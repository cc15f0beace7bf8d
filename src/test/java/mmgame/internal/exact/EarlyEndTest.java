package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import mmgame.internal.simulate.Simulation;
import mmgame.internal.simulate.totals.Totals;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each of these games, a player alone would come to a state that the game never reaches. */
class EarlyEndTest {
  private static final Cancellation NEVER = new Cancellation();

  static List<String> games() {
    return List.of(
        "2: -1 - faces(abs(eaten): 0.9, left: 3)^2 vs 2: abs(left) first wins",
        "10: coin(1, (eaten+1)/3) vs 3: d2",
        "10: coin(1, (eaten+1)/3) vs 3: d2 first wins",
        "10: coin(1, (eaten+1)/3) vs 2 of 3: d2",
        "4: d2 vs 10: coin(1, (eaten+1)/3) in turns",
        "4: d2 vs 3: coin(1, round_number/3) in turns for 9 rounds",
        "2: faces(-1, 1) vs 3: d2");
  }

  private static Outcomes<Double> judged(String text) {
    return Solving.judged(Reference.game(text)).outcomes().map(Quantity::doubleValue);
  }

  @ParameterizedTest
  @MethodSource("games")
  void itIsSolvedInFractionsAndInDecimals(String text) {
    Game game = Reference.game(text);
    for (Accuracy accuracy : List.of(Accuracy.DEFAULT, Solving.DECIMAL)) {
      Exact exact = new Exact(accuracy, Method.AUTO, NEVER);
      exact.check(game);
      Solving.assertAgree(text, exact.solve(game), Solving.judged(game));
    }
    assertThat(CrossCheck.ofSolvers(game, NEVER)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("games")
  void itsLengthIsFound(String text) {
    Exact.checkDuration(Reference.game(text), NEVER);
    DurationDistribution length = Exact.duration(Reference.game(text), NEVER);

    assertThat(length.mean()).isCloseTo(judged(text).rounds(), within(1e-12));
    assertThat(length.tail()).isZero();
    assertThat(length.unfinished()).isZero();
  }

  /** The room is six standard errors, which a sound sampler misses with a chance under 1e-8. */
  @ParameterizedTest
  @MethodSource("games")
  void itIsSimulated(String text) {
    Totals totals = new Simulation(Reference.point(text), 1, NEVER).play(0, 10_000, NEVER);

    assertThat(totals.unfinished()).isZero();
    assertThat(totals.wins().get(0) / 1e4).isCloseTo(judged(text).wins().get(0), within(0.03));
    assertThat(totals.meanRounds(Reference.game(text)))
        .isCloseTo(judged(text).rounds(), within(0.06));
  }

  @Test
  void aRollThatReadsTheRoundNeedsNoLastRound() {
    String text = "3: coin(1, round_number/3) vs 3: d2";

    assertThat(Solving.fraction(Solving.solve(text + " for 3 rounds").outcomes().tie()))
        .isEqualTo(Rational.of(1, 18));
    assertThat(Solving.solve(text).outcomes().tie().doubleValue())
        .isCloseTo(1.0 / 18, within(1e-12));
  }

  @Test
  void aSimulatedGameStopsBeforeARollThatIsWrong() {
    String text = "10: coin(1, (eaten+1)/3) for %d rounds";
    Totals totals =
        new Simulation(Reference.point(text.formatted(3)), 1, NEVER).play(0, 500, NEVER);
    Simulation longer = new Simulation(Reference.point(text.formatted(4)), 1, NEVER);

    assertThat(totals.unfinished()).isEqualTo(500);
    assertThat(totals.rounds()).isEqualTo(1500);
    assertThatThrownBy(() -> longer.play(0, 500, NEVER)).hasMessageContaining("not 4/3");
  }

  @Test
  void itHasAFormula() {
    String text = "10: coin(1, (eaten+1)/3) vs 2: coin(1, 1) + coin(1, p)";

    assertThat(Exact.formula(Solving.formula(text, Measure.ROUNDS)).formula().text())
        .isEqualTo("(2 - p)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4: 1", "3: coin(1)", "9: d2 in turns"})
  void aMistakeThatTheGameCanReachIsStillRefused(String other) {
    String text = "10: coin(1, (eaten+1)/3) vs " + other;
    List<ThrowingCallable> commands =
        List.of(
            () -> Solving.solve(text),
            () -> Exact.duration(Reference.game(text), NEVER),
            () -> new Simulation(Reference.point(text), 1, NEVER));

    for (ThrowingCallable command : commands) {
      assertThatThrownBy(command).hasMessageContaining("not 4/3").hasMessageContaining("eaten=3");
    }
  }
}
