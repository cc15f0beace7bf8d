package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;

/** So many separate rolls as a pool, or the highest or lowest members of one. */
final class PoolRoll extends GivesPool {
  private static final int MAX_DICE = 100_000;

  /** The most that dice notation has room for: 18 digits. */
  private static final long MOST_WRITTEN = 999_999_999_999_999_999L;

  PoolRoll(Form form, List<Expression> arguments) {
    super(form, arguments, List.of());
  }

  /** Plain dice are written as in 2d6. */
  @Override
  public String toString() {
    return isPlainDice(this) ? first() + "d" + last().first() : super.toString();
  }

  static boolean isPlainDice(Expression roll) {
    return roll.is(Form.TIMES)
        && roll.first().wholeIn(0, MOST_WRITTEN).isPresent()
        && roll.last().is(Form.DIE)
        && roll.last().first().wholeIn(0, MOST_WRITTEN).isPresent();
  }

  private static int count(Expression value) {
    long count = Numbers.whole(value, "number of dice", 0);
    if (count > MAX_DICE) {
      throw new BadInputException("A pool is limited to 100,000 dice.");
    }
    return (int) count;
  }

  @Override
  protected void check() {
    if (first().isConstant()) {
      count(first());
    }
  }

  @Override
  protected <W> Distribution<Pool<W>, W> pools(Enumerator<W> rolls, double cap) {
    Distribution<Integer, W> counts = rolls.of(first()).map(PoolRoll::count);
    if (form != Form.TIMES) {
      return counts.and(
          rolls.pools(arguments.get(1), cap),
          (count, pool) -> pool.keep(count, form == Form.HIGHEST));
    }
    if (counts.weights().keySet().equals(Set.of(0))) {
      return rolls.certain(new Pool.Listed<>(List.of(), rolls.numbers()));
    }
    Distribution<Expression, W> die = rolls.of(arguments.get(1), cap).reduced();
    return counts.map(count -> new Pool.Rolled<>(count, die, 0, count));
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    // One die that reaches the cap carries the sum there only if no other can be below 0.
    double each = rolls.range(arguments.get(1)).low() >= 0 ? Math.max(cap, 0) : Cap.NONE;
    boolean single = form == Form.TIMES && first().equals(Expression.Constant.ONE);
    Distribution<Pool<W>, W> pools = pools(rolls, single ? cap : each);
    if (form == Form.TIMES && cap == Cap.NONE && pools.size() > 1) {
      Distribution.checkPairs(pools.values().stream().mapToDouble(PoolRoll::fewestSums).sum());
    }
    return pools.flatMap(pool -> pool.sum(cap));
  }

  /** Each further die of f faces adds at least f - 1 sums. So too many are known in advance. */
  private static double fewestSums(Pool<?> pool) {
    return pool instanceof Pool.Rolled<?> rolled ? rolled.rolls() * (rolled.die().size() - 1.0) : 0;
  }

  @Override
  protected List<Expression> samplePool(Roller rolls) {
    int count = count(rolls.value(first()));
    if (form != Form.TIMES) {
      return Pool.kept(rolls.pool(arguments.get(1)), count, form == Form.HIGHEST);
    }
    List<Expression> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(rolls.value(arguments.get(1)));
    }
    return values;
  }

  @Override
  protected Range range(List<Range> ranges) {
    if (form == Form.TIMES) {
      return new Range(Math.max(0, ranges.get(0).low()), Math.max(0, ranges.get(0).high()))
          .times(ranges.get(1));
    }
    return ranges.get(1).ofPart();
  }
}
