package mmgame.internal.game.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** A pool of rolls whose size is known. */
public sealed interface Pool<W> {
  int size();

  /** The pool of the {@code count} highest or lowest, or of all if there are fewer. */
  Pool<W> keep(long count, boolean highest);

  /** The distribution of its values, the highest first. */
  Distribution<List<Expression>, W> values();

  /** The distribution of its sum, in which the sums from {@code cap} up may be one. */
  Distribution<Expression, W> sum(double cap);

  /** The {@code count} highest or lowest of some values, from high to low. */
  static List<Expression> kept(List<Expression> values, long count, boolean highest) {
    int kept = (int) Math.min(count, values.size());
    return Numbers.sorted(values)
        .subList(highest ? 0 : values.size() - kept, highest ? kept : values.size());
  }

  /** A pool as it is typed, from low to high. */
  static String text(List<Expression> pool) {
    if (pool.size() == 1) {
      return pool.get(0).toString();
    }
    Map<Expression, Integer> copies = new LinkedHashMap<>();
    IntStream.range(0, pool.size())
        .forEach(i -> copies.merge(pool.get(pool.size() - 1 - i), 1, Integer::sum));
    StringJoiner text = new StringJoiner(",", "pool(", ")");
    copies.forEach((member, count) -> text.add(member + (count == 1 ? "" : ":" + count)));
    return text.toString();
  }

  /** Values that are known. */
  record Listed<W>(List<Expression> listed, Weights<W> numbers) implements Pool<W> {
    public Listed {
      listed = Numbers.sorted(listed);
    }

    @Override
    public int size() {
      return listed.size();
    }

    @Override
    public Pool<W> keep(long count, boolean highest) {
      return new Listed<>(kept(listed, count, highest), numbers);
    }

    @Override
    public Distribution<List<Expression>, W> values() {
      return Distribution.certain(numbers, listed);
    }

    @Override
    public Distribution<Expression, W> sum(double cap) {
      return Distribution.certain(numbers, Numbers.sum(listed));
    }
  }

  /**
   * Separate rolls of one die, of which those ranked {@code from} up to {@code to} are kept. Rank 0
   * is the highest.
   */
  record Rolled<W>(int rolls, Distribution<Expression, W> die, int from, int to)
      implements Pool<W> {
    @Override
    public int size() {
      return to - from;
    }

    @Override
    public Pool<W> keep(long count, boolean highest) {
      int kept = (int) Math.min(count, size());
      return highest
          ? new Rolled<>(rolls, die, from, from + kept)
          : new Rolled<>(rolls, die, to - kept, to);
    }

    @Override
    public Distribution<List<Expression>, W> values() {
      return new OrderStatistics<List<Expression>, W>(this)
          .fold(
              List.of(),
              (kept, copies) ->
                  Numbers.sorted(Stream.concat(kept.stream(), copies.stream()).toList()));
    }

    @Override
    public Distribution<Expression, W> sum(double cap) {
      if (size() == rolls) {
        return new PoolSum<>(die).of(rolls, cap);
      }
      return new OrderStatistics<Expression, W>(this)
          .fold(
              Numbers.ZERO,
              (sum, copies) ->
                  Numbers.apply(
                      Operator.PLUS,
                      sum,
                      Numbers.apply(Operator.TIMES, copies.get(0), Numbers.of(copies.size()))));
    }
  }
}
