package mmgame.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/**
 * Short forms of cells for display: numbers are rounded, and long text is cut with a visible mark.
 */
public final class Brief {
  public static final int DIGITS = 6;

  /** A double that is this close to 1 may differ from it only by rounding. */
  private static final BigDecimal NOISE = new BigDecimal("1e-14");

  private static final int MOST_NINES = 10;
  private static final Pattern FRACTION = Pattern.compile("\\d++/\\d++");
  private static final Pattern WORD = Pattern.compile("[^ `]*+`[^`]*+`[^ ]*+|[^ ]++");

  private Brief() {}

  /** A number to so many significant digits. */
  public static String number(BigDecimal value, int digits) {
    boolean whole = value.stripTrailingZeros().scale() <= 0 && Decimals.exponent(value) < 16;
    if (!whole && isNearlyOne(value, digits)) {
      return nearlyOne(BigDecimal.ONE.subtract(value));
    }
    int kept =
        Decimals.exponent(value) < 16 ? Math.max(digits, Decimals.exponent(value) + 2) : digits;
    BigDecimal rounded = whole ? value : value.round(new MathContext(kept, RoundingMode.HALF_EVEN));
    // Trailing zeros stay on a rounded number, so that 1.9999999 cannot pass for 2.
    boolean plain = Decimals.exponent(rounded) >= -4 && Decimals.exponent(rounded) < 16;
    if (rounded.compareTo(value) == 0) {
      return Decimals.text(rounded);
    }
    return plain ? rounded.toPlainString() : Decimals.scientific(rounded);
  }

  private static boolean isNearlyOne(BigDecimal value, int digits) {
    return value.round(new MathContext(digits, RoundingMode.HALF_EVEN)).compareTo(BigDecimal.ONE)
            == 0
        && BigDecimal.ONE.subtract(value).compareTo(NOISE) > 0;
  }

  /**
   * The number that is so little below 1, with two digits of the gap: 0.99999987, or 1-2.4e-29
   * where the nines are too many to count.
   */
  private static String nearlyOne(BigDecimal gap) {
    BigDecimal shown = gap.round(new MathContext(2, RoundingMode.HALF_EVEN));
    return Decimals.exponent(shown) >= -MOST_NINES
        ? BigDecimal.ONE.subtract(shown).toPlainString()
        : "1-" + Decimals.text(shown);
  }

  public static String number(double value) {
    return Double.isFinite(value)
        ? number(new BigDecimal(Decimals.text(value)), DIGITS)
        : Double.toString(value);
  }

  public static String cell(Row row, int column, int digits) {
    Object cell = row.get(column);
    Quantity shortfall = row.shortfall(column).orElse(null);
    if (shortfall instanceof Quantity.Below) {
      return ">1-" + shortfall.text().substring(1);
    }
    if (shortfall instanceof Quantity.Decimal gap
        && (gap.value().signum() == 0 || Decimals.exponent(gap.value()) < -digits)) {
      return gap.value().signum() == 0 ? "1" : nearlyOne(gap.value());
    }
    if (cell instanceof BigDecimal || (cell instanceof Double value && Double.isFinite(value))) {
      return number(new BigDecimal(row.text(column)), digits);
    }
    return cell instanceof Rational value
        ? value
            .finiteDecimal()
            .filter(number -> Decimals.exponent(number) > 20)
            .map(Decimals::text)
            .orElseGet(value::toLiteral)
        : Escape.terminal(row.text(column));
  }

  /**
   * At most {@code width} characters, where "..." marks what is missing. A fraction gives way to
   * its size.
   */
  public static String cut(String text, int width) {
    if (text.length() <= width) {
      return text;
    }
    if (FRACTION.matcher(text).matches()) {
      int slash = text.indexOf('/');
      String size = "(" + slash + "/" + (text.length() - slash - 1) + " digits)";
      if (size.length() <= width) {
        return size;
      }
    }
    return text.substring(0, text.offsetByCodePoints(Math.max(1, width - 2), -1)) + "...";
  }

  /** Lines of at most this width, broken at spaces. A longer word or `quotation` stays whole. */
  public static List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    int from = 0;
    int to = 0;
    for (Matcher word = WORD.matcher(text); word.find(); to = word.end()) {
      if (word.end() - from > width && to > from) {
        lines.add(text.substring(from, to));
        from = word.start();
      }
    }
    lines.add(text.substring(from, to));
    return lines;
  }

  /** A count with separators, and its noun: "1 row", "20,000 rows". */
  public static String count(long count, String noun) {
    String plural = noun + (noun.endsWith("ch") ? "es" : "s");
    return count(count) + " " + (count == 1 ? noun : plural);
  }

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
