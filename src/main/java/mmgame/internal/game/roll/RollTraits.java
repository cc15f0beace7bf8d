package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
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

  /** Whether it is a constant, or never 0, and so is no condition. */
  public static boolean decidesNothing(Expression roll) {
    return roll.isConstant()
        || (!roll.isAny(Form.TESTS) && Range.of(roll, name -> Range.ANY).low() > 0);
  }

  /** The arguments with this role, of every form in the roll. */
  public static List<Expression> slots(Expression roll, Form.Role role) {
    return Roll.within(roll).stream().flatMap(part -> part.partsAs(role).stream()).toList();
  }

  /**
   * What a roll may turn out to be: itself, any branch of an "if", or what a local name stands for.
   */
  public static List<Expression> branches(Expression roll) {
    if (roll instanceof Roll let && let.is(Form.LET)) {
      List<Expression> found = new ArrayList<>(branches(let.last()));
      if (found.removeIf(new Expression.Name(let.bound().orElseThrow())::equals)) {
        found.addAll(branches(let.first()));
      }
      return found;
    }
    return roll.is(Form.IF)
        ? roll.parts().stream().skip(1).flatMap(branch -> branches(branch).stream()).toList()
        : List.of(roll);
  }

  /** Whether a roll is written as a pool that can have more than one member. */
  public static boolean mayBeSeveral(Expression roll) {
    return roll.isAny(Form.OF_DICE) && !roll.first().equals(Expression.Constant.ONE);
  }

  /** Whether a form may roll one of its parts many times, or roll it for each member of a pool. */
  public static boolean repeats(Expression roll) {
    return roll instanceof Roll call
        && (call.form.work == Form.Work.REPEATS || call.isAny(Form.WITH_IT));
  }

  /** Whether a roll is several dice that are written as in 2d6. */
  public static boolean isPlainDice(Expression roll) {
    return mayBeSeveral(roll) && PoolRoll.isPlainDice(roll);
  }

  /** The names whose pool a roll may be. */
  public static List<String> poolNames(Expression roll) {
    return branches(roll).stream()
        .filter(Expression.Name.class::isInstance)
        .flatMap(name -> name.names().stream())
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

  /** What a value is sure to be, the narrowest first. */
  private enum Kind {
    WHOLE,
    FRACTION,
    REAL;

    Kind or(Kind other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** Whether all its chances are sure to be fractions. */
  public boolean hasRationalChances(Expression roll) {
    for (int place = 0; place < roll.parts().size(); place++) {
      Expression part = roll.parts().get(place);
      if ((Roll.role(roll, place) == Form.Role.CHANCE && !isRational(part))
          || !inside(roll, place, () -> kind(roll.first())).hasRationalChances(part)) {
        return false;
      }
    }
    return true;
  }

  /** The traits as one part sees them, which may be with a name for the first part. */
  private RollTraits inside(Expression roll, int place, Supplier<Kind> first) {
    Optional<String> bound = Roll.boundAt(roll, place);
    if (bound.isEmpty()) {
      return this;
    }
    Kind kind = first.get();
    return new RollTraits(
        name -> name.equals(bound.get()) ? kind == Kind.WHOLE : isWholeName.test(name),
        name -> name.equals(bound.get()) ? kind != Kind.REAL : isRationalName.test(name));
  }

  /** Whether its value is sure to be a fraction. */
  public boolean isRational(Expression roll) {
    return kind(roll) != Kind.REAL;
  }

  /** Whether its value is sure to be whole. */
  public boolean isWhole(Expression roll) {
    return kind(roll) == Kind.WHOLE;
  }

  private Kind kind(Expression roll) {
    if (roll instanceof Expression.Name name) {
      if (isWholeName.test(name.name())) {
        return Kind.WHOLE;
      }
      return isRationalName.test(name.name()) ? Kind.FRACTION : Kind.REAL;
    }
    if (roll instanceof Roll call) {
      return call.isAny(Form.COUNTING) ? Kind.WHOLE : ofValues(call);
    }
    if (!(roll instanceof Expression.Operation operation)) {
      return roll.isWhole() ? Kind.WHOLE : Kind.FRACTION;
    }
    Kind first = kind(roll.first());
    Kind last = roll.parts().size() == 1 ? first : kind(roll.last());
    return switch (operation.operator()) {
      case PLUS, MINUS, TIMES, NEGATE, MIN, MAX -> first.or(last);
      case OVER -> first.or(last).or(Kind.FRACTION);
      case POWER -> {
        boolean counts = roll.last().isWhole() && Numbers.sign(roll.last()) >= 0;
        yield last != Kind.WHOLE ? Kind.REAL : first.or(counts ? Kind.WHOLE : Kind.FRACTION);
      }
      default -> Kind.REAL;
    };
  }

  private Kind ofValues(Roll call) {
    Kind named = call.bound().isPresent() ? kind(call.first()) : Kind.WHOLE;
    Kind all = Kind.WHOLE;
    // The members that each(...) is given are no part of its value.
    for (int place = call.is(Form.EACH) ? 1 : 0; place < call.parts().size(); place++) {
      if (call.role(place) == Form.Role.VALUE || call.role(place) == Form.Role.POOL) {
        all =
            all.or(
                place == 0 && call.bound().isPresent()
                    ? named
                    : inside(call, place, () -> named).kind(call.parts().get(place)));
      }
    }
    return all;
  }
}
