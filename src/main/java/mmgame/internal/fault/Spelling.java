package mmgame.internal.fault;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Wording for a name that was not recognized. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 40;

  private Spelling() {}

  /** "Unknown game 'x'.", then the nearest known name or else all of them. */
  public static String unknown(String kind, String word, Collection<String> known) {
    String list = known.stream().map(name -> shorten(name, 100)).collect(Collectors.joining(", "));
    String hint =
        nearest(word, known)
            .map(name -> " Did you mean " + name + "?")
            .orElse(known.isEmpty() ? "" : " Choose from " + list + ".");
    return "Unknown " + kind + " " + quote(word) + "." + hint;
  }

  /** The text in quotes, cut to a readable length. */
  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  public static String shorten(String text) {
    return shorten(text, LONGEST_QUOTE);
  }

  public static String shorten(String text, int kept) {
    return text.length() > kept ? text.substring(0, kept) + "..." : text;
  }

  /** The known name within a slip or two of {@code word}. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = shorten(word).toLowerCase(Locale.ROOT);
    int allowed = Math.min(2, typed.length() / 3);
    ToLongFunction<String> slips = name -> distance(typed, name.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(name -> name.length() <= typed.length() + allowed)
        .filter(name -> slips.applyAsLong(name) <= allowed)
        .min(Comparator.comparingLong(slips))
        .or(
            () ->
                known.stream().filter(n -> typed.length() > 2 && n.startsWith(typed)).findFirst());
  }

  /** Edit distance, with a swap of neighbours as one edit. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
