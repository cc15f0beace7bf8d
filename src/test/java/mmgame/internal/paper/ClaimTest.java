package mmgame.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A verdict follows from the values. */
class ClaimTest {
  @ParameterizedTest
  @CsvSource({
    "0.1851,0.185185,true",
    "0.1852,0.185185,true",
    "0.1850,0.185185,false",
    "-0.0006,-0.00065,true",
    "3.525,3.530117,false",
    "1.241,1.242001,false"
  })
  void aPrintedDecimalMayBeRoundedOrCutOff(String printed, double ours, boolean agrees) {
    assertThat(Claim.ofDecimal("claim", printed, ours).agrees()).isEqualTo(agrees);
  }
}
