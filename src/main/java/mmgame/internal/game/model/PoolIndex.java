package mmgame.internal.game.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * Writes a pool as one long, so that a state stays a row of longs. A whole number stands for
 * itself, and any other pool is numbered as it is met.
 */
final class PoolIndex {
  private static final long FIRST_NUMBERED = 1L << 62;

  /** The longest value: about 600 digits. */
  private static final int MAX_BITS = 2000;

  private static final double MAX_BYTES = Math.min(2e9, Runtime.getRuntime().maxMemory() / 6.0);

  private final List<List<Expression>> pools = new ArrayList<>();
  private final Map<List<Expression>, Long> numbers = new HashMap<>();
  private double bytes;
  private int mostMembers;

  /**
   * Nothing if a member is too long, or if memory is filled by a pool that keeps growing. Refuses
   * any other pools that do not fit.
   */
  OptionalLong number(List<Expression> pool) {
    Optional<Long> whole =
        pool.size() == 1 ? pool.get(0).wholeIn(-(1L << 59), (1L << 59) - 1) : Optional.empty();
    if (whole.isPresent()) {
      return OptionalLong.of(whole.get());
    }
    Long number = numbers.get(pool);
    if (number == null) {
      double size = pool.stream().mapToDouble(PoolIndex::bits).max().orElse(0);
      bytes += 150 + 8.0 * pool.size() + size / 4;
      if (size > MAX_BITS || (bytes > MAX_BYTES && pool.size() > mostMembers)) {
        return OptionalLong.empty();
      }
      if (bytes > MAX_BYTES) {
        throw full();
      }
      mostMembers = Math.max(mostMembers, pool.size());
      number = FIRST_NUMBERED + pools.size();
      pools.add(List.copyOf(pool));
      numbers.put(pools.get(pools.size() - 1), number);
    }
    return OptionalLong.of(number);
  }

  private static LimitException full() {
    return new LimitException(
        "This game has too many states: what it remembers does not fit in memory. Remember less, as"
            + " with pool(0: 48, 1: 4) for a deck in which only aces matter, or simulate.",
        true);
  }

  /** About the length of a value. An irrational one is kept as the steps that gave it. */
  private static double bits(Expression value) {
    return value.rational().isPresent()
        ? value.rational().get().bitLength()
        : 10 + value.parts().stream().mapToDouble(PoolIndex::bits).sum();
  }

  List<Expression> pool(long number) {
    return number < FIRST_NUMBERED
        ? List.of(Numbers.of(number))
        : pools.get((int) (number - FIRST_NUMBERED));
  }

  /** How large a value is: a number by its size and its length, and a pool by its members. */
  double size(long number) {
    if (number < FIRST_NUMBERED) {
      return Math.abs((double) number);
    }
    List<Expression> pool = pool(number);
    return pool.size() == 1
        ? Math.abs(Numbers.toDouble(pool.get(0))) + bits(pool.get(0))
        : pool.size();
  }

  /** The number here of a pool that was numbered elsewhere. */
  long adopt(long number, PoolIndex other) {
    return number < FIRST_NUMBERED
        ? number
        : number(other.pool(number)).orElseThrow(PoolIndex::full);
  }

  boolean isFillingUp() {
    return bytes > MAX_BYTES / 16;
  }

  boolean isHalfFull() {
    return bytes > MAX_BYTES / 2;
  }

  double bytes() {
    return bytes;
  }
}
