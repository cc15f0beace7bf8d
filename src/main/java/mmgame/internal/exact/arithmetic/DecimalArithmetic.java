package mmgame.internal.exact.arithmetic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.number.Decimals;

/** Decimals of any precision, which never underflow. */
public final class DecimalArithmetic extends RealArithmetic<BigDecimal> {
  private static final int NEGLIGIBLE_DIGITS = 400;

  public DecimalArithmetic(MathContext precision) {
    super(
        precision,
        400 + 7 * Cost.product(3.33 * precision.getPrecision()),
        /* hasRangeOfDouble= */ false);
  }

  @Override
  public BigDecimal of(long value) {
    return BigDecimal.valueOf(value);
  }

  @Override
  public BigDecimal plus(BigDecimal a, BigDecimal b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    return a.add(b, precision());
  }

  @Override
  public BigDecimal times(BigDecimal a, BigDecimal b) {
    if (isZero(a) || isZero(b)) {
      return BigDecimal.ZERO;
    }
    return b.compareTo(BigDecimal.ONE) == 0 ? a : a.multiply(b, precision());
  }

  @Override
  public BigDecimal over(BigDecimal a, BigDecimal b) {
    return a.divide(b, precision());
  }

  @Override
  public boolean isZero(BigDecimal a) {
    return a.signum() == 0;
  }

  @Override
  public BigDecimal from(BigDecimal value) {
    return value.round(precision());
  }

  @Override
  public BigDecimal toDecimal(BigDecimal value) {
    return value;
  }

  @Override
  public double toDouble(BigDecimal value) {
    return value.doubleValue();
  }

  @Override
  public boolean isBelow(BigDecimal a, BigDecimal b) {
    return a.compareTo(b) < 0;
  }

  @Override
  public BigDecimal flush(BigDecimal value) {
    return Decimals.exponent(value) < -NEGLIGIBLE_DIGITS - precision().getPrecision()
        ? BigDecimal.ZERO
        : value;
  }

  @Override
  public Optional<BigDecimal> error(double roundings, Accuracy accuracy) {
    if (!(roundings < 1e30)) {
      return Optional.empty();
    }
    // Past the roundings that the spare digits have room for, the error grows with them.
    BigDecimal error =
        BigDecimal.ONE.scaleByPowerOfTen(
            (int) Math.ceil(Math.log10(Math.max(1, roundings / 1e13))) - accuracy.delivered());
    return Optional.of(error).filter(found -> Decimals.exponent(found) <= -accuracy.promised() - 1);
  }

  @Override
  BigDecimal unit() {
    return BigDecimal.ONE.scaleByPowerOfTen(1 - digits());
  }
}
