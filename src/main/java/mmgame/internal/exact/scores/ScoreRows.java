package mmgame.internal.exact.scores;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.FractionField;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Budget;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/**
 * Sums up the chances of a game's scores into rows and a summary, with no subtraction of chances.
 */
final class ScoreRows<T> {
  /** What is cut off may be at most this share of any value that is given. */
  private static final double SHARE = 1e-14;

  private static final double SMALLEST = Accuracy.SMALLEST.doubleValue();

  private final List<Expression> scores;
  private final List<T> chances;
  private final T trapped;
  private final Field<T> numbers;
  private final Workspace work;

  /** The rows that are kept: from this one, up to that. */
  private int from;

  private int to;
  private double trimmed;

  /** The scores stand from low to high. */
  ScoreRows(Map<Expression, T> chances, T trapped, Field<T> numbers, Workspace work) {
    this.scores = List.copyOf(chances.keySet());
    this.chances = List.copyOf(chances.values());
    this.trapped = trapped;
    this.numbers = numbers;
    this.work = work;
    this.to = scores.size();
  }

  ScoreDistribution exactly(FractionField<T> exact) {
    Budget budget = new Budget(work.cancellation);
    List<Rational> fractions = new ArrayList<>();
    for (T chance : chances) {
      fractions.add(exact.toRational(chance));
      budget.spend(
          Cost.finishing(fractions.get(fractions.size() - 1).bitLength()), to - fractions.size());
    }
    Map<BigInteger, String> printed = new HashMap<>();
    List<ScoreDistribution.Row> rows =
        rows(
            fractions.stream().mapToDouble(Rational::doubleValue).toArray(),
            row -> Optional.of(fractions.get(row).toString(printed)));
    boolean endless = !numbers.isZero(trapped);
    Rational mean = moment(exact, score -> score);
    Rational variance = moment(exact, score -> score.pow(2)).minus(mean.pow(2));
    Optional<Rational> known = endless ? Optional.empty() : Optional.of(mean);
    return new ScoreDistribution(
        new ScoreDistribution.Summary(
            known.map(Rational::doubleValue),
            known.map(Rational::toString),
            known.flatMap(unused -> held(variance.doubleValue(), variance.signum())),
            quantiles(rows, 0),
            DurationDistribution.settled(exact.toRational(trapped).doubleValue(), endless),
            endless,
            0),
        rows);
  }

  /** Nothing if a number with this sign is too large or too small for its double. */
  private static Optional<Double> held(double value, int sign) {
    return Optional.of(value)
        .filter(
            near -> sign == 0 || (Double.isFinite(near) && Math.abs(near) >= Double.MIN_NORMAL));
  }

  private Rational moment(FractionField<T> exact, UnaryOperator<Rational> power) {
    T sum = exact.of(0);
    for (int row = 0; row < to; row++) {
      work.cancellation.check();
      Rational value = power.apply(((Expression.Constant) scores.get(row)).value());
      sum =
          exact.plus(
              sum,
              exact.times(chances.get(row), exact.ratio(value.numerator(), value.denominator())));
    }
    return exact.toRational(sum);
  }

  /**
   * Whether so much may be cut off. If any is, the rows at both ends are left out as far as they
   * hold less than 1e-12 together.
   */
  boolean canBear(double cut, RealArithmetic<T> reals) {
    if (cut == 0) {
      return true;
    }
    double[] near = chances.stream().mapToDouble(reals::toDouble).toArray();
    double room = DurationDistribution.TAIL * Arrays.stream(near).sum() - cut;
    while (to - from > 1 && trimmed + Math.min(near[from], near[to - 1]) < room) {
      trimmed += near[from] < near[to - 1] ? near[from++] : near[--to];
    }
    double least = Arrays.stream(near, from, to).min().orElse(0);
    return cut <= SHARE * Math.max(least, SMALLEST);
  }

  /** Whether the chances that these numbers cannot hold are too small to matter to the moments. */
  boolean fits(RealArithmetic<T> reals, double largest) {
    if (!reals.hasRangeOfDouble()
        || chances.stream().allMatch(chance -> reals.toDouble(chance) > SMALLEST)) {
      return true;
    }
    return 1e-290 * largest * largest <= SHARE * moments(reals).variance.doubleValue()
        && 1e-290 * largest <= SHARE * moments(reals).size.doubleValue();
  }

