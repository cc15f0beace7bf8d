package mmgame.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters with several uses, or with a use behind a name, in sweeps, searches and formulas. */
class ParameterKindsTest {
  @TempDir Path folder;

  @BeforeEach
  void prepareDatabase() throws IOException {
    EmptyDatabase.copyTo(folder);
  }

  private Rig.Output run(String... lines) {
    return new Rig(folder).csv(lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3: coin(1,p) scoring round_number*(1-p)",
        "3: coin(1,q) with q = 1-p",
        "1: 1 scoring d6 + p",
        "3: (d100 <= 100*p)",
        "3: coin(10*p, p)"
      })
  void aRangeWithNoRoomForAStepOfOneNeedsItsStep(String game) {
    assertThat(run("exact " + game + " p=0.1..0.9").err()).contains("as in 0.1..0.9:0.01.");
    assertThat(run("exact " + game + " p=0.1..0.9:0.1").rows()).hasSize(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1: 1 scoring x x=0..1|0 1|x=0..1 steps by 1, so it has 2 values",
        "1: 1 scoring x x=1..2.5|1 2|as in 1..2.5:0.1.",
        "3: (d6 > x) x=0.5..2.5|0.5 1.5 2.5|it has 3 values",
        "3: coin(1,x) x=0.1..0.9:10|0.1|is the one value 0.1",
        "1: 1 scoring x x=0.5-2.5|-2|is read as the one number -2",
        "1: 1 scoring x x=0.1...3:0.1|0.1 0.2 0.3|is read as 0.1..0.3"
      })
  void aRangeThatMayBeTooShortSaysHowItWasRead(String game, String values, String note) {
    Rig.Output output = run("exact " + game);
    assertThat(output.column("x")).containsExactly(values.split(" "));
    assertThat(output.err()).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3: coin(1,1/x) scoring x x=1..3|1 2 3",
        "3: coin(1,q) with q = 1/x x=1..3|1 2 3",
        "1: coin(1, 1/die(x)) x=1..2|1 2",
        "3: if(x, 1, 2) x=0..1|0 1",
        "1: 1 scoring x x=1-0.25|0.75"
      })
  void wholeNumbersStepByOneWithoutANote(String game, String values) {
    Rig.Output output = run("exact " + game);
    assertThat(output.column("x")).containsExactly(values.split(" "));
    assertThat(output.err()).doesNotContain("x=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // The mean length is 3 over the chance of a bite.
        "score=4 3: coin(1,x) scoring round_number*(1-x) x=0.1..0.9|0.4285714286",
        "score=4 3: coin(1,x) scoring round_number*(1-x) x=0.1..0.9:0.1|0.4285714286",
        "rounds=5 3: coin(1,q) with q = 1-x x=0..1|0.4",
        "rounds=5 3: coin(1,q) sharing r = x, q = r/8 x=1..8|4.8",
        "rounds=7 3: coin(1,x) until (x > 2) x=0..1|0.4285714286",
        "score=1/3 1: 1 scoring d6 + x - 3.5 x=0..1|0.3333333333",
        "score=1/3 3: (d6 > x) scoring x x=0..1|0.3333333333",
        // These count something, or are given as whole numbers.
        "score=3 1: 1 scoring die(2*x) x=1..10|2 3",
        "score=3.1 1: 1 with m = x+1 scoring die(m) x=1..10|4 5",
        "score=4.7 1: 1 scoring faces(x..6) x=1..6|3 4",
        "rounds=2.5 1: coin(1, 1/die(x)) x=1..10|6 7",
        "rounds=5 3: (d6 > x) x=0..5|2 3",
        "rounds=5 3: coin(1,1/x) scoring x x=1..4|1 2"
      })
  void aSearchTakesTheNumbersThatMakeSense(String question, String values) {
    assertThat(run("find " + question).column("x")).containsExactly(values.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3: coin(1,p) scoring round_number*(1-p) --of score|3*(1 - p)/p",
        "3: coin(1,q) with q = 1-p --of rounds|3/(1 - p)",
        "3: coin(1,q) with q = if(left = 1, p, p/2) --of rounds|5/p",
        "3: faces(0: w, 1: 1) sharing w = p --of rounds|3*(1 + p)",
        "3: coin(1, exp(-r)) with r = 2*t --of rounds|3/q**2"
      })
  void aFormulaFollowsAChanceThroughNames(String question, String formula) {
    assertThat(run("formula " + question).column("formula")).containsExactly(formula);
  }

  @Test
  void aFormulaRefusesAChanceThatIsAlsoCompared() {
    assertThat(run("formula 3: coin(1,q) + (q > 0.5) with q = p --of rounds").err())
        .contains("p has no value, and needs one where it is compared");
  }

  @Test
  void aRangeInAFilterHoldsTheFractionsBetweenItsEnds() {
    String strategy = "strategy 1: 1 with r = d4/2, k = choose(0,1) scoring k*r --at ";
    assertThat(run(strategy + "r=1..2").column("r")).containsExactlyInAnyOrder("1", "1.5", "2");
    assertThat(run(strategy + "r=1..2:1").column("r")).containsExactlyInAnyOrder("1", "2");
  }
}
