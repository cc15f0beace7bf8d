package mmgame.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The series for few digits against Apfloat, which takes over for many. */
class DecimalsTest {
  @Test
  void expAndLnAgreeAtLowAndHighPrecision() {
    Random random = new Random(1);
    MathContext many = new MathContext(160);
    for (int i = 0; i < 100; i++) {
      MathContext few = new MathContext(5 + random.nextInt(60));
      BigDecimal x =
          BigDecimal.valueOf(random.nextLong(), 11 + random.nextInt(i % 2 == 0 ? 10 : 60));
      BigDecimal positive = i % 3 == 0 ? x.abs().add(BigDecimal.ONE) : x.abs();

      assertThat(Decimals.exp(x, few))
          .as("exp %s", x)
          .isEqualByComparingTo(Decimals.exp(x, many).round(few));
      assertThat(Decimals.ln(positive, few))
          .as("ln %s", positive)
          .isEqualByComparingTo(Decimals.ln(positive, many).round(few));
    }
  }
}
