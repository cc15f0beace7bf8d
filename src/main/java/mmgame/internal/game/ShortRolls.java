package mmgame.internal.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.Named;
import mmgame.internal.number.Expression;

/**
 * The parts of a game that are short enough to quote in a warning, and what kinds of dice they are.
 * Looking only at those keeps the reading of a long game linear.
 */
final class ShortRolls {
  private static final int MAX_PARTS = 200;

  private final List<Roll> calls = new ArrayList<>();
  private final Map<String, Named> names = new LinkedHashMap<>();

  ShortRolls(Syntax game) {
    game.rolls().forEach(roll -> addCalls(roll, calls));
    Collections.reverse(calls);
    Stream.concat(game.named().stream(), game.locals().stream())
        .filter(named -> isShort(named.roll()))
        .forEach(named -> names.putIfAbsent(named.name(), named));
  }

  /** Adds the short calls in a roll, and returns its number of parts. */
  private static int addCalls(Expression roll, List<Roll> calls) {
    int size = 1;
    for (int i = roll.parts().size() - 1; i >= 0; i--) {
      size += addCalls(roll.parts().get(i), calls);
    }
    if (size <= MAX_PARTS && roll instanceof Roll call) {
      calls.add(call);
    }
    return size;
  }

  static boolean isShort(Expression roll) {
    return addCalls(roll, new ArrayList<>()) <= MAX_PARTS;
  }

  /** The first warning that a call gives. A call is tried before those inside it. */
  Optional<String> first(Function<Roll, Optional<String>> warning) {
    return calls.stream().map(warning).flatMap(Optional::stream).findFirst();
  }

  List<Named> names() {
    return List.copyOf(names.values());
  }

  /** The roll of a name, or else the roll itself. */
  Expression written(Expression roll) {
    Named named = roll.parts().isEmpty() ? names.get(Named.bare(roll.toString())) : null;
    return named == null ? roll : named.roll();
  }

  /** The text of a call, with other text in place of one argument. */
  static String replaced(Roll call, Expression argument, String text) {
    return call.map(part -> part.equals(argument) ? new Expression.Name(text) : part).toString();
  }

  static boolean isTest(Expression roll) {
    return roll.isAny(Form.TESTS);
  }

  /** The die itself, for 1d6. */
  static Expression single(Expression roll) {
    return roll.is(Form.TIMES) && !RollTraits.mayBeSeveral(roll) ? roll.parts().get(1) : roll;
  }

  /** The sides of a plain die, or of the dice of a pool; or else 0. */
  static long sides(Expression roll) {
    if (roll.is(Form.DIE)) {
      return whole(roll.first());
    }
    if (roll.is(Form.TIMES)) {
      Expression die = single(roll.parts().get(1));
      return die.is(Form.DIE) ? sides(die) : 0;
    }
    return roll.is(Form.HIGHEST) || roll.is(Form.LOWEST) ? sides(roll.parts().get(1)) : 0;
  }

  /** A constant whole number from 1 to 100,000, or else 0. */
  static long whole(Expression value) {
    return value.wholeIn(1, 100_000).orElse(0L);
  }
}
