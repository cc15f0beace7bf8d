package mmgame.internal.exact.duel;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.player.PlayerGroups;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Race;
import mmgame.internal.number.Rational;

/**
 * All outcomes of a game of two coins, as fractions, in close to linear time.
 *
 * <p>Needs two players with fixed hands, rational chances and one size of bite each. A runs out
 * after a meals (rounds in which she eats) and B after b. Only A eats, only B eats or both eat with
 * the weights α, β and τ, which add up to S. Let g(k) be the chance that at some time A has had a -
 * 1 meals and B has had k. With the weights divided by S,
 *
 * <pre>
 * α (k+1) g(k+1) = ((a-1-k) τ + (a+k) αβ) g(k) + k βτ g(k-1)
 * tie = τ g(b-1).
 * </pre>
 *
 * <p>See "Two coins" in docs/mathematics.md.
 *
 * <p>The other outcomes follow from g(b - 1), g(b) and the sum of g below b. The steps of the
 * recurrence are multiplied together by binary splitting. Equal players need only {@link
 * CentralTrinomial}.
 */
public record TwoCoins(Workspace work) implements Solver {
  private static final int FAST_PRODUCT_BITS = 16_000;

  @Override
  public double cost(Race game) {
    if (!Duel.fits(game)) {
      return Cost.NEVER;
    }
    Duel duel = Duel.of(game, work);
    if (duel.a().size() != 1
        || duel.b().size() != 1
        || duel.a().idle().add(duel.b().idle()).signum() == 0) {
      return Cost.NEVER;
    }
    double steps = Meals.of(duel).b;
    return 300 * steps
        + 400 * Cost.product(duel.bits()) * steps / duel.bits() * duel.moving().bitLength()
        + Cost.finishing(duel.bits());
  }

  @Override
  public Optional<Solution> solve(Race game) {
    Meals meals = Meals.of(Duel.of(game, work));
    Outcomes<Rational> outcomes = meals.solve(work.cancellation);
    List<Rational> wins = outcomes.wins();
    int first = meals.swapped ? 1 : 0;
    return Optional.of(
        Solution.ofFractions(
            outcomes.withWins(PlayerGroups.ofTwo(game, wins.get(first), wins.get(1 - first))),
            "closed-form"));
  }

