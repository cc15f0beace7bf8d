package mmgame;

import java.util.List;
import mmgame.internal.exact.Exact;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;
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

  /** Reads a game or a roll as it is typed at the prompt, such as {@code "game3 I=3 d1=2 d2=3"}. */
  public static MmGame of(String text) {
    return new MmGame(Catalog.shipped().selectGameOrRoll(text).singlePoint("MmGame"));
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
    return new Answer(game, new Exact(accuracy, Method.AUTO, new Cancellation()).solve(game));
  }

  /** The distribution of the score, or of a bare roll. */
  public ProbabilityDistribution scores() {
    return distribution(Reward.SCORE);
  }

  /** The distribution of the measure with this name. */
  public ProbabilityDistribution distribution(String measure) {
    return new ProbabilityDistribution(
        new Exact(Accuracy.DEFAULT, Method.AUTO, new Cancellation())
            .scores(game, List.of(reward(game, measure))));
  }

  /** The distribution of the number of rounds. */
  public ProbabilityDistribution lengths() {
    return new ProbabilityDistribution(Exact.duration(game, new Cancellation()));
  }

  /** Every decision that a game can reach, with its best option. It is empty if nobody chooses. */
  public List<Decision> strategy() {
    if (!game.chooses()) {
      return List.of();
    }
    BestPlay play = new BestPlay(game, new Workspace(Accuracy.DEFAULT, new Cancellation()));
    Layout layout = play.solver().chain.layout();
    return play.decisions()
        .mapToObj(play::advice)
        .map(advice -> new Decision(advice, layout.nameOf(advice.player())))
        .toList();
  }

  /** Refuses a name that is none of a game's measures, nor its score. */
  static String reward(Game game, String name) {
    List<String> names =
        game.rules().scoring().names().stream().filter(own -> !own.equals(Reward.GIVEN)).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "This game has no "
              + Spelling.quote(name)
              + (names.isEmpty()
                  ? ". Add 'scoring ROLL' or 'measuring ROLL'."
                  : ". It has " + String.join(", ", names) + "."));
    }
    return name;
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
