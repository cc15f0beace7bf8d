package mmgame.internal.sweep;

import static mmgame.internal.table.ResultColumn.CUMULATIVE;
import static mmgame.internal.table.ResultColumn.ERROR;
import static mmgame.internal.table.ResultColumn.MEAN;
import static mmgame.internal.table.ResultColumn.PROBABILITY;
import static mmgame.internal.table.ResultColumn.ROUND_NUMBER;
import static mmgame.internal.table.ResultColumn.SHARED;
import static mmgame.internal.table.ResultColumn.TAIL;
import static mmgame.internal.table.ResultColumn.TIE;
import static mmgame.internal.table.ResultColumn.UNFINISHED;
import static mmgame.internal.table.ResultColumn.VARIANCE;
import static mmgame.internal.table.ResultColumn.WIN_SEAT;

import java.util.List;
import java.util.function.Predicate;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.store.results.Durations;
import mmgame.internal.table.ResultColumn;

/** The tables of {@code rounds}: a row for each round, or a summary for each game. */
final class DurationTable
    extends DistributionTable<
        DurationDistribution, DurationDistribution.Row, DurationDistribution> {
  DurationTable(DistributionJob job, Run run) {
    super(List.of(Durations.KIND), job, job.summary(), run);
    summaries.add(MEAN, law -> chance(law.mean())).add(VARIANCE, law -> chance(law.variance()));
    addQuantiles(DurationDistribution::quantiles);
    summaries
        .add(TAIL, law -> chance(law.tail()))
        .add(UNFINISHED, law -> chance(law.unfinished()))
        .add(ERROR, DurationDistribution::error);
    rows.add(ROUND_NUMBER, DurationDistribution.Row::round)
        .add(PROBABILITY, round -> chance(round.probability()))
        .add(TIE, round -> chance(round.tie()))
        .addPerSeat(WIN_SEAT, (round, seat) -> chance(round.wins().get(seat)))
        .addIfCrowd(SHARED, round -> chance(round.shared()))
        .add(CUMULATIVE, DurationDistribution.Row::cumulative);
    if (hasLoss()) {
      rows.add(ResultColumn.LOSS, round -> chance(round.loss()));
    }
  }

  @Override
  DurationDistribution summarize(
      String measure, Distributions.Stored<DurationDistribution> stored) {
    return stored.head();
  }

  @Override
  List<String> ownHighlights() {
    return summary
        ? joined(
            labels(MEAN, VARIANCE),
            labelIf(aboveZero().test(UNFINISHED), UNFINISHED),
            labels(QUANTILES.toArray(ResultColumn[]::new)))
        : joined(
            labels(ROUND_NUMBER, PROBABILITY),
            outcomeHighlights(outcome -> outcome == SHARED || (outcome == TIE && mayTie())),
            labels(CUMULATIVE));
  }

  @Override
  boolean scanRows(
      Point point,
      String measure,
      Distributions.Stored<DurationDistribution> law,
      Predicate<DurationDistribution.Row> visitor) {
    return Durations.KIND.scan(results, law, visitor);
  }
}
