package mmgame.internal.game.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.Reading;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Rational;

/**
 * A game as the user gave it, with defaults filled in. Some parameters may still be unset.
 *
 * @param title its name, or its definition if it was written out
 * @param readings how its added rules and its values were read, where they may be meant otherwise
 */
public record Selection(
    String title, Wording wording, Definition definition, List<Axis> axes, List<String> readings) {
  /** A name that is not a call of a function. */
  static final Pattern NAME = Pattern.compile("[A-Za-zλ_]\\w*+(?!\\()");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("(\\d++),(\\d++)(?![\\d.,/eE])");

  private Selection(String title, Wording wording, Definition definition) {
    this(title, wording, definition, List.of(), List.of());
  }

  /** Reads {@code name=values} up to the end of the text. */
  public static Selection read(String title, Definition definition, Cursor cursor) {
    Wording wording = new Wording(title, ShippedGame.of(title, definition));
    return new Selection(title, wording, definition).withValues(cursor, 0, Map.of());
  }

  /**
   * The same for a game that was just read. With {@code parts} above 0, a range of chances needs no
   * step, and is cut into so many.
   */
  static Selection of(String title, Wording wording, Reading reading, Cursor cursor, int parts) {
    return new Selection(title, wording, reading.definition())
        .withValues(cursor, parts, reading.spans());
  }

  /** With one more thing to warn of. */
  Selection warning(String text) {
    return new Selection(
        title,
        wording,
        definition,
        axes,
        Stream.concat(readings.stream(), Stream.of(text)).toList());
  }

  /** It passes over {@code rules}, from each start to its end. */
  private Selection withValues(Cursor cursor, int parts, Map<Integer, Integer> rules) {
    List<Axis> axes = new ArrayList<>();
    List<String> readings = new ArrayList<>();
    Set<Parameter> set = new HashSet<>();
    while (!cursor.atEnd()) {
      int place = cursor.position();
      if (rules.getOrDefault(place, place) > place) {
        cursor.moveTo(rules.getOrDefault(place, place));
        continue;
      }
      Axis axis = axis(cursor, parts);
      for (Parameter parameter : axis.parameters()) {
        if (!set.add(parameter)) {
          throw cursor.errorAt(place, parameter.label() + " is set twice.");
        }
      }
      axes.add(axis);
      axis.values().doubt(axis, parts > 0 && axis.isContinuous()).ifPresent(readings::add);
    }
    for (Parameter parameter : definition.parameters()) {
      if (!set.contains(parameter)) {
        parameter
            .defaultValue()
            .ifPresent(
                value ->
                    axes.add(new Axis(parameter.name(), List.of(parameter), Values.of(value))));
      }
    }
    axes.sort(
        Comparator.comparingInt(axis -> definition.parameters().indexOf(axis.parameters().get(0))));
    return new Selection(title, wording, definition, List.copyOf(axes), List.copyOf(readings));
  }

  private Axis axis(Cursor cursor, int parts) {
    int place = cursor.position();
    String name = cursor.word().orElseThrow(() -> cursor.error("Expected name=value, as in I=5."));
    List<Parameter> all = definition.parameters();
    List<Parameter> named = all.stream().filter(p -> p.name().equals(name)).toList();
    List<Parameter> parameters =
        named.isEmpty() ? all.stream().filter(p -> p.belongsTo(name)).toList() : named;
    String label = Parameter.label(name);
    if (parameters.isEmpty()) {
      throw cursor.errorAt(place, new Slips(this).unknown(name, cursor.sees("=")));
    }
    cursor.expect("=", "and a value after " + label);
    int start = cursor.position();
    boolean outside = parameters.stream().allMatch(Parameter::outsideChances);
    boolean comma = !outside && cursor.sees(DECIMAL_COMMA);
    boolean counts = outside && !(parts > 0 && Axis.isContinuous(parameters, true));
    Values values =
        Values.read(cursor, label, counts, (first, last) -> step(parameters, parts, first, last));
    if (comma
        && values.size() == 2
        && values.get(0).signum() == 0
        && values.get(1).compareTo(Rational.ONE) > 0) {
      throw cursor.errorAt(
          start,
          "A comma makes a list. For a decimal, write a point: "
              + label
              + "="
              + cursor.since(start).replace(',', '.')
              + ".");
    }
    for (Rational value : values.landmarks()) {
      if (value.equals(Parameter.INFINITY)
          && !parameters.stream().allMatch(p -> p.startOnly() && p.whole())) {
        throw cursor.errorAt(start, "Only a start can be inf.");
      }
      if (!value.equals(Parameter.INFINITY)
          && parameters.stream().anyMatch(Parameter::whole)
          && (!value.isWhole() || Math.abs(value.doubleValue()) > 1e15)) {
        throw cursor.errorAt(
            start,
            label
                + " must be a whole number"
                + (value.isWhole() ? " within the limit of 1e15" : "")
                + ", not "
                + Spelling.shorten(value.toLiteral())
                + ".");
      }
    }
    return new Axis(name, parameters, values);
  }

  /** The step of a range that is written without one, or nothing if it needs one. */
  private static Optional<Rational> step(
      List<Parameter> parameters, int parts, Rational first, Rational last) {
    Rational span = last.minus(first);
    boolean whole = first.isWhole() && last.isWhole() && span.compareTo(Rational.ONE) > 0;
    if (parts > 0 && Axis.isContinuous(parameters, whole)) {
      return Optional.of(span.signum() == 0 ? Rational.ONE : span.over(Rational.of(parts)));
    }
    // A step of 1 would leave only the first value of 0.1..0.9.
    boolean tooShort =
        span.signum() > 0
            && span.compareTo(Rational.ONE) < 0
            && parameters.stream().noneMatch(Parameter::whole);
    return !tooShort && parameters.stream().allMatch(Parameter::stepsByOne)
        ? Optional.of(Rational.ONE)
        : Optional.empty();
  }

  /** What is legal in the game and its values, but may not be what was meant. */
  public List<String> warnings() {
    return Stream.concat(definition.warnings().stream(), readings.stream()).toList();
  }

  /** This selection with other values for one axis. */
  public Selection with(Axis axis, Values values) {
    return new Selection(
        title,
        wording,
        definition,
        axes.stream()
            .map(
                each -> each.equals(axis) ? new Axis(axis.name(), axis.parameters(), values) : each)
            .toList(),
        readings);
  }

  public List<Parameter> unset() {
    return definition.parameters().stream()
        .filter(p -> axes.stream().noneMatch(axis -> axis.parameters().contains(p)))
        .toList();
  }

  /** All combinations of the values. Every parameter must have some. */
  public Grid grid() {
    if (!unset().isEmpty()) {
      throw new BadInputException(new Slips(this).missing());
    }
    return new Grid(this);
  }

  /** The game with the values that are the same throughout, as a figure is titled. */
  public String heading() {
    return wording.heading(
        axes.stream()
            .filter(axis -> axis.values().size() == 1)
            .map(axis -> axis.label() + "=" + Parameter.text(axis.values().get(0)))
            .collect(Collectors.joining(" ")));
  }

  /** The values that are set, for a command that takes no list or range. */
  public Map<String, Rational> singleValues(String command) {
    Map<String, Rational> values = new LinkedHashMap<>();
    for (Axis axis : axes) {
      if (axis.values().size() > 1) {
        throw new BadInputException(
            command + " takes one value of " + axis.label() + ", not a list or range.");
      }
      axis.parameters().forEach(parameter -> values.put(parameter.name(), axis.values().get(0)));
    }
    return values;
  }

  /** The one game that this is, for a command that takes no list or range. */
  public Point singlePoint(String command) {
    singleValues(command);
    return grid().point(0);
  }

  /** Text that {@link #read} turns back into these axes. */
  public String valuesText() {
    return axes.stream().map(Axis::toString).collect(Collectors.joining(" "));
  }
}
