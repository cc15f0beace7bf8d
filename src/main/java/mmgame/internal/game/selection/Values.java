package mmgame.internal.game.selection;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Parameter;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** The values given to one name: single numbers and ranges, none of them twice. */
public final class Values {

  /** The most points in a grid, and so the most values of one name. */
  public static final long MAX_POINTS = 100_000_000;

  private static final int MAX_LISTED = 100_000;

  private static final Pattern LEADING_ZERO = Pattern.compile("0\\d");
  private static final Pattern OTHER_RANGE = Pattern.compile("\\d++(:|\\.\\.\\.)\\d");
  private static final Pattern DIFFERENCE = Pattern.compile("[\\d.]++%?+\\s*+-\\s*+[\\d.]++%?+");
  private static final String TWO_POINTS = "A range is written with two points, as in 1..5.";

  /** Either one range, or single values. */
  private final List<Run> runs;

  private final List<Run> written;
  private final String text;

  /** How the ranges of one name are read. */
  interface Stepping {
    /** The step of a range that is written without one, or nothing if it needs one. */
    Optional<Rational> step(Rational first, Rational last);
  }

  /**
   * Evenly spaced values.
   *
   * @param end the end of the range as typed, which its steps may miss
   * @param typed empty, unless a person wrote it
   */
  private record Run(Rational first, Rational step, long size, Rational end, String typed) {
    boolean lacksStep() {
      return typed.contains("..") && !typed.contains(":");
    }

    Rational get(long index) {
      return index == 0 ? first : first.plus(step.times(Rational.of(index)));
    }

    boolean contains(Rational value) {
      Rational index = value.minus(first).over(step);
      return index.isWhole() && index.signum() >= 0 && index.compareTo(Rational.of(size)) < 0;
    }

    @Override
    public String toString() {
      return size == 1
          ? Parameter.text(first)
          : Parameter.text(first)
              + ".."
              + Parameter.text(get(size - 1))
              + ":"
              + Parameter.text(step);
    }
  }

  private Values(List<Run> written) {
    this.written = written;
    this.text = written.stream().map(Run::toString).collect(Collectors.joining(","));
    this.runs =
        written.size() == 1
            ? written
            : written.stream()
                .flatMap(run -> LongStream.range(0, run.size).mapToObj(run::get))
                .distinct()
                .map(Values::single)
                .toList();
  }

  public static Values of(Rational value) {
    return new Values(List.of(single(value)));
  }

  /** These values, in this order. */
  public static Values of(List<Rational> values) {
    return new Values(values.stream().map(Values::single).toList());
  }

  private static Run single(Rational value) {
    return new Run(value, Rational.ONE, 1, value, "");
  }

