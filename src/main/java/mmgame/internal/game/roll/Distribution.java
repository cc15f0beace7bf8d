package mmgame.internal.game.roll;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import mmgame.internal.fault.LimitException;
import mmgame.internal.number.Rational;

/**
 * The values that something random can have, each with a whole weight out of {@code total}. No
 * weight is 0. The values stand in an order that depends only on how the distribution was made.
 */
public record Distribution<V>(Map<V, BigInteger> weights, BigInteger total) {
  public static final int MAX_VALUES = 200_000;
  private static final long MAX_PAIRS = 10_000_000;

  public static <V> Distribution<V> certain(V value) {
    return new Distribution<>(Map.of(value, BigInteger.ONE), BigInteger.ONE);
  }

  /** The distribution whose total is the sum of these weights. It keeps the map. */
  static <V> Distribution<V> of(Map<V, BigInteger> weights) {
    weights.values().removeIf(weight -> weight.signum() == 0);
    checkValues(weights.size());
    return new Distribution<>(
        weights, weights.values().stream().reduce(BigInteger.ZERO, BigInteger::add));
  }

  /** The same from weights that are fractions. */
  static <V> Distribution<V> ofFractions(Map<V, Rational> weights) {
    BigInteger common =
        weights.values().stream()
            .map(Rational::denominator)
            .reduce(BigInteger.ONE, Distribution::lcm);
    Map<V, BigInteger> whole = new LinkedHashMap<>();
    weights.forEach(
        (value, weight) ->
            whole.put(value, weight.numerator().multiply(common.divide(weight.denominator()))));
    return of(whole);
  }

  public int size() {
    return weights.size();
  }

  public <R> Distribution<R> map(Function<V, R> function) {
    Map<R, BigInteger> mapped = new LinkedHashMap<>();
    weights.forEach(
        (value, weight) -> mapped.merge(function.apply(value), weight, BigInteger::add));
    return new Distribution<>(mapped, total);
  }

  /** Draws a value, and then from the distribution that it leads to. */
  public <R> Distribution<R> flatMap(Function<V, Distribution<R>> next) {
    if (size() == 1) {
      return next.apply(weights.keySet().iterator().next());
    }
    List<Distribution<R>> branches = new ArrayList<>();
    long pairs = 0;
    for (V value : weights.keySet()) {
      branches.add(next.apply(value));
      pairs += branches.get(branches.size() - 1).size();
      checkPairs((double) pairs);
    }
    BigInteger common =
        branches.stream()
            .map(Distribution::total)
            .distinct()
            .reduce(BigInteger.ONE, Distribution::lcm);
    Map<R, BigInteger> mixed = new LinkedHashMap<>();
    Iterator<Distribution<R>> branch = branches.iterator();
    for (BigInteger weight : weights.values()) {
      Distribution<R> taken = branch.next();
      BigInteger scale = weight.multiply(common.divide(taken.total));
      taken.weights.forEach(
          (value, part) -> mixed.merge(value, part.multiply(scale), BigInteger::add));
      checkValues(mixed.size());
    }
    return new Distribution<>(mixed, total.multiply(common));
  }

  /** Joins this with an independent one. */
  public <W, R> Distribution<R> and(Distribution<W> other, BiFunction<V, W, R> join) {
    checkPairs((double) size() * other.size());
    Map<R, BigInteger> joined = new LinkedHashMap<>();
    weights.forEach(
        (a, first) -> {
          other.weights.forEach(
              (b, second) ->
                  joined.merge(join.apply(a, b), first.multiply(second), BigInteger::add));
          checkValues(joined.size());
        });
    return new Distribution<>(joined, total.multiply(other.total));
  }

  /** The same chances with the least total. */
  public Distribution<V> reduced() {
    BigInteger common = weights.values().stream().min(Comparator.naturalOrder()).orElseThrow();
    for (Iterator<BigInteger> rest = weights.values().iterator();
        rest.hasNext() && !common.equals(BigInteger.ONE); ) {
      common = common.gcd(rest.next());
    }
    BigInteger divisor = common;
    Map<V, BigInteger> smaller = new LinkedHashMap<>(weights);
    smaller.replaceAll((value, weight) -> weight.divide(divisor));
    return new Distribution<>(smaller, total.divide(divisor));
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.divide(a.gcd(b)).multiply(b);
  }

  static void checkValues(double values) {
    if (values > MAX_VALUES) {
      throw new LimitException(
          "This roll is past the limit of 200,000 different values. Use smaller dice, or"
              + " simulate.");
    }
  }

  static void checkPairs(double pairs) {
    if (pairs > MAX_PAIRS) {
      throw new LimitException(
          "This roll is past the limit of 10 million ways to combine its parts. Use fewer or"
              + " smaller dice, or simulate.");
    }
  }
}
