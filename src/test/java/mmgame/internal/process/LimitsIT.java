package mmgame.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit gives a clear message in a heap of 256 MB, and the shell goes on. */
class LimitsIT {
  private static final String READY = "\u001b[?2004h";

  @TempDir Path folder;
  private Program program;

  @BeforeEach
  void withASmallHeap() {
    program = new Program(folder);
    program.variables.put("JAVA_OPTS", "-Xmx256m");
  }

  static Map<String, String> refusals() {
    String seats = String.join(" vs ", Collections.nCopies(27, "1: coin(1)"));
    Map<String, String> refusals = new LinkedHashMap<>();
    refusals.put("exact I=1e12", "so these are decimals");
    refusals.put("exact game3 I=1e12 --decimal", "limited to an estimated 2 minutes");
    refusals.put("exact I=1e16", "limit of 1e15");
    refusals.put("simulate I=1e12", "200 million random draws");
    refusals.put("simulate biased I=3 p=1e-20", "1e15 rounds");
    refusals.put("simulate I=3 --trials 1e16", "1,000,000,000,000,000");
    refusals.put("simulate I=3 --trials 1..20000", "10,000 values");
    refusals.put("exact game2 I1=1..1e5 I2=1..1e5 d=1..1e5", "limited to 100,000,000");
    refusals.put("exact I=1..1e5,0", "100,000 values");
    refusals.put("exact I=" + "(".repeat(10_000) + "1" + ")".repeat(10_000), "limit of 100 levels");
    refusals.put("exact I=1" + "+1".repeat(600), "limit of 500 operators");
    refusals.put("exact I=9^9^9", "limit of 12,000 digits");
    refusals.put("exact biased I=3 p=1e999999999", "limit of 1,000 digits");
    refusals.put("exact evolving I=3 lambda=1e9", "exp(1e8)");
    refusals.put("exact evolving I=3 lambda=1 --digits 1e6", "to 10,000");
    refusals.put("simulate 1e6 of 1: coin(1)", "10,000 players");
    refusals.put("exact " + seats, "26 seats");
    refusals.put("exact 9: 1000000d1000000kh5", "100,000 dice");
    refusals.put("exact 2 of 9e5: 100000d100000kh5", "200,000 different values");
    refusals.put("exact risk I=1e5", "too many states");
    refusals.put("exact 5: if(left > 3, faces(-1, 1), 1)", "without bound");
    refusals.put(
        "exact 52: 1 with d = without(d, draw(1, d)) from pool(1..13: 4) until (d < 0) --decimal",
        "too many states");
    refusals.put("exact 1: coin(1) with n = n + 1 from 0 scoring n^2", "without bound");
    refusals.put("exact 9: draw(1, pool(1..1e6))", "100,000 members");
    refusals.put("exact 2 of 1: faces(1" + ",1".repeat(1000) + ")", "1,000 entries");
    refusals.put("exact 2 of 1e9: die(1e9)", "100,000 different bites");
    refusals.put("exact 2 of 1e9: coin(1, 1/left)", "100,000 states");
    refusals.put("exact 2 of 1e9: coin(1, 1/sqrt(left))", "5,000 states");
    refusals.put("exact 2 of 500: coin(1, 1/left)", "so these are decimals");
    refusals.put("simulate 2 of 1e9: coin(1, 1/left)", "1,000,000 states");
    refusals.put("rounds biased I=3 p=1e-9", "1,000,000 rows");
    refusals.put("formula biased I=500", "past the limit");
    refusals.put(
        "formula 1: coin(1,p) with t = mod(t + d6, 500) from 0 until (t = 77) --of win_a",
        "This formula");
    refusals.put("formula ruin I=1e6", "This formula is past the limit");
    refusals.put("exact 1: left - times(left, faces(0..3))", "without bound");
    refusals.put(
        "exact 1: left - times(left, faces(0..3)) for 20 rounds --decimal", "without bound");
    refusals.put(
        "exact 5000: times(left, faces(0,0,1,2)) for 9 rounds --decimal", "do not fit in memory");
    refusals.put("play biased I=3 p=1e-9", "10,000 rounds");
    refusals.put("verify game3 I=1..1e6", "for each hand");
    refusals.put("plot select x, x from system_range(1, 1e9);", "1,000,000 points");
    refusals.put("plot select x, x, x from system_range(1, 1e4);", "2,000 series");
    refusals.put(
        "select " + "(".repeat(10_000) + "1" + ")".repeat(10_000) + ";", "nested too deeply");
    refusals.put("select x from system_range(1, 1e9);", "Not shown: more rows");
    refusals.put(
        "select count(*) from (select count(*) as n from system_range(1, 1e9) group by mod(x,"
            + " 999999937));",
        "out of memory");
    return refusals;
  }

  @Test
  void thePromptOutlivesEveryLimit() throws Exception {
    Files.writeString(folder.resolve("line.txt"), "x".repeat(100_000_000));
    Program.Running prompt =
        program.terminal().shows(READY).type("exact I=2\r").shows("5/27").shows(READY);
    for (Map.Entry<String, String> refusal : refusals().entrySet()) {
      Files.writeString(folder.resolve("limit.mm"), refusal.getKey());
      prompt.type("source limit.mm\r").shows(refusal.getValue()).shows(READY);
    }
    prompt.type("source line.txt\r").shows("limit of 1,000,000 characters").shows(READY);
    prompt.type("import line.txt as t\r").shows("limit of 5 million characters").shows(READY);
    prompt
        .type("select 'kept ' || tie_fraction from results;\r")
        .shows("kept 5/27")
        .shows(READY)
        .type("exit\r")
        .ends(0);
    assertThat(prompt.out()).doesNotContain("Internal error", "Exception in thread");
  }

  @Test
  void theMemoryOfASimulatedGameDoesNotGrowWithItsLength() throws Exception {
    String game = "1000: 1 with c = draw(1, deck), deck = without(deck, c) from pool(1..1000)";
    program
        .hearingSignals(Program.LAUNCHER, "simulate " + game + " --trials 1")
        .shows("1 game, seed")
        .ends(0);
  }

  @Test
  void aScriptIsToldOfDecimalsWhileItsFractionsAreSlow() throws Exception {
    new Program(folder)
        .hearingSignals(Program.LAUNCHER, "exact 2 of 99: left + 1 - die(left + 1) in turns")
        .shows("--decimal may be quicker")
        .signal("INT")
        .ends(130);
  }

  @Test
  void aBillionRowsStreamAndCanBeCancelled() throws Exception {
    Program.Running streaming =
        program.hearingSignals(
            Program.LAUNCHER, "--format", "csv", "select x from system_range(1, 1e9)");
    streaming.shows("\n1000000\n").signal("INT").ends(130);
  }
}
