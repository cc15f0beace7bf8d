package mmgame.internal.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fractions and expressions against plain arithmetic. */
class NumberTest {
  private static Expression read(String text) {
    return Expression.read(new Cursor(text));
  }

  @Test
  void reducingByKnownPrimesEqualsReducingByGcd() {
    Random random = new Random(9);
    for (int i = 0; i < 500; i++) {
      List<BigInteger> bases = random.ints(3, 1, 400).mapToObj(BigInteger::valueOf).toList();
      Supplier<BigInteger> power =
          () ->
              bases.stream()
                  .map(base -> base.pow(random.nextInt(40)))
                  .reduce(BigInteger.ONE, BigInteger::multiply);
      BigInteger numerator = power.get().multiply(BigInteger.valueOf(random.nextInt(2000) - 1000));
      BigInteger denominator = power.get();
      Rational reduced = Rational.of(numerator, denominator, bases);
      assertThat(reduced)
          .isEqualTo(Rational.of(numerator, denominator))
          .isEqualTo(Rational.restore(reduced.toString()));
    }
  }

  @Test
  void aDoubleIsNearestHoweverLongTheTerms() {
    Random random = new Random(10);
    for (int i = 0; i < 500; i++) {
      int bits = 1 + random.nextInt(9000);
      Rational value =
          Rational.of(
              new BigInteger(bits + random.nextInt(900), random),
              new BigInteger(bits + random.nextInt(900), random).setBit(0));
      assertThat(value.doubleValue())
          .isEqualTo(Double.parseDouble(value.toDecimal(new MathContext(60)).toString()));
      assertThat(Rational.restore(value.toString())).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.3|3/10",
        "100_000|100000",
        "1e-3|1/1000",
        "-2^2|-4",
        "2^-1|1/2",
        "2^3^2|512",
        "1-2-3|-4",
        "8/4/2|1",
        "sqrt(9/4)|3/2",
        "min(3,1,2)|1",
        "4^1.5|8"
      })
  void constantsAreExact(String text, String fraction) {
    assertThat(read(text)).isEqualTo(new Expression.Constant(Rational.restore(fraction)));
  }

  /** A definition is stored as its text, so that text must mean the same when it is read back. */
  @Test
  void textReadsBackAsTheSameTree() {
    Random random = new Random(11);
    for (int i = 0; i < 3000; i++) {
      Expression tree = read(randomText(random, 4));
      assertThat(read(tree.toString())).isEqualTo(tree);
    }
  }

  private static String randomText(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return List.of(
              "a",
              "b",
              "a",
              "(b+2)",
              "(a*(1/3))",
              "((-2)^a)",
              "((1/3)^b)",
              "(a/(-1/3))",
              "(1e-9*b)",
              "(a^(1/3))")
          .get(random.nextInt(10));
    }
    return random.nextInt(5) == 0
        ? "(-" + randomText(random, depth - 1) + ")"
        : "("
            + randomText(random, depth - 1)
            + "+-*/^".charAt(random.nextInt(5))
            + randomText(random, depth - 1)
            + ")";
  }

  @ParameterizedTest
  @CsvSource({
    "1-exp(-1e-60),1.00000000000000000000000e-60",
    "ln(1+1e-40),1.00000000000000000000000e-40",
    "exp(1)-2^(1/3),1.45836077856417207059308",
    "exp(-1000),5.07595889754945676529181e-435"
  })
  void approximationsSurviveCancellation(String text, BigDecimal expected) {
    assertThat(read(text).approximate(22))
        .isCloseTo(expected, within(expected.scaleByPowerOfTen(-22)));
  }
}
