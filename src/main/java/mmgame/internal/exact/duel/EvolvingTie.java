package mmgame.internal.exact.duel;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.arithmetic.DecimalArithmetic;
import mmgame.internal.exact.player.EvolvingCoin;
import mmgame.internal.exact.player.PlayerGroups;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Race;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Rational;

/**
 * The tie of the evolving game, in closed form.
 *
 * <p>Needs two players with the evolving coin, the same rate λ and the same start I, which may be
 * infinite. With q = e^-λ, the q-Pochhammer symbol (q)_n and the q-binomial coefficient [n, k],
 *
 * <pre>
 * tie(I) = (1 - q) (q)_I² / (q)_2I · Σ_{k &lt; I} q^(k(k+2)) [I-1, k]²
 * tie(∞) = 1 - 2q + 2q³ - 2q⁶ + 2q¹⁰ - ...
 * </pre>
 *
 * <p>See "The closed form" and "The limit" in docs/mathematics.md.
 */
public final class EvolvingTie {
  private EvolvingTie() {}

  /** The rate, if this is the evolving game with equal starts. */
  public static Optional<Rational> rateOf(Race game) {
    if (game.players() != 2 || game.first().start() != game.last().start()) {
      return Optional.empty();
    }
    Optional<Rational> rate = game.first().hand().evolvingRate();
    return rate.equals(game.last().hand().evolvingRate()) ? rate : Optional.empty();
  }

  /** (1 - q) (q)_I² / (q)_2I Σ q^(k(k+2)) [I-1, k]², over k < I. */
  public static BigDecimal at(long start, Rational rate, Workspace work) {
    DecimalArithmetic n = work.decimals;
    EvolvingCoin coin = work.evolvingCoin(rate);
    BigDecimal front = coin.heads(1);
    for (long k = 1; k <= Math.min((double) start, coin.settled()); k++) {
      work.cancellation.check();
      front = n.over(n.times(front, coin.heads(k)), coin.heads(start + k));
    }
    BigDecimal squared = n.times(coin.ratio(), coin.ratio());
    BigDecimal power = n.times(squared, coin.ratio());
    BigDecimal term = BigDecimal.ONE;
    BigDecimal sum = term;
    // The terms are log-concave: once one is negligible, so are all that follow.
    for (long k = 1;
        k < start
            && Decimals.exponent(term) > Decimals.exponent(sum) - n.precision().getPrecision();
        k++) {
      work.cancellation.check();
      BigDecimal binomial = n.over(coin.heads(start - k), coin.heads(k));
      term = n.times(n.times(term, power), n.times(binomial, binomial));
      power = n.times(power, squared);
      sum = n.plus(sum, term);
    }
    return n.times(front, sum);
  }

  /** 1 - tie at I = ∞: twice q - q³ + q⁶ - q¹⁰ + ..., with the triangular numbers as powers. */
  public static BigDecimal notTiedInTheLimit(
      Rational rate, MathContext precision, Cancellation cancellation) {
    DecimalArithmetic n = new DecimalArithmetic(precision);
    BigDecimal q = new EvolvingCoin(rate, precision).ratio();
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal power = q;
    BigDecimal term = q;
    while (Decimals.exponent(term) > Decimals.exponent(q) - precision.getPrecision()) {
      cancellation.check();
      sum = n.plus(sum, term);
      power = n.times(power, q);
      term = n.times(term, power).negate();
    }
    return sum.add(sum);
  }

  /**
   * The tie at I = ∞ for small λ, where the series above is long: e^(λ/8) Σ |E_2k| (λ/8)^k / k! -
   * 1, with Euler's numbers E. Its terms fall to about e^(-π²/2λ) before they grow.
   */
  public static BigDecimal limitAtSmallRate(
      Rational rate, MathContext precision, Cancellation cancellation) {
    DecimalArithmetic n = new DecimalArithmetic(precision);
    BigDecimal eighth = rate.over(Rational.of(8)).toDecimal(precision);
    List<BigInteger> zigzag = List.of(BigInteger.ONE);
    BigDecimal power = BigDecimal.ONE;
    BigDecimal term = eighth;
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 1;
        Decimals.exponent(term) > Decimals.exponent(eighth) - precision.getPrecision();
        k++) {
      cancellation.check();
      zigzag = nextZigzagRow(nextZigzagRow(zigzag));
      power = n.over(n.times(power, eighth), n.of(k));
      term = n.times(power, new BigDecimal(zigzag.get(2 * k)));
      sum = n.plus(sum, term);
    }
    return n.times(
        Decimals.exp(eighth, precision),
        n.plus(sum, Decimals.oneMinusExpOfMinus(eighth, precision)));
  }

  /** The next row of the Seidel-Entringer triangle, whose row 2k ends in |E_2k|. */
  private static List<BigInteger> nextZigzagRow(List<BigInteger> row) {
    List<BigInteger> next = new ArrayList<>(List.of(BigInteger.ZERO));
    for (int i = row.size() - 1; i >= 0; i--) {
      next.add(next.get(next.size() - 1).add(row.get(i)));
    }
    return next;
  }

  /** All outcomes at I = ∞. */
  public static Solution limit(Race game, Rational rate, Workspace work) {
    MathContext precision = work.accuracy.working();
    boolean small = rate.doubleValue() < 0.1 / precision.getPrecision();
    BigDecimal known =
        small
            ? limitAtSmallRate(rate, precision, work.cancellation)
            : notTiedInTheLimit(rate, precision, work.cancellation);
    BigDecimal other = BigDecimal.ONE.subtract(known, precision);
    BigDecimal win = (small ? other : known).multiply(new BigDecimal("0.5"));
    return Solution.ofDecimals(
        new Outcomes<>(
            small ? known : other,
            PlayerGroups.ofTwo(game, win, win),
            BigDecimal.ZERO,
            BigDecimal.ZERO,
            BigDecimal.ZERO),
        true,
        work.accuracy,
        Method.FORMULA.word());
  }
}
