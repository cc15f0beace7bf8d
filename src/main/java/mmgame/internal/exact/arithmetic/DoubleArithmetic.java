package mmgame.internal.exact.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.number.Arithmetic;
import mmgame.internal.number.Rational;

/** Machine numbers: fast, and good for the default ten digits. */
public final class DoubleArithmetic extends RealArithmetic<Double> {
  /** The relative error of one rounding, and 1% more for the products of such errors. */
  private static final double UNIT = 1.01 * 0x1p-53;

  private static final Double ZERO = 0.0;

  public DoubleArithmetic() {
    super(new MathContext(20), /* cost= */ 8, /* hasRangeOfDouble= */ true);
  }

  @Override
  public Double of(long value) {
    return value == 0 ? ZERO : Double.valueOf((double) value);
  }

  @Override
  public Double plus(Double a, Double b) {
    return a + b;
  }

  @Override
  public Double times(Double a, Double b) {
    return a * b;
  }

  @Override
  public Double over(Double a, Double b) {
    return a / b;
  }

  @Override
  public boolean isZero(Double a) {
    return a == 0;
  }

  @Override
  public Double from(BigDecimal value) {
    return nonZero(value);
  }

  /** A chance that is too small for a double must not become 0, or a possible bite would vanish. */
  static double nonZero(BigDecimal value) {
    return value.signum() == 0 ? 0 : Math.max(Double.MIN_VALUE, value.doubleValue());
  }

  @Override
  public BigDecimal toDecimal(Double value) {
    return BigDecimal.valueOf(value);
  }

  @Override
  public double toDouble(Double value) {
    return value;
  }

  @Override
  public boolean isBelow(Double a, Double b) {
    return a < b;
  }

  @Override
  public Optional<BigDecimal> error(double roundings, Accuracy accuracy) {
    double error = (roundings + 2) * UNIT;
    return accuracy.digits() <= Accuracy.DEFAULT_DIGITS && error <= 9e-11
        ? Optional.of(new BigDecimal(error, new MathContext(2, RoundingMode.UP)))
        : Optional.empty();
  }

  @Override
  BigDecimal unit() {
    return BigDecimal.valueOf(UNIT);
  }

  @Override
  public double gap(Double a, Double b, double roundings) {
    return Math.abs(a - b) > (a + b) * (roundings + 2) * UNIT + UNDERFLOW ? a - b : Double.NaN;
  }

  @Override
  public Double ratio(BigInteger numerator, BigInteger denominator) {
    return Math.max(numerator.signum() * Double.MIN_VALUE, Rational.ratio(numerator, denominator));
  }

  @Override
  public Cells<Double> cells(int expected) {
    return new DoubleCells<>(expected) {
      @Override
      public void addMultiple(Arithmetic<Double> numbers, int to, Double factor, int from) {
        write(to, read(to) + factor * read(from));
      }

      @Override
      public void addProduct(Arithmetic<Double> numbers, int index, Double a, Double b) {
        write(index, read(index) + a * b);
      }

      @Override
      public void scale(Arithmetic<Double> numbers, int index, Double factor) {
        write(index, read(index) * factor);
      }

      @Override
      public Double get(int index) {
        return read(index);
      }

      @Override
      public void set(int index, Double value) {
        write(index, value);
      }
    };
  }
}
