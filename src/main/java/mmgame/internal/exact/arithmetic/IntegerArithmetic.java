package mmgame.internal.exact.arithmetic;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import mmgame.internal.game.rules.Chance;
import mmgame.internal.number.Rational;

/**
 * Whole-number weights over a common total. An irrational chance is replaced by a fraction that
 * agrees with it to {@code digits} digits.
 */
public record IntegerArithmetic(int digits) implements Weighing<BigInteger> {
  @Override
  public BigInteger of(long value) {
    return BigInteger.valueOf(value);
  }

  @Override
  public BigInteger plus(BigInteger a, BigInteger b) {
    return a.add(b);
  }

  @Override
  public BigInteger times(BigInteger a, BigInteger b) {
    return scaled(a, b);
  }

  @Override
  public BigInteger over(BigInteger a, BigInteger b) {
    return a.divide(b);
  }

  @Override
  public boolean isZero(BigInteger a) {
    return a.signum() == 0;
  }

  @Override
  public Coin<BigInteger> coin(Chance chance, long eaten, long left) {
    if (chance.isRational()) {
      Rational heads = chance.exactlyAt(eaten, left);
      return new Coin<>(heads.numerator(), heads.complement().numerator(), heads.denominator());
    }
    Chance.Odds odds = chance.oddsAt(eaten, left, digits);
    int scale = Math.max(odds.heads().scale(), odds.tails().scale());
    BigInteger heads = odds.heads().setScale(scale, RoundingMode.UNNECESSARY).unscaledValue();
    BigInteger tails = odds.tails().setScale(scale, RoundingMode.UNNECESSARY).unscaledValue();
    return new Coin<>(heads, tails, heads.add(tails));
  }

  /** The product, with no work when the factor is 1, as it is for fair coins. */
  public static BigInteger scaled(BigInteger value, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? value : value.multiply(factor);
  }

  /** base^0 to base^most. */
  public static BigInteger[] powers(BigInteger base, int most) {
    BigInteger[] powers = new BigInteger[most + 1];
    Arrays.setAll(powers, i -> i == 0 ? BigInteger.ONE : powers[i - 1].multiply(base));
    return powers;
  }

  public static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  @Override
  public BigInteger share(BigInteger weight, BigInteger total) {
    return weight;
  }
}
