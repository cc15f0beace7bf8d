package mmgame.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mmgame.bench.Benchmarks.figure;
import static mmgame.bench.Benchmarks.row;
import static mmgame.bench.Benchmarks.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.h2.tools.Shell;

/** Timings of whole processes, start-up and storing included. */
final class Processes {
  private static final String BIG_SWEEP =
      "exact game3 I1=1..100 I2=1..100 d1=1..20 d2=1..20 --quiet";
  private static final int LOOKUPS = 200;

  private final Launcher launcher;

  Processes(Launcher launcher) {
    this.launcher = launcher;
  }

  void run() throws Exception {
    Benchmarks.header("work, whole process", "mmgame", "baseline", "its time", "ratio of times");
    startUp();
    for (String line :
        List.of(
            "exact original I=100000 --format csv",
            "exact game3 I=1000 d1=2 d2=3",
            "exact game3 I=1e5 d1=2 d2=3 --decimal",
            "exact evolving I=1..400 lambda=0.1..5:0.1 --quiet")) {
      row(code(line), time(median(3, () -> afresh(line))), "", "", "");
    }
    String games = "simulate original I=100 --trials 1e9 --threads ";
    compare(code(games + 2), afresh(games + 2), code("--threads 1"), afresh(games + 1));
    String grid = "simulate evolving I=1..400 lambda=0.1..5:0.1 --quiet";
    row(code(grid), time(afresh(grid)), "", "", "");
    String starts = " I1=1..100 I2=1..100";
    row(
        "`verify`, the paper's 84.2 million cases",
        time(
            afresh(
                "verify game1 d=1..20" + starts,
                "verify game2 d=1..20 d1=1..20 d2=1..20" + starts,
                "verify game3 d1=1..20 d2=1..20" + starts)),
        "",
        "",
        "");
    double first = afresh("reproduce --out paper");
    row(code("reproduce"), time(first), "", "", "");
    compare("`reproduce` again", seconds("reproduce --out paper"), "the first run", first);
  }

  private void startUp() throws Exception {
    launcher.emptyDatabase();
    String h2 =
        Path.of(Shell.class.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    List<String> shell =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            h2,
            Shell.class.getName(),
            "-url",
            "jdbc:h2:" + launcher.path("db"),
            "-user",
            "sa",
            "-password",
            "",
            "-sql",
            "select tie from original");
    compare(
        code("exact I=3"),
        median(9, () -> seconds("exact I=3")),
        "H2's shell, one query",
        median(9, () -> launcher.run("1g", shell).seconds()));
    row("until the prompt shows", time(median(9, this::untilPrompt)), "", "", "");
  }

  /** On a pseudo-terminal from script(1). */
  private double untilPrompt() throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        launcher
            .builder(
                "1g",
                List.of(
                    "script",
                    "-qc",
                    "stty cols 80 rows 24; exec '" + Launcher.program() + "'",
                    "/dev/null"))
            .start();
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf("mm>") < 0) {
      int next = process.getInputStream().read();
      if (next < 0) {
        throw new IllegalStateException("No prompt: " + seen);
      }
      seen.append((char) next);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    process.getOutputStream().write("exit\r".getBytes(UTF_8));
    process.getOutputStream().flush();
    process.waitFor();
    return seconds;
  }

  void bigSweep() throws Exception {
    Benchmarks.header("work, 4 million rows", "mmgame", "baseline", "its time", "ratio of times");
    launcher.emptyDatabase();
    Files.copy(launcher.path("db.mv.db"), launcher.path("plain.mv.db"));
    double first = seconds(BIG_SWEEP);
    String size = figure(Files.size(launcher.path("db.mv.db")) / 1e9) + " GB file";
    compare(
        code(BIG_SWEEP) + ", " + size,
        first,
        "the same rows by JDBC batches",
        PlainJdbc.copyResults(launcher.path("db"), launcher.path("plain")));
    compare("the same again", seconds(BIG_SWEEP), "the first run", first);
    compare(
        "another sweep over 95% of those rows",
        seconds(BIG_SWEEP.replace("d2=1..20", "d2=1..19")), "the first run", first);
    lookUp("one point there by `exact`, warm", "exact game3 I1=%d I2=%d d1=%d d2=%d");
    lookUp(
        "one point there through its view, warm",
        "select * from game3 where i1 = %d and i2 = %d and d1 = %d and d2 = %d");
  }

  /** The time that a second batch of look-ups adds to a first. */
  private void lookUp(String work, String pattern) throws IOException, InterruptedException {
    Random random = new Random(1);
    IntFunction<String[]> lines =
        count ->
            Stream.generate(
                    () ->
                        String.format(
                            Locale.ROOT,
                            pattern,
                            1 + random.nextInt(100),
                            1 + random.nextInt(100),
                            1 + random.nextInt(20),
                            1 + random.nextInt(20)))
                .limit(count)
                .toArray(String[]::new);
    double warming = seconds(lines.apply(LOOKUPS));
    row(work, time((seconds(lines.apply(5 * LOOKUPS)) - warming) / (4 * LOOKUPS)), "", "", "");
  }

  private double afresh(String... lines) throws IOException, InterruptedException {
    launcher.emptyDatabase();
    return seconds(lines);
  }

  private double seconds(String... lines) throws IOException, InterruptedException {
    return launcher.mmgame("1g", lines).seconds();
  }

  private static double median(int runs, Callable<Double> measure) throws Exception {
    double[] times = new double[runs];
    for (int i = 0; i < runs; i++) {
      times[i] = measure.call();
    }
    Arrays.sort(times);
    return times[runs / 2];
  }

  private static void compare(String work, double ours, String baseline, double theirs) {
    row(work, time(ours), baseline, time(theirs), figure(ours / theirs));
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
