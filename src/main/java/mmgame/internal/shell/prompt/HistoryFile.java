package mmgame.internal.shell.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mmgame.internal.fault.FailureException;
import mmgame.internal.table.SafeFile;

/**
 * The file of the prompt's history. JLine fails on a line that it cannot read, so those go first.
 */
final class HistoryFile {
  /** A time, and text in which each backslash has a character after it. */
  private static final Pattern ENTRY = Pattern.compile("(?s)\\d{1,15}:(?:[^\\\\]++|\\\\.)*+");

  private HistoryFile() {}

  /** Keeps the last {@code most} sound lines, and tells whether the file can be used. */
  static boolean mend(Path file, int most) {
    if (!Files.exists(file)) {
      return true;
    }
    try {
      byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
      if (bytes == null) {
        return false;
      }
      List<String> sound =
          new String(bytes, UTF_8).lines().filter(line -> ENTRY.matcher(line).matches()).toList();
      // JLine lets the file grow by a quarter before it trims it, which it does slowly.
      int dropped = sound.size() > most + most / 8 ? sound.size() - most : 0;
      byte[] mended =
          sound.stream()
              .skip(dropped)
              .map(line -> line + System.lineSeparator())
              .collect(Collectors.joining())
              .getBytes(UTF_8);
      if (!Arrays.equals(bytes, mended)) {
        SafeFile.write(file, true, scratch -> Files.write(scratch, mended));
      }
      return true;
    } catch (IOException | FailureException e) {
      return false;
    }
  }
}
