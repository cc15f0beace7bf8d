package mmgame.internal.shell.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.io.Writer;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {
  private static final String MESSAGE =
      "Error: a message of some length. Try `exact original I=3 --decimal`, then go on.\n"
          + "  the line that was typed, all of it\n"
          + "                           ^";

  private static String shown(boolean terminal) {
    StringWriter err = new StringWriter();
    new Console(
            Writer.nullWriter(),
            err,
            new Console.Terminals(false, true, terminal, false, true),
            () -> 24)
        .error(MESSAGE);
    return err.toString();
  }

  @Test
  void aTerminalBreaksMessagesBetweenWordsAndKeepsCommandsWhole() {
    assertThat(shown(true))
        .isEqualTo(
            """
            Error: a message of some
            length. Try
            `exact original I=3 --decimal`,
            then go on.
              the line that was typed, all of it
                                       ^
            """);
  }

  @Test
  void aLogKeepsEachMessageOnItsLine() {
    assertThat(shown(false)).isEqualTo(MESSAGE + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 11, sun.stdout.encoding, cp850, true, IBM850",
    "Windows 11, stdout.encoding, cp437, true, IBM437",
    "Windows 11, stdout.encoding, cp437, false, UTF-8",
    "Windows 11, stdout.encoding, unknown, true, UTF-8",
    "Windows 11, stderr.encoding, cp437, true, UTF-8",
    "Linux, stdout.encoding, US-ASCII, true, UTF-8"
  })
  void onlyAConsoleOfWindowsGetsItsOwnCodePage(
      String name, String key, String value, boolean terminal, String charset) {
    Properties system = new Properties();
    system.setProperty("os.name", name);
    system.setProperty(key, value);
    assertThat(Console.charset(system, "stdout", terminal).name()).isEqualTo(charset);
  }
}
