package mmgame.internal.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import mmgame.internal.exact.model.Workspace;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Game;

/** Solves games, each by the cheapest solver that suits it. An instance belongs to one thread. */
public final class Exact {
  private final Workspace work;
  private final PaperMethods methods;

  public Exact(Accuracy accuracy, Method method, Cancellation cancellation) {
    this.work = new Workspace(accuracy, cancellation);
    this.methods = new PaperMethods(method, work, new RaceSolver(work));
  }

  /** Refuses a game that is too large, or that the chosen method cannot solve. */
  public void check(Game game) {
    methods.check(game.race());
  }

  public Solution solve(Game game) {
    return finish(game, methods.solve(game.race()));
  }

  /**
   * Work that solves games with the same hands together, and gives each answer to {@code sink} by
   * its index; or nothing if they are cheaper to solve one by one.
   */
  public Optional<Runnable> together(List<Game> games, BiConsumer<Integer, Solution> sink) {
    return games.size() < 2
        ? Optional.empty()
        : new SharedLattice(methods, work)
            .plan(
                games.stream().map(Game::race).toList(),
                (i, found) -> sink.accept(i, finish(games.get(i), found)));
  }

  private Solution finish(Game game, Solution solution) {
    return work.accuracy.wantsFractions(game.isRational())
        ? solution
        : solution.rounded(work.accuracy);
  }
}
