package mmgame.internal.exact.referee;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Rational;

/** Sums over all the ways in which things can fall. It gives up when they are too many. */
final class Odds {
  private final Cancellation cancellation;
  private double allowed;

  /** The referee cannot judge this game. The message says why. */
  static final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;

    Declined(String reason) {
      super(reason, null, false, false);
    }
  }

  /** It may do so many products of short fractions. */
  Odds(double allowed, Cancellation cancellation) {
    this.allowed = allowed;
    this.cancellation = cancellation;
  }

  static <A> Map<A, Rational> sure(A value) {
    return Map.of(value, Rational.ONE);
  }

  /** The chances of what follows, if {@code next} tells what follows each first result. */
  <A, B> Map<B, Rational> then(Map<A, Rational> first, Function<A, Map<B, Rational>> next) {
    Map<B, Rational> all = new LinkedHashMap<>();
    first.forEach(
        (value, chance) -> {
          if (chance.signum() != 0) {
            add(all, chance, next.apply(value));
          }
        });
    return all;
  }

  /** Adds a multiple of {@code part} to {@code all}. */
  <A> void add(Map<A, Rational> all, Rational factor, Map<A, Rational> part) {
    part.forEach(
        (value, chance) -> {
          spend(1 + Math.pow((factor.bitLength() + chance.bitLength()) / 50.0, 1.6));
          all.merge(value, factor.times(chance), Rational::plus);
        });
  }

  /** Chances in proportion to these weights. */
  <A> Map<A, Rational> scaled(Map<A, Rational> weights) {
    Map<A, Rational> chances = new HashMap<>();
    add(
        chances,
        Rational.ONE.over(weights.values().stream().reduce(Rational.ZERO, Rational::plus)),
        weights);
    return chances;
  }

  void spend(double products) {
    cancellation.check();
    allowed -= products;
    if (allowed < 0) {
      throw new Declined("it is too large");
    }
  }
}
