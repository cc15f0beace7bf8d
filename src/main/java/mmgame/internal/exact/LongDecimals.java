package mmgame.internal.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** Decimals of any precision, which never underflow. */
final class LongDecimals extends Reals<BigDecimal> {
  LongDecimals(MathContext precision) {
    super(precision);
  }

  @Override
  public BigDecimal of(long value) {
    return BigDecimal.valueOf(value);
  }

  @Override
  public BigDecimal plus(BigDecimal a, BigDecimal b) {
    return isZero(a) ? b : isZero(b) ? a : a.add(b, precision());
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
  BigDecimal from(BigDecimal value) {
    return value.round(precision());
  }

  @Override
  BigDecimal toDecimal(BigDecimal value) {
    return value;
  }

  @Override
  double toDouble(BigDecimal value) {
    return value.doubleValue();
  }

  @Override
  boolean isBelow(BigDecimal a, BigDecimal b) {
    return a.compareTo(b) < 0;
  }

  @Override
  double cost() {
    return 400 + 7 * Cost.product(3.33 * precision().getPrecision());
  }

  @Override
  Optional<BigDecimal> error(double roundings, Accuracy accuracy) {
    return roundings <= 1e13
        ? Optional.of(BigDecimal.ONE.scaleByPowerOfTen(-accuracy.delivered()))
        : Optional.empty();
  }

  @Override
  boolean holds(double leastEatingChance) {
    return true;
  }
}
