package mmgame.internal.game.roll;

import java.util.List;
import java.util.stream.Stream;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** A pool of rolls whose size is known. */
sealed interface Pool {
  int size();

  /** The pool of the {@code count} highest or lowest, or of all if there are fewer. */
  Pool keep(long count, boolean highest);

  /** The distribution of its values, the highest first. */
  Distribution<List<Expression>> values(Cancellation cancellation);

  /** The distribution of its sum, with {@code cap} as in {@link Enumerator#of}. */
  Distribution<Expression> sum(double cap, Cancellation cancellation);

  /** Values that are known. */
  record Listed(List<Expression> listed) implements Pool {
    public Listed {
      listed = listed.stream().sorted((a, b) -> Numbers.compare(b, a)).toList();
    }

    @Override
    public int size() {
      return listed.size();
    }

    @Override
    public Listed keep(long count, boolean highest) {
      int kept = (int) Math.min(count, size());
      return new Listed(highest ? listed.subList(0, kept) : listed.subList(size() - kept, size()));
    }

    @Override
    public Distribution<List<Expression>> values(Cancellation cancellation) {
      return Distribution.certain(listed);
    }

    @Override
    public Distribution<Expression> sum(double cap, Cancellation cancellation) {
      return Distribution.certain(Numbers.sum(listed));
    }
  }

  /**
   * Separate rolls of one die, of which those ranked {@code from} up to {@code to} are kept. Rank 0
   * is the highest.
   */
  record Rolled(int rolls, Distribution<Expression> die, int from, int to) implements Pool {
    @Override
    public int size() {
      return to - from;
    }

    @Override
    public Pool keep(long count, boolean highest) {
      int kept = (int) Math.min(count, size());
      return highest
          ? new Rolled(rolls, die, from, from + kept)
          : new Rolled(rolls, die, to - kept, to);
    }

    @Override
    public Distribution<List<Expression>> values(Cancellation cancellation) {
      return new OrderStatistics<List<Expression>>(this, cancellation)
          .fold(
              List.of(),
              (kept, copies) ->
                  new Listed(Stream.concat(kept.stream(), copies.stream()).toList()).listed);
    }

    @Override
    public Distribution<Expression> sum(double cap, Cancellation cancellation) {
      if (size() == rolls) {
        return PoolSum.of(die, rolls, cap, cancellation);
      }
      return new OrderStatistics<Expression>(this, cancellation)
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
