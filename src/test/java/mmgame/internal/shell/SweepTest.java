package mmgame.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.MmGame;
import mmgame.internal.Reference;
import mmgame.internal.Slow;
import mmgame.internal.exact.duel.Flawed;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.sweep.Job;
import mmgame.internal.sweep.Sweep;
import mmgame.internal.sweep.SweepScheduler;
import mmgame.internal.sweep.VerifyJob;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Storing, reusing, pausing, resuming and forgetting. */
@Timeout(120)
@Slow
class SweepTest {
  @TempDir Path folder;

  @BeforeEach
  void prepareDatabase() throws IOException {
    EmptyDatabase.copyTo(folder);
  }

  @TempDir Path otherFolder;
  private Rig rig;
  private Rig other;

  @BeforeEach
  void setUp() {
    rig = new Rig(folder);
    other = new Rig(otherFolder);
  }

  @Test
  void everyReferenceRowSurvivesTheStore() {
    List<Map<String, String>> expected = Reference.rows("general-games.csv");
    try (Rig.Sitting sitting = rig.sit()) {
      for (Map<String, String> row : expected) {
        Map<String, String> found =
            sitting.type("exact " + row.get("game") + " --format csv").rows().get(0);
        Stream.of("tie", "win_a", "win_b", "rounds")
            .forEach(
                column -> assertThat(found.get(column + "_fraction")).isEqualTo(row.get(column)));
        assertThat(found.getOrDefault("shared_fraction", "0")).isEqualTo(row.get("shared"));
      }
    }
  }

  @Test
  void aLaterProcessReusesRowsInsideARange() {
    rig.csv("exact game3 I=3", "exact game3 I=5 --decimal");
    assertThat(rig.csv("exact game3 I=2..5").column("reused"))
        .containsExactly("false", "true", "false", "false");
    assertThat(rig.value("select count(*) from results")).isEqualTo("4");
    assertThat(rig.csv("exact game1 I=3").column("reused")).containsExactly("false");
  }

  @Test
  void aRowIsUpgradedButNeverDowngraded() {
    String game = "exact evolving I=3 lambda=1";
    assertThat(
            Stream.of("", " --digits 40", " --digits 30", "", " --digits 60")
                .map(digits -> rig.csv(game + digits).column("reused").get(0)))
        .containsExactly("false", "false", "true", "true", "false");
    assertThat(rig.csv(game + " --digits 30").column("tie"))
        .containsExactly("0.369084788524364421989111880944");
    rig.csv("exact I=4");
    assertThat(rig.csv("exact I=4 --decimal --method gf").rows().get(0))
        .containsEntry("method", "gf")
        .containsEntry("reused", "false")
        .containsEntry("tie_fraction", "245/2187");
    assertThat(rig.csv("exact I=4 --decimal --method gf").column("reused"))
        .containsExactly("false");
    assertThat(rig.value("select count(*) from results")).isEqualTo("2");
  }

  @Test
  void aDiagonalIsFoundInAStoredSquare() {
    rig.csv("exact I1=1..40 I2=1..40 --quiet");
    Rig.Output diagonal = rig.csv("exact I=1..41");
    assertThat(diagonal.column("reused").indexOf("false")).isEqualTo(40);
    assertThat(diagonal.column("tie_fraction"))
        .isEqualTo(other.csv("exact I=1..41 --method formula").column("tie_fraction"));
  }

  @Test
  void parametersBeyondTheIndexKeepTheirValues() {
    rig.csv(
        "define wide = a: coin(b,p)+coin(c,q) vs e: coin(f)+coin(g)+coin(h)",
        "exact wide a=2,3 b=1 c=2 e=4,5 f=1 g=2 h=3 p=0.3 q=1/3,1e-9 --quiet");
    assertThat(
            rig.csv(
                    "select a, e, q, q_fraction from wide where p = 0.3 and q = 1e-9 and a = 3"
                        + " order by e")
                .out())
        .isEqualTo("a,e,q,q_fraction\n3,4,1e-9,1/1000000000\n3,5,1e-9,1/1000000000\n");
  }

  @Test
  void aSimulationDependsOnNothingButGameSeedAndTrials() {
    String point = "simulate game2 I=9 d=3 d1=2 --seed 5 --trials ";
    List<Map<String, String>> fresh = other.csv(point + "3000001 --threads 1").results();
    rig.csv(point + "7,1500", "simulate game2 I=10,9 d=3 d1=2,1 --seed 4..6 --trials 2000000");
    assertThat(rig.csv(point + "3000001 --threads 5").results()).isEqualTo(fresh);
    assertThat(rig.csv(point + "1000,2500000").results())
        .isEqualTo(other.csv(point + "1000,2500000").results());
    assertThat(Long.parseLong(fresh.get(0).get("ties")))
        .isEqualTo(MmGame.of("game2 I=9 d=3 d1=2").simulate(3_000_001, 5).ties());
  }

  @Test
  void moreTrialsBuildOnTheStoredCounts() throws SQLException {
    rig.csv("simulate biased I=3 p=1 --trials 1000");
    try (Connection admin =
        DriverManager.getConnection("jdbc:h2:" + folder.resolve("db"), "sa", "")) {
      admin
          .createStatement()
          .execute("update store.result set trials = 5000000000, ties = 5000000000");
    }
    assertThat(rig.csv("simulate biased I=3 p=1 --trials 5000000007").rows().get(0))
        .containsEntry("ties", "5000000007")
        .containsEntry("tie_high", "1")
        .containsEntry("rounds", "6.0419999915412e-7");
  }

