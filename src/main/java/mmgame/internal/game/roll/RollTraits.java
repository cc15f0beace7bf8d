package mmgame.internal.game.roll;

import java.util.List;
import java.util.function.Predicate;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * What can be told of a roll from its text alone.
 *
 * @param isWholeName whether a name always stands for whole numbers
 * @param isRationalName the same for fractions
 */
public record RollTraits(Predicate<String> isWholeName, Predicate<String> isRationalName) {
  /** For rolls whose names all stand for whole numbers. */
  public static final RollTraits WHOLE_NAMES = new RollTraits(name -> true, name -> true);

  public static boolean isRandom(Expression roll) {
    return Roll.within(roll).stream().anyMatch(part -> part.form.work == Form.Work.DRAWS);
  }

  /** Whether it is made only of numbers, names and forms that neither draw nor repeat anything. */
  static boolean isPlainWork(Expression roll) {
    if (roll instanceof Roll call && call.form.work != Form.Work.PLAIN) {
      return false;
    }
    List<Expression> parts = roll.parts();
    for (int i = parts.size() - 1; i >= 0; i--) {
      if (!isPlainWork(parts.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The arguments with this role, of every form in the roll. */
  public static List<Expression> slots(Expression roll, Form.Role role) {
    return Roll.within(roll).stream().flatMap(part -> part.partsAs(role).stream()).toList();
  }

  /** What a roll may turn out to be: itself, or for an "if" any of its branches. */
  public static List<Expression> branches(Expression roll) {
    return roll.is(Form.IF)
        ? roll.parts().stream().skip(1).flatMap(branch -> branches(branch).stream()).toList()
        : List.of(roll);
  }

  /** Whether a roll is written as a pool that can have more than one member. */
  public static boolean mayBeSeveral(Expression roll) {
    return roll.isAny(Form.OF_DICE) && !roll.first().equals(Expression.Constant.ONE);
  }

  /** Whether a roll is several dice that are written as in 2d6. */
  public static boolean isPlainDice(Expression roll) {
    return mayBeSeveral(roll) && PoolRoll.isPlainDice(roll);
  }

  /** The names whose pool a roll may be. */
  public static List<String> poolNames(Expression roll) {
    return branches(roll).stream()
        .filter(Expression.Name.class::isInstance)
        .map(Expression::toString)
        .toList();
  }

  /** Refuses a roll with a constant argument that can never be right. */
  public static void check(Expression roll) {
    // The branches of an "if" may never be taken.
    (roll.is(Form.IF) ? List.of(roll.first()) : roll.parts()).forEach(RollTraits::check);
    if (roll instanceof Roll call) {
      call.check();
    }
  }

  /** Whether all its chances are sure to be fractions. */
  public boolean hasRationalChances(Expression roll) {
    return slots(roll, Form.Role.CHANCE).stream().allMatch(this::isRational);
  }

  /** Whether its value is sure to be a fraction. */
  public boolean isRational(Expression roll) {
    return has(roll, false);
  }

  /** Whether its value is sure to be whole. */
  public boolean isWhole(Expression roll) {
    return has(roll, true);
  }

  /** Whether its value is sure to be a fraction, or with {@code whole} a whole number. */
  private boolean has(Expression roll, boolean whole) {
    if (roll instanceof Expression.Name name) {
      return (whole ? isWholeName : isRationalName).test(name.name());
    }
    if (roll instanceof Roll call) {
      return call.isAny(Form.COUNTING)
          || call.partsAs(Form.Role.VALUE, Form.Role.POOL).stream()
              .allMatch(part -> has(part, whole));
    }
    if (!(roll instanceof Expression.Operation operation)) {
      return !whole || roll.isWhole();
    }
    return switch (operation.operator()) {
      case PLUS, MINUS, TIMES, NEGATE, MIN, MAX ->
          roll.parts().stream().allMatch(part -> has(part, whole));
      case OVER -> !whole && roll.parts().stream().allMatch(this::isRational);
      case POWER ->
          has(roll.first(), whole)
              && isWhole(roll.last())
              && (!whole || (roll.last().isWhole() && Numbers.sign(roll.last()) >= 0));
      default -> false;
    };
  }
}