  /** Reads the value of an option, such as {@code --trials 10,100}: whole numbers in a span. */
  public static Values parseWhole(String label, String text, long least, long most) {
    Cursor cursor = new Cursor(text);
    Values values = read(cursor, label);
    if (!cursor.atEnd()) {
      throw cursor.error("Expected ',' or the end of the value of " + label + ".");
    }
    for (Rational value : values.landmarks()) {
      if (!value.isWhole()
          || value.compareTo(Rational.of(least)) < 0
          || value.compareTo(Rational.of(most)) > 0) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "%s takes whole numbers from %,d to %,d, not %s.",
                label,
                least,
                most,
                Spelling.shorten(Parameter.text(value))));
      }
    }
    return values;
  }

  /** Reads a list of numbers and ranges. A range with no step steps by 1. */
  public static Values read(Cursor cursor, String label) {
    return read(cursor, label, true, (first, last) -> Optional.of(Rational.ONE));
  }

  /** With {@code counts}, 1-5 and 1:5 are refused as slips for 1..5. */
  static Values read(Cursor cursor, String label, boolean counts, Stepping stepping) {
    int place = cursor.position();
    List<Run> runs = new ArrayList<>();
    long size = 0;
    do {
      if (!runs.isEmpty() && cursor.sees(LEADING_ZERO)) {
        throw cursor.error(
            "A comma makes a list. Write thousands as 10000, 10_000 or 1e4, and decimals with a"
                + " point.");
      }
      runs.add(run(cursor, label, counts, stepping));
      size += runs.get(runs.size() - 1).size;
      if (runs.size() > 1 && size > MAX_LISTED) {
        throw cursor.errorAt(place, "A list is limited to 100,000 values. Use a single range.");
      }
    } while (cursor.take(","));
    return new Values(runs);
  }

  private static Run run(Cursor cursor, String label, boolean counts, Stepping stepping) {
    int place = cursor.position();
    if (cursor.takeWord("inf") || cursor.takeWord("infinity")) {
      return single(Parameter.INFINITY);
    }
    boolean slip = counts && cursor.sees(OTHER_RANGE);
    Rational first = number(cursor, label);
    if (slip || (counts && first.signum() < 0 && cursor.since(place).matches("\\d++-\\d++"))) {
      throw cursor.errorAt(place, TWO_POINTS);
    }
    if (!cursor.take("..")) {
      return new Run(first, Rational.ONE, 1, first, cursor.since(place));
    }
    Rational last = number(cursor, label);
    if (last.compareTo(first) < 0) {
      throw cursor.errorAt(
          place,
          "This range is reversed. Write "
              + Parameter.text(last)
              + ".."
              + Parameter.text(first)
              + ".");
    }
    Rational step =
        cursor.take(":")
            ? number(cursor, label)
            : stepping
                .step(first, last)
                .orElseThrow(
                    () ->
                        cursor.error(
                            "A range of %s needs a step, as in %s..%s:%s."
                                .formatted(
                                    label,
                                    Parameter.text(first),
                                    Parameter.text(last),
                                    Parameter.text(suggestedStep(first, last)))));
    if (step.signum() <= 0) {
      throw cursor.errorAt(place, "The step of a range must be above 0.");
    }
    Rational steps = last.minus(first).over(step);
    BigInteger size = steps.numerator().divide(steps.denominator()).add(BigInteger.ONE);
    if (size.compareTo(BigInteger.valueOf(MAX_POINTS)) > 0) {
      throw cursor.errorAt(place, tooManyPoints(size.doubleValue()).reason());
    }
    return new Run(first, step, size.longValue(), last, cursor.since(place));
  }

  /**
   * A power of ten that gives from 10 to 100 steps; but between whole ends that are 2 or more
   * apart, no less than 1.
   */
  private static Rational suggestedStep(Rational first, Rational last) {
    Rational span = last.minus(first);
    if (span.signum() == 0) {
      return Rational.ONE;
    }
    int power = Decimals.exponent(span.toDecimal(MathContext.DECIMAL64)) - 1;
    boolean whole = first.isWhole() && last.isWhole() && !span.equals(Rational.ONE);
    return Rational.of(10).pow(whole ? Math.max(0, power) : power);
  }

  private static Rational number(Cursor cursor, String label) {
    int place = cursor.position();
    String missing = "Expected a number for " + label + ".";
    if (cursor.sees(Selection.NAME)) {
      throw cursor.error(missing);
    }
    Optional<Rational> read =
        cursor.atEnd() ? Optional.empty() : Expression.read(cursor).rational();
    Rational value = read.orElseThrow(() -> cursor.errorAt(place, missing));
    if (value.equals(Parameter.INFINITY) || value.bitLength() > 7000) {
      throw cursor.errorAt(
          place, "This value of " + label + " is past the limit on the size of a number.");
    }
    return value;
  }

  public static BadInputException tooManyPoints(double points) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "That is %.3g points, and a sweep is limited to %,d. Use a smaller grid or a larger"
                + " step.",
            points,
            MAX_POINTS));
  }

  public long size() {
    return runs.size() == 1 ? runs.get(0).size : runs.size();
  }

  /** Whether these are one range, and so rise evenly. */
  public boolean isRange() {
    return runs.size() == 1;
  }

  public Rational get(long index) {
    return runs.size() == 1 ? runs.get(0).get(index) : runs.get((int) index).first;
  }

  public boolean contains(Rational value) {
    return runs.stream()
        .anyMatch(run -> run.size == 1 ? run.first.equals(value) : run.contains(value));
  }

  /** The same, but a range with no step holds every number between its ends. */
  public boolean covers(Rational value) {
    return written.stream()
        .anyMatch(
            run ->
                run.lacksStep()
                    ? run.first.compareTo(value) <= 0 && value.compareTo(run.end) <= 0
                    : run.contains(value));
  }

  /**
   * How a range of this axis was read, if that may be fewer values than were meant. One that is
   * {@code searched} between its values is never too coarse.
   */
  Optional<String> doubt(Axis axis, boolean searched) {
    return written.stream()
        .flatMap(
            run ->
                misread(run)
                    .or(() -> searched ? Optional.empty() : coarse(run, axis.parameters()))
                    .stream()
                    .map(reading -> axis.label() + "=" + Spelling.shorten(run.typed) + reading))
        .findFirst();
  }

  private static Optional<String> misread(Run run) {
    String first = Parameter.text(run.first);
    if (run.typed.contains("...")) {
      return Optional.of(
          " is read as " + first + ".." + Parameter.text(run.end) + ". " + TWO_POINTS);
    }
    if (run.first.signum() < 0 && DIFFERENCE.matcher(run.typed).matches()) {
      return Optional.of(" is read as the one number " + first + ". " + TWO_POINTS);
    }
    return run.size == 1 && !run.end.equals(run.first) && !run.lacksStep()
        ? Optional.of(" is the one value " + first + ". After the colon comes the size of a step.")
        : Optional.empty();
  }

  private static Optional<String> coarse(Run run, List<Parameter> parameters) {
    boolean coarse =
        !run.first.isWhole()
            || !run.end.isWhole()
            || (run.size == 2 && parameters.stream().noneMatch(Parameter::isCount));
    return coarse
            && run.lacksStep()
            && run.size > 1
            && parameters.stream().noneMatch(Parameter::whole)
        ? Optional.of(
            String.format(
                Locale.ROOT,
                " steps by 1, so it has %,d values. For more, give a step, as in %s..%s:0.1.",
                run.size,
                Parameter.text(run.first),
                Parameter.text(run.end)))
        : Optional.empty();
  }

  /** Values that tell the bounds and the wholeness of all: a list's, or a range's ends. */
  List<Rational> landmarks() {
    return runs.size() == 1
        ? List.of(get(0), get(Math.min(1, size() - 1)), get(size() - 1))
        : runs.stream().map(Run::first).toList();
  }

  /** Text that reads back as these values. */
  @Override
  public String toString() {
    return text;
  }
}
