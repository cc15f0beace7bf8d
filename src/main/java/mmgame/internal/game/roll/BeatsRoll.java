package mmgame.internal.game.roll;

import java.util.List;
import java.util.stream.IntStream;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;

/** Two pools are sorted and paired off: in how many pairs the first is strictly higher. */
final class BeatsRoll extends Roll {
  BeatsRoll(List<Expression> arguments) {
    super(Form.BEATS, arguments);
  }

  private static Expression count(List<Expression> first, List<Expression> second) {
    return Numbers.of(
        IntStream.range(0, Math.min(first.size(), second.size()))
            .filter(i -> Numbers.compare(first.get(i), second.get(i)) > 0)
            .count());
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    Distribution<Pool<W>, W> seconds = rolls.pools(arguments.get(1), Cap.NONE);
    return rolls
        .pools(first(), Cap.NONE)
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
  protected Expression sample(Roller rolls) {
    return count(Numbers.sorted(rolls.pool(first())), Numbers.sorted(rolls.pool(arguments.get(1))));
  }

  @Override
  protected Range range(List<Range> ranges) {
    return new Range(0, Math.max(0, Math.min(mostRolls(first()), mostRolls(arguments.get(1)))));
  }

  /** Bounds the size of a pool. */
  private static double mostRolls(Expression pool) {
    return pool.isAny(Form.OF_DICE)
        ? Range.of(pool.first(), unused -> Range.ANY).high()
        : Double.POSITIVE_INFINITY;
  }
}
