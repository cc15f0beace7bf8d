package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;

/** The forms that roll a pool, or keep a part of one. */
public enum PoolRoll implements GivesPool {
  /** So many separate rolls. */
  TIMES("times(N, ROLL)"),
  HIGHEST("highest(K, POOL)"),
  LOWEST("lowest(K, POOL)");

  private static final int MAX_DICE = 100_000;

  private final String usage;

  PoolRoll(String usage) {
    this.usage = usage;
  }

  @Override
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String usage() {
    return usage;
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.COUNT, this == TIMES ? Role.VALUE : Role.POOL);
  }

  /** Plain dice are written as in 2d6. */
  @Override
  public String text(List<Expression> arguments) {
    return isPlainDice(arguments)
        ? arguments.get(0) + "d" + arguments.get(1).parts().get(0)
        : GivesPool.super.text(arguments);
  }

  boolean isPlainDice(List<Expression> arguments) {
    return this == TIMES
        && isDigits(arguments.get(0))
        && arguments.get(1) instanceof Expression.Call die
        && die.callee() == Forms.DIE
        && isDigits(die.arguments().get(0));
  }

  private static boolean isDigits(Expression value) {
    return value instanceof Expression.Constant && value.toString().matches("\\d{1,18}");
  }

  private static int count(Expression value) {
    long count = Numbers.whole(value, "number of dice", 0);
    if (count > MAX_DICE) {
      throw new BadInputException("A pool is limited to 100,000 dice.");
    }
    return (int) count;
  }

  @Override
  public void check(List<Expression> arguments) {
    if (Forms.isConstant(arguments.get(0))) {
      count(arguments.get(0));
    }
  }

  @Override
  public <W> Distribution<Pool<W>, W> pools(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    Distribution<Integer, W> counts = rolls.of(arguments.get(0)).map(PoolRoll::count);
    if (this != TIMES) {
      return counts.and(
          rolls.pools(arguments.get(1), cap), (count, pool) -> pool.keep(count, this == HIGHEST));
    }
    if (counts.weights().keySet().equals(Set.of(0))) {
      return rolls.certain(new Pool.Listed<>(List.of(), rolls.numbers()));
    }
    Distribution<Expression, W> die = rolls.of(arguments.get(1), cap).reduced();
    return counts.map(count -> new Pool.Rolled<>(count, die, 0, count));
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    // One die that reaches the cap carries the sum there only if no other can be below 0.
    double each = rolls.range(arguments.get(1)).low() >= 0 ? Math.max(cap, 0) : Cap.NONE;
    boolean single = this == TIMES && arguments.get(0).equals(Expression.Constant.ONE);
    Distribution<Pool<W>, W> pools = pools(arguments, rolls, single ? cap : each);
    if (this == TIMES && cap == Cap.NONE && pools.size() > 1) {
      Distribution.checkPairs(pools.values().stream().mapToDouble(PoolRoll::fewestSums).sum());
    }
    return pools.flatMap(pool -> pool.sum(cap));
  }

  /** Each further die of f faces adds at least f - 1 sums. So too many are known in advance. */
  private static double fewestSums(Pool<?> pool) {
    return pool instanceof Pool.Rolled<?> rolled ? rolled.rolls() * (rolled.die().size() - 1.0) : 0;
  }

  @Override
  public List<Expression> samplePool(List<Expression> arguments, Roller rolls) {
    int count = count(rolls.value(arguments.get(0)));
    if (this != TIMES) {
      return Pool.kept(rolls.pool(arguments.get(1)), count, this == HIGHEST);
    }
    List<Expression> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(rolls.value(arguments.get(1)));
    }
    return values;
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    if (this == TIMES) {
      return new Range(Math.max(0, ranges.get(0).low()), Math.max(0, ranges.get(0).high()))
          .times(ranges.get(1));
    }
    return ranges.get(1).ofPart();
  }
}
