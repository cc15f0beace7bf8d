package mmgame.internal.store.maintenance;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.game.Definition;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Range;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** The shapes of roll that earlier releases may have misread. */
final class FaultyRolls {
  private FaultyRolls() {}

  static boolean joinsTwoWorkedParts(Expression roll) {
    return inValues(
        roll,
        part ->
            (part.is(Operator.PLUS) || part.is(Operator.TIMES))
                && part.parts().stream().allMatch(side -> inValues(side, FaultyRolls::isWorked)));
  }

  /** Whether it is a kind of part whose large values were replaced by a cap. */
  private static boolean isWorked(Expression part) {
    return (part instanceof Expression.Operation && part.parts().size() == 2)
        || part.is(Form.EXPLODE);
  }

  static boolean keepsPartOfAName(Expression roll) {
    return roll.contains(
        part ->
            (part.is(Form.HIGHEST) || part.is(Form.LOWEST))
                && part.parts().get(1) instanceof Expression.Name);
  }

  /** Whether some named roll is not sure to have only whole members from 0 up. */
  static boolean namesOddMembers(Game game) {

    return game.seats().stream()
        .flatMap(seat -> Stream.concat(seat.hand().shared().stream(), seat.hand().names().stream()))
        .anyMatch(
            named ->
                !RollTraits.WHOLE_NAMES.isWhole(named.roll())
                    || Range.of(
                                named.roll(),
                                name ->
                                    name.endsWith(Variable.EATEN) ? Range.ANY : Range.NOT_NEGATIVE)
                            .low()
                        < 0);
  }

  static boolean takesPoolFromIf(Definition definition) {
    Predicate<Expression> picksPool =
        roll ->
            roll.is(Form.IF)
                && RollTraits.branches(roll).stream()
                    .anyMatch(
                        branch ->
                            branch instanceof Expression.Name || RollTraits.mayBeSeveral(branch));
    Predicate<Predicate<Expression>> inPoolSlot =
        test ->
            definition.hasRoll(
                roll -> RollTraits.slots(roll, Form.Role.POOL).stream().anyMatch(test));
    return inPoolSlot.test(picksPool)
        || (inPoolSlot.test(slot -> !RollTraits.poolNames(slot).isEmpty())
            && definition.hasNamedRoll(picksPool));
  }

  static boolean explodes(Expression roll) {
    return roll.contains(part -> part.is(Form.EXPLODE));
  }

  static boolean mayBeIrrational(Expression roll) {
    return inValues(
        roll,
        part -> part.isAny(List.of(Operator.EXP, Operator.LN, Operator.SQRT, Operator.POWER)));
  }

  static boolean hasHugeValue(Expression roll) {
    return inValues(
        roll, part -> part.rational().filter(value -> value.bitLength() > 200).isPresent());
  }

  /** Whether the roll, or any part of it other than a chance, passes the test. */
  private static boolean inValues(Expression roll, Predicate<Expression> test) {
    return test.test(roll)
        || IntStream.range(0, roll.parts().size())
            .filter(i -> Roll.role(roll, i) != Form.Role.CHANCE)
            .anyMatch(i -> inValues(roll.parts().get(i), test));
  }
}
