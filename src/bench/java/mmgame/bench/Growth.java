package mmgame.bench;

import static mmgame.bench.Benchmarks.figure;
import static mmgame.bench.Benchmarks.time;

import java.io.IOException;
import java.util.List;
import mmgame.internal.table.Brief;

/** Each kind of work at one size and at ten times that, in a heap of 256 MB. */
final class Growth {
  /** A command with N for its size, the smaller size, and what the work grows like. */
  record Work(String command, long size, String order) {}

  private static final List<Work> ALL =
      List.of(
          new Work("exact original I=N", 30_000, "N^2 at most"),
          new Work("exact game3 d1=2 d2=3 I=N", 500, "N^3"),
          new Work("exact original --decimal I=N", 100_000_000, "N^0.5"),
          new Work("exact game3 d1=2 d2=3 --decimal I=N", 100_000, "N"),
          new Work("exact 3 of N: coin(1)", 200, "N^2.5"),
          new Work("rounds original I=N", 10_000, "N"),
          new Work("simulate original I=100 --trials N", 100_000_000, "N"),
          new Work("simulate evolving lambda=0.1..5:0.1 --trials 1000 I=1..N", 400, "N"),
          new Work("exact game3 I1=1..100 I2=1..100 d1=10 d2=11..10+N", 10, "N"),
          new Work("verify game2 I1=1..100 I2=1..100 d=1..20 d1=10 d2=11..10+N", 10, "N"));

  private Growth() {}

  static void run(Launcher launcher) throws IOException, InterruptedException {
    run(launcher, ALL);
  }

  static void run(Launcher launcher, List<Work> works) throws IOException, InterruptedException {
    Benchmarks.header(
        "work", "N", "time at N", "at 10 N", "ratio", "the work grows like", "MB at N", "at 10 N");
    for (Work work : works) {
      Launcher.Measure small = measure(launcher, work, work.size);
      Launcher.Measure large = measure(launcher, work, 10 * work.size);
      Benchmarks.row(
          "`" + work.command + "`",
          Brief.count(work.size),
          time(small.seconds()),
          time(large.seconds()),
          figure(large.seconds() / small.seconds()),
          work.order,
          "" + small.megabytes(),
          "" + large.megabytes());
    }
  }

  private static Launcher.Measure measure(Launcher launcher, Work work, long size)
      throws IOException, InterruptedException {
    launcher.emptyDatabase();
    return launcher.mmgame("256m", work.command.replace("N", String.valueOf(size)) + " --quiet");
  }
}
