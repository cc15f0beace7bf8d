package mmgame.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Reducing and printing short fractions, against BigInteger. */
class ShortDivisionTest {
  @Test
  void fractionsAreReducedAndPrintedAsByBigInteger() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      BigInteger base = BigInteger.valueOf(1 + random.nextInt(i % 2 == 0 ? 40 : Integer.MAX_VALUE));
      BigInteger bottom = base.pow(random.nextInt(80));
      BigInteger top =
          new BigInteger(random.nextInt(400), random)
              .multiply(
                  base.gcd(BigInteger.valueOf(1 + random.nextInt(30))).pow(random.nextInt(90)));
      BigInteger gcd = top.gcd(bottom);

      assertThat(Rational.of(top, bottom, List.of(base)))
          .hasToString(top.divide(gcd) + (bottom.equals(gcd) ? "" : "/" + bottom.divide(gcd)));
    }
  }
}
