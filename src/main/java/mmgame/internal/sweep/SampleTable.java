package mmgame.internal.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.game.selection.Point;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import mmgame.internal.simulate.totals.Interval;
import mmgame.internal.simulate.totals.ScoreSample;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.store.results.ScoreSamples;
import mmgame.internal.table.Column;
import mmgame.internal.table.ResultColumn;
import mmgame.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The tables of {@code scores --trials}: a row for each score that came up, or a summary. */
final class SampleTable extends DistributionTable<ScoreSample, SampleTable.Shown, ScoreSample> {
  private static final String LOW = ResultColumn.lowOf(ResultColumn.PROBABILITY.label());
  private static final String HIGH = ResultColumn.highOf(ResultColumn.PROBABILITY.label());
  private static final String GAMES = "games";
  private static final String EXACT = "exact_probability";

  /** The columns whose names a parameter could have. */
  static final List<String> OWN_COLUMNS = List.of(LOW, HIGH, GAMES, EXACT);

  /** A score with more digits than this is a fraction such as 1/3, or irrational. */
  private static final int MOST_DIGITS = 50;

  private final SampleJob job;

  /**
   * A count, the games with a lower score and with this or a higher one, all that count, and any
   * stored exact chance.
   */
  record Shown(ScoreSample.Count count, long below, long onward, long all, @Nullable Double exact) {
    double share(long games) {
      return (double) games / (double) all;
    }
  }

  SampleTable(SampleJob job, Run run) {
    super(job.samples(), job, job.summary(), run);
    this.job = job;
    Function<Shown, Interval.Bounds> bounds =
        row -> job.interval().of(row.count.games(), row.all, job.confidence());
    rows.add(ResultColumn.SCORE, row -> cell(row.count.score()))
        .add(ResultColumn.PROBABILITY, row -> row.share(row.count.games()))
        .add(Column.number(LOW), row -> bounds.apply(row).low())
        .add(Column.number(HIGH), row -> bounds.apply(row).high())
        .add(ResultColumn.CUMULATIVE, row -> row.share(row.below + row.count.games()))
        .add(ResultColumn.AT_LEAST, row -> row.share(row.onward))
        .add(Column.number(GAMES), row -> row.count.games())
        .add(Column.number(EXACT), Shown::exact);
    summaries
        .add(ResultColumn.MEAN, sample -> sample.mean().orElse(null))
        .add(ResultColumn.VARIANCE, sample -> sample.variance().orElse(null));
    addQuantiles(
        sample ->
            DurationDistribution.LEVELS.stream()
                .flatMap(level -> sample.quantile(level).stream())
                .map(SampleTable::cell)
                .toList());
    summaries.add(
        ResultColumn.TAIL,
        sample ->
            (double) (sample.trials() - sample.ended()) / (double) Math.max(1, sample.trials()));
    for (ResultLayout<?> layout : List.of(rows, summaries)) {
      layout
          .add(ResultColumn.TRIALS, any -> job.trials())
          .add(ResultColumn.SEED, any -> job.seed());
    }
    rows.add(ResultColumn.CONFIDENCE, row -> job.confidence())
        .add(ResultColumn.INTERVAL_METHOD, row -> job.interval().word());
  }

  private static Object cell(BigDecimal score) {
    return score.precision() <= MOST_DIGITS
        ? Rational.of(score)
        : score.round(new MathContext(16 + Math.max(0, Decimals.exponent(score))));
  }

  @Override
  ScoreSample summarize(String measure, Distributions.Stored<ScoreSample> stored) {
    ScoreSample all = new ScoreSample(job.trials(), ScoreSamples.KIND.rows(results, stored));
    // Under a condition only the games that meet it count.
    return isGiven() ? new ScoreSample(all.ended(), all.counts()) : all;
  }

  @Override
  Optional<Quantity> given(String measure, Distributions.Stored<ScoreSample> stored) {
    BigDecimal kept = BigDecimal.valueOf(summarize(measure, stored).trials());
    return Optional.of(
        new Quantity.Decimal(kept.divide(BigDecimal.valueOf(job.trials()), MathContext.DECIMAL64)));
  }

  @Override
  boolean scanRows(
      Point point,
      String measure,
      Distributions.Stored<ScoreSample> stored,
      Predicate<Shown> visitor) {
    ScoreSample sample = summarize(measure, stored);
    ScoreLaws laws = ScoreLaws.of(measure);
    // Scores that one double stands for cannot be told apart here, and get no exact chance.
    Map<Double, Optional<Double>> exact = new HashMap<>();
    laws.find(results, point)
        .ifPresent(
            law ->
                laws.rows(results, law)
                    .forEach(
                        row ->
                            exact.merge(
                                row.score(),
                                Optional.of(row.probability()),
                                (one, other) -> Optional.empty())));
    long below = 0;
    long ended = sample.ended();
    for (ScoreSample.Count count : sample.counts()) {
      Double chance =
          exact.getOrDefault(count.score().doubleValue(), Optional.empty()).orElse(null);
      if (!visitor.test(new Shown(count, below, ended - below, sample.trials(), chance))) {
        return false;
      }
      below += count.games();
    }
    return true;
  }

  private boolean hasExact() {
    return ScoreLaws.of(grid.definition().distributed().get(0))
        .find(results, grid.point(0))
        .isPresent();
  }

  @Override
  public Optional<Table> exact() {
    return job.total() == 1 && !summary && hasExact()
        ? Optional.of(
            new ScoreTable(
                new DistributionJob(
                    DistributionJob.Of.REWARDS, grid, true, false, Accuracy.DEFAULT_DIGITS),
                run))
        : Optional.empty();
  }

  @Override
  List<String> ownHighlights() {
    return summary
        ? joined(
            labels(ResultColumn.MEAN, ResultColumn.VARIANCE),
            labels(QUANTILES.toArray(ResultColumn[]::new)),
            labelIf(aboveZero().test(ResultColumn.TAIL), ResultColumn.TAIL),
            labels(ResultColumn.TRIALS))
        : joined(
            labels(ResultColumn.SCORE, ResultColumn.PROBABILITY),
            List.of(LOW, HIGH, GAMES),
            hasExact() ? List.of(EXACT) : List.of());
  }
}
