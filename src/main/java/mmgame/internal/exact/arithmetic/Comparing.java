package mmgame.internal.exact.arithmetic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** Numbers that can tell how two computed sums differ, at least where they are far enough apart. */
public interface Comparing<T> extends Field<T> {
  /** A difference, and a bound on its absolute error. */
  record Difference(BigDecimal value, BigDecimal noise) {}

  /**
   * a - b to these digits, for sums of positive terms with at most so many roundings each. Nothing
   * if these numbers cannot tell.
   */
  Optional<Difference> difference(T a, T b, double roundings, MathContext digits);

  /** The same as a double whose sign is sure, or else NaN. It is 0 only if a and b are equal. */
  default double gap(T a, T b, double roundings) {
    return difference(a, b, roundings, MathContext.DECIMAL64)
        .filter(found -> found.noise.signum() == 0 || found.value.abs().compareTo(found.noise) > 0)
        .map(Difference::value)
        .map(gap -> gap.signum() * Math.max(Double.MIN_NORMAL, gap.abs().doubleValue()))
        .orElse(Double.NaN);
  }
}
