package mmgame.internal.sweep;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Point;
import mmgame.internal.number.Rational;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.table.Column;
import mmgame.internal.table.ResultColumn;
import mmgame.internal.table.Row;
import org.jspecify.annotations.Nullable;

/** The tables of {@code scores}: a row for each score, or a summary for each game. */
final class ScoreTable extends GridTable {
  private static final List<ResultColumn> QUANTILES =
      List.of(
          ResultColumn.Q05,
          ResultColumn.Q25,
          ResultColumn.MEDIAN,
          ResultColumn.Q75,
          ResultColumn.Q95,
          ResultColumn.Q99);

  private final ScoreJob job;
  private final ResultLayout<Summed> summaries;
  private final ResultLayout<StoredScore> scores;

  /** One score of a distribution, and whether an earlier run stored it. */
  private record StoredScore(ScoreDistribution.Row row, boolean reused) {}

  /** The same for a summary. Its quantiles are doubles, or exact where doubles would mislead. */
  private record Summed(ScoreDistribution.Summary summary, List<?> quantiles, boolean reused) {}

  ScoreTable(ScoreJob job, Run run) {
    super(job, run);
    this.job = job;
    this.summaries =
        new ResultLayout<Summed>(grid.definition())
            .add(ResultColumn.MEAN, law -> mean(law.summary()))
            .add(ResultColumn.VARIANCE, law -> law.summary().variance().orElse(null));
    for (ResultColumn quantile : QUANTILES) {
      int level = QUANTILES.indexOf(quantile);
      summaries.add(quantile, law -> law.quantiles().stream().skip(level).findFirst().orElse(null));
    }
    summaries
        .add(ResultColumn.TAIL, law -> DurationTable.chance(law.summary().tail()))
        .add(ResultColumn.ERROR, law -> law.summary().error())
        .add(ResultColumn.MEAN_FRACTION, law -> law.summary().meanFraction().orElse(null))
        .add(ResultColumn.REUSED, Summed::reused);
    this.scores =
        new ResultLayout<StoredScore>(grid.definition())
            .add(ResultColumn.SCORE, score -> value(score.row))
            .add(ResultColumn.PROBABILITY, score -> probability(score.row))
            .add(
                ResultColumn.PROBABILITY_FRACTION,
                score -> score.row.probabilityFraction().orElse(null))
            .add(ResultColumn.CUMULATIVE, score -> DurationTable.chance(score.row.cumulative()))
            .add(ResultColumn.AT_LEAST, score -> DurationTable.chance(score.row.atLeast()))
            .add(ResultColumn.REUSED, StoredScore::reused);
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
  private static List<?> quantiles(ScoreLaws laws, ScoreLaws.Stored law) {
    ScoreDistribution.Summary summary = law.summary();
    double fine = 1e-9 * Math.min(1, Math.sqrt(summary.variance().orElse(0.0)));
    if (summary.quantiles().stream().allMatch(quantile -> Math.ulp(quantile) < fine)) {
      return summary.quantiles();
    }
    List<ScoreDistribution.Row> rows = new ArrayList<>();
    laws.scan(law, rows::add);
    return ScoreDistribution.quantiles(rows, summary.error()).stream()
        .map(row -> isFaithful(row, rows) ? row.score() : value(row))
        .toList();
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
        : DurationTable.chance(row.probability());
  }

  @Override
  public List<Column> columns() {
    return job.summary() ? summaries.columns() : scores.columns();
  }

  @Override
  List<String> resultHighlights() {
    return job.summary()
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
    return laws().find(grid.point(0)).filter(law -> law.summary().error() == 0).isPresent();
  }

  private ScoreLaws laws() {
    return new ScoreLaws(run.store(), grid.definition());
  }

  @Override
  List<String> variedResults() {
    return labelIf(!job.summary(), ResultColumn.SCORE);
  }

  @Override
  public OptionalLong size() {
    return job.summary() ? super.size() : OptionalLong.empty();
  }

  @Override
  long parts() {
    return grid.size();
  }

  @Override
  void scan(long firstPart, Cancellation cancellation, Predicate<Row> visitor) {
    ScoreLaws laws = laws();
    boolean wanted = true;
    for (long index = firstPart; wanted && index < grid.size(); index++) {
      cancellation.check();
      Point point = grid.point(index);
      ScoreLaws.Stored law = laws.find(point).orElseThrow(() -> missing(point));
      boolean reused = run.reused(law.run());
      wanted =
          job.summary()
              ? visitor.test(
                  summaries.row(point, new Summed(law.summary(), quantiles(laws, law), reused)))
              : laws.scan(
                  law,
                  row ->
                      !cancellation.isCancelled()
                          && visitor.test(scores.row(point, new StoredScore(row, reused))));
    }
    cancellation.check();
  }
}
