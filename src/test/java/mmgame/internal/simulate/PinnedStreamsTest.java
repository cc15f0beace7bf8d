package mmgame.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mmgame.internal.Reference;
import mmgame.internal.fault.Cancellation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One game for each sampler. If a count changes, raise the sampler version along with it. */
class PinnedStreamsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "original I=100|99|2481|960850",
        "game3 I=100 d1=2 d2=3|312|2321|190051",
        "biased I=20 p=1e-3|0|2476|87177256",
        "2 of 9000: coin(700)+coin(3,0.1)|263|4737|116386",
        "evolving I=100 lambda=0.3|403|2328|520178",
        "evolving I=20 lambda=0.001|2|2493|14576652",
        "3 of 9: coin(1,left/10)+die(2)|791|2697|23396",
        "2 of 1e7: die(1e6)|525|4475|95874",
        "biased I=7 p=1|5000|0|35000",
      })
  void versionOneGivesTheseCounts(String game, long ties, long winsA, long rounds) {
    Tally tally =
        new Simulation(Reference.point(game), 1, new Cancellation())
            .play(0, 5000, new Cancellation());
    assertThat(Simulation.SAMPLER_VERSION).isOne();
    assertThat(List.of(tally.ties(), tally.wins().get(0), tally.rounds().longValueExact()))
        .containsExactly(ties, winsA, rounds);
  }
}
