package mmgame.internal.exact.independent;

import mmgame.internal.exact.arithmetic.Field;

/**
 * How a set of players stands at the end of a round, given that all of them are out by then. Sets
 * join by products and sums alone, so that a tiny chance keeps its digits.
 *
 * @param size the number of players
 * @param before the chance that all were out before this round
 * @param one that exactly one runs out now, and some before
 * @param several that two or more run out now, and some before
 * @param all that all run out now
 */
public record GroupFinish<T>(int size, T before, T one, T several, T all) {
  public static <T> GroupFinish<T> ofPlayer(Field<T> numbers, T before, T now) {
    return new GroupFinish<>(1, before, numbers.of(0), numbers.of(0), now);
  }

  public static <T> GroupFinish<T> ofNobody(Field<T> numbers) {
    return new GroupFinish<>(0, numbers.of(1), numbers.of(0), numbers.of(0), numbers.of(0));
  }

  public GroupFinish<T> and(GroupFinish<T> other, Field<T> n) {
    if (size == 0 || other.size == 0) {
      return size == 0 ? other : this;
    }
    T oneNow = n.plus(n.times(before, other.exactlyOne()), n.times(exactlyOne(), other.before));
    T severalNow = n.of(0);
    if (size + other.size > 2) {
      T onOneSide =
          n.plus(n.times(before, other.twoOrMore(n)), n.times(twoOrMore(n), other.before));
      T onBoth =
          n.plus(
              n.times(n.plus(one, several), other.any(n)),
              n.times(all, n.plus(other.one, other.several)));
      severalNow = n.plus(onOneSide, onBoth);
    }
    return new GroupFinish<>(
        size + other.size,
        n.times(before, other.before),
        oneNow,
        severalNow,
        n.times(all, other.all));
  }

  /** So many such sets together. */
  public GroupFinish<T> times(int count, Field<T> numbers) {
    if (count <= 1) {
      return count == 0 ? ofNobody(numbers) : this;
    }
    GroupFinish<T> half = times(count / 2, numbers);
    GroupFinish<T> even = half.and(half, numbers).flushed(numbers);
    return count % 2 == 0 ? even : even.and(this, numbers);
  }

  /** A billionth power could leave the range even of long decimals. */
  private GroupFinish<T> flushed(Field<T> n) {
    return new GroupFinish<>(size, n.flush(before), n.flush(one), n.flush(several), n.flush(all));
  }

  private T exactlyOne() {
    return size == 1 ? all : one;
  }

  public T twoOrMore(Field<T> numbers) {
    return size == 1 ? several : numbers.plus(several, all);
  }

  /** The chance that the last of them runs out now. */
  public T any(Field<T> numbers) {
    return numbers.plus(numbers.plus(one, several), all);
  }
}
