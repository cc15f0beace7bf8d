package mmgame.internal.imports;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mmgame.internal.number.Rational;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
public enum NumberStyle {
  POINT("\\.", ","),
  COMMA(",", "\\.");

  private static final Pattern FRACTION = Pattern.compile("([-+]?\\d++) ?/ ?(0*+[1-9]\\d*+)");
  private static final Pattern SEPARATOR = Pattern.compile("\\D");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");

  private final Pattern pattern;

  NumberStyle(String mark, String separator) {
    String whole = "[1-9]\\d{0,2}(?:(?:" + separator + "|[ '’])\\d{3})++|\\d*+";
    pattern =
        Pattern.compile("([-+]?)(" + whole + ")(?:" + mark + "(\\d*+))?([eE][-+]?\\d{1,8})?( ?%)?");
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static boolean looksNumeric(String cell) {
    return POINT.read(cell).isPresent() || COMMA.read(cell).isPresent();
  }

  /**
   * The cell with ASCII in place of the full-width digits and signs that East Asian keyboards type.
   */
  static String narrow(String cell) {
    char[] narrow = cell.toCharArray();
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = narrow[i] >= '！' && narrow[i] <= '～' ? (char) (narrow[i] - '！' + '!') : narrow[i];
    }
    return new String(narrow);
  }

  /** The fraction that a cell such as 5/27 is. */
  static Optional<Rational> fraction(String typed) {
    String cell = narrow(typed);
    if (cell.indexOf('/') < 0) {
      return Optional.empty();
    }
    Matcher fraction = FRACTION.matcher(cell.replace('−', '-'));
    if (!fraction.matches()) {
      return Optional.empty();
    }
    Rational top = Rational.restore(fraction.group(1));
    Rational bottom = Rational.restore(fraction.group(2));
    return Optional.of(top.over(bottom));
  }

  /** A Long for a whole number that fits one, else a Double; nothing for other text. */
  Optional<Number> read(String typed) {
    String cell = narrow(typed);
    Matcher number = pattern.matcher(cell.replace('−', '-').replace('–', '-'));
    if (!number.matches()) {
      double infinity = cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return INFINITE.matcher(cell).matches()
          ? Optional.of(infinity)
          : fraction(cell).map(Rational::doubleValue);
    }
    String whole = SEPARATOR.matcher(number.group(2)).replaceAll("");
    String part = Objects.requireNonNullElse(number.group(3), "");
    if (whole.isEmpty() && part.isEmpty()) {
      return Optional.empty();
    }
    if (number.end(2) == cell.length() && whole.length() < 19) {
      return Optional.of(Long.parseLong(number.group(1) + whole));
    }
    int exponent =
        (number.group(4) == null ? 0 : Integer.parseInt(number.group(4).substring(1)))
            - (number.group(5) == null ? 0 : 2);
    return Optional.of(
        Double.parseDouble(number.group(1) + "0" + whole + "." + part + "0e" + exponent));
  }
}
