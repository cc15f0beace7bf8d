package mmgame;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/** The values that a score, a measure or a game's length can have, with their chances. */
public final class ProbabilityDistribution {
  private final List<Value> values;
  private final List<Value> chances;
  private final double tail;
  private final double error;

  ProbabilityDistribution(ScoreDistribution scores) {
    this.values =
        scores.rows().stream().map(row -> value(row.score(), row.scoreFraction())).toList();
    this.chances =
        scores.rows().stream()
            .map(row -> chance(row.probability(), row.probabilityFraction()))
            .toList();
    this.tail = Math.max(0, scores.summary().tail());
    this.error = scores.summary().error();
  }

  ProbabilityDistribution(DurationDistribution lengths) {
    this.values =
        lengths.rows().stream()
            .map(row -> new Value(new Quantity.Fraction(Rational.of(row.round()))))
            .toList();
    this.chances =
        lengths.rows().stream().map(row -> chance(row.probability(), Optional.empty())).toList();
    this.tail = Math.max(0, lengths.tail());
    this.error = lengths.error();
  }

  private static Value value(double near, Optional<String> fraction) {
    return new Value(
        fraction
            .map(text -> Quantity.restore(text, true))
            .orElseGet(
                () ->
                    Double.isNaN(near)
                        ? Quantity.UNKNOWN
                        : new Quantity.Decimal(BigDecimal.valueOf(near))));
  }

  private static Value chance(double near, Optional<String> fraction) {
    return near == DurationDistribution.BELOW && fraction.isEmpty()
        ? new Value(DurationDistribution.SMALLEST)
        : value(near, fraction);
  }

  /** The values, from low to high. */
  public List<Value> values() {
    return values;
  }

  /** The chance of each of the {@link #values}. A game that never ends has no value. */
  public List<Value> chances() {
    return chances;
  }

  /** The chance of the values whose nearest double is this one. */
  public double chanceOf(double value) {
    return IntStream.range(0, values.size())
        .filter(row -> values.get(row).toDouble() == value)
        .mapToDouble(row -> chances.get(row).toDouble())
        .sum();
  }

  /** The chance of the values that are left out, where there is no end to them. */
  public double tail() {
    return tail;
  }

  /** A bound on the relative error of each chance; 0 for fractions. */
  public double error() {
    return error;
  }
}
