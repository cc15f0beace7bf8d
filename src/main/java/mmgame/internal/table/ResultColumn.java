package mmgame.internal.table;

import static mmgame.internal.table.Column.Type.NUMBER;
import static mmgame.internal.table.Column.Type.TEXT;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every column of the result tables and views, other than a game's parameters. A column's name is
 * its constant in lower case. {@code SEAT} in a constant stands for a seat's letter, so {@link
 * #WIN_SEAT} is {@code win_a}, {@code win_b} and so on.
 */
public enum ResultColumn {
  // Outcomes, whether solved or simulated.
  KIND(TEXT),
  TIE(NUMBER),
  WIN_SEAT(NUMBER),
  SHARED(NUMBER),
  UNFINISHED(NUMBER),
  ROUNDS(NUMBER),
  REUSED(TEXT),

  // Exact results.
  ERROR(NUMBER),
  TIE_FRACTION(TEXT),
  WIN_SEAT_FRACTION(TEXT),
  SHARED_FRACTION(TEXT),
  ROUNDS_FRACTION(TEXT),
  METHOD(TEXT),
  UNFINISHED_FRACTION(TEXT),

  // Simulated results.
  TRIALS(NUMBER),
  SEED(NUMBER),
  TIES(NUMBER),
  WINS_SEAT(NUMBER),
  TIE_LOW(NUMBER),
  TIE_HIGH(NUMBER),
  CONFIDENCE(NUMBER),
  INTERVAL_METHOD(TEXT),
  SAMPLER(NUMBER),
  EXACT_TIE(NUMBER),

  // The distribution of a game's length.
  ROUND_NUMBER(NUMBER),
  PROBABILITY(NUMBER),
  CUMULATIVE(NUMBER),
  MEAN(NUMBER),
  VARIANCE(NUMBER),
  Q05(NUMBER),
  Q25(NUMBER),
  MEDIAN(NUMBER),
  Q75(NUMBER),
  Q95(NUMBER),
  Q99(NUMBER),
  TAIL(NUMBER),

  // Only a game with a score has these, so any other may have a parameter of such a name.
  SCORE(NUMBER, false),
  SCORE_FRACTION(TEXT, false),
  SCORE_LOW(NUMBER, false),
  SCORE_HIGH(NUMBER, false),
  PROBABILITY_FRACTION(TEXT, false),
  AT_LEAST(NUMBER, false),
  MEAN_FRACTION(TEXT, false),

  // Only a game of one player with 'loses if' has this.
  LOSS(NUMBER, false),

  // Only a game with a condition, or with measures, has these.
  GIVEN(NUMBER, false),
  KEPT(NUMBER, false),
  MEASURE(TEXT, false),

  // Only the view of all games has these. It has no column for a parameter, so they cannot clash.
  GAME(TEXT, false),
  PARAMETERS(TEXT, false),
  TIE_DECIMAL(TEXT, false),
  MORE_WINS(TEXT, false),
  MORE_WIN_FRACTIONS(TEXT, false),
  DEFINITION(TEXT, false),
  CREATED_AT(TEXT, false),
  VERSION(TEXT, false);

  private static final String SEAT = "seat";
  private static final String FRACTION_SUFFIX = "_fraction";
  private static final Pattern RESERVED =
      Pattern.compile(
          Arrays.stream(values())
              .filter(column -> column.besideParameters)
              .map(column -> column.label.replace(SEAT, "[a-z]"))
              .collect(Collectors.joining("|")));

  private final String label = name().toLowerCase(Locale.ROOT);
  private final Column.Type type;
  private final boolean besideParameters;

  ResultColumn(Column.Type type) {
    this(type, true);
  }

  ResultColumn(Column.Type type, boolean besideParameters) {
    this.type = type;
    this.besideParameters = besideParameters;
  }

  /** Whether a parameter of this name could clash with another column of its game's results. */
  public static boolean reserves(String name) {
    return name.endsWith(FRACTION_SUFFIX) || RESERVED.matcher(name).matches();
  }

  /** The same for the columns that only a game with a score has. */
  public static boolean isOfScores(String name) {
    return Stream.of(SCORE, SCORE_LOW, SCORE_HIGH, AT_LEAST)
        .anyMatch(column -> column.label.equals(name));
  }

  /** The name of the column that holds a parameter's exact value. */
  public static String fractionOf(String parameter) {
    return parameter + FRACTION_SUFFIX;
  }

  /** The names of the columns that hold the ends of a simulated mean's interval. */
  public static String lowOf(String mean) {
    return mean + "_low";
  }

  public static String highOf(String mean) {
    return mean + "_high";
  }

  /** The name of a column that does not belong to a seat. */
  public String label() {
    return label;
  }

  /** The name of this column for the seat with the given letter. */
  public String label(String seatLetter) {
    return label.replace(SEAT, seatLetter);
  }

  public Column.Type type() {
    return type;
  }
}
