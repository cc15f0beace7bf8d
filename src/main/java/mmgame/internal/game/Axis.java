package mmgame.internal.game;

import java.util.List;

/** One direction of a grid: {@code name} gives its values to all of {@code parameters} at once. */
public record Axis(String name, List<Parameter> parameters, Values values) {
  public String label() {
    return Parameter.label(name);
  }

  boolean startOnly() {
    return parameters.stream().allMatch(Parameter::startOnly);
  }

  @Override
  public String toString() {
    return label() + "=" + values;
  }
}
