package mmgame.internal.exact.duel;

import java.math.BigInteger;
import java.util.List;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;

/**
 * The input of the two-player solvers: each player's distribution of bites, with whole-number
 * weights, and the pairs of starts to solve.
 *
 * @param starts games of the same two hands
 */
public record Duel(BiteDistribution<BigInteger> a, BiteDistribution<BigInteger> b, Starts starts) {
  public static boolean fits(Race game) {
    return game.players() == 2 && game.isFixed() && game.isRational();
  }

  /** The duel of the hands of {@code game}, at other starts. */
  public static Duel of(Race game, Starts starts, Workspace work) {
    return new Duel(
        work.wholeBites(new Seat(1, starts.mostA(), game.first().hand())),
        work.wholeBites(new Seat(1, starts.mostB(), game.last().hand())),
        starts);
  }

  public static Duel of(Race game, Workspace work) {
    return of(game, Starts.of(List.of(game)), work);
  }

  /** Whether a player never eats, which rules out a tie. */
  public boolean isStuck() {
    return a.isStuck() || b.isStuck();
  }

  /** The total weight of the rounds in which at least one player eats: the paper's |S|. */
  public BigInteger moving() {
    return a.total().multiply(b.total()).subtract(a.idle().multiply(b.idle()));
  }

  /** The number of bits in the largest denominator. */
  double bits() {
    return ((double) a.mostMeals(starts.mostA()) + b.mostMeals(starts.mostB()))
        * moving().bitLength();
  }
}
