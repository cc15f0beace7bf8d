package mmgame.internal.exact.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.game.rules.Chance;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** Floating-point numbers. Weights are chances: their total is 1. */
public abstract class RealArithmetic<T> implements Weighing<T>, Comparing<T> {
  /** Bounds what doubles lose below 1e-308, in up to 1e18 steps that pay up to 1e18 each. */
  static final double UNDERFLOW = 1e-265;

  private final MathContext precision;
  private final double cost;
  private final boolean hasRangeOfDouble;
  private final Map<Expression, Coin<T>> irrationalCoins = new HashMap<>();

  RealArithmetic(MathContext precision, double cost, boolean hasRangeOfDouble) {
    this.precision = precision;
    this.cost = cost;
    this.hasRangeOfDouble = hasRangeOfDouble;
  }

  /** The precision to which chances are worked out before they become a T. */
  public final MathContext precision() {
    return precision;
  }

  public abstract T from(BigDecimal value);

  public abstract BigDecimal toDecimal(T value);

  public abstract double toDouble(T value);

  public abstract boolean isBelow(T a, T b);

  @Override
  public final double cost(T value) {
    return cost();
  }

  @Override
  public T ratio(BigInteger numerator, BigInteger denominator) {
    return from(new BigDecimal(numerator).divide(new BigDecimal(denominator), precision));
  }

  @Override
  public final T share(BigInteger weight, BigInteger total) {
    return ratio(weight, total);
  }

  @Override
  public final int digits() {
    return precision.getPrecision();
  }

  /** The cost of a product and a sum. */
  public final double cost() {
    return cost;
  }

  /** The relative error after so many roundings, or nothing if that misses the accuracy. */
  public abstract Optional<BigDecimal> error(double roundings, Accuracy accuracy);

  /** Bounds the relative error of one rounding. */
  abstract BigDecimal unit();

  @Override
  public final Optional<Difference> difference(T a, T b, double roundings, MathContext digits) {
    BigDecimal noise =
        toDecimal(plus(a, b))
            .multiply(unit().multiply(BigDecimal.valueOf(roundings + 2)), MathContext.DECIMAL64)
            .add(BigDecimal.valueOf(hasRangeOfDouble ? UNDERFLOW : 0), MathContext.DECIMAL64);
    return Optional.of(new Difference(toDecimal(a).subtract(toDecimal(b), digits), noise));
  }

  /** Whether values below 1e-308 are lost. */
  public final boolean hasRangeOfDouble() {
    return hasRangeOfDouble;
  }

  /** Whether nothing that matters underflows in a game of this mean length. */
  public final boolean holdsLength(double steps) {
    return !hasRangeOfDouble || steps <= 1e18;
  }

  /** Whether nothing that matters underflows while a player eats with this small a chance. */
  public final boolean holds(double leastEatingChance) {
    return !hasRangeOfDouble() || leastEatingChance >= 1e-15;
  }

  @Override
  public final Coin<T> coin(Chance chance, long eaten, long left) {
    if (chance.isRational()) {
      return weights(chance.exactlyAt(eaten, left));
    }
    return irrationalCoins.computeIfAbsent(
        chance.at(eaten, left),
        unused -> {
          Chance.Odds odds = chance.oddsAt(eaten, left, precision.getPrecision());
          return new Coin<>(from(odds.heads()), from(odds.tails()), of(1));
        });
  }

  @Override
  public final Coin<T> faces(long count, long all) {
    return weights(Rational.of(count, all));
  }

  private Coin<T> weights(Rational heads) {
    return new Coin<>(
        from(heads.toDecimal(precision)), from(heads.complement().toDecimal(precision)), of(1));
  }
}
