package mmgame.internal.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Forms;
import mmgame.internal.game.roll.PlainForm;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.Named;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Expression.Call;
import mmgame.internal.number.Rational;

/**
 * The parts of a game that are short enough to quote in a warning, and what kinds of dice they are.
 * Looking only at those keeps the reading of a long game linear.
 */
final class ShortRolls {
  private static final int MAX_PARTS = 200;

  private final List<Call> calls = new ArrayList<>();
  private final Map<String, Named> names = new LinkedHashMap<>();

  ShortRolls(Syntax game) {
    game.rolls().forEach(roll -> addCalls(roll, calls));
    Collections.reverse(calls);
    game.named().stream()
        .filter(named -> isShort(named.roll()))
        .forEach(named -> names.putIfAbsent(named.name(), named));
  }

  /** Adds the short calls in a roll, and returns its number of parts. */
  private static int addCalls(Expression roll, List<Call> calls) {
    int size = 1;
    for (int i = roll.parts().size() - 1; i >= 0; i--) {
      size += addCalls(roll.parts().get(i), calls);
    }
    if (size <= MAX_PARTS && roll instanceof Call call) {
      calls.add(call);
    }
    return size;
  }

  static boolean isShort(Expression roll) {
    return addCalls(roll, new ArrayList<>()) <= MAX_PARTS;
  }

  /** The first warning that a call gives. A call is tried before those inside it. */
  Optional<String> first(Function<Call, Optional<String>> warning) {
    return calls.stream().map(warning).flatMap(Optional::stream).findFirst();
  }

  List<Named> names() {
    return List.copyOf(names.values());
  }

  /** The roll of a name, or else the roll itself. */
  Expression written(Expression roll) {
    Named named = roll instanceof Expression.Name name ? names.get(Named.bare(name.name())) : null;
    return named == null ? roll : named.roll();
  }

  /** The text of a call, with other text in place of one argument. */
  static String replaced(Call call, int argument, String text) {
    List<Expression> parts = new ArrayList<>(call.parts());
    parts.set(argument, new Expression.Name(text));
    return call.callee().text(parts);
  }

  static boolean is(Expression roll, Form form) {
    return roll instanceof Call call && call.callee() == form;
  }

  static boolean isTest(Expression roll) {
    return is(roll, PlainForm.AND)
        || is(roll, PlainForm.OR)
        || PlainForm.COMPARISONS.stream().anyMatch(form -> is(roll, form));
  }

  /** The die itself, for 1d6. */
  static Expression single(Expression roll) {
    return is(roll, Forms.TIMES) && !RollTraits.mayBeSeveral(roll) ? roll.parts().get(1) : roll;
  }

  /** The sides of a plain die, or of the dice of a pool; or else 0. */
  static long sides(Expression roll) {
    if (is(roll, Forms.DIE)) {
      return whole(roll.parts().get(0));
    }
    if (is(roll, Forms.TIMES)) {
      Expression die = single(roll.parts().get(1));
      return is(die, Forms.DIE) ? sides(die) : 0;
    }
    return is(roll, Forms.HIGHEST) || is(roll, Forms.LOWEST) ? sides(roll.parts().get(1)) : 0;
  }

  /** A constant whole number from 1 to 100,000, or else 0. */
  static long whole(Expression value) {
    return value instanceof Expression.Constant constant
            && constant.value().isWhole()
            && constant.value().signum() > 0
            && constant.value().compareTo(Rational.of(100_000)) <= 0
        ? constant.value().longValue()
        : 0;
  }
}
