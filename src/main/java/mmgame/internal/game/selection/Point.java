package mmgame.internal.game.selection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Rational;

/** A definition with one value for each of its parameters, in their order. */
public record Point(Definition definition, List<Rational> values) {
  /** Reads back what {@link #text} wrote. */
  public static Point restore(Definition definition, String text) {
    return Selection.read("", definition, new Cursor(text)).grid().point(0);
  }

  public Map<String, Rational> byName() {
    Map<String, Rational> byName = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      byName.put(definition.parameters().get(i).name(), values.get(i));
    }
    return byName;
  }

  public Game game() {
    return definition.bind(byName());
  }

  /** The canonical text of the values, such as {@code I1=3 I2=3 p=3/10}. */
  public String text() {
    return text(
        value -> value.equals(Parameter.INFINITY) ? Parameter.text(value) : value.toString());
  }

  /** The values as a person would type them, such as {@code I1=3 I2=3 p=0.3}. */
  public String label() {
    return text(Parameter::text);
  }

  private String text(Function<Rational, String> spelling) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      text.append(i == 0 ? "" : " ").append(definition.parameters().get(i).label());
      text.append('=').append(spelling.apply(values.get(i)));
    }
    return text.toString();
  }

  /** What sets this game apart from all others. Random streams are derived from it. */
  public String identity() {
    return definition.text() + " | " + text();
  }

  /** Runs {@code work}, and adds this point to the message of bad input. */
  public <T> T naming(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw e.withValues(Spelling.shorten(label(), 77));
    }
  }
}
