package mmgame.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Definition;
import mmgame.internal.simulate.Interval;
import mmgame.internal.simulate.Simulation;
import mmgame.internal.simulate.Tally;
import mmgame.internal.store.results.ExactResults;
import mmgame.internal.store.results.SimulatedResults;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;

/** The table of {@code simulate}. */
final class SimulationTable extends GridTable {
  private final SimulationJob job;
  private final Run run;

  SimulationTable(SimulationJob job, Run run) {
    super(job.grid());
    this.job = job;
    this.run = run;
  }

  @Override
  List<Column> resultColumns() {
    return Stream.of(
            of(
                Column.Type.NUMBER,
                List.of(
                    List.of("trials", "seed", "ties"),
                    perSeat("wins_%s"),
                    List.of("tie", "tie_low", "tie_high", "confidence"))),
            Column.texts("interval_method"),
            of(
                Column.Type.NUMBER,
                List.of(
                    perSeat("win_%s"),
                    ifCrowd("shared"),
                    List.of("unfinished", "rounds", "sampler"))),
            Column.texts("reused"),
            Column.numbers("exact_tie"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  List<String> resultHighlights() {
    boolean exact = head(1, new Cancellation()).get(0).get(columns().size() - 1) != null;
    return Stream.of(
            job.seeds().size() > 1 ? List.of("trials", "seed") : List.of("trials"),
            exact
                ? List.of("tie", "tie_low", "tie_high", "exact_tie")
                : List.of("tie", "tie_low", "tie_high"),
            winHighlights(),
            List.of("rounds", "reused"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Optional<Map<String, String>> varied() {
    Map<String, String> varied = super.varied().orElseThrow();
    if (job.trials().size() > 1) {
      varied.put("trials", "trials");
    }
    if (job.seeds().size() > 1) {
      varied.put("seed", "seed");
    }
    return Optional.of(varied);
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(job.total());
  }

  @Override
  public void scan(Cancellation cancellation, Predicate<Row> visitor) {
    Definition definition = job.grid().definition();
    StreamBlocks blocks = new StreamBlocks(job, new SimulatedResults(run.store(), definition));
    ExactResults exact = new ExactResults(run.store(), definition);
    List<Long> trialCounts = job.trialCounts();
    for (long block = 0; block < blocks.count(); block++) {
      Map<String, ExactResults.Grade> grades = exact.grades(blocks.points(block));
      for (StreamBlocks.Found stream : blocks.lookUp(block)) {
        // An exact tie of 0 may be one that is too small for a double; it is left out.
        Optional<Double> exactTie =
            Optional.ofNullable(grades.get(stream.point().text()))
                .map(ExactResults.Grade::tie)
                .filter(tie -> tie > 0);
        for (long trials : trialCounts) {
          cancellation.check();
          SimulatedResults.Stored stored = stream.stored().get(trials);
          if (stored == null) {
            throw missing(stream.point());
          }
          if (!visitor.test(
              row(stream, stored.tally())
                  .add(run.reused(stored.run()))
                  .add(exactTie.orElse(null)))) {
            return;
          }
        }
      }
    }
  }

  private Row row(StreamBlocks.Found stream, Tally tally) {
    Interval.Bounds bounds = job.interval().of(tally.ties(), tally.trials(), job.confidence());
    Row row =
        addPerSeat(
            start(stream.point()).add(tally.trials()).add(stream.seed()).add(tally.ties()),
            tally.wins());
    row.add(tally.share(tally.ties()))
        .add(bounds.low())
        .add(bounds.high())
        .add(job.confidence())
        .add(job.interval().word());
    addPerSeat(row, tally.winChances(stream.point().game()))
        .addAll(ifCrowd(tally.share(tally.shared())));
    return row.add(tally.share(tally.unfinished()))
        .add(tally.meanRounds(stream.point().game().rules()))
        .add((long) Simulation.SAMPLER_VERSION);
  }
}
