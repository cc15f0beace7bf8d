package mmgame.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Rational;

/**
 * Short forms of cells for display: numbers are rounded, and long text is cut with a visible mark.
 */
public final class Brief {
  public static final int DIGITS = 6;

  private static final Pattern FRACTION = Pattern.compile("\\d++/\\d++");

  private Brief() {}

  /** A number to so many significant digits. */
  public static String number(BigDecimal value, int digits) {
    boolean whole = value.stripTrailingZeros().scale() <= 0 && Decimals.exponent(value) < 16;
    int kept =
        Decimals.exponent(value) < 16 ? Math.max(digits, Decimals.exponent(value) + 2) : digits;
    BigDecimal rounded = whole ? value : value.round(new MathContext(kept, RoundingMode.HALF_EVEN));
    // Trailing zeros stay on a rounded number, so that 0.9999999 cannot pass for 1.
    boolean plain = Decimals.exponent(rounded) >= -4 && Decimals.exponent(rounded) < 16;
    return rounded.compareTo(value) != 0 && plain
        ? rounded.toPlainString()
        : Decimals.text(rounded);
  }

  public static String number(double value) {
    return Double.isFinite(value)
        ? number(new BigDecimal(Decimals.text(value)), DIGITS)
        : Double.toString(value);
  }

  public static String cell(Row row, int column, int digits) {
    Object cell = row.get(column);
    if (cell instanceof BigDecimal || (cell instanceof Double value && Double.isFinite(value))) {
      return number(new BigDecimal(row.text(column)), digits);
    }
    return cell instanceof Rational value ? value.toLiteral() : Escape.terminal(row.text(column));
  }

  /** At most {@code width} characters, where "..." marks what is missing. */
  public static String cut(String text, int width) {
    if (text.length() <= width) {
      return text;
    }
    if (FRACTION.matcher(text).matches() && width >= 15) {
      int slash = text.indexOf('/');
      int above = Math.min(slash, (width - 1) / 2);
      return middleCut(text.substring(0, slash), above)
          + "/"
          + middleCut(text.substring(slash + 1), width - 1 - above);
    }
    return text.substring(0, text.offsetByCodePoints(Math.max(1, width - 2), -1)) + "...";
  }

  private static String middleCut(String digits, int width) {
    int end = (width - 3) / 2;
    return digits.length() <= width
        ? digits
        : digits.substring(0, width - 3 - end) + "..." + digits.substring(digits.length() - end);
  }

  /** A count with separators, and its noun: "1 row", "20,000 rows". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
  }

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
