package mmgame.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.simulate.totals.Interval;
import mmgame.internal.store.db.DatabaseFile;
import mmgame.internal.store.results.Request;
import mmgame.internal.sweep.ExactJob;
import mmgame.internal.sweep.Job;
import mmgame.internal.sweep.SimulationJob;
import mmgame.internal.sweep.Sweep;
import mmgame.internal.sweep.SweepScheduler;
import mmgame.internal.table.Table;

/** Shorthand for opening a store and running SQL in it. */
final class Stores {
  static final Cancellation NEVER = new Cancellation();

  private Stores() {}

  static Storage open(DatabaseFile file) {
    return Storage.open(file, note -> {}, NEVER);
  }

  static void execute(Storage store, String sql) {
    store.userSql().execute(sql, Map.of(), NEVER);
  }

  /** The rows of a query, each as one text. */
  static List<String> rows(Storage store, String query) {
    Table table = store.userSql().query(query, Map.of(), NEVER);
    List<String> rows = new ArrayList<>();
    table.forEach(
        NEVER,
        row ->
            rows.add(
                IntStream.range(0, row.size())
                    .mapToObj(row::text)
                    .collect(Collectors.joining(","))));
    return rows;
  }

  static Sweep start(Storage store, String game) {
    Job job = new ExactJob(Catalog.BUILT_IN.select(game).grid(), Accuracy.DEFAULT, Method.AUTO);
    return start(store, job, "exact " + game);
  }

  private static Sweep start(Storage store, Job job, String command) {
    return new SweepScheduler(store)
        .start(job, command, new SweepScheduler.Manner(2, false, true), NEVER);
  }

  static void simulate(Storage store, String game, int trials) {
    Job job =
        new SimulationJob(
            Catalog.BUILT_IN.select(game).grid(),
            SimulationJob.trials(String.valueOf(trials)),
            SimulationJob.seeds("1"),
            Interval.DEFAULT_CONFIDENCE,
            Interval.WILSON);
    assertThat(start(store, job, "simulate " + game).ended().join().state())
        .isEqualTo(Request.State.DONE);
  }

  static void solve(Storage store, String game) {
    assertThat(start(store, game).ended().join().state()).isEqualTo(Request.State.DONE);
  }

  /** Waits until some results are stored, and fails if the sweep ends first or hangs. */
  static void awaitProgress(Sweep sweep) throws InterruptedException {
    Instant hung = Instant.now().plus(Duration.ofMinutes(10));
    while (sweep.progress().done() == 0 && !sweep.ended().isDone()) {
      assertThat(Instant.now()).as("the sweep has stored nothing").isBefore(hung);
      Thread.sleep(10);
    }
    assertThat(sweep.ended()).isNotDone();
  }
}
