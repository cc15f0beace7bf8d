package mmgame.internal.exact.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Fractions modulo a random prime of 62 bits. They tell at the price of machine numbers whether two
 * sums are exactly equal, which no decimals can. Two that differ have the same residue only if the
 * prime divides their difference: for one of d digits, that has a chance below d/1e17.
 *
 * <p>A value x is held as x 2^64, so that a product needs no division (Montgomery's form).
 */
public final class Residues implements Comparing<Long> {
  private final BigInteger modulus = BigInteger.probablePrime(62, ThreadLocalRandom.current());
  private final long prime = modulus.longValueExact();

  /** The inverse of the prime, modulo 2^64. */
  private final long inverse = modulus.modInverse(BigInteger.ONE.shiftLeft(64)).longValue();

  /** Elimination divides a whole row by one number, so the last reciprocal is kept. */
  private long divisor;

  private long reciprocal;

  @Override
  public Long of(long value) {
    return value == 0 ? 0 : residue(BigInteger.valueOf(value));
  }

  private long residue(BigInteger value) {
    return value.shiftLeft(64).mod(modulus).longValue();
  }

  @Override
  public Long ratio(BigInteger numerator, BigInteger denominator) {
    return over(residue(numerator), residue(denominator));
  }

  @Override
  public Long plus(Long a, Long b) {
    return a + b >= prime ? a + b - prime : a + b;
  }

  @Override
  public Long times(Long a, Long b) {
    long reduced = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, prime);
    return reduced < 0 ? reduced + prime : reduced;
  }

  @Override
  public Long over(Long a, Long b) {
    if (b != divisor) {
      divisor = b;
      reciprocal = residue(BigInteger.valueOf(b).modInverse(modulus).shiftLeft(64));
    }
    return times(a, reciprocal);
  }

  @Override
  public boolean isZero(Long a) {
    return a == 0;
  }

  @Override
  public double cost(Long value) {
    return 20;
  }

  @Override
  public Optional<Difference> difference(Long a, Long b, double roundings, MathContext digits) {
    return a.equals(b)
        ? Optional.of(new Difference(BigDecimal.ZERO, BigDecimal.ZERO))
        : Optional.empty();
  }
}
