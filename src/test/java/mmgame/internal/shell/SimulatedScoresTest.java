package mmgame.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated distributions, and rolls in the commands that play. */
class SimulatedScoresTest {
  private static final String ROLL = "highest(2, 3d4)/2";

  @TempDir Path folder;
  private Rig rig;

  @BeforeEach
  void open() throws IOException {
    EmptyDatabase.copyTo(folder);
    rig = new Rig(folder);
  }

  private static double[] numbers(Rig.Output table, String column) {
    return table.column(column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void theGamesAreThoseOfSimulateAndTheirIntervalsHoldTheExactChances() {
    String trials = " --trials 5000 --seed 7";
    assertThat(rig.csv("scores " + ROLL + trials + " --summary").column("mean"))
        .isEqualTo(rig.csv("simulate " + ROLL + trials).column("score"));
    double[] exact = numbers(rig.csv("scores " + ROLL), "probability");
    Rig.Output rows = rig.csv("scores " + ROLL + trials + " --confidence 0.9999");
    assertThat(rows.column("reused")).containsOnly("true");
    assertThat(rows.column("score")).containsExactly("1", "1.5", "2", "2.5", "3", "3.5", "4");
    assertThat(Arrays.stream(numbers(rows, "games")).sum()).isEqualTo(5000);
    assertThat(numbers(rows, "exact_probability")).isEqualTo(exact);
    for (int row = 0; row < exact.length; row++) {
      assertThat(exact[row])
          .isBetween(numbers(rows, "probability_low")[row], numbers(rows, "probability_high")[row]);
    }
    assertThat(rig.csv("scores " + ROLL + trials + " --quiet", "plot --ascii").out())
        .contains("# exact", "o simulated");
  }

  @Test
  void eachSeedIsStoredCheckedAndForgottenApart() {
    rig.csv("scores die(n) n=2..3 --trials 99", "scores die(n) n=2..3 --trials 99 --seed 2");
    assertThat(rig.csv("forget 1", "resume 2", "check").status()).isZero();
    assertThat(rig.value("select concat(min(seed), ' ', sum(games)) from score_samples"))
        .isEqualTo("2 198");
  }

  @Test
  void moreDigitsComeFromTheFractionsOrAreRefused() {
    Rig.Output thirds = rig.csv("scores d3 --digits 20");
    assertThat(thirds.column("cumulative"))
        .containsExactly("0.33333333333333333333", "0.66666666666666666667", "1");
    assertThat(rig.csv("scores d3 --digits 20 --summary").column("variance"))
        .containsExactly("0.66666666666666666667");
    assertThat(rig.csv("scores coin(1, exp(-1)) --digits 20").err()).contains("digits are right");
  }

  @Test
  void aPlayedRollShowsItsDice() {
    Rig.Output played = rig.csv("play r + 10*d6 with r = d6");
    String[] faces = played.column("tosses").get(0).split(" ", -1);
    assertThat(played.column("score")).containsExactly(faces[1] + faces[0]);
  }
}
