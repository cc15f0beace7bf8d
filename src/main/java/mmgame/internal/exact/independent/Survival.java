package mmgame.internal.exact.independent;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import mmgame.internal.exact.arithmetic.IntegerArithmetic;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.player.PlayerChain;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Seat;

/**
 * The chances that a player with a fixed hand outlasts each round.
 *
 * @param count how many such players there are
 * @param meals the most meals that she can need; her polynomial's degree is less
 * @param lasting entry t is P(T > t) total^t
 */
record Survival(
    int count, BiteDistribution<BigInteger> distribution, int meals, List<BigInteger> lasting) {
  /** P(T > t) = Σ C(t, j) q^(t-j) (weight of j meals that leave her sweets), for t up to last. */
  static Survival of(
      Seat seat, PlayerChain<BigInteger> chain, int last, Cancellation cancellation) {
    BiteDistribution<BigInteger> distribution = chain.distribution(0);
    BigInteger[] triangle = unfinishedByMeals(chain, cancellation);
    List<BigInteger> lasting = new ArrayList<>();
    for (int t = 0; t <= last; t++) {
      cancellation.check();
      lasting.add(triangle[0]);
      for (int j = 0; j < Math.min(triangle.length, last - t); j++) {
        BigInteger idling = IntegerArithmetic.scaled(triangle[j], distribution.idle());
        triangle[j] = j + 1 < triangle.length ? idling.add(triangle[j + 1]) : idling;
      }
    }
    return new Survival(seat.count(), distribution, triangle.length, lasting);
  }

  private static BigInteger[] unfinishedByMeals(
      PlayerChain<BigInteger> chain, Cancellation cancellation) {
    IntegerArithmetic integers = new IntegerArithmetic(0);
    PlayerWalk<BigInteger> walk =
        new PlayerWalk<>(integers, chain, 0, List.of(BigInteger.ONE), integers::isZero);
    List<BigInteger> unfinished = new ArrayList<>();
    while (walk.width() > 0) {
      cancellation.check();
      unfinished.add(walk.left());
      walk.step(/* idling= */ false);
    }

    return unfinished.toArray(BigInteger[]::new);
  }

  /** P(T = t + 1) total^(t+1). */
  BigInteger ending(int t) {
    return lasting.get(t).multiply(distribution.total()).subtract(lasting.get(t + 1));
  }
}