  /**
   * Nothing if less must be cut off for the mean or the variance.
   *
   * @param reach bounds the root mean square of the scores that are cut off
   * @param missed bounds how far the mean of {@code solved} is from that of the game as it was
   *     asked
   * @param solved the answer of exact, for a mean whose terms cancel
   */
  Optional<ScoreDistribution> nearly(
      RealArithmetic<T> reals,
      double rounding,
      double cut,
      double reach,
      boolean endless,
      double missed,
      Supplier<Optional<Solution>> solved) {
    double[] near = chances.stream().mapToDouble(reals::toDouble).toArray();
    double error = 2 * (rounding + near.length * 0x1p-52 + (cut > 0 ? SHARE : 0));
    Optional<BigDecimal> mean = Optional.empty();
    Optional<BigDecimal> variance = Optional.empty();
    if (!endless && Double.isFinite(reach)) {
      Moments moments = moments(reals);
      if (cut > 0 && !(cut * Math.pow(2 * reach, 2) <= SHARE * moments.variance.doubleValue())) {
        return Optional.empty();
      }
      mean = Optional.of(moments.mean);
      variance = Optional.of(moments.variance);
      if (moments.size.compareTo(moments.mean.abs().multiply(BigDecimal.valueOf(2))) > 0) {
        Optional<Solution> found =
            solved.get().filter(answer -> !score(answer).equals(Quantity.UNKNOWN));
        error =
            Math.max(
                error,
                found.map(answer -> answer.error().doubleValue()).orElse(0.0)
                    + (missed > 0 ? SHARE : 0));
        // A mean within what stopped dice may take from it is that of a fair game.
        mean =
            found
                .map(answer -> Quantity.decimal(score(answer), MathContext.DECIMAL128))
                .map(value -> value.abs().doubleValue() < missed ? BigDecimal.ZERO : value);
        if (mean.filter(value -> value.signum() != 0 && missed > SHARE * value.abs().doubleValue())
            .isPresent()) {
          return Optional.empty();
        }
      }
    }
    double stated = new BigDecimal(error, new MathContext(2, RoundingMode.UP)).doubleValue();
    List<ScoreDistribution.Row> rows = rows(near, row -> Optional.empty());
    return Optional.of(
        new ScoreDistribution(
            new ScoreDistribution.Summary(
                mean.flatMap(value -> held(value.doubleValue(), value.signum())),
                Optional.empty(),
                variance.flatMap(value -> held(value.doubleValue(), value.signum())),
                quantiles(rows, stated),
                DurationDistribution.settled(trimmed + cut + reals.toDouble(trapped), endless),
                endless,
                stated),
            rows));
  }

  private static Quantity score(Solution solution) {
    return solution.get(Measure.SCORE);
  }

  /** {@code size} is the mean without signs. */
  private record Moments(BigDecimal mean, BigDecimal size, BigDecimal variance) {}

  /** The variance is taken about the median, so that it is no difference of large numbers. */
  private Moments moments(RealArithmetic<T> reals) {
    MathContext digits = MathContext.DECIMAL128;
    int median = 0;
    for (double below = reals.toDouble(chances.get(0)); below < 0.5; ) {
      below += reals.toDouble(chances.get(++median));
    }
    BigDecimal mean = BigDecimal.ZERO;
    BigDecimal size = BigDecimal.ZERO;
    BigDecimal shift = BigDecimal.ZERO;
    BigDecimal spread = BigDecimal.ZERO;
    for (int row = 0; row < scores.size(); row++) {
      BigDecimal chance = reals.toDecimal(chances.get(row));
      BigDecimal term = chance.multiply(decimal(scores.get(row)));
      BigDecimal gap = decimal(Numbers.apply(Operator.MINUS, scores.get(row), scores.get(median)));
      mean = mean.add(term, digits);
      size = size.add(term.abs(), digits);
      shift = shift.add(chance.multiply(gap), digits);
      spread = spread.add(chance.multiply(gap.pow(2)), digits);
    }
    return new Moments(mean, size, spread.subtract(shift.pow(2), digits));
  }

  private static BigDecimal decimal(Expression score) {
    return Numbers.fraction(score, 20).toDecimal(MathContext.DECIMAL128);
  }

  private List<ScoreDistribution.Row> rows(double[] near, IntFunction<Optional<String>> fraction) {
    double[] atLeast = new double[near.length + 1];
    for (int row = near.length - 1; row >= 0; row--) {
      atLeast[row] = atLeast[row + 1] + near[row];
    }
    // The first and last sums are whole where nothing is missing, whatever the rounding.
    boolean all = trimmed == 0 && numbers.isZero(trapped);
    double cumulative = Arrays.stream(near, 0, from).sum();
    List<ScoreDistribution.Row> rows = new ArrayList<>();
    for (int row = from; row < to; row++) {
      Expression score = scores.get(row);
      cumulative += near[row];
      rows.add(
          new ScoreDistribution.Row(
              Numbers.toDouble(score),
              exactText(row),
              settled(near[row]),
              fraction.apply(row),
              settled(all && row == to - 1 ? 1 : cumulative),
              settled(all && row == 0 ? 1 : atLeast[row])));
    }
    return rows;
  }

  private static double settled(double chance) {
    return DurationDistribution.settled(Math.min(1, chance), true);
  }

  /** An irrational score has a text only where its double would pass for another score. */
  private Optional<String> exactText(int row) {
    Expression score = scores.get(row);
    if (score.rational().isPresent()) {
      return score.rational().map(Rational::toString);
    }
    BigDecimal near = score.approximate(17);
    int digits = 0;
    for (int other = Math.max(0, row - 1); other < Math.min(row + 2, scores.size()); other++) {
      if (other != row && near.signum() != 0) {
        BigDecimal gap = Numbers.apply(Operator.MINUS, score, scores.get(other)).approximate(1);
        digits = Math.max(digits, Decimals.exponent(near) - Decimals.exponent(gap));
      }
    }
    return digits < 14 && Decimals.fitsDouble(near)
        ? Optional.empty()
        : Optional.of(Numbers.fraction(score, digits + 15).toString());
  }

  private static List<Double> quantiles(List<ScoreDistribution.Row> rows, double error) {
    return ScoreDistribution.quantiles(rows, error).stream()
        .map(ScoreDistribution.Row::score)
        .toList();
  }
}
