package mmgame.internal.exact.independent;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.player.EvolvingCoin;
import mmgame.internal.fault.Cancellation;

/**
 * An evolving player's finish time in closed form. Her delay T - I has the distribution P(j) =
 * (q)_I q^j [I+j-1, j], by the q-binomial theorem.
 */
final class EvolvingDelay<T> {
  private final RealArithmetic<T> reals;
  private final EvolvingCoin coin;
  private final List<T> heads = new ArrayList<>();

  EvolvingDelay(RealArithmetic<T> reals, EvolvingCoin coin) {
    this.reals = reals;
    this.coin = coin;
  }

  /** Whether (q)_I, the chance of no delay, is well inside the range of a double. */
  static boolean fitsDouble(double rate, long start) {
    return Math.min(1.65 / rate, -(double) start * Math.log(-Math.expm1(-rate))) < 600
        && rate < 600;
  }

  FinishTime<T> finishTime(long start, T cutoff, Cancellation cancellation) {
    long factors = (long) Math.min((double) start, coin.settled());
    T chance = reals.of(1);
    for (long k = 1; k <= factors; k++) {
      cancellation.check();
      chance = reals.times(chance, heads(k));
    }
    T q = reals.from(coin.ratio());
    // The ratios of the terms fall towards q, so past this one the rest is a geometric tail.
    T falling = reals.from(BigDecimal.valueOf(Math.exp(-Math.min(1, coin.rate() / 2))));
    List<T> chances = new ArrayList<>();
    for (long j = 0; ; j++) {
      cancellation.check();
      chances.add(chance);
      T ratio = reals.over(reals.times(q, heads(start + j)), heads(j + 1));
      chance = reals.times(chance, ratio);
      if (reals.isBelow(chance, cutoff) && reals.isBelow(ratio, falling)) {
        T dropped = reals.times(cutoff, reals.of(2 + (long) (2 / coin.rate())));
        return new FinishTime<>(start, chances, reals.of(0), dropped, 2.0 * factors + 6.0 * j);
      }
    }
  }

  private T heads(long k) {
    if (k > coin.settled()) {
      return reals.of(1);
    }
    while (heads.size() < k) {
      heads.add(reals.from(coin.heads(heads.size() + 1L)));
    }
    return heads.get((int) k - 1);
  }
}
