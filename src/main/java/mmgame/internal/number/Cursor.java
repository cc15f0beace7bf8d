package mmgame.internal.number;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;

/** A position in typed text, with the reading of words and numbers that all parsers share. */
public final class Cursor {
  private static final int MAX_DIGITS = 1000;
  private static final long MAX_WORKED_OUT_BITS = 33_300_000;
  private static final Pattern COMMENT = Pattern.compile("#[^\\n]*+");
  private static final Pattern WORD = Pattern.compile("[A-Za-zλ_][A-Za-z0-9_]*+");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d[\\d_]*+(?:\\.(?!\\.)[\\d_]*+)?|\\.\\d[\\d_]*+)(?:[eE]([+-]?\\d++))?");

  private final String text;
  private int position;
  private long workedOutBits;

  public Cursor(String text) {
    this.text = text;
  }

  /** Where the next token starts. A comment runs from # to the end of its line. */
  public int position() {
    for (boolean inComment = false; position < text.length(); position++) {
      char next = text.charAt(position);
      inComment = next == '#' || (inComment && next != '\n');
      if (!inComment && !Character.isWhitespace(next)) {
        break;
      }
    }
    return position;
  }

  /** Whether the next token is the first of its line. */
  public boolean startsLine() {
    int before = position() - 1;
    while (before >= 0
        && text.charAt(before) != '\n'
        && Character.isWhitespace(text.charAt(before))) {
      before--;
    }
    return before >= 0 && text.charAt(before) == '\n';
  }

  /** The text with a space for each character of a comment. */
  public static String withoutComments(String text) {
    return COMMENT.matcher(text).replaceAll(comment -> " ".repeat(comment.group().length()));
  }

  /** What the first comment says, or the empty string. */
  public static String firstComment(String text) {
    Matcher comment = COMMENT.matcher(text);
    return comment.find() ? comment.group().replaceFirst("#++", "").strip() : "";
  }

  /** The whole text. */
  public String text() {
    return text;
  }

  public void moveTo(int position) {
    this.position = position;
  }

  public boolean atEnd() {
    return position() == text.length();
  }

  public boolean sees(String symbol) {
    return text.startsWith(symbol, position());
  }

  /** Whether the text goes on with a match of {@code pattern}. */
  public boolean sees(Pattern pattern) {
    return at(pattern).lookingAt();
  }

  /** Takes a match of {@code pattern}, if the text goes on with one. */
  public Optional<MatchResult> take(Pattern pattern) {
    Matcher match = at(pattern);
    if (!match.lookingAt()) {
      return Optional.empty();
    }
    position = match.end();
    return Optional.of(match.toMatchResult());
  }

  /** Moves on to the next match of {@code pattern}, if there is one. */
  public boolean skipTo(Pattern pattern) {
    Matcher match = at(pattern).useTransparentBounds(true);
    boolean found = match.find();
    position = found ? match.start() : position;
    return found;
  }

  public boolean take(String symbol) {
    boolean seen = sees(symbol);
    if (seen) {
      position += symbol.length();
    }
    return seen;
  }

  public void expect(String symbol, String purpose) {
    if (!take(symbol)) {
      throw error("Expected '" + symbol + "' " + purpose + ".");
    }
  }

  /** The next word in lower case, with λ spelled out. */
  public Optional<String> word() {
    return take(WORD).map(word -> word.group().toLowerCase(Locale.ROOT).replace("λ", "lambda"));
  }

  public boolean takeWord(String expected) {
    int start = position();
    if (word().filter(expected::equals).isPresent()) {
      return true;
    }
    position = start;
    return false;
  }

  /** The next unsigned decimal number, exactly. */
  public Optional<Rational> number() {
    Matcher number = at(NUMBER);
    if (!number.lookingAt()) {
      return Optional.empty();
    }
    String exponent = Objects.requireNonNullElse(number.group(2), "0");
    if (number.group(1).length() > MAX_DIGITS
        || exponent.length() > 9
        || Math.abs(Integer.parseInt(exponent)) > MAX_DIGITS) {
      throw error(
          "This number is past the limit of 1,000 digits and of exponents from -1000 to 1000.");
    }
    position = number.end();
    return Optional.of(Rational.of(new BigDecimal(number.group().replace("_", ""))));
  }

  /** Counts a value that was worked out from the text, where a few signs can give many digits. */
  void countWorkedOut(int place, Rational value) {
    workedOutBits += value.bitLength() > Long.SIZE ? value.bitLength() : 0;
    if (workedOutBits > MAX_WORKED_OUT_BITS) {
      throw errorAt(
          place,
          "The long numbers that this statement works out are past the limit of 10 million digits"
              + " in all.");
    }
  }

  /** The text from {@code start} up to here. */
  public String since(int start) {
    return withoutComments(text.substring(start, position)).strip();
  }

  public String between(int start, int end) {
    return text.substring(start, end);
  }

  public BadInputException error(String message) {
    return errorAt(position(), message);
  }

  public BadInputException errorAt(int place, String message) {
    return new BadInputException(message, text, place);
  }

  /** Runs {@code check}, and points at {@code place} if it finds bad input. */
  public <T> T pointingAt(int place, Supplier<T> check) {
    try {
      return check.get();
    } catch (BadInputException e) {
      throw e.source().isEmpty() ? errorAt(place, e.reason()) : e;
    }
  }

  private Matcher at(Pattern pattern) {
    return pattern.matcher(text).region(position(), text.length());
  }
}
