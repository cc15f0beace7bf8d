package mmgame.bench;

import mmgame.internal.exact.Exact;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.number.Rational;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * One exact result from its text, with nothing cached; and plain ways to the original game's tie.
 */
@State(Scope.Thread)
public class ExactKernels {
  @Param("original I=3000")
  public String game = "";

  private Game bound() {
    return Catalog.shipped().select(game).singlePoint("bench").game();
  }

  @Benchmark
  public Solution fractions() {
    return new Exact(Accuracy.DEFAULT, Method.AUTO, new Cancellation()).solve(bound());
  }

  @Benchmark
  public Solution recurrence() {
    return new Exact(Accuracy.DEFAULT, Method.RECURRENCE, new Cancellation()).solve(bound());
  }

  @Benchmark
  public Solution decimals() {
    return new Exact(new Accuracy(true, Accuracy.DEFAULT_DIGITS), Method.AUTO, new Cancellation())
        .solve(bound());
  }

  @Benchmark
  public Solution chain() {
    Workspace work = new Workspace(Accuracy.DEFAULT, new Cancellation());
    Game game = bound();
    return ChainSolver.of(game, work).solve(Query.ofAll(game), true).get(0);
  }

  @Benchmark
  public Rational textbook() {
    long m = bound().seats().get(0).start() - 1;
    Rational term = Rational.of(1, 3).pow((int) m + 1);
    Rational sum = term;
    for (long k = m; k > 0; k--) {
      term = term.times(Rational.of(k * (2 * m - k + 1), 3 * (m - k + 1) * (m - k + 1)));
      sum = sum.plus(term);
    }
    return sum;
  }

  @Benchmark
  public double recurrenceInDoubles() {
    int start = (int) bound().seats().get(0).start();
    double[] row = new double[start + 1];
    for (int m = 1; m <= start; m++) {
      double corner = m == 1 ? 1 : 0;
      for (int n = 1; n <= start; n++) {
        double above = row[n];
        row[n] = (corner + above + row[n - 1]) / 3;
        corner = above;
      }
    }
    return row[start];
  }
}
