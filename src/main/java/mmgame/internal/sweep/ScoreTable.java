package mmgame.internal.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Predicate;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.selection.Point;
import mmgame.internal.number.Rational;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.table.Column;
import mmgame.internal.table.ResultColumn;
import org.jspecify.annotations.Nullable;

/** The tables of {@code scores}: a row for each score, or a summary for each game. */
final class ScoreTable
    extends DistributionTable<ScoreDistribution, ScoreTable.Shown, ScoreTable.Summed> {
  private final int digits;

  /** It reads the rows of any of the distributions, since they share their tables. */
  private final ScoreLaws laws;

  /** The measures of a joint distribution, or else none. */
  private final List<String> together;

  /** A summary, whose quantiles are doubles, or exact where doubles would mislead. */
  record Summed(
      ScoreDistribution.Summary summary,
      @Nullable Object mean,
      @Nullable Object variance,
      List<?> quantiles) {}

  /** A row with the cells of its chances. */
  record Shown(
      ScoreDistribution.Row row,
      @Nullable Object probability,
      @Nullable Object cumulative,
      @Nullable Object atLeast) {}

  ScoreTable(DistributionJob job, Run run) {
    super(job.laws(), job, job.summary(), run);
    this.digits = job.digits();
    this.laws = job.laws().get(0);
    this.together =
        job.of() == DistributionJob.Of.JOINT ? grid.definition().distributed() : List.of();
    summaries.add(ResultColumn.MEAN, Summed::mean).add(ResultColumn.VARIANCE, Summed::variance);
    addQuantiles(Summed::quantiles);
    summaries
        .add(ResultColumn.TAIL, law -> chance(law.summary().tail()))
        .add(ResultColumn.ERROR, law -> law.summary().error())
        .add(ResultColumn.MEAN_FRACTION, law -> law.summary().meanFraction().orElse(null));
    together.forEach(
        name ->
            rows.add(Column.number(name), shown -> jointValue(shown.row, together.indexOf(name))));
    if (together.isEmpty()) {
      rows.add(ResultColumn.SCORE, shown -> value(shown.row));
    }
    rows.add(ResultColumn.PROBABILITY, Shown::probability)
        .add(
            ResultColumn.PROBABILITY_FRACTION,
            shown -> shown.row.probabilityFraction().orElse(null));
    if (together.isEmpty()) {
      rows.add(ResultColumn.CUMULATIVE, Shown::cumulative)
          .add(ResultColumn.AT_LEAST, Shown::atLeast);
    }
  }

  /** An irrational value is a double after a tilde. */
  private static Object jointValue(ScoreDistribution.Row row, int place) {
    String text = row.scoreFraction().orElseThrow().split(" ", -1)[place];
    return text.startsWith("~")
        ? (Object) Double.parseDouble(text.substring(1))
        : Rational.restore(text);
  }

  @Override
  List<String> variedResults() {
    return together.isEmpty() ? super.variedResults() : together;
  }

  /** Whether the digits must come from the fractions. Refuses more than decimals have right. */
  private boolean needsFractions(Distributions.Stored<ScoreDistribution> law) {
    double error = law.head().summary().error();
    int right = (int) -Math.log10(error);
    if (digits > Accuracy.DEFAULT_DIGITS && digits > right) {
      throw new BadInputException(
          "This distribution is in decimals, of which "
              + Math.max(right, Accuracy.DEFAULT_DIGITS)
              + " digits are right. Ask for no more.");
    }
    return digits > Accuracy.DEFAULT_DIGITS && error == 0;
  }

  private BigDecimal decimal(Rational value) {
    return value.toDecimal(new MathContext(digits));
  }

  private static Rational fraction(ScoreDistribution.Row row) {
    return Rational.restore(row.probabilityFraction().orElseThrow());
  }

  @Override
  boolean scanRows(
      Point point,
      String measure,
      Distributions.Stored<ScoreDistribution> law,
      Predicate<Shown> visitor) {
    if (!needsFractions(law)) {
      return laws.scan(
          results,
          law,
          row ->
              visitor.test(
                  new Shown(
                      row, probability(row), chance(row.cumulative()), chance(row.atLeast()))));
    }
    List<ScoreDistribution.Row> all = laws.rows(results, law);
    Rational onward = all.stream().map(ScoreTable::fraction).reduce(Rational.ZERO, Rational::plus);
    Rational upTo = Rational.ZERO;
    for (ScoreDistribution.Row row : all) {
      upTo = upTo.plus(fraction(row));
      if (!visitor.test(new Shown(row, decimal(fraction(row)), decimal(upTo), decimal(onward)))) {
        return false;
      }
      onward = onward.minus(fraction(row));
    }
    return true;
  }

  @Override
  Summed summarize(String measure, Distributions.Stored<ScoreDistribution> law) {
    ScoreDistribution.Summary head = law.head().summary();
    if (!needsFractions(law) || head.meanFraction().isEmpty()) {
      return new Summed(head, mean(head), head.variance().orElse(null), quantiles(law));
    }
    Rational mean = Rational.restore(head.meanFraction().get());
    Rational variance =
        laws.rows(results, law).stream()
            .map(
                row ->
                    Rational.restore(row.scoreFraction().orElseThrow())
                        .minus(mean)
                        .pow(2)
                        .times(fraction(row)))
            .reduce(Rational.ZERO, Rational::plus);
    return new Summed(head, decimal(mean), decimal(variance), quantiles(law));
  }

  /** The rows are read only if the stored doubles are coarse beside 1, or beside the spread. */
  private List<?> quantiles(Distributions.Stored<ScoreDistribution> law) {
    ScoreDistribution.Summary head = law.head().summary();
    double fine = 1e-9 * Math.min(1, Math.sqrt(head.variance().orElse(0.0)));
    if (!needsFractions(law)
        && head.quantiles().stream().allMatch(quantile -> Math.ulp(quantile) < fine)) {
      return head.quantiles();
    }
    List<ScoreDistribution.Row> all = laws.rows(results, law);
    return ScoreDistribution.quantiles(all, head.error()).stream()
        .map(row -> !needsFractions(law) && isFaithful(row, all) ? row.score() : value(row))
        .toList();
  }

  /** A mean that is out of a double's range has its digits from its fraction. */
  private static @Nullable Object mean(ScoreDistribution.Summary summary) {
    double near = Math.abs(summary.mean().orElse(1.0));
    return (near < Double.MIN_NORMAL || Double.isInfinite(near))
            && !summary.meanFraction().orElse("0").equals("0")
        ? Rational.restore(summary.meanFraction().orElseThrow()).toDecimal(MathContext.DECIMAL64)
        : summary.mean().orElse(null);
  }

  /** Whether a score's double has all its whole digits, and stands for no other score. */
  private static boolean isFaithful(ScoreDistribution.Row row, List<ScoreDistribution.Row> rows) {
    double size = Math.abs(row.score());
    return size >= Double.MIN_NORMAL
        && size < 0x1p53
        && rows.stream().filter(other -> other.score() == row.score()).count() == 1;
  }

  private static Object value(ScoreDistribution.Row row) {
    return row.scoreFraction().<Object>map(Rational::restore).orElse(row.score());
  }

  /** A chance that is too small for a double has its digits from its fraction. */
  private static @Nullable Object probability(ScoreDistribution.Row row) {
    return row.probability() == DurationDistribution.BELOW && row.probabilityFraction().isPresent()
        ? Rational.restore(row.probabilityFraction().get()).toDecimal(MathContext.DECIMAL64)
        : chance(row.probability());
  }

  @Override
  List<String> ownHighlights() {
    if (!together.isEmpty()) {
      return joined(
          together,
          labels(ResultColumn.PROBABILITY),
          labelIf(hasFractions(), ResultColumn.PROBABILITY_FRACTION));
    }
    return summary
        ? joined(
            labels(ResultColumn.MEAN, ResultColumn.VARIANCE),
            labels(QUANTILES.toArray(ResultColumn[]::new)),
            labelIf(aboveZero().test(ResultColumn.TAIL), ResultColumn.TAIL),
            labelIf(hasFractions(), ResultColumn.MEAN_FRACTION))
        : joined(
            labels(ResultColumn.SCORE, ResultColumn.PROBABILITY),
            labels(ResultColumn.CUMULATIVE, ResultColumn.AT_LEAST),
            labelIf(hasFractions(), ResultColumn.PROBABILITY_FRACTION));
  }

  private boolean hasFractions() {
    return laws.find(results, grid.point(0))
        .filter(law -> law.head().summary().error() == 0)
        .isPresent();
  }
}
