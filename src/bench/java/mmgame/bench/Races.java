package mmgame.bench;

import static mmgame.bench.Benchmarks.code;
import static mmgame.bench.Benchmarks.row;
import static mmgame.bench.Benchmarks.time;

import java.util.List;

/**
 * Games with dice, turns, shared rolls and setbacks: warm, as whole processes, and as they grow.
 */
final class Races {
  private static final String DUEL = "duel I=200 ac1=14 ac2=15";
  private static final String SNAKES =
      "2 of 100: map(eaten+d6, 3: 22, 8: 30, 17: 4, 28: 64, 36: 6, 40: 59, 54: 19, 62: 18, 71: 91,"
          + " 80: 99, 87: 24, 95: 75, 98: 78) - eaten in turns first wins";

  private Races() {}

  static void run(Launcher launcher) throws Exception {
    Benchmarks.header("work, warm", "mmgame", "baseline", "its time", "ratio");
    for (String game :
        List.of(DUEL, "pig I=100 k=20", SNAKES, "risk I=1000", "ruin I1=1e6 I2=2e6 p=0.5")) {
      alone("decimals", game);
    }
    alone("fractions", "risk I=300");
    alone("fractions", "ruin I1=1000 I2=2000 p=0.5");
    Kernels.compare(
        "fractions",
        "ExactKernels.recurrence",
        "game3 I=300 d1=2 d2=3",
        "ExactKernels.chain",
        "the general solver");
    for (String game : List.of(DUEL, "risk I=100")) {
      Kernels.compare(
          "one game", "SamplerKernels.fast", game, "SamplerKernels.plain", "the plain player");
    }
    Benchmarks.header("work, whole process", "mmgame");
    for (String line :
        List.of(
            "exact 2 of 3000: 2d300 --decimal",
            "exact risk I1=1..100 I2=1..100 --decimal --quiet")) {
      launcher.emptyDatabase();
      row(code(line), time(launcher.mmgame("1g", line).seconds()));
    }
    Growth.run(
        launcher,
        List.of(
            new Growth.Work("exact duel ac1=14 ac2=15 --decimal I=N", 1000, "N^1.5"),
            new Growth.Work("exact risk --decimal I=N", 100, "N^2"),
            new Growth.Work("exact risk I=N", 50, "N^3"),
            new Growth.Work("exact ruin p=0.5 --decimal I=N", 30_000, "N"),
            new Growth.Work("simulate risk I=N", 100, "N")));
  }

  private static void alone(String kind, String game) throws Exception {
    String name = game.equals(SNAKES) ? "snakes and ladders for two" : code(game);
    row(kind + ", " + name, time(Kernels.seconds("ExactKernels." + kind, game)), "", "", "");
  }
}
