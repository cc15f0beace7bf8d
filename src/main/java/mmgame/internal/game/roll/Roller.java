package mmgame.internal.game.roll;

import java.util.Collections;
import java.util.List;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Expression;

/** Rolls at one state, a die at a time. */
public record Roller(Scope scope, Source source) {
  /** Where chance comes from, and who sees the dice fall. */
  public interface Source {
    /** Uniform from 0 up to 1. */
    double uniform();

    /** Uniform among the whole numbers from 0 up to {@code bound}. */
    long below(long bound);

    /** The double nearest to a chance, or a tiny one for a chance that is smaller still. */
    default double chance(Expression value) {
      return nearest(value);
    }

    /** Hears of work on so many values. */
    default void handles(int values) {}

    /** Hears what a coin or a die showed: H, T or a number. */
    default void shows(Object face) {}

    /** Hears of a coin or a die, but not what it showed. */
    default void counts() {}
  }

  public static double nearest(Expression chance) {
    Numbers.chance(chance);
    double value = chance.doubleValue(20);
    return Numbers.sign(chance) == 0 ? 0 : Math.max(value, Double.MIN_NORMAL);
  }

  public Expression value(Expression roll) {
    source.handles(1);
    if (roll instanceof Expression.Name name) {
      return scope.number(name.name());
    }
    if (roll instanceof Expression.Operation operation) {
      Expression first = value(operation.first());
      return Expression.of(
          operation.operator(),
          operation.parts().size() == 1 ? List.of(first) : List.of(first, value(operation.last())));
    }
    return roll instanceof Roll call ? call.sample(this) : roll;
  }

  /** The single values of a pool. Anything else is a pool of one. */
  public List<Expression> pool(Expression roll) {
    if (roll instanceof Expression.Name name) {
      return scope.pool(name.name());
    }
    return roll instanceof GivesPool pool ? pool.samplePool(this) : List.of(value(roll));
  }

  /** The highest value that a roll can have here. */
  Expression highest(Expression roll) {
    return roll.is(Form.DIE) && roll.first().rational().isPresent()
        ? roll.first()
        : Collections.max(Enumerator.brief(scope).of(roll).values(), Numbers::compare);
  }

  /** The same with one more name. */
  public Roller with(String name, List<Expression> pool) {
    return new Roller(scope.with(name, pool), source);
  }
}
