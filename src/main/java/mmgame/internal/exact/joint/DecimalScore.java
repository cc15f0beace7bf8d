package mmgame.internal.exact.joint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Residues;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;

/**
 * A mean score in decimals, as its gains less its losses. Where these nearly cancel, they are
 * worked out in finer numbers, so that the error is relative to the score itself.
 */
final class DecimalScore {
  private static final MathContext UP = new MathContext(2, RoundingMode.UP);
  private static final Query PARTS =
      Query.of(Query.Reward.GAINS, Query.Reward.LOSSES, Query.Reward.STEPS);

  private final ChainSolver solver;
  private final Accuracy accuracy;
  private Quantity score = Quantity.UNKNOWN;
  private BigDecimal error = BigDecimal.ZERO;

  private DecimalScore(ChainSolver solver) {
    this.solver = solver;
    this.accuracy = solver.work.accuracy;
  }

  /**
   * Adds the score from the game's start. It is unknown if the game may never end, or if no numbers
   * within the limit are fine enough. {@code first} are the values that gave the other outcomes.
   */
  static Solution added(Solution solution, ChainSolver solver, Ladder.Solved<?> first) {
    DecimalScore found = new DecimalScore(solver);
    if (!first.shape().mayNeverEnd(0)) {
      if (solver.holdsGains(first.numbers())) {
        found.read(first);
      }
      new Ladder(solver, Ladder.LIMIT)
          .climb(
              PARTS, () -> Components.first(found.score == Quantity.UNKNOWN ? 1 : 0), found::read);
    }
    return solution.withScore(found.score, solution.error().max(found.error));
  }

  private <T> void read(Ladder.Solved<T> solved) {
    int gains = solved.shape().query.column(Query.Reward.GAINS);
    int losses = solved.shape().query.column(Query.Reward.LOSSES);
    long signs =
        IntStream.of(gains, losses).filter(part -> solved.shape().reaches(0, part)).count();
    Absorption<T> values = solved.values();
    // Residues see irrational amounts only to 550 digits.
    if (solved.numbers() instanceof Residues
        && !solver.game.isRational()
        && solver.chain.largestGain() > 1e200) {
      return;
    }
    solved
        .numbers()
        .difference(values.get(0, gains), values.get(0, losses), values.roundings(0), digits())
        .ifPresent(
            found -> accept(found.value(), signs == 0 ? BigDecimal.ZERO : found.noise(), signs));
  }

  private MathContext digits() {
    return new MathContext(accuracy.delivered() + 2);
  }

  private void accept(BigDecimal value, BigDecimal noise, long signs) {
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
      score = new Quantity.Decimal(shown.stripTrailingZeros());
      error = missed.signum() == 0 ? missed : missed.divide(shown.abs(), UP);
    } else if (least.signum() <= 0 && !solver.game.isRational() && isNegligible(missed)) {
      // No numbers can show that irrational gains and losses are equal.
      score = new Quantity.Decimal(BigDecimal.ZERO);
    }
  }

  private static boolean isNegligible(BigDecimal amount) {
    return amount.compareTo(Accuracy.SMALLEST.movePointLeft(1)) < 0;
  }
}
