package mmgame.internal.store.db;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.h2.mvstore.DataUtils;

/**
 * H2's text format for a file's header and a chunk's footer: key-value pairs, followed by their
 * Fletcher checksum.
 */
final class CheckedLine {
  private static final String SUM = ",fletcher:";

  private CheckedLine() {}

  /** The pairs, unless the sum is wrong. */
  static Optional<Map<String, String>> parse(byte[] bytes) {
    String line = new String(bytes, ISO_8859_1).lines().findFirst().orElse("").strip();
    int at = line.lastIndexOf(SUM);
    if (at < 0 || !line.substring(at + SUM.length()).equals(sum(line.substring(0, at)))) {
      return Optional.empty();
    }
    return Optional.of(DataUtils.parseMap(line.substring(0, at)));
  }

  /** The line of the pairs, padded to a length. */
  static byte[] format(Map<String, String> pairs, int length) {
    // A header is known by its first word, H, and a footer by chunk.
    StringBuilder text = new StringBuilder();
    pairs.keySet().stream()
        .sorted(
            Comparator.comparing((String name) -> !name.equals("H") && !name.equals("chunk"))
                .thenComparing(name -> name))
        .forEach(name -> DataUtils.appendMap(text, name, pairs.get(name)));
    String line = text.toString();
    return (line + SUM + sum(line) + " ".repeat(length))
        .substring(0, length - 1)
        .concat("\n")
        .getBytes(ISO_8859_1);
  }

  private static String sum(String text) {
    return Integer.toHexString(
        DataUtils.getFletcher32(text.getBytes(ISO_8859_1), 0, text.length()));
  }
}
