package mmgame.internal.exact.independent;

import java.util.Collections;
import java.util.Comparator;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;

/**
 * The round by which a game is all but over. It ends when its second-slowest player runs out, so
 * nobody's finish time is needed past that. This is an estimate: {@link OutcomesByRound} checks it.
 */
final class Horizon {
  private static final double FARTHEST = 1e15;

  private Horizon() {}

  /** The game outlasts this round with a chance of about 10^-digits. NEVER if it may not end. */
  static long of(Race game, Workspace work, int digits) {
    double groups = Math.log10(game.players());
    // To go on, the game needs a player besides the slowest, and it needs two players at once.
    double oneLasts = ends(game, work, digits + groups)[1];
    double twoLast = ends(game, work, digits / 2.0 + groups)[0];
    double round = Math.ceil(Math.min(oneLasts, twoLast));
    return round < FARTHEST ? (long) round : PlayerSummary.NEVER;
  }

  /** The players' latest ends, the latest first. Two players of a seat stand for all of it. */
  private static double[] ends(Race game, Workspace work, double digits) {
    return game.seats().stream()
        .flatMap(
            seat ->
                Collections.nCopies(Math.min(2, seat.count()), work.summary(seat).end(digits))
                    .stream())
        .sorted(Comparator.reverseOrder())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
