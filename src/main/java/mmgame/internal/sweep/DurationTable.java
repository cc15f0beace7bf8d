package mmgame.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Point;
import mmgame.internal.store.results.Durations;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;

/** The tables of {@code rounds}: a row for each round, or a summary for each game. */
final class DurationTable extends GridTable {
  private static final List<String> SUMMARY =
      List.of(
          "mean",
          "variance",
          "q05",
          "q25",
          "median",
          "q75",
          "q95",
          "q99",
          "tail",
          "unfinished",
          "error");

  private final DurationJob job;
  private final Run run;

  DurationTable(DurationJob job, Run run) {
    super(job.grid());
    this.job = job;
    this.run = run;
  }

  @Override
  List<Column> resultColumns() {
    List<List<String>> numbers =
        job.summary()
            ? List.of(SUMMARY)
            : List.of(
                List.of("round_number", "probability", "tie"),
                perSeat("win_%s"),
                ifCrowd("shared"),
                List.of("cumulative"));
    return Stream.concat(of(Column.Type.NUMBER, numbers).stream(), Stream.of(Column.text("reused")))
        .toList();
  }

  @Override
  List<String> resultHighlights() {
    return job.summary()
        ? SUMMARY.subList(0, SUMMARY.indexOf("tail"))
        : Stream.of(
                List.of("round_number", "probability", "tie"),
                winHighlights(),
                List.of("cumulative"))
            .flatMap(List::stream)
            .toList();
  }

  @Override
  public Optional<Map<String, String>> varied() {
    Map<String, String> varied = super.varied().orElseThrow();
    if (!job.summary()) {
      varied.put("round_number", "round_number");
    }
    return Optional.of(varied);
  }

  @Override
  public OptionalLong size() {
    return job.summary() ? OptionalLong.of(job.total()) : OptionalLong.empty();
  }

  @Override
  public void scan(Cancellation cancellation, Predicate<Row> visitor) {
    Durations durations = new Durations(run.store(), job.grid().definition());
    boolean wanted = true;
    for (long index = 0; wanted && index < job.grid().size(); index++) {
      cancellation.check();
      Point point = job.grid().point(index);
      Durations.Stored distribution = durations.find(point).orElseThrow(() -> missing(point));
      boolean reused = run.reused(distribution.run());
      wanted =
          job.summary()
              ? visitor.test(summary(point, distribution.summary()).add(reused))
              : durations.scan(
                  distribution,
                  round ->
                      !cancellation.isCancelled() && visitor.test(row(point, round).add(reused)));
    }
    cancellation.check();
  }

  private static Row summary(Point point, DurationDistribution distribution) {
    return start(point)
        .add(distribution.mean())
        .add(chance(distribution.variance()))
        .addAll(distribution.quantiles())
        .add(chance(distribution.tail()))
        .add(chance(distribution.unfinished()))
        .add(distribution.error());
  }

  private Row row(Point point, DurationDistribution.Row round) {
    Row row =
        start(point).add(round.round()).add(chance(round.probability())).add(chance(round.tie()));
    return addPerSeat(row, round.wins().stream().map(DurationTable::chance).toList())
        .addAll(ifCrowd(chance(round.shared())))
        .add(round.cumulative());
  }

  private static Object chance(double value) {
    return value == DurationDistribution.BELOW ? DurationDistribution.SMALLEST : value;
  }
}
