package mmgame.internal.exact.player;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import mmgame.internal.exact.arithmetic.Weighing;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Toss;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.number.Arithmetic;

/**
 * The distribution of what a hand eats in one round, in weights out of {@code total}.
 *
 * @param bites the positive bites that can occur, rising
 * @param weights the weight of each
 * @param idle the weight of eating nothing
 * @param eating the sum of {@code weights}
 * @param roundings bounds the relative error of any weight, in roundings
 */
public record BiteDistribution<T>(
    List<Long> bites, List<T> weights, T idle, T eating, T total, int roundings) {
  private static final int MAX_BITES = 100_000;
  private static final long MAX_PAIRS = 4_000_000;

  /** The distribution at a state. Bites that finish her count as a bite of just {@code left}. */
  public static <T> BiteDistribution<T> of(
      Weighing<T> numbers, Hand hand, long eaten, long left, Budget budget) {
    return hand.tosses()
        .map(tosses -> ofTosses(numbers, tosses, eaten, left))
        .orElseGet(() -> ofRoll(numbers, hand, eaten, left, budget));
  }

  /** Any roll: its exact distribution, rounded once. */
  private static <T> BiteDistribution<T> ofRoll(
      Weighing<T> numbers, Hand hand, long eaten, long left, Budget budget) {
    Distribution<Long, BigInteger> exact =
        hand.bites(eaten, left, hand.isRational() ? 0 : numbers.digits() + 10, budget);
    NavigableMap<Long, BigInteger> eating = new TreeMap<>(exact.weights());
    BigInteger idle = Objects.requireNonNullElse(eating.remove(0L), BigInteger.ZERO);
    Function<BigInteger, T> share = weight -> numbers.share(weight, exact.total());
    return new BiteDistribution<>(
        List.copyOf(eating.keySet()),
        eating.values().stream().map(share).toList(),
        share.apply(idle),
        share.apply(exact.total().subtract(idle)),
        share.apply(exact.total()),
        2);
  }

  /** A plain sum of coins and dice, convolved in the solver's own numbers. */
  private static <T> BiteDistribution<T> ofTosses(
      Weighing<T> numbers, List<Toss> tosses, long eaten, long left) {
    NavigableMap<Long, T> distribution = new TreeMap<>(Map.of(0L, numbers.of(1)));
    T total = numbers.of(1);
    int roundings = 0;
    long pairs = 0;
    for (Toss toss : tosses) {
      Map<Long, T> shown = new HashMap<>();
      total = numbers.times(total, show(numbers, toss, eaten, left, shown));
      shown.values().removeIf(numbers::isZero);
      pairs += (long) distribution.size() * shown.size();
      if (pairs > MAX_PAIRS) {
        throw tooManyBites();
      }
      roundings +=
          2
              + Math.min(distribution.size(), shown.size())
              + (distribution.lastKey() + Collections.max(shown.keySet()) > left
                  ? distribution.size() * shown.size()
                  : 0);
      NavigableMap<Long, T> sums = new TreeMap<>();
      distribution.forEach(
          (a, p) ->
              shown.forEach(
                  (b, q) -> sums.merge(Math.min(a + b, left), numbers.times(p, q), numbers::plus)));
      distribution = sums;
    }
    return ofWeights(numbers, distribution, total, roundings);
  }

  /** From the weight of each bite, that of 0 included. No bite may be below 0. */
  public static <T> BiteDistribution<T> ofWeights(
      Arithmetic<T> numbers, NavigableMap<Long, T> weights, T total, int roundings) {
    T idle = weights.getOrDefault(0L, numbers.of(0));
    NavigableMap<Long, T> eating = weights.tailMap(0L, false);
    return new BiteDistribution<>(
        List.copyOf(eating.keySet()),
        List.copyOf(eating.values()),
        idle,
        eating.values().stream().reduce(numbers.of(0), numbers::plus),
        total,
        roundings);
  }

  /** Fills in the weight of each bite of one toss, and returns their total. */
  private static <T> T show(
      Weighing<T> numbers, Toss toss, long eaten, long left, Map<Long, T> shown) {
    if (toss instanceof Toss.Coin coin) {
      Weighing.Coin<T> weights = numbers.coin(coin.chance(), eaten, left);
      shown.put(coin.bite(), weights.heads());
      shown.put(0L, weights.tails());
      return weights.total();
    }
    if (toss instanceof Toss.Die die) {
      long top = Math.min(die.sides(), left);
      if (top > MAX_BITES) {
        throw tooManyBites();
      }
      Weighing.Coin<T> one = numbers.faces(1, die.sides());
      LongStream.range(1, top).forEach(bite -> shown.put(bite, one.heads()));
      shown.put(top, numbers.faces(die.sides() - top + 1, die.sides()).heads());
      return one.total();
    }
    List<Long> faces = ((Toss.Faces) toss).bites();
    faces.stream()
        .collect(Collectors.groupingBy(bite -> bite, Collectors.counting()))
        .forEach((bite, count) -> shown.put(bite, numbers.faces(count, faces.size()).heads()));
    return numbers.faces(1, faces.size()).total();
  }

  private static LimitException tooManyBites() {
    return new LimitException(
        "This hand is past the limit of 100,000 different bites, or 4 million ways to add them. Use"
            + " simulate.");
  }

  public int size() {
    return bites.size();
  }

  public boolean isStuck() {
    return bites.isEmpty();
  }

  long smallest() {
    return bites.get(0);
  }

  public long largest() {
    return bites.get(bites.size() - 1);
  }

  /** The most eating rounds that {@code start} sweets can take. */
  public long mostMeals(long start) {
    return Math.floorDiv(start - 1, smallest()) + 1;
  }
}
