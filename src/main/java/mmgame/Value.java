package mmgame;

import java.util.Optional;
import mmgame.internal.number.Quantity;

/** A number from an {@link Answer} or a {@link ProbabilityDistribution}. */
public final class Value {
  private final Quantity quantity;

  Value(Quantity quantity) {
    this.quantity = quantity;
  }

  /** The nearest double. It is 0 for a chance that is too small; the text then tells more. */
  public double toDouble() {
    return quantity.doubleValue();
  }

  /** The exact value in lowest terms, as {@code n/d} or {@code n}, if it is known. */
  public Optional<String> fraction() {
    return quantity instanceof Quantity.Fraction ? Optional.of(quantity.text()) : Optional.empty();
  }

  /** The fraction, the decimal, a bound such as {@code <1e-280}, or {@code Infinity}. */
  @Override
  public String toString() {
    return quantity.text();
  }
}