  @ParameterizedTest
  @CsvSource({
    "simulate game3 I=1..150 --trials %d, 200000",
    "simulate I=50 --trials %d, 60000000",
    "exact game3 I1=1..60 I2=1..60 d1=1..%d, 4",
    "verify game3 I1=1..60 I2=1..60 d1=1..8 d2=1..%d, 12"
  })
  void aPausedSweepResumesToTheSameRows(String pattern, long size) throws Exception {
    // A quick machine may finish before the pause, so the sweep grows until it is caught midway.
    String command = pattern.formatted(size);
    for (int times = 2; !pausesMidway(command) && times <= 64; times *= 2) {
      command = pattern.formatted(size * times);
    }
    assertThat(rig.csv("sweeps").column("state")).containsExactly("paused");
    assertThat(rig.csv("resume 1").results()).isEqualTo(other.csv(command).results());
    assertThat(rig.csv("sweeps").column("state")).containsExactly("done");
    assertThat(rig.value("select count(*) from results"))
        .isEqualTo(other.value("select count(*) from results"));
    assertThat(rig.value("select count(*) from store.partial_result")).isEqualTo("0");
  }

  /** Starts a sweep in an empty database and leaves the shell once some of its work is stored. */
  private boolean pausesMidway(String command) throws IOException, InterruptedException {
    EmptyDatabase.copyTo(folder);
    try (Rig.Sitting sitting = rig.sit()) {
      sitting.type(command + " --background --threads 1");
      for (Sweep sweep : sitting.session.sweeps().running()) {
        while (sweep.progress().done() == 0 && sweep.progress().underway() == 0) {
          Thread.sleep(10);
        }
      }
    }
    return rig.csv("sweeps").column("state").equals(List.of("paused"));
  }

  @Test
  void overlappingSweepsRunTogetherAndStoreEachPointOnce() {
    try (Rig.Sitting sitting = rig.sit()) {
      for (String line :
          List.of(
              "exact game3 I1=1..50 I2=1..50",
              "exact game3 I1=1..50 I2=11..60",
              "simulate I=1..90 --trials 2e5",
              "simulate I=11..100 --trials 2e5")) {
        sitting.type(line + " --background");
      }
      IntStream.rangeClosed(1, 4)
          .forEach(id -> assertThat(sitting.type("resume " + id + " --quiet").status()).isZero());
    }
    assertThat(rig.value("select count(*) from results")).isEqualTo("3100");
  }

  @Test
  void forgetKeepsWhatOthersAskedFor() {
    rig.csv(
        "exact I=1..10",
        "exact I=9..12",
        "exact I=2",
        "exact I1=3 I2=3,4",
        "simulate I=1..3 --trials 10,20",
        "simulate I=2 --trials 20",
        "rounds I=1..2",
        "rounds I=2");
    assertThat(rig.csv("forget 1", "forget 4", "forget 5").status()).isZero();
    assertThat(
            rig.csv("select i1 from original where kind = 'exact' and i1 = i2 order by i1")
                .column("i1"))
        .containsExactly("2", "3", "9", "10", "11", "12");
    assertThat(
            rig.value("select listagg(i1 || ':' || trials) from original where kind = 'simulated'"))
        .isEqualTo("2:20");
    assertThat(rig.value("select listagg(distinct parameters) from round_laws"))
        .isEqualTo("I1=2 I2=2");
    assertThat(rig.csv("exact I=1..10").column("reused")).filteredOn("true"::equals).hasSize(4);
    assertThat(rig.csv("sweeps").column("id")).containsExactly("2", "3", "6");
  }

  @Test
  void aFailingPointEndsTheSweepAndKeepsWhatCameBefore() {
    Rig.Output failed = rig.csv("exact 2 of 3: coin(1, 1/(k-80)^2) k=1..200:1 --threads 1");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("k=80", "Division by zero", "resume 1");
    assertThat(rig.csv("sweeps").rows().get(0))
        .containsEntry("state", "failed")
        .containsEntry("done", "79");
    assertThat(rig.csv("resume --threads 1").err()).contains("k=80");
    assertThat(rig.value("select count(*) from results")).isEqualTo("79");
  }

  @Test
  void aMismatchIsStoredAndFails() {
    try (Rig.Sitting sitting = rig.sit()) {
      Job job =
          new VerifyJob(
              Catalog.BUILT_IN.select("game1 I1=1..3 I2=1..3 d=1..2").grid(),
              Flawed.verification(4));
      sitting
          .session
          .sweeps()
          .start(job, "verify", new SweepScheduler.Manner(2, false, false), new Cancellation())
          .ended()
          .join();
    }
    Rig.Output verdict = rig.csv("verify game1 I1=1..3 I2=1..3 d=1..2");
    assertThat(verdict.status()).isEqualTo(1);
    assertThat(verdict.out()).contains("18,2,recurrence formula");
    assertThat(rig.csv("select parameters, recurrence from mismatches order by 1").out())
        .contains("I1=2 I2=2 d=1,5/27\nI1=2 I2=2 d=2,1/3");
  }

  @Test
  void aRedefinedGameHidesItsOldResults() {
    rig.csv(
        "define g = n: coin(1) vs n: coin(1)",
        "exact g n=2",
        "create view my.v as select n from g",
        "define g = m: coin(2) vs m: coin(2) --replace");
    assertThat(rig.value("select count(*) from g")).isEqualTo("0");
    assertThat(rig.csv("exact g m=2").column("tie_fraction")).containsExactly("1/3");
    assertThat(rig.csv("select game from results order by tie").column("game"))
        .containsExactly("n: coin(1) vs n: coin(1)", "g");
  }
}
