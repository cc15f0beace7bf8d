package mmgame.internal.game.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import mmgame.internal.number.Expression;

/**
 * The kept dice of a pool, without listing its rolls. It goes through the faces in order, and
 * chooses how many of the dice that are left show each: k of m do so in C(m, k) w^k ways, for a
 * face of weight w. Once the kept ranks are filled, the other dice only have to show later faces.
 *
 * @param <A> what is gathered from the kept dice, such as their sum
 */
record OrderStatistics<A, W>(Pool.Rolled<W> pool) {
  /** So many dice have their faces, and the kept ones among them gave this. */
  private record Partial<A>(int placed, A gathered) {}

  /** {@code add} takes in some kept dice that show the same face. */
  Distribution<A, W> fold(A nothing, BiFunction<A, List<Expression>, A> add) {
    Weights<W> numbers = pool.die().numbers();
    if (pool.size() == 0) {
      return Distribution.certain(numbers, nothing);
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
    pool.die().checkDigits(pool.rolls(), (double) pool.size() * faces.size());
    Map<Partial<A>, W> open = Map.of(new Partial<>(0, nothing), numbers.of(1));
    Map<A, W> done = new LinkedHashMap<>();
    W remaining = pool.die().total();
    double work = 0;
    for (int place = 0; place < faces.size(); place++) {
      Expression face = faces.get(place);
      W weight = requireNonNull(pool.die().weights().get(face));
      W later = numbers.minus(remaining, weight);
      Map<Partial<A>, W> next = new LinkedHashMap<>();
      Map<Integer, List<W>> tables = new HashMap<>();
      Distribution.checkPairs(work + (double) open.size() * to * (faces.size() - place) / 4);
      for (Map.Entry<Partial<A>, W> entry : open.entrySet()) {
        int placed = entry.getKey().placed;
        List<W> ways =
            tables.computeIfAbsent(
                placed, unused -> ways(pool.rolls() - placed, to - placed, weight, later));
        work += ways.size();
        for (int count = 0; count < ways.size(); count++) {
          int kept = placed + count - Math.max(placed, from);
          A gathered =
              kept > 0
                  ? add.apply(entry.getKey().gathered, Collections.nCopies(kept, face))
                  : entry.getKey().gathered;
          W product = numbers.times(entry.getValue(), ways.get(count));
          if (placed + count == to) {
            done.merge(gathered, product, numbers::plus);
          } else if (!numbers.isZero(later)) {
            next.merge(new Partial<>(placed + count, gathered), product, numbers::plus);
          }
        }
        Distribution.checkValues(Math.max(done.size(), next.size()));
      }
      open = next;
      remaining = later;
    }
    return Distribution.of(numbers, done);
  }

  /**
   * Entry k is the weight of k among {@code dice} showing the face. The last, at {@code needed}, is
   * that of so many or more showing it, while the others show later faces.
   */
  private List<W> ways(int dice, int needed, W weight, W later) {
    Weights<W> numbers = pool.die().numbers();
    List<W> ways = new ArrayList<>();
    W fewer = numbers.of(0);
    W choices = numbers.of(1);
    for (int k = 0; k < needed; k++) {
      ways.add(choices);
      fewer = numbers.plus(numbers.times(fewer, later), choices);
      choices = numbers.times(choices, numbers.times(weight, numbers.of(dice - (long) k)));
      choices = numbers.over(choices, numbers.of(k + 1L));
    }
    ways.add(
        numbers.minus(
            numbers.pow(numbers.plus(weight, later), dice),
            numbers.times(fewer, numbers.pow(later, dice - needed + 1))));
    return ways;
  }
}
