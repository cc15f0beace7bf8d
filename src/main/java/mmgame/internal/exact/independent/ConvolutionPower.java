package mmgame.internal.exact.independent;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import mmgame.internal.exact.arithmetic.DecimalArithmetic;
import mmgame.internal.exact.player.PlayerChain;
import mmgame.internal.fault.Cancellation;

/**
 * Skips the long opening of a huge game, in which a fixed hand cannot yet run out, by squaring the
 * distribution of one round again and again.
 *
 * <p>An early rounding error is repeated in every later power. So the first powers are taken in
 * long decimals, and the later ones in doubles with compensated sums.
 */
record ConvolutionPower(double cutoff, Cancellation cancellation) {
  /** A game of fewer rounds than this is quicker to step through. */
  static final double WORTHWHILE = 2000;

  private static final int BLOCK = 8;
  private static final int ROUNDINGS_PER_SUM = BLOCK + 3;

  /** The distribution of the states climbed in some rounds, from {@code low} up. */
  @SuppressWarnings("ArrayRecordComponent") // Powers are never compared.
  record Power(long rounds, int low, double[] masses, double dropped, double roundings) {
    static final Power START = new Power(0, 0, new double[] {1}, 0, 0);

    long high() {
      return low + masses.length - 1L;
    }
  }

  /** Where she stands at the end of the opening. */
  Power over(DecimalArithmetic decimals, PlayerChain<BigDecimal> chain, double meanRounds) {

    Deque<Power> powers =
        new ArrayDeque<>(List.of(firstPower(decimals, chain, meanRounds / WORTHWHILE)));
    while (2 * powers.getFirst().high() < chain.size()) {
      powers.addFirst(convolve(powers.getFirst(), powers.getFirst()));
    }
    Power reached = Power.START;
    for (Power power : powers) {
      while (reached.high() + power.high() < chain.size()) {
        reached = convolve(reached, power);
      }
    }
    return reached;
  }

  private Power firstPower(
      DecimalArithmetic decimals, PlayerChain<BigDecimal> chain, double leastRounds) {
    // A power must hold every sum of bites, also those that would finish her.
    PlayerChain.Even<BigDecimal> even = (PlayerChain.Even<BigDecimal>) chain;
    PlayerChain<BigDecimal> endless =
        new PlayerChain.Even<>(even.everywhere(), even.steps(), Integer.MAX_VALUE);
    BigDecimal least = BigDecimal.valueOf(cutoff);
    PlayerWalk<BigDecimal> walk =
        new PlayerWalk<>(
            decimals, endless, 0, List.of(BigDecimal.ONE), mass -> decimals.isBelow(mass, least));
    long rounds = 0;
    for (; rounds < leastRounds; rounds++) {
      cancellation.check();
      walk.step(/* idling= */ true);
    }
    double[] masses = walk.window().mapToDouble(BigDecimal::doubleValue).toArray();
    return new Power(rounds, walk.low(), masses, cutoff * (double) walk.cuts(), 2);
  }

  private Power convolve(Power a, Power b) {
    double[] sums = new double[a.masses.length + b.masses.length - 1];
    for (int k = 0; k < sums.length; k++) {
      cancellation.check();
      sums[k] = coefficient(a.masses, b.masses, k);
    }
    int from = 0;
    int to = sums.length;
    while (sums[from] < cutoff) {
      from++;
    }
    while (sums[to - 1] < cutoff) {
      to--;
    }
    return new Power(
        a.rounds + b.rounds,
        a.low + b.low + from,
        Arrays.copyOfRange(sums, from, to),
        a.dropped + b.dropped + cutoff * (sums.length - (to - from)),
        a.roundings + b.roundings + ROUNDINGS_PER_SUM);
  }

  /** Σ a(i) b(k - i): plain sums of a few terms, added by Kahan's method. */
  private static double coefficient(double[] a, double[] b, int k) {
    int end = Math.min(k + 1, a.length);
    double sum = 0;
    double lost = 0;
    for (int from = Math.max(0, k - b.length + 1); from < end; from += BLOCK) {
      double block = 0;
      for (int i = from; i < Math.min(from + BLOCK, end); i++) {
        block += a[i] * b[k - i];
      }
      double term = block - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    return sum;
  }
}
