package mmgame.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Statements so long that reading them in quadratic time would take minutes. */
class LongStatementsTest {
  private static final int COPIES = 100_000;

  @TempDir Path folder;

  @BeforeEach
  void prepareDatabase() throws IOException {
    EmptyDatabase.copyTo(folder);
  }

  private Rig.Output run(String script) {
    return new Rig(folder).piped(script.getBytes(UTF_8), "--format", "csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'exact '|(|1|)|limit of 100 levels",
        "'scores '|(|d6|)|limit of 100 levels",
        "''|(|1|)|limit of 100 levels",
        "'exact '|a|''|''|Unknown game",
        "'exact '|'1: 1 vs '|1: 1|''|26 seats",
        "'simulate I=3 --trials '|'1, '|x|''|--trials",
        "exact I=|9^9999*0,|1|''|10 million digits",
        "'select '|1111|;|''|100,000 digits"
      })
  void aLongStatementIsRefusedForItsCause(
      String start, String opening, String middle, String closing, String cause) {
    Rig.Output output = run(start + opening.repeat(COPIES) + middle + closing.repeat(COPIES));
    assertThat(output.status()).isEqualTo(2);
    assertThat(output.err()).contains(cause).hasSizeLessThan(500);
  }

  @Test
  void semicolonsInQuotesEndNothingAndLinesAreStillCounted() {
    Rig.Output output =
        run("select length('" + ";\n".repeat(COPIES) + "') as n;\nexact I=0\nselect 1;\n");
    assertThat(output.out()).isEqualTo("n\n" + 2 * COPIES + "\n");
    assertThat(output.err()).contains("line " + (COPIES + 2) + ":");
  }

  @Test
  void aScriptMayBeLongerThanAStatement() {
    String query = "select length('" + ";\n".repeat(2 * COPIES) + "') as n;\n";
    assertThat(run(query.repeat(3)).out().lines().filter("400000"::equals)).hasSize(3);
  }
}
