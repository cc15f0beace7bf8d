package mmgame.internal.game;

import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;

/** Works out and checks the parts of a game that hold parameters, and names those in its errors. */
final class Slot {
  private Slot() {}

  static long whole(String role, Expression slot, Map<String, Rational> values, long least) {
    return blaming(
        slot,
        values,
        () -> {
          Expression bound = slot.bind(values);
          return Numbers.whole(
              bound.isConstant() ? bound : Enumerator.brief(Scope.EMPTY).of(bound).only(),
              role,
              least);
        });
  }

  /** Refuses values that make a constant part of a roll wrong, such as a chance of 2. */
  static void check(Expression roll, Map<String, Rational> values) {
    if (roll.is(Operator.PLUS)) {
      roll.parts().forEach(term -> check(term, values));
      return;
    }
    // Blame the chance of a coin before its bite.
    blaming(
        roll.is(Form.COIN) ? roll.last() : roll,
        values,
        () -> {
          RollTraits.check(roll.bind(values));
          return roll;
        });
  }

  /**
   * Runs {@code work}, and puts the values that went into the slot before any error, as in "I1=0:
   * ".
   */
  static <T> T blaming(Expression slot, Map<String, Rational> values, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      StringJoiner used = new StringJoiner(" ");
      for (String name : slot.names()) {
        Rational value = values.get(name);
        if (value != null) {
          used.add(Parameter.label(name) + "=" + Spelling.shorten(Parameter.text(value)));
        }
      }
      throw e.withValues(used.toString());
    }
  }
}
