package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.assertAgree;
import static mmgame.internal.exact.Solving.decimal;
import static mmgame.internal.exact.Solving.fraction;
import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import mmgame.internal.exact.duel.EvolvingTie;
import mmgame.internal.exact.duel.Flawed;
import mmgame.internal.exact.duel.Starts;
import mmgame.internal.exact.duel.Verification;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's theorems, and those of docs/mathematics.md, against the solvers. */
class TheoremsTest {
  @Test
  void theInfiniteSumMeetsTheTieWithinItsTail() {
    for (int start = 1; start <= 25; start++) {
      Rational sum = Rational.ZERO;
      Rational term = Rational.of(1, 4).pow(start);
      int k = start;
      for (; k < 10 * start + 60; k++) {
        sum = sum.plus(term);
        term = term.times(Rational.of(k, 2L * (k - start + 1)).pow(2));
      }
      // From here on each term is under half the one before.
      Rational tie = fraction(solve("original I=" + start).outcomes().tie());
      assertThat(tie).isStrictlyBetween(sum.plus(term), sum.plus(term).plus(term));
      assertThat(term.doubleValue()).isLessThan(1e-35);
    }
  }

  @Test
  void gameOneIsTheOriginalGameScaled() {
    Random random = new Random(4);
    for (int i = 0; i < 40; i++) {
      int start = 1 + random.nextInt(12);
      int bite = 1 + random.nextInt(9);
      assertThat(
              solve("game1 I=" + start * bite + " d=" + bite, Accuracy.DEFAULT, Method.GF)
                  .outcomes())
          .isEqualTo(solve("original I=" + start).outcomes());
    }
  }

  @Test
  void theOriginalGameFollowsLegendresRecurrence() {
    int start = 5000;
    BigInteger before = BigInteger.ONE;
    BigInteger now = BigInteger.valueOf(5);
    for (long n = 2; n <= start; n++) {
      BigInteger next =
          now.multiply(BigInteger.valueOf(10 * n - 5))
              .subtract(before.multiply(BigInteger.valueOf(9 * n - 9)))
              .divide(BigInteger.valueOf(n));
      before = now;
      now = next;
    }
    Outcomes<Quantity> found = solve("original I=" + start).outcomes();
    assertThat(fraction(found.tie()))
        .isEqualTo(Rational.of(before, BigInteger.valueOf(3).pow(2 * start - 1)));
    Rational gap =
        Rational.of(now.subtract(before), BigInteger.valueOf(9).pow(start - 1))
            .times(Rational.of(start, 6));
    assertThat(fraction(found.rounds())).isEqualTo(Rational.of(2L * start).minus(gap));
  }

  @ParameterizedTest
  @CsvSource({"1,0.5,40", "2,3,40", "17,0.1,40", "40,1e-9,40", "60,0.003,40", "12,2,1000"})
  void theEvolvingClosedFormEqualsTheLattice(int start, String rate, int digits) {
    String game = "evolving I=" + start + " lambda=" + rate;
    Accuracy accuracy = new Accuracy(false, digits);
    assertAgree(
        game, solve(game, accuracy, Method.FORMULA), solve(game, accuracy, Method.RECURRENCE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.05", "0.3", "1", "4"})
  void theEvolvingTieNearsItsLimitWithinTheBound(String rate) {
    Accuracy accuracy = new Accuracy(false, 100);
    BigDecimal limit =
        decimal(solve("evolving I=inf lambda=" + rate, accuracy, Method.AUTO).outcomes().tie());
    double q = Math.exp(-Double.parseDouble(rate));
    for (int start : new int[] {1, 2, 5, 20, 50}) {
      BigDecimal tie =
          decimal(
              solve("evolving I=" + start + " lambda=" + rate, accuracy, Method.AUTO)
                  .outcomes()
                  .tie());
      assertThat(tie.subtract(limit).doubleValue())
          .isBetween(0.0, 2 * Math.pow(q, start + 1) / (1 - q));
    }
  }

  @Test
  void theLimitsTwoSeriesAgreeWhereTheyMeet() {
    MathContext precision = new MathContext(60);
    Rational rate = Rational.of(1, 600);
    BigDecimal sum =
        EvolvingTie.limitAtSmallRate(rate, precision, new Cancellation())
            .add(EvolvingTie.notTiedInTheLimit(rate, precision, new Cancellation()));
    assertThat(sum.subtract(BigDecimal.ONE).abs()).isLessThan(new BigDecimal("1e-55"));
    assertThat(solve("evolving I=inf lambda=1e-40").outcomes().tie().doubleValue())
        .isEqualTo(2.5e-41);
  }

  @Test
  void verificationCatchesOneWrongCell() {
    Grid grid = Catalog.BUILT_IN.select("game2 I1=1..20 I2=1..20 d=3 d1=2 d2=5").grid();
    List<Race> games =
        grid.points(0, grid.size()).stream()
            .map(point -> point.game().race().orElseThrow())
            .toList();
    assertThat(Verification.PAPER.compare(games.get(0), Starts.of(games), new Cancellation()))
        .isEmpty();
    assertThat(Flawed.verification(137).compare(games.get(0), Starts.of(games), new Cancellation()))
        .extracting(Verification.Mismatch::pair)
        .containsExactly(137);
  }
}
