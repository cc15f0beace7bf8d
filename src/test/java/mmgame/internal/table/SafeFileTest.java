package mmgame.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {
  /** A zip stands in for Windows with the file open: it has no modes, and refuses the move. */
  @Test
  void aFileThatCannotBeReplacedIsKeptAndTheLikelyCauseIsNamed(@TempDir Path folder)
      throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("z.zip"), Map.of("create", "true"))) {
      Path old = Files.writeString(zip.getPath("/old"), "old");
      Path finished = Files.writeString(zip.getPath("/new"), "new");
      assertThatThrownBy(() -> SafeFile.rename(finished, old))
          .hasMessageContaining("open in another program");
      assertThat(Files.readString(old)).isEqualTo("old");
    }
  }
}
