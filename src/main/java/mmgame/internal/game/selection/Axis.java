package mmgame.internal.game.selection;

import java.util.List;
import mmgame.internal.game.Parameter;
import mmgame.internal.number.Rational;

/** One direction of a grid: {@code name} gives its values to all of {@code parameters} at once. */
public record Axis(String name, List<Parameter> parameters, Values values) {
  public String label() {
    return Parameter.label(name);
  }

  /** Whether a search takes in the numbers between the values of its range too. */
  public boolean isContinuous() {
    boolean whole = values.size() > 2 && values.landmarks().stream().allMatch(Rational::isWhole);
    return isContinuous(parameters, whole);
  }

  /** The same, where {@code whole} tells whether the range is of three or more whole numbers. */
  static boolean isContinuous(List<Parameter> parameters, boolean whole) {
    return parameters.stream()
        .map(Parameter::kind)
        .allMatch(kind -> kind == Parameter.Kind.REAL || (kind == Parameter.Kind.EITHER && !whole));
  }

  boolean startOnly() {
    return parameters.stream().allMatch(Parameter::startOnly);
  }

  @Override
  public String toString() {
    return label() + "=" + values;
  }
}
