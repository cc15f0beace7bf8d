package mmgame.internal.sweep;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.Distributions;
import mmgame.internal.table.Column;
import mmgame.internal.table.ResultColumn;
import mmgame.internal.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows of distributions, or a summary of each.
 *
 * @param <W> what a row shows
 * @param <S> what a summary shows
 */
abstract class DistributionTable<D, W, S> extends GridTable {
  /** The columns of {@link DurationDistribution#LEVELS}. */
  static final List<ResultColumn> QUANTILES =
      List.of(
          ResultColumn.Q05,
          ResultColumn.Q25,
          ResultColumn.MEDIAN,
          ResultColumn.Q75,
          ResultColumn.Q95,
          ResultColumn.Q99);

  final boolean summary;

  /** A subclass adds the columns of both, but for {@code reused}, which comes last. */
  final ResultLayout<S> summaries;

  final ResultLayout<W> rows;
  private final Distributions<D, ?> kind;

  DistributionTable(Distributions<D, ?> kind, Job job, boolean summary, Run run) {
    super(job, run);
    this.kind = kind;
    this.summary = summary;
    this.summaries = new ResultLayout<>(grid.definition());
    this.rows = new ResultLayout<>(grid.definition());
  }

  abstract S summarize(Distributions.Stored<D> stored);

  /** Visits the rows of one distribution, and returns false if the visitor did. */
  abstract boolean scanRows(Point point, Distributions.Stored<D> stored, Predicate<W> visitor);

  /** Adds the quantiles to the summary. Those past the end of the list are empty. */
  final void addQuantiles(Function<S, List<?>> quantiles) {
    for (ResultColumn column : QUANTILES) {
      int level = QUANTILES.indexOf(column);
      summaries.add(
          column, law -> quantiles.apply(law).stream().skip(level).findFirst().orElse(null));
    }
  }

  @Override
  public final List<Column> columns() {
    Column reused = new Column(ResultColumn.REUSED.label(), ResultColumn.REUSED.type());
    return Stream.concat((summary ? summaries : rows).columns().stream(), Stream.of(reused))
        .toList();
  }

  /** The rows of a distribution differ in their first column after the parameters. */
  @Override
  final List<String> variedResults() {
    return summary ? List.of() : List.of(names().get(grid.definition().parameters().size()));
  }

  @Override
  public final OptionalLong size() {
    return summary ? super.size() : OptionalLong.empty();
  }

  @Override
  final long parts() {
    return grid.size();
  }

  @Override
  final boolean scanPart(long part, Predicate<Row> visitor) {
    Point point = grid.point(part);
    Distributions.Stored<D> stored = kind.find(results, point).orElseThrow(() -> missing(point));
    boolean reused = run.reused(stored.run());
    return summary
        ? visitor.test(summaries.row(point, summarize(stored)).add(reused))
        : scanRows(point, stored, row -> visitor.test(rows.row(point, row).add(reused)));
  }

  static @Nullable Object chance(double value) {
    if (Double.isNaN(value)) {
      return null;
    }
    return value == DurationDistribution.BELOW ? DurationDistribution.SMALLEST : value;
  }
}
