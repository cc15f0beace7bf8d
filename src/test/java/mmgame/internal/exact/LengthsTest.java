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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2: coin(1,0.0001) vs 2: coin(1)|3.99999988",
        "10: coin(1,exp(-eaten)) vs 10: coin(1)|20",
        "3: coin(1) vs 1e15: die(1e9)|6",
      })
  void aSlowPlayerDoesNotLengthenTheWork(String game, double mean) {
    Length law = of(game);

    assertThat(law.mean()).isCloseTo(mean, within(1e-8));
    assertThat(law.variance()).isCloseTo(mean, within(1e-5));
    assertThat(law.rows()).hasSizeLessThan(120);
  }

  @Test
  void aLongGeometricGameKeepsItsDigits() {
    Length law = of("biased I=1 p=0.0003");
    double ending = 0.0003 * (2 - 0.0003);

    assertThat(law.mean()).isCloseTo(1 / ending, withinPercentage(1e-8));
    assertThat(law.variance()).isCloseTo((1 - ending) / ending / ending, withinPercentage(1e-8));
    assertThat(law.tail())
        .isCloseTo(Math.exp(law.rows().size() * Math.log1p(-ending)), withinPercentage(1e-8));
  }

  @Test
  void aTinyChanceOfNeverEndingIsNotZero() {
    assertThat(of("2 of 2: coin(2,(1-eaten)/2)+coin(1,1e-200*(1-eaten))").unfinished())
        .isEqualTo(Length.BELOW);
  }
}
