package mmgame.internal.sweep;

import static mmgame.internal.table.ResultColumn.CUMULATIVE;
import static mmgame.internal.table.ResultColumn.ERROR;
import static mmgame.internal.table.ResultColumn.MEAN;
import static mmgame.internal.table.ResultColumn.MEDIAN;
import static mmgame.internal.table.ResultColumn.PROBABILITY;
import static mmgame.internal.table.ResultColumn.Q05;
import static mmgame.internal.table.ResultColumn.Q25;
import static mmgame.internal.table.ResultColumn.Q75;
import static mmgame.internal.table.ResultColumn.Q95;
import static mmgame.internal.table.ResultColumn.Q99;
import static mmgame.internal.table.ResultColumn.REUSED;
import static mmgame.internal.table.ResultColumn.ROUND_NUMBER;
import static mmgame.internal.table.ResultColumn.SHARED;
import static mmgame.internal.table.ResultColumn.TAIL;
import static mmgame.internal.table.ResultColumn.TIE;
import static mmgame.internal.table.ResultColumn.UNFINISHED;
import static mmgame.internal.table.ResultColumn.VARIANCE;
import static mmgame.internal.table.ResultColumn.WIN_SEAT;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Point;
import mmgame.internal.store.results.Durations;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import org.jspecify.annotations.Nullable;

/** The tables of {@code rounds}: a row for each round, or a summary for each game. */
final class DurationTable extends GridTable {
  private final DurationJob job;

  private final ResultLayout<Durations.Stored> summaries;
  private final ResultLayout<StoredRound> rounds;

  /** One round of a distribution, and whether an earlier run stored it. */
  private record StoredRound(DurationDistribution.Row chances, boolean reused) {}

  DurationTable(DurationJob job, Run run) {
    super(job, run);
    this.job = job;
    this.summaries = summaryLayout();
    this.rounds = roundLayout();
  }

  private ResultLayout<Durations.Stored> summaryLayout() {
    return new ResultLayout<Durations.Stored>(grid.definition())
        .add(MEAN, stored -> chance(stored.summary().mean()))
        .add(VARIANCE, stored -> chance(stored.summary().variance()))
        .add(Q05, quantile(0.05))
        .add(Q25, quantile(0.25))
        .add(MEDIAN, quantile(0.5))
        .add(Q75, quantile(0.75))
        .add(Q95, quantile(0.95))
        .add(Q99, quantile(0.99))
        .add(TAIL, stored -> chance(stored.summary().tail()))
        .add(UNFINISHED, stored -> chance(stored.summary().unfinished()))
        .add(ERROR, stored -> stored.summary().error())
        .add(REUSED, stored -> run.reused(stored.run()));
  }

  private static Function<Durations.Stored, @Nullable Object> quantile(double level) {
    int index = DurationDistribution.LEVELS.indexOf(level);
    return stored -> stored.summary().quantiles().get(index);
  }

  private ResultLayout<StoredRound> roundLayout() {
    return new ResultLayout<StoredRound>(grid.definition())
        .add(ROUND_NUMBER, round -> round.chances.round())
        .add(PROBABILITY, round -> chance(round.chances.probability()))
        .add(TIE, round -> chance(round.chances.tie()))
        .addPerSeat(WIN_SEAT, (round, seat) -> chance(round.chances.wins().get(seat)))
        .addIfCrowd(SHARED, round -> chance(round.chances.shared()))
        .add(CUMULATIVE, round -> round.chances.cumulative())
        .add(REUSED, StoredRound::reused);
  }

  @Override
  public List<Column> columns() {
    return job.summary() ? summaries.columns() : rounds.columns();
  }

  @Override
  List<String> resultHighlights() {
    return job.summary()
        ? joined(
            labels(MEAN, VARIANCE),
            labelIf(aboveZero().test(UNFINISHED), UNFINISHED),
            labels(Q05, Q25, MEDIAN, Q75, Q95, Q99))
        : joined(
            labels(ROUND_NUMBER, PROBABILITY),
            outcomeHighlights(outcome -> outcome == SHARED || (outcome == TIE && mayTie())),
            labels(CUMULATIVE));
  }

  @Override
  List<String> variedResults() {
    return labelIf(!job.summary(), ROUND_NUMBER);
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
    Durations durations = new Durations(run.store(), grid.definition());
    boolean wanted = true;
    for (long index = firstPart; wanted && index < grid.size(); index++) {
      cancellation.check();
      Point point = grid.point(index);
      Durations.Stored distribution = durations.find(point).orElseThrow(() -> missing(point));
      boolean reused = run.reused(distribution.run());
      wanted =
          job.summary()
              ? visitor.test(summaries.row(point, distribution))
              : durations.scan(
                  distribution,
                  round ->
                      !cancellation.isCancelled()
                          && visitor.test(rounds.row(point, new StoredRound(round, reused))));
    }
    cancellation.check();
  }

  static @Nullable Object chance(double value) {
    if (Double.isNaN(value)) {
      return null;
    }
    return value == DurationDistribution.BELOW ? DurationDistribution.SMALLEST : value;
  }
}