  /** The two players, ordered so that α > 0 and, if that leaves a choice, b is the smaller. */
  private record Meals(
      long a,
      long b,
      BigInteger alpha,
      BigInteger beta,
      BigInteger tau,
      BiteDistribution<BigInteger> bitesB,
      boolean swapped) {
    static Meals of(Duel duel) {
      long a = duel.a().mostMeals(duel.starts().mostA());
      long b = duel.b().mostMeals(duel.starts().mostB());
      BigInteger alpha = duel.a().eating().multiply(duel.b().idle());
      BigInteger beta = duel.a().idle().multiply(duel.b().eating());
      BigInteger tau = duel.a().eating().multiply(duel.b().eating());
      return alpha.signum() == 0 || (beta.signum() != 0 && a < b)
          ? new Meals(b, a, beta, alpha, tau, duel.a(), true)
          : new Meals(a, b, alpha, beta, tau, duel.b(), false);
    }

    BigInteger moving() {
      return alpha.add(beta).add(tau);
    }

    Outcomes<Rational> solve(Cancellation cancellation) {
      BigInteger whole = moving().pow(Math.toIntExact(a + b - 1));
      return a == b && alpha.equals(beta)
          ? ofEqualPlayers(whole, cancellation)
          : byRecurrence(whole, cancellation);
    }

    /** The wins are equal, so two central Delannoy numbers give everything. */
    private Outcomes<Rational> ofEqualPlayers(BigInteger whole, Cancellation cancellation) {
      BigInteger both = tau.multiply(moving());
      BigInteger alone = alpha.pow(2);
      List<BigInteger> central =
          CentralTrinomial.lastTwo(
              Math.toIntExact(b),
              alone.add(alone).add(both),
              alone.multiply(alone.add(both)),
              cancellation);
      BigInteger last =
          central.get(1).subtract(both.multiply(central.get(0))).divide(alpha.add(beta));
      BigInteger tie = tau.multiply(central.get(0));
      return outcomes(whole, tie, whole.add(tie).shiftRight(1), last);
    }

    private Outcomes<Rational> byRecurrence(BigInteger whole, Cancellation cancellation) {
      // With G(k) = g(k) S^(a-1+k), these are G(k), G(k - 1) and Σ G(i) S^(k-1-i) over i < k.
      BigInteger now = alpha.pow(Math.toIntExact(a - 1));
      BigInteger before = BigInteger.ZERO;
      BigInteger sum = BigInteger.ZERO;

      for (long k = 0; k < b; ) {
        // Combining many steps at once pays only when the numbers are long enough for fast
        // multiplication.
        long end =
            Math.min(b, k + 32 + (now.bitLength() > FAST_PRODUCT_BITS ? now.bitLength() / 32 : 0));
        Steps steps = steps(k, end, cancellation);
        sum =
            steps
                .sum
                .apply(now, before)
                .divide(steps.divisor)
                .add(sum.multiply(moving().pow((int) (end - k))));
        BigInteger next = steps.now.apply(now, before).divide(steps.divisor);
        before = steps.before.apply(now, before).divide(steps.divisor);
        now = next;
        k = end;
      }
      return outcomes(whole, tau.multiply(before), alpha.add(tau).multiply(sum), now);
    }

    /**
     * Every outcome has the denominator {@code whole}. By Wald's identity, the mean length is B's
     * mean number of meals divided by her chance of eating.
     */
    private Outcomes<Rational> outcomes(
        BigInteger whole, BigInteger tie, BigInteger notA, BigInteger last) {
      BigInteger moving = moving();
      BigInteger eatsA = alpha.add(tau);
      BigInteger winB = notA.subtract(tie);
      BigInteger mealsInWins =
          times(a, tau.multiply(moving).add(alpha.multiply(beta)))
              .multiply(notA)
              .subtract(times(b, eatsA).multiply(alpha.multiply(last).add(moving.multiply(tie))));
      BigInteger meals = mealsInWins.add(times(b, eatsA.pow(2)).multiply(whole.subtract(winB)));
      Rational rounds =
          Rational.of(
              meals.multiply(bitesB.total()),
              whole.multiply(eatsA.pow(2)).multiply(bitesB.eating()),
              List.of(moving, eatsA, bitesB.eating()));
      List<BigInteger> wins = List.of(whole.subtract(notA), winB);
      return new Outcomes<>(tie, wins, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO)
          .map(value -> Rational.of(value, whole, List.of(moving)))
          .withRounds(rounds);
    }

    /** α (k+1) G(k+1) = ((a-1-k) τS + (a+k) αβ) G(k) + k βτS G(k-1), for k in [from, to). */
    private Steps oneByOne(long from, long to) {
      BigInteger moving = moving();
      BigInteger both = tau.multiply(moving);
      BigInteger alone = alpha.multiply(beta);
      BigInteger back = both.multiply(beta);
      BigInteger ofNow = times(a - 1 - from, both).add(times(a + from, alone));
      BigInteger ofNowStep = alone.subtract(both);
      Form now = new Form(BigInteger.ONE, BigInteger.ZERO);
      Form before = new Form(BigInteger.ZERO, BigInteger.ONE);
      Form sum = new Form(BigInteger.ZERO, BigInteger.ZERO);
      BigInteger divisor = BigInteger.ONE;
      // G(k - 1) is one step behind, so it lacks that step's divisor α (k+1). Multiplying its small
      // coefficient by that is cheaper than multiplying the long number.
      BigInteger lead = BigInteger.ONE;
      for (long k = from; k < to; k++) {
        Form next = now.times(ofNow).plus(before, times(k, back).multiply(lead));
        lead = times(k + 1, alpha);
        sum = now.plus(sum, moving).times(lead);
        before = now;
        now = next;
        divisor = divisor.multiply(lead);
        ofNow = ofNow.add(ofNowStep);
      }
      return new Steps(now, before.times(lead), sum, divisor);
    }

    private Steps steps(long from, long to, Cancellation cancellation) {
      if (to - from <= 32) {
        return oneByOne(from, to);
      }
      cancellation.check();
      long middle = (from + to) / 2;
      Steps early = steps(from, middle, cancellation);
      Steps late = steps(middle, to, cancellation);
      Form sum =
          late.sum
              .after(early)
              .plus(early.sum, late.divisor.multiply(moving().pow((int) (to - middle))));
      return new Steps(
          late.now.after(early),
          late.before.after(early),
          sum,
          early.divisor.multiply(late.divisor));
    }

    private static BigInteger times(long factor, BigInteger value) {
      return value.multiply(BigInteger.valueOf(factor));
    }
  }

  /**
   * Several steps of the recurrence combined: the new G(k) and G(k - 1), and the increase of the
   * sum, each multiplied by {@code divisor}.
   */
  private record Steps(Form now, Form before, Form sum, BigInteger divisor) {}

  /** A linear form in G(k) and G(k - 1). */
  private record Form(BigInteger ofNow, BigInteger ofBefore) {
    BigInteger apply(BigInteger now, BigInteger before) {
      return ofNow.multiply(now).add(ofBefore.multiply(before));
    }

    Form after(Steps early) {
      return new Form(
          apply(early.now.ofNow, early.before.ofNow),
          apply(early.now.ofBefore, early.before.ofBefore));
    }

    Form times(BigInteger factor) {
      return new Form(ofNow.multiply(factor), ofBefore.multiply(factor));
    }

    Form plus(Form other, BigInteger factor) {
      return new Form(
          ofNow.add(other.ofNow.multiply(factor)), ofBefore.add(other.ofBefore.multiply(factor)));
    }
  }
}
