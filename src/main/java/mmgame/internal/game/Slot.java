package mmgame.internal.game;

import java.util.Map;
import java.util.StringJoiner;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** Works out the slots of a game that hold counts, and words their errors. */
final class Slot {
  private static final long LARGEST = 1_000_000_000_000_000L;

  private Slot() {}

  static long whole(String role, Expression slot, Map<String, Rational> values, long least) {
    Expression bound = slot.bind(values);
    String problem;
    if (!(bound instanceof Expression.Constant constant) || !constant.value().isWhole()) {
      problem = "be a whole number";
    } else if (constant.value().compareTo(Rational.of(least)) < 0) {
      problem = "be at least " + least;
    } else if (constant.value().compareTo(Rational.of(LARGEST)) > 0) {
      problem = "be within the limit of 1e15";
    } else {
      return constant.value().longValue();
    }
    throw new BadInputException(
        blame(slot, values)
            + "A "
            + role
            + " must "
            + problem
            + ", not "
            + Spelling.shorten(bound.toString())
            + ".");
  }

  /** The values that went into a slot, as in "I1=0: ". */
  static String blame(Expression slot, Map<String, Rational> values) {
    StringJoiner used = new StringJoiner(" ", "", ": ").setEmptyValue("");
    for (String name : slot.names()) {
      Rational value = values.get(name);
      if (value != null) {
        used.add(Parameter.label(name) + "=" + Spelling.shorten(Values.text(value)));
      }
    }
    return used.toString();
  }
}
