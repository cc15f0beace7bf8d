package mmgame.internal.shell.prompt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Histories that JLine cannot load as they are. */
class HistoryFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"2:caf\u00e9", "2:ends in \\", "no time", "99999999999999999999:x", "\0\0\0"})
  void aBadLineLeavesTheRest(String bad) throws IOException {
    Path file =
        Files.write(
            folder.resolve("history"),
            ("1:first\\nline\n" + bad + "\n3:last\n").getBytes(ISO_8859_1));

    assertThat(HistoryFile.mend(file, 100)).isTrue();
    try (Terminal terminal =
        new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream())) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .variable(LineReader.HISTORY_FILE, file)
              .build();
      reader.getHistory().attach(reader);
      assertThat(reader.getHistory())
          .extracting(entry -> entry.line())
          .startsWith("first\nline")
          .endsWith("last");
    }
  }

  @Test
  void aFolderIsNoHistory() {
    assertThat(HistoryFile.mend(folder, 100)).isFalse();
  }
}
