package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import mmgame.internal.RandomGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.independent.DurationSolver;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The distribution of the length against hand calculation and against {@code exact}. */
class DurationSolverTest {
  private static DurationDistribution of(String game) {
    return new DurationSolver(new Cancellation()).of(Reference.race(game));
  }

  @Test
  void oneSweetEachIsGeometric() {
    DurationDistribution distribution = of("original I=1");
    for (DurationDistribution.Row row : distribution.rows()) {
      assertThat(row.tie())
          .isCloseTo(Math.pow(0.25, (double) row.round()), withinPercentage(1e-10));
      assertThat(row.probability()).isCloseTo(3 * row.tie(), withinPercentage(1e-10));
    }
    assertThat(distribution.variance()).isCloseTo(4.0 / 9, withinPercentage(1e-10));
    assertThat(distribution.quantiles()).containsExactly(1.0, 1.0, 1.0, 1.0, 3.0, 4.0);
    assertThat(distribution.tail())
        .isCloseTo(Math.pow(0.25, distribution.rows().size()), withinPercentage(1e-10))
        .isLessThan(1e-12);
  }

  @Test
  void theRowsAddUpToTheExactOutcomes() {
    RandomGames random = new RandomGames(5);
    for (int i = 0; i < 100; i++) {
      String game = random.game(2 + i % 2, 6, i % 3 == 0);
      DurationDistribution distribution = of(game);
      Outcomes<Double> exact = Solving.solve(game).outcomes().map(Quantity::doubleValue);
      assertThat(distribution.mean()).as(game).isCloseTo(exact.rounds(), within(1e-9));
      assertThat(distribution.unfinished()).as(game).isCloseTo(exact.unfinished(), within(1e-11));
      assertThat(sum(distribution, DurationDistribution.Row::tie))
          .as(game)
          .isCloseTo(exact.tie(), within(1e-11));
      assertThat(sum(distribution, DurationDistribution.Row::shared))
          .as(game)
          .isCloseTo(exact.shared(), within(1e-11));
      assertThat(sum(distribution, row -> row.wins().get(1)))
          .as(game)
          .isCloseTo(exact.wins().get(1), within(1e-11));
    }
  }

  private static double sum(
      DurationDistribution distribution, ToDoubleFunction<DurationDistribution.Row> column) {
    return distribution.rows().stream()
        .mapToDouble(column)
        .filter(chance -> chance != DurationDistribution.BELOW)
        .sum();
  }

  @Test
  void anImpossibleOutcomeIsZeroAndAnUnlikelyOneIsNot() {
    assertThat(of("original I1=2 I2=4").rows().get(0).tie()).isZero();
    List<DurationDistribution.Row> rows =
        of("1: coin(1,1/100) vs 1: coin(1,1-1e-300) vs 1: coin(1,1/100)").rows();
    assertThat(rows.get(0).wins().get(1)).isEqualTo(DurationDistribution.BELOW);
  }

  @Test
  void aTinyVarianceAndTailAreNotZero() {
    DurationDistribution nearlySure = of("evolving I=1 lambda=400");
    DurationDistribution sure = of("biased I=3 p=1");
    assertThat(List.of(nearlySure.variance(), nearlySure.tail(), sure.variance(), sure.tail()))
        .containsExactly(DurationDistribution.BELOW, DurationDistribution.BELOW, 0.0, 0.0);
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
    DurationDistribution distribution = of(game);

    assertThat(distribution.mean()).isCloseTo(mean, within(1e-8));
    assertThat(distribution.variance()).isCloseTo(mean, within(1e-5));
    assertThat(distribution.rows()).hasSizeLessThan(120);
  }

  @Test
  void aLongGeometricGameKeepsItsDigits() {
    DurationDistribution distribution = of("biased I=1 p=0.0003");
    double ending = 0.0003 * (2 - 0.0003);

    assertThat(distribution.mean()).isCloseTo(1 / ending, withinPercentage(1e-8));
    assertThat(distribution.variance())
        .isCloseTo((1 - ending) / ending / ending, withinPercentage(1e-8));
    assertThat(distribution.tail())
        .isCloseTo(
            Math.exp(distribution.rows().size() * Math.log1p(-ending)), withinPercentage(1e-8));
  }

  @Test
  void aTinyChanceOfNeverEndingIsNotZero() {
    assertThat(of("2 of 2: coin(2,(1-eaten)/2)+coin(1,1e-200*(1-eaten))").unfinished())
        .isEqualTo(DurationDistribution.BELOW);
  }
}
