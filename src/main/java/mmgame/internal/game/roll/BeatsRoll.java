package mmgame.internal.game.roll;

import java.util.List;
import java.util.stream.IntStream;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;

/** Two pools are sorted and paired off: in how many pairs the first is strictly higher. */
final class BeatsRoll extends WordForm {
  BeatsRoll() {
    super("beats(POOL, POOL)", 2, Role.POOL, Role.POOL);
  }

  private static Expression count(List<Expression> first, List<Expression> second) {
    return Numbers.of(
        IntStream.range(0, Math.min(first.size(), second.size()))
            .filter(i -> Numbers.compare(first.get(i), second.get(i)) > 0)
            .count());
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    Distribution<Pool<W>, W> seconds = rolls.pools(arguments.get(1), Cap.NONE);
    return rolls
        .pools(arguments.get(0), Cap.NONE)
        .flatMap(
            first ->
                seconds.flatMap(
                    second -> {
                      int pairs = Math.min(first.size(), second.size());
                      return first
                          .keep(pairs, true)
                          .values()
                          .and(second.keep(pairs, true).values(), BeatsRoll::count);
                    }));
  }

  @Override
  public Expression sample(List<Expression> arguments, Roller rolls) {
    return count(
        Numbers.sorted(rolls.pool(arguments.get(0))), Numbers.sorted(rolls.pool(arguments.get(1))));
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    return new Range(
        0, Math.max(0, Math.min(mostRolls(arguments.get(0)), mostRolls(arguments.get(1)))));
  }

  /** Bounds the size of a pool. Every form of pool has that bound as its first argument. */
  private static double mostRolls(Expression pool) {
    return pool instanceof Expression.Call call && call.callee() instanceof PoolRoll
        ? Range.of(call.arguments().get(0), unused -> Range.ANY).high()
        : Double.POSITIVE_INFINITY;
  }
}
