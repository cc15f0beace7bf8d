package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.number.Expression;

/**
 * What can be told of a roll from its text alone.
 *
 * @param isWholeName whether a name always stands for whole numbers
 * @param isRationalName the same for fractions
 */
public record RollTraits(Predicate<String> isWholeName, Predicate<String> isRationalName) {
  private static final Set<Form> DRAWING = Set.of(Forms.COIN, Forms.DIE, Forms.FACES, BagRoll.DRAW);

  /**
   * The forms whose value is whole, or a fraction, if their parts are, and that have no chances but
   * their arguments. Any other form is taken to be random and irrational.
   */
  private static final Set<Form> KNOWN =
      Stream.of(
              DRAWING,
              List.of(
                  Forms.TIMES,
                  Forms.HIGHEST,
                  Forms.LOWEST,
                  Forms.BEATS,
                  Forms.EXPLODE,
                  Forms.HOLD,
                  Forms.MAP,
                  Forms.IF),
              List.of(
                  FunctionRoll.FLOOR,
                  FunctionRoll.CEIL,
                  FunctionRoll.ABS,
                  FunctionRoll.MOD,
                  FunctionRoll.AND,
                  FunctionRoll.OR),
              List.of(BagRoll.POOL, BagRoll.WITHOUT, BagRoll.COUNT, BagRoll.ALIKE, BagRoll.SUM),
              List.of(ChoiceRoll.values()),
              FunctionRoll.COMPARISONS)
          .flatMap(Collection::stream)
          .collect(Collectors.toSet());

  private static final Set<Form> PLAIN =
      KNOWN.stream()
          .filter(
              form ->
                  !DRAWING.contains(form)
                      && !(form instanceof ChoiceRoll)
                      && !List.of(Forms.TIMES, Forms.EXPLODE, Forms.HOLD).contains(form))
          .collect(Collectors.toSet());

  private static boolean isUnknown(Expression part) {
    return part instanceof Expression.Call call && !KNOWN.contains((Form) call.callee());
  }

  public static boolean isRandom(Expression roll) {
    return roll.contains(
        part ->
            isUnknown(part)
                || (part instanceof Expression.Call call
                    && DRAWING.contains((Form) call.callee())));
  }

  /** Whether it is made only of numbers, names and forms that neither draw nor repeat anything. */
  static boolean isPlainWork(Expression roll) {
    if (roll instanceof Expression.Call call && !PLAIN.contains((Form) call.callee())) {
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
    List<Expression> slots = new ArrayList<>();
    for (int i = 0; i < roll.parts().size(); i++) {
      if (roll instanceof Expression.Call call && ((Form) call.callee()).role(i) == role) {
        slots.add(roll.parts().get(i));
      }
      slots.addAll(slots(roll.parts().get(i), role));
    }
    return slots;
  }

  /** What a roll may turn out to be: itself, or for an "if" any of its branches. */
  public static List<Expression> branches(Expression roll) {
    return roll instanceof Expression.Call call && call.callee() == Forms.IF
        ? call.arguments().stream().skip(1).flatMap(branch -> branches(branch).stream()).toList()
        : List.of(roll);
  }

  /** Whether a roll is written as a pool that can have more than one member. */
  public static boolean mayBeSeveral(Expression roll) {
    return roll instanceof Expression.Call call
        && call.callee() instanceof PoolRoll
        && !call.arguments().get(0).equals(Expression.Constant.ONE);
  }

  /** Whether a roll is several dice that are written as in 2d6. */
  public static boolean isPlainDice(Expression roll) {
    return mayBeSeveral(roll)
        && ((PoolRoll) ((Expression.Call) roll).callee()).isPlainDice(roll.parts());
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
    boolean lazy = roll instanceof Expression.Call call && call.callee() == Forms.IF;
    roll.parts().stream().limit(lazy ? 1 : Integer.MAX_VALUE).forEach(RollTraits::check);
    if (roll instanceof Expression.Call call) {
      ((Form) call.callee()).check(call.arguments());
    }
  }

  /** Whether all its chances are sure to be fractions. */
  public boolean hasRationalChances(Expression roll) {
    return !roll.contains(RollTraits::isUnknown)
        && slots(roll, Form.Role.CHANCE).stream().allMatch(chance -> has(chance, false));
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
    if (roll instanceof Expression.Constant constant) {
      return !whole || constant.value().isWhole();
    }
    if (roll instanceof Expression.Name name) {
      return (whole ? isWholeName : isRationalName).test(name.name());
    }
    if (roll instanceof Expression.Call call) {
      Form form = (Form) call.callee();
      if (isUnknown(call)) {
        return false;
      }
      return form == Forms.BEATS
          || form == BagRoll.COUNT
          || IntStream.range(0, call.arguments().size())
              .filter(i -> form.role(i) == Form.Role.VALUE || form.role(i) == Form.Role.POOL)
              .allMatch(i -> has(call.arguments().get(i), whole));
    }
    Expression.Operation operation = (Expression.Operation) roll;
    return switch (operation.operator()) {
      case PLUS, MINUS, TIMES, NEGATE, MIN, MAX ->
          operation.operands().stream().allMatch(part -> has(part, whole));
      case OVER -> !whole && operation.operands().stream().allMatch(part -> has(part, false));
      case POWER ->
          has(operation.first(), whole)
              && isWhole(operation.last())
              && (!whole
                  || (operation.last() instanceof Expression.Constant power
                      && power.value().signum() >= 0));
      default -> false;
    };
  }
}
