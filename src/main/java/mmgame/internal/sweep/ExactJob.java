package mmgame.internal.sweep;

import java.util.List;
import mmgame.internal.exact.Exact;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.ExactResults;
import mmgame.internal.table.Table;

/** Exact results for a grid. */
public record ExactJob(Grid grid, Accuracy accuracy, Method method) implements Job {

  static ExactJob restore(Grid grid, List<String> words) {
    return new ExactJob(
        grid,
        new Accuracy(Boolean.parseBoolean(words.get(0)), Integer.parseInt(words.get(1))),
        Method.valueOf(words.get(2)));
  }

  @Override
  public String kind() {
    return ExactResults.KIND.command;
  }

  @Override
  public List<String> settings() {
    return List.of(
        String.valueOf(accuracy.decimal()), String.valueOf(accuracy.digits()), method.name());
  }

  @Override
  public boolean recomputes() {
    return method != Method.AUTO;
  }

  @Override
  public void check(Point point, Cancellation cancellation) {
    new Exact(accuracy, method, cancellation).check(point.game());
  }

  @Override
  public Schedule<?> schedule(Run run) {
    return new ExactSchedule(this, run);
  }

  @Override
  public Table table(Run run) {
    return new ExactTable(this, run);
  }
}
