package mmgame.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import mmgame.internal.Reference;
import mmgame.internal.Slow;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Point;
import mmgame.internal.simulate.totals.Totals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Games for each sampler. If a count changes, raise the sampler version along with it. */
class PinnedStreamsTest {
  /** The file holds what release 1.2.0 gave for 600 games, and a checksum of what it played. */
  @Slow
  @ParameterizedTest
  @CsvFileSource(resources = "/released/streams.csv", numLinesToSkip = 1)
  void everyFormAndRuleKeepsItsStream(
      String game, long ties, String wins, long shared, long unfinished, long rounds, long play) {
    Point point = Catalog.shipped().select(game).singlePoint("test");
    Cancellation never = new Cancellation();
    List<Long> seats = Stream.of(wins.split(" ", -1)).map(Long::valueOf).toList();
    assertThat(new Simulation(point, 1, never).play(0, 600, never))
        .isEqualTo(new Totals(600, ties, seats, shared, unfinished, BigInteger.valueOf(rounds)));

    assertThat(played(point)).isEqualTo(play);
  }

  /** A checksum of what {@code play} shows. */
  private static long played(Point point) {
    List<String> shown = new ArrayList<>();
    for (Playthrough.Round round : Playthrough.of(point, 1, new Cancellation()).rounds()) {
      shown.add(round.shared());
      round
          .turns()
          .forEach(turn -> shown.add(turn.tosses() + " " + turn.eaten() + " " + turn.left()));
    }
    CRC32 checksum = new CRC32();
    checksum.update(shown.toString().getBytes(StandardCharsets.UTF_8));
    return checksum.getValue();
  }

  /** The same for memory, scores and choices, as release 1.3.0 gave them. */
  @ParameterizedTest
  @CsvFileSource(resources = "/released/streams-1.3.0.csv", numLinesToSkip = 1)
  void memoryScoresAndChoicesKeepTheirStreams(String game, String expected) {
    Point point = Catalog.shipped().select(game).singlePoint("test");
    Cancellation never = new Cancellation();
    Totals totals = new Simulation(point, 1, never).play(0, 600, never);
    String score = point.game().hasScore() ? " " + totals.mean(Reward.SCORE).orElseThrow() : "";
    assertThat(totals.wins().get(0) + " " + totals.rounds() + score + " " + played(point))
        .as(game)
        .isEqualTo(expected);
  }

  /** Four rows of that file: a race, turns, a pool and hits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "game3 I=9 d1=2 d2=3|118|234 248|0|0|2082|3104471525",
        "pig I=100 k=20|0|333 267|0|0|6105|3197041486",
        "2 of 40: 3d20kh2 - 2 for 3 rounds|382|218|0|0|1222|2465874782",
        "duel I=40 ac1=14 ac2=15|0|238 362|0|0|4474|505641368"
      })
  void someFormsAndRulesKeepTheirStreams(
      String game, long ties, String wins, long shared, long unfinished, long rounds, long play) {
    everyFormAndRuleKeepsItsStream(game, ties, wins, shared, unfinished, rounds, play);
  }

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
    Totals totals =
        new Simulation(Reference.point(game), 1, new Cancellation())
            .play(0, 5000, new Cancellation());
    assertThat(Simulation.SAMPLER_VERSION).isOne();
    assertThat(List.of(totals.ties(), totals.wins().get(0), totals.rounds().longValueExact()))
        .containsExactly(ties, winsA, rounds);
  }

  /**
   * These games are so large that their blocks are short, and the size of a block shapes the
   * streams.
   */
  @Slow
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "original I=1e5|1100|0|577|219721669",
        "game3 I=1e5 d1=2 d2=3|1100|2|522|43908798",
        "biased I=3000 p=1e-3|1100|0|545|3266254484",
        "2 of 1e7: coin(700)+coin(3,0.1)|1100|3|1097|31293818",
        "2 of 70000: coin(1,1-1/(eaten+2))|1100|99|1001|77010717",
        "evolving I=3000 lambda=0.001|1100|0|563|10742086",
        "2 of 2000: coin(1,left/2001)+die(2)|1100|33|1067|1117781",
        "2 of 3e9: die(1e6)|1100|5|1095|6574211",
        "2 of 9e8: die(1e6)+faces(0,3)+coin(5,left/1e9)|70|0|70|124793",
        "3000 of 7: coin(1,1) vs 5: coin(1)|1100|139|0|7700",
        "3: coin(1) vs 9: coin(1) vs 1e5: coin(1)|1100|0|0|19769",
        "2: coin(1,1e-5) vs 2e5: coin(1)|1100|0|89|209042075"
      })
  void largeGamesKeepTheirBlocks(String game, long trials, long ties, long winsA, long rounds) {
    Totals totals =
        new Simulation(Reference.point(game), 1, new Cancellation())
            .play(0, trials, new Cancellation());

    assertThat(List.of(totals.ties(), totals.wins().get(0), totals.rounds().longValueExact()))
        .containsExactly(ties, winsA, rounds);
  }
}
