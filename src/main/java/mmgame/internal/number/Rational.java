package mmgame.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mmgame.internal.fault.BadInputException;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational HALF = of(1, 2);

  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new BadInputException("Division by zero.");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger gcd = numerator.gcd(denominator);
    BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigIntegerExact())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()), List.of(BigInteger.TEN));
  }

  /**
   * Reduces a fraction whose positive denominator has no primes but those of {@code bases}. This
   * takes no gcd of long numbers, which is quadratic and slow.
   */
  public static Rational of(
      BigInteger numerator, BigInteger denominator, Iterable<BigInteger> bases) {
    if (numerator.signum() == 0) {
      return ZERO;
    }
    int twos = Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit());
    Rational reduced = new Rational(numerator.shiftRight(twos), denominator.shiftRight(twos));
    for (BigInteger base : bases) {
      if (base.bitLength() < Integer.SIZE
          && reduced.signum() > 0
          && reduced.bitLength() <= ShortDivision.MAX_BITS) {
        reduced = reduced.cancelShort(base.intValue() >> base.getLowestSetBit());
        continue;
      }
      BigInteger common = reduced.commonFactor(base.shiftRight(base.getLowestSetBit()));
      while (!common.equals(BigInteger.ONE)) {
        reduced = reduced.cancelPowers(common);
        common = reduced.commonFactor(common);
      }
    }
    return reduced;
  }

  /** Cancels all primes of a small base, as many at a time as fit a word. */
  private Rational cancelShort(int base) {
    int power = base;
    while (base > 1 && power <= Integer.MAX_VALUE / base) {
      power *= base;
    }
    ShortDivision top = new ShortDivision(numerator);
    int common = ArithmeticUtils.gcd(power, top.remainder(power));
    if (common == 1) {
      return this;
    }
    ShortDivision bottom = new ShortDivision(denominator);
    for (common = ArithmeticUtils.gcd(common, bottom.remainder(common));
        common > 1;
        common = ArithmeticUtils.gcd(common, bottom.remainder(common))) {
      top.divide(common);
      bottom.divide(common);
      common = ArithmeticUtils.gcd(common, top.remainder(common));
    }
    return new Rational(top.value(), bottom.value());
  }

  private BigInteger commonFactor(BigInteger base) {
    BigInteger common = base.equals(BigInteger.ONE) ? base : base.gcd(numerator.mod(base));
    return common.equals(BigInteger.ONE) ? common : common.gcd(denominator.mod(common));
  }

  /** Cancels factor, factor^2, factor^4 and so on, for as long as they divide both terms. */
  private Rational cancelPowers(BigInteger factor) {
    BigInteger[] top = numerator.divideAndRemainder(factor);
    if (top[1].signum() != 0) {
      return this;
    }
    BigInteger[] bottom = denominator.divideAndRemainder(factor);
    return bottom[1].signum() != 0
        ? this
        : new Rational(top[0], bottom[0]).cancelPowers(factor.multiply(factor));
  }

  /** Reads back what {@link #toString} wrote, trusting that it is in lowest terms. */
  public static Rational restore(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? of(digits(text))
        : new Rational(digits(text.substring(0, slash)), digits(text.substring(slash + 1)));
  }

  /** BigInteger's own parser is quadratic, so long numbers are read in halves. */
  private static BigInteger digits(String text) {
    if (text.length() < 2000 || text.startsWith("-")) {
      return new BigInteger(text);
    }
    int split = text.length() / 2;
    return digits(text.substring(0, split))
        .multiply(BigInteger.TEN.pow(text.length() - split))
        .add(digits(text.substring(split)));
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public Rational plus(Rational other) {
    if (isWhole() && other.isWhole()) {
      return of(numerator.add(other.numerator));
    }
    // Only a factor that the denominators share can cancel, so the gcds are of shorter numbers.
    BigInteger shared = denominator.gcd(other.denominator);
    BigInteger own = denominator.divide(shared);
    BigInteger sum =
        numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(own));
    BigInteger cancelled = sum.gcd(shared);
    return new Rational(sum.divide(cancelled), own.multiply(other.denominator.divide(cancelled)));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    if (isWhole() && other.isWhole()) {
      return of(numerator.multiply(other.numerator));
    }
    BigInteger first = numerator.gcd(other.denominator);
    BigInteger second = other.numerator.gcd(denominator);
    return new Rational(
        numerator.divide(first).multiply(other.numerator.divide(second)),
        denominator.divide(second).multiply(other.denominator.divide(first)));
  }

  public Rational over(Rational other) {
    if (other.signum() == 0) {
      throw new BadInputException("Division by zero.");
    }
    return times(
        new Rational(
            other.signum() < 0 ? other.denominator.negate() : other.denominator,
            other.numerator.abs()));
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** One minus this. */
  public Rational complement() {
    return new Rational(denominator.subtract(numerator), denominator);
  }

  public Rational pow(int exponent) {
    return exponent < 0
        ? ONE.over(this).pow(-exponent)
        : new Rational(numerator.pow(exponent), denominator.pow(exponent));
  }

  /** The greatest whole number that is not above this. */
  public Rational floor() {
    return of(numerator.subtract(numerator.mod(denominator)).divide(denominator));
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  public int bitLength() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }

  /** The value of a whole number that fits a long. */
  public long longValue() {
    return numerator.longValueExact();
  }

  /** The double nearest to a ratio, which need not be in lowest terms. */
  public static double ratio(BigInteger numerator, BigInteger denominator) {
    return new Rational(numerator, denominator).doubleValue();
  }

  /** The nearest double, however long the terms are. */
  public double doubleValue() {
    if (bitLength() <= 53) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    int shift = 62 - numerator.bitLength() + denominator.bitLength();
    BigInteger[] parts =
        numerator
            .abs()
            .shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
    // A remainder sets the last bit, so that the one rounding to 53 bits is right.
    BigInteger bits = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return signum() * Math.scalb(bits.doubleValue(), -shift);
  }

  public BigDecimal toDecimal(MathContext precision) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), precision);
  }

  /** The exact decimal, if it is finite. */
  public Optional<BigDecimal> finiteDecimal() {
    int twos = denominator.getLowestSetBit();
    BigInteger odd = denominator.shiftRight(twos);
    int fives = (int) Math.ceil((odd.bitLength() - 1) * Math.log(2) / Math.log(5));
    if (!FIVE.pow(fives).equals(odd)) {
      return Optional.empty();
    }
    int scale = Math.max(twos, fives);
    return Optional.of(
        new BigDecimal(numerator.multiply(FIVE.pow(scale - fives)).shiftLeft(scale - twos), scale));
  }

  /** The value as a person would type it: {@code 0.3}, {@code 1e-9} or {@code 1/3}. */
  public String toLiteral() {
    return isWhole() ? toString() : finiteDecimal().map(Decimals::text).orElseGet(this::toString);
  }

  @Override
  public int compareTo(Rational other) {
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return isWhole() ? text(numerator) : text(numerator) + "/" + text(denominator);
  }

  /**
   * The same, with the digits of long terms kept in {@code known} for fractions that share them.
   */
  public String toString(Map<BigInteger, String> known) {
    return denominator.bitLength() <= ShortDivision.MAX_BITS
        ? toString()
        : known.computeIfAbsent(numerator, Rational::text)
            + "/"
            + known.computeIfAbsent(denominator, Rational::text);
  }

  private static String text(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return Long.toString(value.longValue());
    }
    return value.signum() > 0 && value.bitLength() <= ShortDivision.MAX_BITS
        ? new ShortDivision(value).digits()
        : value.toString();
  }
}
