package mmgame.bench;

/**
 * Measures, conditions and the long run, the first time after start-up, each beside a plainer
 * question.
 */
final class AskingBench {
  private static final String PAPER = "original I=1000";
  private static final String RISK = "risk I=300";

  private AskingBench() {}

  static void run(Launcher launcher) throws Exception {
    Benchmarks.header(
        "in decimals, the first time after start-up",
        "mmgame",
        "baseline",
        "its time",
        "ratio of times");
    String chain = PAPER + " scoring a.left";
    compare(launcher, chain, PAPER + " given tie", PAPER + " measuring a.left given win_a");
    compare(
        launcher,
        RISK,
        RISK + " measuring a.left, b.left, a.left^2, a.left > 50, a.eaten given win_a",
        "player with x = max(0, min(9999, x + coin(1, 0.4) - coin(1))) from 0 forever measuring x",
        "player with x = mod(x + 2d6, 10000) from 0 forever measuring x",
        "player with x = mod(x*d6 + d6, 10000) from 0 forever measuring x",
        "player with x = max(0, min(99, x + d3 - 2)) from 0, y = max(0, min(99, y + d3 - 2)) from 0"
            + " forever measuring x*y");
  }

  private static void compare(Launcher launcher, String baseline, String... games)
      throws Exception {
    double plain = seconds(launcher, baseline);
    for (String game : games) {
      Benchmarks.compare(
          Benchmarks.code(game), seconds(launcher, game), Benchmarks.code(baseline), plain);
    }
  }

  private static double seconds(Launcher launcher, String game) throws Exception {
    return launcher.afterStartUp("exact " + game + " --decimal --quiet");
  }
}
