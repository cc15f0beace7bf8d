package mmgame.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures, conditions and long runs are reused, copied and forgotten like any other result. */
class StoredMeasuresTest {
  private static final String GAME =
      "n: r with r = d4, t = t + r from 0 measuring t, r as last given t > n n=";
  private static final String LONG_RUN =
      "player with k = mod(k + d2, n) from 0 forever measuring k n=3..4";
  private static final String COUNTS =
      "select concat_ws(' ', (select count(*) from store.measure), (select count(*) from"
          + " store.measure_law), (select count(*) from store.law_given), (select sign(count(*))"
          + " from store.measure_row), (select count(*) from store.sample))";

  @TempDir Path folder;
  private Rig rig;

  @BeforeEach
  void storeSome() throws IOException {
    EmptyDatabase.copyTo(folder);
    rig = new Rig(folder);
    assertThat(
            rig.csv(
                    "exact " + GAME + "4..5",
                    "scores " + GAME + "4..5",
                    "simulate " + GAME + "4..5 --trials 99",
                    "scores " + GAME + "4..5 --joint",
                    "rounds " + GAME + "4..5",
                    "scores " + GAME + "4..5 --trials 99",
                    "exact " + LONG_RUN)
                .status())
        .isZero();
  }

  @Test
  void forgettingTheSweepsLeavesNothing() {
    assertThat(rig.value(COUNTS)).isEqualTo("14 6 8 1 4");
    rig.csv(IntStream.rangeClosed(1, 7).mapToObj(id -> "forget " + id).toArray(String[]::new));
    assertThat(rig.value(COUNTS)).isEqualTo("0 0 0 0 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"backup copy", "check --salvage copy"})
  void aCopyHasThemAll(String copying) {
    assertThat(rig.csv(copying).status()).isZero();
    assertThat(rig.run("--db", "copy", "--format", "csv", COUNTS).rows())
        .isEqualTo(rig.csv(COUNTS).rows());
    for (String view : List.of("measures", "measure_laws", "score_samples")) {
      String query = "select * from " + view + " order by 1, 2, 3, 4, 5, 6, 7";
      assertThat(rig.run("--db", "copy", "--format", "csv", query).rows())
          .isNotEmpty()
          .isEqualTo(rig.csv(query).rows());
    }
  }

  @Test
  void theViewHasTheMeanOfEachMeasure() {
    assertThat(
            rig.csv("select mean_fraction from measures where measure = 'k' order by 1")
                .column("mean_fraction"))
        .containsExactly("1", "3/2");
    assertThat(rig.csv("exact " + LONG_RUN).column("reused")).containsOnly("true");
  }

  @Test
  void moreTrialsGiveTheMeansOfAFreshRun(@TempDir Path other) {
    String more = "simulate " + GAME + "4..5 --trials 3001";
    assertThat(rig.csv(more).results())
        .isEqualTo(new Rig(other).csv(more + " --threads 1").results());
  }

  @Test
  void aPausedSweepResumesToTheRowsOfAFreshOne(@TempDir Path other) {
    String sweep = "scores " + GAME + "3..30 --summary";
    rig.csv(sweep + " --background");
    assertThat(rig.value("select state from sweeps where id = 8")).isEqualTo("paused");
    assertThat(rig.csv("resume").results())
        .hasSize(56)
        .isEqualTo(new Rig(other).csv(sweep).results());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "update store.measure set mean = 9, exact_text = '9' where sampler = 0 and name = 'k'",
        "update store.measure set mean = 1, exact_text = '1' where sampler = 0 and name = 'given'",
        "update store.measure_row set probability = 0.01, probability_fraction = '1/100' where"
            + " place = 1"
      })
  void checkFindsAWrongValue(String change) throws SQLException {
    assertThat(rig.csv("check").column("faults")).containsOnly("0");
    try (Connection client =
            DriverManager.getConnection("jdbc:h2:" + folder.resolve("db"), "sa", "");
        Statement statement = client.createStatement()) {
      assertThat(statement.executeUpdate(change)).isPositive();
    }
    assertThat(rig.csv("check").status()).isOne();
  }
}
