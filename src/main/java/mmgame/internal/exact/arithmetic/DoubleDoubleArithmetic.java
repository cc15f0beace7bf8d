package mmgame.internal.exact.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import mmgame.internal.exact.result.Accuracy;
import org.apache.commons.numbers.core.DD;

/** Pairs of doubles, with about 31 digits: for sums so long that doubles would lose the tenth. */
public final class DoubleDoubleArithmetic extends RealArithmetic<DD> {
  /** Commons Numbers states at most 4 units of 2^-106 for a sum or product, and 10 for a ratio. */
  private static final double UNIT = 0x1p-102;

  public DoubleDoubleArithmetic() {
    super(new MathContext(36), /* cost= */ 30, /* hasRangeOfDouble= */ true);
  }

  @Override
  public DD of(long value) {
    return value == 0 ? DD.ZERO : DD.of(value);
  }

  @Override
  public DD plus(DD a, DD b) {
    return a.add(b);
  }

  @Override
  public DD times(DD a, DD b) {
    return a.multiply(b);
  }

  @Override
  public DD over(DD a, DD b) {
    return a.divide(b);
  }

  /** A pair holds any long exactly, so the ratio of two has one rounding. */
  @Override
  public DD ratio(BigInteger numerator, BigInteger denominator) {
    return numerator.bitLength() < Long.SIZE && denominator.bitLength() < Long.SIZE
        ? of(numerator.longValue()).divide(of(denominator.longValue()))
        : super.ratio(numerator, denominator);
  }

  @Override
  public boolean isZero(DD a) {
    return a.hi() == 0;
  }

  @Override
  public DD from(BigDecimal value) {
    double near = DoubleArithmetic.nonZero(value);
    return near <= Double.MIN_VALUE || Double.isInfinite(near) ? DD.of(near) : DD.from(value);
  }

  @Override
  public BigDecimal toDecimal(DD value) {
    return value.bigDecimalValue().round(precision());
  }

  @Override
  public double toDouble(DD value) {
    return value.doubleValue();
  }

  @Override
  public boolean isBelow(DD a, DD b) {
    return a.hi() < b.hi();
  }

  @Override
  public Optional<BigDecimal> error(double roundings, Accuracy accuracy) {
    BigDecimal delivered = BigDecimal.ONE.scaleByPowerOfTen(-accuracy.delivered());
    return Optional.of(delivered).filter(error -> roundings * UNIT <= error.doubleValue() / 2);
  }

  @Override
  BigDecimal unit() {
    return BigDecimal.valueOf(UNIT);
  }

  @Override
  public Cells<DD> cells(int expected) {
    return new DoubleCells<>(2 * expected) {
      @Override
      public DD get(int index) {
        return DD.ofSum(read(2 * index), read(2 * index + 1));
      }

      @Override
      public void set(int index, DD value) {
        write(2 * index + 1, value.lo());
        write(2 * index, value.hi());
      }
    };
  }
}
