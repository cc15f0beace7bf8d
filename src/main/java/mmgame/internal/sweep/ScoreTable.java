package mmgame.internal.sweep;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.number.Rational;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.table.ResultColumn;
import org.jspecify.annotations.Nullable;

/** The tables of {@code scores}: a row for each score, or a summary for each game. */
final class ScoreTable
    extends DistributionTable<ScoreDistribution, ScoreDistribution.Row, ScoreTable.Summed> {
  /** A summary, whose quantiles are doubles, or exact where doubles would mislead. */
  record Summed(ScoreDistribution.Summary summary, List<?> quantiles) {}

  ScoreTable(DistributionJob job, Run run) {
    super(ScoreLaws.KIND, job, run);
    summaries
        .add(ResultColumn.MEAN, law -> mean(law.summary()))
        .add(ResultColumn.VARIANCE, law -> law.summary().variance().orElse(null));
    addQuantiles(Summed::quantiles);
    summaries
        .add(ResultColumn.TAIL, law -> chance(law.summary().tail()))
        .add(ResultColumn.ERROR, law -> law.summary().error())
        .add(ResultColumn.MEAN_FRACTION, law -> law.summary().meanFraction().orElse(null));
    rows.add(ResultColumn.SCORE, ScoreTable::value)
        .add(ResultColumn.PROBABILITY, ScoreTable::probability)
        .add(ResultColumn.PROBABILITY_FRACTION, row -> row.probabilityFraction().orElse(null))
        .add(ResultColumn.CUMULATIVE, row -> chance(row.cumulative()))
        .add(ResultColumn.AT_LEAST, row -> chance(row.atLeast()));
  }

  /** A mean that is out of a double's range has its digits from its fraction. */
  private static @Nullable Object mean(ScoreDistribution.Summary summary) {
    double near = Math.abs(summary.mean().orElse(1.0));
    return (near < Double.MIN_NORMAL || Double.isInfinite(near))
            && !summary.meanFraction().orElse("0").equals("0")
        ? Rational.restore(summary.meanFraction().orElseThrow()).toDecimal(MathContext.DECIMAL64)
        : summary.mean().orElse(null);
  }

  /** The rows are read only if the stored doubles are coarse beside 1, or beside the spread. */
  @Override
  Summed summarize(Distributions.Stored<ScoreDistribution> law) {
    ScoreDistribution.Summary head = law.head().summary();
    double fine = 1e-9 * Math.min(1, Math.sqrt(head.variance().orElse(0.0)));
    if (head.quantiles().stream().allMatch(quantile -> Math.ulp(quantile) < fine)) {
      return new Summed(head, head.quantiles());
    }
    List<ScoreDistribution.Row> all = new ArrayList<>();
    ScoreLaws.KIND.scan(results, law, all::add);
    return new Summed(
        head,
        ScoreDistribution.quantiles(all, head.error()).stream()
            .map(row -> isFaithful(row, all) ? row.score() : value(row))
            .toList());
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
  List<String> resultHighlights() {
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
    return ScoreLaws.KIND
        .find(results, grid.point(0))
        .filter(law -> law.head().summary().error() == 0)
        .isPresent();
  }
}
