package mmgame.internal.exact.equations;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Residues;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;

/**
 * The means of rewards in decimals, as their gains less their losses. Where these nearly cancel,
 * they are worked out in finer numbers, so that the error is relative to the mean itself.
 */
final class DecimalMeans {
  private static final MathContext UP = new MathContext(2, RoundingMode.UP);

  private final ChainSolver solver;
  private final Accuracy accuracy;

  /** The means that are still unknown. */
  private final List<Measure> open;

  private Solution solution;

  private DecimalMeans(Solution solution, ChainSolver solver) {
    this.solver = solver;
    this.accuracy = solver.work.accuracy;
    this.open = new ArrayList<>(solution.values().query().means());
    this.solution = solution;
    open.forEach(
        mean -> this.solution = this.solution.with(mean, Quantity.UNKNOWN, BigDecimal.ZERO));
  }

  /**
   * Adds the means from the game's start. One is unknown if the game may never end, or if no
   * numbers within the limit are fine enough. {@code first} are the values that gave the other
   * measures.
   */
  static Solution added(Solution solution, ChainSolver solver, Ladder.Solved<?> first) {
    DecimalMeans found = new DecimalMeans(solution, solver);
    Query query = solution.values().query();
    if (query.isGiven() || !first.shape().mayNeverEnd(0)) {
      if (solver.holdsGains(first.numbers())) {
        found.read(first);
      }
      new Ladder(solver.work, Ladder.LIMIT)
          .climb(
              solver,
              Payoff.of(
                  solver.chain.layout(),
                  query.isGiven()
                      ? new Query(found.open).with(Measure.GIVEN)
                      : new Query(found.open)),
              () -> Components.first(found.open.isEmpty() ? 0 : 1),
              found::read);
    }
    return found.solution;
  }

  private <T> void read(Ladder.Solved<T> solved) {
    // Residues see irrational amounts only to 550 digits.
    if (solved.numbers() instanceof Residues
        && !solver.game.isRational()
        && solver.chain.process.largestGain() > 1e200) {
      return;
    }
    Absorption<T> values = solved.values();
    for (Measure mean : List.copyOf(open)) {
      int gains =
          solved
              .shape()
              .column(Payoff.of(solver.chain.layout(), solution.values().query(), mean, 1));
      int losses =
          solved
              .shape()
              .column(Payoff.of(solver.chain.layout(), solution.values().query(), mean, -1));
      long signs =
          IntStream.of(gains, losses).filter(part -> solved.shape().reaches(0, part)).count();
      solved
          .numbers()
          .difference(values.get(0, gains), values.get(0, losses), values.roundings(0), digits())
          .ifPresent(
              found ->
                  accept(mean, found.value(), signs == 0 ? BigDecimal.ZERO : found.noise(), signs));
    }
  }

  private void settle(Measure mean, BigDecimal value, BigDecimal error) {
    open.remove(mean);
    solution = solution.with(mean, new Quantity.Decimal(value), error);
  }

  private MathContext digits() {
    return new MathContext(accuracy.delivered() + 2);
  }

  private void accept(Measure mean, BigDecimal value, BigDecimal noise, long signs) {
    BigDecimal shown = value;
    BigDecimal missed = noise;
    if (signs == 2 && noise.signum() > 0) {
      // Digits below the error are noise. Dropping them costs as much error again.
      shown =
          value.setScale(
              Math.min(value.scale(), -Decimals.exponent(noise)), RoundingMode.HALF_EVEN);
      missed = noise.add(noise);
    }
    BigDecimal least = shown.abs().subtract(missed, MathContext.DECIMAL64);
    if (missed.compareTo(least.scaleByPowerOfTen(-accuracy.promised())) <= 0) {
      settle(
          mean,
          shown.stripTrailingZeros(),
          missed.signum() == 0 ? missed : missed.divide(shown.abs(), UP));
    } else if (least.signum() <= 0 && !solver.game.isRational() && isNegligible(missed)) {
      // No numbers can show that irrational gains and losses are equal.
      settle(mean, BigDecimal.ZERO, BigDecimal.ZERO);
    }
  }

  private static boolean isNegligible(BigDecimal amount) {
    return amount.compareTo(Accuracy.SMALLEST.movePointLeft(1)) < 0;
  }
}
