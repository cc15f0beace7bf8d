package mmgame;

import mmgame.internal.exact.Exact;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Point;
import mmgame.internal.simulate.Simulation;

/**
 * A game to solve or simulate, with no shell and no database. Instances are immutable, and any
 * number of threads may share one.
 *
 * <p>Every method throws {@link IllegalArgumentException}, with a message fit for users, on bad
 * input and on work that is past a limit.
 */
public final class MmGame {
  private final Point point;
  private final Game game;

  private MmGame(Point point) {
    this.point = point;
    this.game = point.game();
  }

  /** Reads a game as it is typed at the prompt, such as {@code "game3 I=3 d1=2 d2=3"}. */
  public static MmGame of(String text) {
    return new MmGame(Catalog.shipped().select(text).singlePoint("MmGame"));
  }

  /** Solves the game: in fractions if all its chances are rational, else to ten digits. */
  public Answer solve() {
    return solve(Accuracy.DEFAULT);
  }

  /** Solves the game in decimals, which reaches far larger games than fractions do. */
  public Answer solveDecimal(int digits) {
    return solve(new Accuracy(true, digits));
  }

  private Answer solve(Accuracy accuracy) {
    return new Answer(new Exact(accuracy, Method.AUTO, new Cancellation()).solve(game));
  }

  /** Plays the game on this thread. The counts equal those of the shell's {@code simulate}. */
  public Estimate simulate(long trials, long seed) {
    if (trials < 1 || trials > Simulation.MAX_TRIALS) {
      throw new BadInputException("The number of trials must be from 1 to 1e15.");
    }
    Cancellation never = new Cancellation();
    return new Estimate(game, new Simulation(point, seed, never).play(0, trials, never));
  }

  @Override
  public String toString() {
    return (point.definition() + " " + point.label()).strip();
  }
}
