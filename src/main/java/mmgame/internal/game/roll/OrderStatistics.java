package mmgame.internal.game.roll;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Expression;

/**
 * The kept dice of a pool, without listing its rolls. It goes through the faces in order, and
 * chooses how many of the dice that are left show each: k of m do so in C(m, k) w^k ways, for a
 * face of weight w. Once the kept ranks are filled, the other dice only have to show later faces.
 *
 * @param <A> what is gathered from the kept dice, such as their sum
 */
record OrderStatistics<A>(Pool.Rolled pool, Cancellation cancellation) {
  /** So many dice have their faces, and the kept ones among them gave this. */
  private record Partial<A>(int placed, A gathered) {}

  /** {@code add} takes in some kept dice that show the same face. */
  Distribution<A> fold(A nothing, BiFunction<A, List<Expression>, A> add) {
    if (pool.size() == 0) {
      return Distribution.certain(nothing);
    }
    // Start from the end that is nearer to the kept dice.
    boolean downward = pool.to() <= pool.rolls() - pool.from();
    int from = downward ? pool.from() : pool.rolls() - pool.to();
    int to = from + pool.size();
    List<Expression> faces =
        pool.die().weights().keySet().stream()
            .sorted((a, b) -> downward ? Numbers.compare(b, a) : Numbers.compare(a, b))
            .toList();
    Distribution.checkValues((double) pool.size() * faces.size());
    PoolSum.checkDigits(pool.die(), pool.rolls(), (double) pool.size() * faces.size());
    Map<Partial<A>, BigInteger> open = Map.of(new Partial<>(0, nothing), BigInteger.ONE);
    Map<A, BigInteger> done = new LinkedHashMap<>();
    BigInteger remaining = pool.die().total();
    double work = 0;
    for (int place = 0; place < faces.size(); place++) {
      Expression face = faces.get(place);
      BigInteger weight = requireNonNull(pool.die().weights().get(face));
      BigInteger later = remaining.subtract(weight);
      Map<Partial<A>, BigInteger> next = new LinkedHashMap<>();
      Map<Integer, BigInteger[]> tables = new HashMap<>();
      Distribution.checkPairs(work + (double) open.size() * to * (faces.size() - place) / 4);
      for (Map.Entry<Partial<A>, BigInteger> entry : open.entrySet()) {
        cancellation.check();
        int placed = entry.getKey().placed;
        BigInteger[] ways =
            tables.computeIfAbsent(
                placed, unused -> ways(pool.rolls() - placed, to - placed, weight, later));
        work += ways.length;
        for (int count = 0; count < ways.length; count++) {
          int kept = placed + count - Math.max(placed, from);
          A gathered =
              kept > 0
                  ? add.apply(entry.getKey().gathered, Collections.nCopies(kept, face))
                  : entry.getKey().gathered;
          BigInteger product = entry.getValue().multiply(ways[count]);
          if (placed + count == to) {
            done.merge(gathered, product, BigInteger::add);
          } else if (later.signum() > 0) {
            next.merge(new Partial<>(placed + count, gathered), product, BigInteger::add);
          }
        }
        Distribution.checkValues(Math.max(done.size(), next.size()));
      }
      open = next;
      remaining = later;
    }
    return Distribution.of(done);
  }

  /**
   * Entry k is the weight of k among {@code dice} showing the face. The last, at {@code needed}, is
   * that of so many or more showing it, while the others show later faces.
   */
  private static BigInteger[] ways(int dice, int needed, BigInteger weight, BigInteger later) {
    BigInteger[] ways = new BigInteger[needed + 1];
    BigInteger fewer = BigInteger.ZERO;
    BigInteger choices = BigInteger.ONE;
    for (int k = 0; k < needed; k++) {
      ways[k] = choices;
      fewer = fewer.multiply(later).add(choices);
      choices =
          choices
              .multiply(weight)
              .multiply(BigInteger.valueOf(dice - (long) k))
              .divide(BigInteger.valueOf(k + 1L));
    }
    ways[needed] =
        weight.add(later).pow(dice).subtract(fewer.multiply(later.pow(dice - needed + 1)));
    return ways;
  }
}
