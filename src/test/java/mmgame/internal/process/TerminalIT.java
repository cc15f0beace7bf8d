package mmgame.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The prompt on a real pseudo-terminal. */
class TerminalIT {
  /** JLine turns bracketed paste on just as it begins to read a line. */
  private static final String READY = "\u001b[?2004h";

  private static final String COLOUR = "\u001b\\[([\\d;]*;)?(3[0-8]|9[0-7])(;[\\d;]*)?m";

  @TempDir Path folder;

  @Test
  void aSessionAndTheNext() throws Exception {
    Program program = new Program(folder);
    Program.Running first = program.terminal().shows("Try `exact game3 I=3`").shows(READY);
    first.type("exa\tgame3 I=3\r").shows("22361/84375").shows(READY);
    first.type("half a line\u0003").shows(READY);
    first
        .type("select 'a!b' || chr(94)\r")
        .shows("  > ")
        .type("as x;\r")
        .shows("a!b^")
        .shows(READY);
    first
        .type("\u001b[200~exact I=2\nselect count(*) + 40\nfrom results;\u001b[201~\r")
        .shows("5/27")
        .shows("42")
        .shows(READY);
    first
        .type("simulate I=1..999 --trials 1e9\r")
        .shows("/999")
        .type("\u0003")
        .shows("`resume 1` goes on")
        .shows(READY);
    first.type("exact I=0\r").shows("at least 1").shows(READY).type("\u0004").ends(0);
    assertThat(first.out()).containsPattern(COLOUR).doesNotContain("Exception", "jOOQ");

    program.variables.put("NO_COLOR", "1");
    Program.Running second = program.terminal().shows("Sweep 1 is paused");
    second
        .type("\u0012game3\r")
        .shows("reused")
        .shows(READY)
        .type("exact game3 d\t")
        .shows("2=")
        .type("\u0003")
        .shows(READY)
        .type("exit\r")
        .ends(0);
    assertThat(second.out()).doesNotContainPattern(COLOUR);
  }
}
