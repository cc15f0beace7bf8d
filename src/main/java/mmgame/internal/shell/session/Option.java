package mmgame.internal.shell.session;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.selection.Values;

/**
 * An option of a command.
 *
 * @param value what its value is called in help; empty for a flag
 * @param choices its values, if there are only a few
 */
public record Option(String name, String value, String help, List<String> choices) {
  public static final Option FORMAT =
      new Option("--format", "F", "the output format", Settings.FORMATS);
  public static final Option HELP = flag("--help", "describe the command");
  public static final Option FORCE = flag("--force", "replace the file if it exists");
  public static final Option REPLACE = flag("--replace", "replace the one that has this name");
  public static final Option QUIET = flag("--quiet", "store, and print only a summary");
  public static final Option BACKGROUND =
      flag("--background", "return to the prompt while it runs");
  public static final Option THREADS = of("--threads", "N", "how many cores to use");

  public static final Option DIGITS =
      of("--digits", "N", "show so many digits, all right (default: 6 shown, 10 right)");

  /** The options of every command that runs a sweep. */
  public static final List<Option> SWEEP = List.of(QUIET, BACKGROUND, THREADS);

  public static Option flag(String name, String help) {
    return new Option(name, "", help, List.of());
  }

  public static Option of(String name, String value, String help) {
    return new Option(name, value, help, List.of());
  }

  public static List<Option> withSweep(Option... own) {
    return Stream.concat(Arrays.stream(own), SWEEP.stream()).toList();
  }

  public boolean isFlag() {
    return value.isEmpty();
  }

  /** The place of a word among the choices, in any letter case. */
  public static int choice(String kind, String word, List<String> choices) {
    int index = choices.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(Spelling.unknown(kind, word, choices));
    }
    return index;
  }

  public static long whole(String label, String text, long least, long most) {
    Values values = Values.parseWhole(label, text, least, most);
    if (values.size() > 1) {
      throw new BadInputException(label + " takes one number, not a list or range.");
    }
    return values.get(0).longValue();
  }

  public static int digits(String text) {
    return (int) whole("--digits", text, 1, Accuracy.MAX_DIGITS);
  }
}
