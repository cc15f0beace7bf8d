package mmgame.internal.sweep;

import java.util.List;
import mmgame.internal.exact.duel.Verification;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.FailureException;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.Request;
import mmgame.internal.store.results.ResultKind;
import mmgame.internal.table.Table;

/** A computation to run at every point of a grid. A single point is a grid of one. */
public interface Job {
  /** The name of the command that runs it. */
  String kind();

  Grid grid();

  /** The number of results. */
  default long total() {
    return grid().size();
  }

  /** The settings that decide which rows are asked for, as words. */
  default List<String> settings() {
    return List.of();
  }

  /** Further words that only shape the table. */
  default List<String> display() {
    return List.of();
  }

  /** Whether stored results must be computed again, as when the user names a method. */
  default boolean recomputes() {
    return false;
  }

  /** Refuses a point that is bad or past a limit, without doing its work. */
  void check(Point point, Cancellation cancellation);

  Schedule<?> schedule(Run run);

  /** The results, read from the store. */
  Table table(Run run);

  /** Whether this job needs a stored result, which must be of the same kind and definition. */
  default boolean asks(ResultKind.Identity result) {
    return grid().contains(result.point());
  }

  /** The job of a stored request. */
  static Job of(Request request) {
    Grid grid = request.selection().grid();
    List<String> words = List.of(request.options().split(" ", -1));
    return switch (request.kind()) {
      case "exact" -> ExactJob.restore(grid, words);
      case "simulate" -> SimulationJob.restore(grid, words);
      case "rounds" -> DistributionJob.restore(true, grid, words);
      case "scores", "measures" -> DistributionJob.restore(false, grid, words);

      case "simulated scores" -> SampleJob.restore(grid, words);
      case VerifyJob.KIND -> new VerifyJob(grid, Verification.PAPER);
      default ->
          throw new FailureException("This release cannot run a sweep of " + request.kind() + ".");
    };
  }
}
