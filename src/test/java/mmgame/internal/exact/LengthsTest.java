package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import mmgame.internal.RandomGames;
import mmgame.internal.Reference;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Quantity;
import org.junit.jupiter.api.Test;

/** The law of the length against hand calculation and against {@code exact}. */
class LengthsTest {
  private static Length of(String game) {
    return new Lengths(new Cancellation()).of(Reference.game(game));
  }

  @Test
  void oneSweetEachIsGeometric() {
    Length law = of("original I=1");
    for (Length.Row row : law.rows()) {
      assertThat(row.tie())
          .isCloseTo(Math.pow(0.25, (double) row.round()), withinPercentage(1e-10));
      assertThat(row.probability()).isCloseTo(3 * row.tie(), withinPercentage(1e-10));
    }
    assertThat(law.variance()).isCloseTo(4.0 / 9, withinPercentage(1e-10));
    assertThat(law.quantiles()).containsExactly(1.0, 1.0, 1.0, 1.0, 3.0, 4.0);
    assertThat(law.tail())
        .isCloseTo(Math.pow(0.25, law.rows().size()), withinPercentage(1e-10))
        .isLessThan(1e-12);
  }

  @Test
  void theRowsAddUpToTheExactOutcomes() {
    RandomGames random = new RandomGames(5);
    for (int i = 0; i < 100; i++) {
      String game = random.game(2 + i % 2, 6, i % 3 == 0);
      Length law = of(game);
      Outcomes<Double> exact = Solving.solve(game).outcomes().map(Quantity::doubleValue);
      assertThat(law.mean()).as(game).isCloseTo(exact.rounds(), within(1e-9));
      assertThat(law.unfinished()).as(game).isCloseTo(exact.unfinished(), within(1e-11));
      assertThat(sum(law, Length.Row::tie)).as(game).isCloseTo(exact.tie(), within(1e-11));
      assertThat(sum(law, Length.Row::shared)).as(game).isCloseTo(exact.shared(), within(1e-11));
      assertThat(sum(law, row -> row.wins().get(1)))
          .as(game)
          .isCloseTo(exact.wins().get(1), within(1e-11));
    }
  }

  private static double sum(Length law, ToDoubleFunction<Length.Row> column) {
    return law.rows().stream().mapToDouble(column).filter(chance -> chance != Length.BELOW).sum();
  }

  @Test
  void anImpossibleOutcomeIsZeroAndAnUnlikelyOneIsNot() {
    assertThat(of("original I1=2 I2=4").rows().get(0).tie()).isZero();
    List<Length.Row> rows =
        of("1: coin(1,1/100) vs 1: coin(1,1-1e-300) vs 1: coin(1,1/100)").rows();
    assertThat(rows.get(0).wins().get(1)).isEqualTo(Length.BELOW);
  }

  @Test
  void aTinyVarianceAndTailAreNotZero() {
    Length nearlySure = of("evolving I=1 lambda=400");
    Length sure = of("biased I=3 p=1");
    assertThat(List.of(nearlySure.variance(), nearlySure.tail(), sure.variance(), sure.tail()))
        .containsExactly(Length.BELOW, Length.BELOW, 0.0, 0.0);
  }

  @Test
  void aLawWithTooManyRowsIsRefused() {
    assertThatThrownBy(() -> of("biased I=3 p=1e-9"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limited to 1,000,000 rows");
  }
}
