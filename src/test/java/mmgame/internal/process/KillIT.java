package mmgame.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.Map;
import java.util.Random;
import mmgame.internal.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program is killed at seeded moments. {@code -Dkills=100} kills each sweep that often. */
class KillIT {
  private static final int KILLS = Integer.getInteger("kills", 3);
  private static final String ROWS =
      "select parameters, kind, tie, win_a, rounds, tie_fraction, rounds_fraction, ties, wins_a,"
          + " wins_b from results order by 1, 2";

  @TempDir Path folder;
  @TempDir Path calmFolder;

  @Test
  void aKilledSimulationResumes() throws Exception {
    resumesToTheRowsOfAnUnbrokenRun(
        "simulate evolving I=1.." + (5 + KILLS) + " lambda=0.1..5:0.1 --trials 1e6");
  }

  @Test
  void aKilledExactSweepResumes() throws Exception {
    resumesToTheRowsOfAnUnbrokenRun(
        "exact game3 I1=1..40 I2=1..40 d1=2.." + (12 + 2 * KILLS) + " d2=3,4");
  }

  private void resumesToTheRowsOfAnUnbrokenRun(String sweep) throws Exception {
    Program program = new Program(folder);
    program.csv("sweeps");
    // H2 then reuses space as it does in an old file, which is where recovery is hardest.
    try (Connection admin =
        DriverManager.getConnection("jdbc:h2:" + folder.resolve("db"), "sa", "")) {
      admin.createStatement().execute("set retention_time 1000");
    }
    Random random = new Random(12);
    long stored = 0;
    int midway = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      Program.Running running =
          program
              .start("-c", sweep + " --background --threads 1", "-f", "-")
              .shows("runs in the background");
      awaitProgress(running, stored);
      Thread.sleep(random.nextInt(700));
      running.process.destroyForcibly().waitFor();
      Map<String, String> found =
          Reference.csv(
                  program.csv(
                      "select state, done, (select count(*) from results) as stored from sweeps"))
              .get(0);
      assertThat(found.get("state")).isIn("paused", "done");
      assertThat(Long.parseLong(found.get("stored")))
          .isGreaterThanOrEqualTo(stored)
          .isGreaterThanOrEqualTo(Long.parseLong(found.get("done")));
      stored = Long.parseLong(found.get("stored"));
      midway += found.get("state").equals("paused") ? 1 : 0;
    }
    System.out.println(
        sweep
            + ": "
            + midway
            + " of "
            + KILLS
            + " kills fell inside the sweep, with "
            + stored
            + " rows stored");
    assertThat(midway).isPositive();
    assertThat(stored).isPositive();
    assertThat(
            program
                .csv("resume 1 --quiet", ROWS)
                .equals(new Program(calmFolder).csv(sweep + " --quiet", ROWS)))
        .as("the same rows")
        .isTrue();
  }

  /** Asks the running program until it has stored more than before, or has finished. */
  private static void awaitProgress(Program.Running running, long stored) throws Exception {
    while (!running.out().contains("true")) {
      running.type(
          "select count(*) > "
              + stored
              + " or (select state from sweeps) = 'done' as further from results;\n");
      Thread.sleep(100);
    }
  }

  @Test
  void oneLongPointKeepsItsGamesAndAPrintedResultSurvives() throws Exception {
    Program program = new Program(folder);
    Program.Running running =
        program.start("-c", "exact game3 I=3", "-c", "simulate I=100 --trials 1e11").shows("% ");
    running.process.destroyForcibly().waitFor();
    assertThat(program.csv("select tie_fraction from game3", "sweeps"))
        .contains("22361/84375", "1,paused,0,1");
    String trials =
        Reference.csv(program.csv("select max(trials) as trials from store.partial_result"))
            .get(0)
            .get("trials");
    String point = "simulate I=100 --trials " + (Long.parseLong(trials) + 12_345);
    assertThat(program.csv(point)).isEqualTo(new Program(calmFolder).csv(point));
  }

  @Test
  void killingCompactLosesNothing() throws Exception {
    Program program = new Program(folder);
    program.csv(
        "create table my.big as select x, repeat(x, 60) as text from system_range(1, 200000)");
    for (int delay : new int[] {0, 60, 200}) {
      Program.Running running =
          program.start("-c", "select 'open'", "-c", "compact", "-f", "-").shows("open");
      Thread.sleep(delay);
      running.process.destroyForcibly().waitFor();
      assertThat(program.csv("select sum(length(text)) as total from my.big"))
          .isEqualTo("total\n65333700\n");
    }
  }
}
