package mmgame.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mmgame.internal.exact.Length;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Point;
import mmgame.internal.store.Laws;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;

/** The tables of {@code rounds}: a row for each round, or a summary for each game. */
final class LengthTable extends GridTable {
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

  private final LengthJob job;
  private final Run run;

  LengthTable(LengthJob job, Run run) {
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
    Laws laws = new Laws(run.store(), job.grid().definition());
    boolean wanted = true;
    for (long index = 0; wanted && index < job.grid().size(); index++) {
      cancellation.check();
      Point point = job.grid().point(index);
      Laws.Stored law = laws.find(point).orElseThrow(() -> missing(point));
      boolean reused = run.reused(law.run());
      wanted =
          job.summary()
              ? visitor.test(summary(point, law.summary()).add(reused))
              : laws.scan(
                  law,
                  round ->
                      !cancellation.isCancelled() && visitor.test(row(point, round).add(reused)));
    }
    cancellation.check();
  }

  private static Row summary(Point point, Length law) {
    return start(point)
        .add(law.mean())
        .add(chance(law.variance()))
        .addAll(law.quantiles())
        .add(chance(law.tail()))
        .add(chance(law.unfinished()))
        .add(law.error());
  }

  private Row row(Point point, Length.Row round) {
    Row row =
        start(point).add(round.round()).add(chance(round.probability())).add(chance(round.tie()));
    return addPerSeat(row, round.wins().stream().map(LengthTable::chance).toList())
        .addAll(ifCrowd(chance(round.shared())))
        .add(round.cumulative());
  }

  private static Object chance(double value) {
    return value == Length.BELOW ? Length.SMALLEST : value;
  }
}
