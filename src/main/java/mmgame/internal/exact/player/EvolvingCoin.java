package mmgame.internal.exact.player;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Rational;

/** The coin of the evolving game. With q = e^-λ, the k-th sweet comes with chance 1 - q^k. */
public final class EvolvingCoin {
  private final MathContext precision;
  private final double rate;
  private final double settled;
  private final BigDecimal q;
  private final List<BigDecimal> heads = new ArrayList<>();

  public EvolvingCoin(Rational rate, MathContext precision) {
    this.precision = precision;
    this.rate = rate.doubleValue();
    this.settled = settled(this.rate, precision.getPrecision());
    BigDecimal lambda = rate.toDecimal(new MathContext(precision.getPrecision() + 10));
    this.q = Decimals.exp(lambda.negate(), precision);
    heads.add(Decimals.oneMinusExpOfMinus(lambda, precision));
  }

  public BigDecimal ratio() {
    return q;
  }

  public double rate() {
    return rate;
  }

  /** From this k on, even the product of all further 1 - q^k is 1 to the last digit. */
  public double settled() {
    return settled;
  }

  public static double settled(double rate, int digits) {
    return 1 + (digits * Math.log(10) - Math.log(-Math.expm1(-rate))) / rate;
  }

  /** 1 - q^k, as (1 - q) + q (1 - q^(k-1)), in which nothing cancels. */
  public BigDecimal heads(long k) {
    if (k > settled()) {
      return BigDecimal.ONE;
    }
    while (heads.size() < k) {
      heads.add(heads.get(0).add(q.multiply(heads.get(heads.size() - 1), precision), precision));
    }
    return heads.get((int) k - 1);
  }

  public <T> PlayerChain<T> chain(RealArithmetic<T> reals, int start) {
    List<BiteDistribution<T>> distributions = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();
    BigDecimal tails = BigDecimal.ONE;
    for (int k = 1; k <= start; k++) {
      tails = tails.multiply(q, precision);
      T eating = reals.from(heads(k));
      distributions.add(
          new BiteDistribution<>(
              List.of(1L), List.of(eating), reals.from(tails), eating, reals.of(1), 2));
      targets.add(new int[] {k});
    }
    return new PlayerChain.Listed<>(distributions, targets);
  }
}
