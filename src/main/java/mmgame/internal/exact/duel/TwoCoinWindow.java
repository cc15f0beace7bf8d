package mmgame.internal.exact.duel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.DecimalArithmetic;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.player.PlayerGroups;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Decimals;

/**
 * All outcomes of a game of two coins, as decimals of any precision, in time √I for the start I.
 *
 * <p>Needs two players with fixed hands and one size of bite each. In the notation of {@link
 * TwoCoins}, B wins after k meals with the chance
 *
 * <pre>
 * W(k) = α g(k) + τ g(k - 1).
 * </pre>
 *
 * <p>See "Two coins" in docs/mathematics.md.
 *
 * <p>B is taken to be the player who is expected to run out first. W is log-concave, so only a
 * window of k just below b matters. The paper's finite sum gives g at the lower end of the window,
 * its foot, and the recurrence for g gives the rest.
 */
public record TwoCoinWindow(Workspace work) implements Solver {
  /** The exponents of BigDecimal end at 2^31. */
  private static final double MAX_EXPONENT = 4e7;

  private static final BigDecimal SMALL_WIN = new BigDecimal("1e-3");

  @Override
  public double cost(Race game) {
    return runners(game).map(Runners::cost).orElse(Cost.NEVER);
  }

  private Optional<Runners> runners(Race game) {
    if (game.players() != 2
        || !game.isFixed()
        || work.summary(game.first()).moves() != 1
        || work.summary(game.last()).moves() != 1) {
      return Optional.empty();
    }
    Runners seated = new Runners(work, game.first(), game.last(), false);
    Runners ordered = seated.expectsBFirst() ? seated : seated.mirrored();
    return ordered.canIdle() ? Optional.of(ordered) : Optional.empty();
  }

  @Override
  public Optional<Solution> solve(Race game) {
    return runners(game).flatMap(runners -> runners.solve(game, Method.FORMULA.word()));
  }

  /** g(k - 1) and g(k). */
  private record Pair(BigDecimal before, BigDecimal now) {}

  /**
   * Sums over a window of k.
   *
   * @param last g(b - 1)
   * @param others Σ g(k) over the k below b - 1
   * @param weighted Σ (b - 1 - k) g(k)
   */
  private record Sums(BigDecimal last, BigDecimal others, BigDecimal weighted) {}

  /** The two players, with B the one who is expected to run out first. */
  private static final class Runners {
    private final Workspace work;
    private final DecimalArithmetic n;
    private final Seat seatA;
    private final Seat seatB;
    private final long a;
    private final long b;
    private final BigDecimal alpha;
    private final BigDecimal beta;
    private final BigDecimal tau;
    private final BigDecimal odds;
    private final BigDecimal chanceA;
    private final BigDecimal chanceB;
    private final boolean swapped;

    Runners(Workspace work, Seat seatA, Seat seatB, boolean swapped) {
      this.work = work;
      this.n = work.decimals;
      this.swapped = swapped;
      this.seatA = seatA;
      this.seatB = seatB;
      BiteDistribution<BigDecimal> bitesA = work.decimalBites(seatA);
      BiteDistribution<BigDecimal> bitesB = work.decimalBites(seatB);
      a = bitesA.mostMeals(seatA.start());
      b = bitesB.mostMeals(seatB.start());
      chanceA = bitesA.eating();
      chanceB = bitesB.eating();
      BigDecimal moving = n.plus(bitesA.eating(), n.times(bitesA.idle(), chanceB));
      alpha = n.over(n.times(bitesA.eating(), bitesB.idle()), moving);
      beta = n.over(n.times(bitesA.idle(), chanceB), moving);
      tau = n.over(n.times(bitesA.eating(), chanceB), moving);
      odds = canIdle() ? n.over(tau, n.times(alpha, beta)) : BigDecimal.ZERO;
    }

    /** The same game with the roles of A and B exchanged. */
    Runners mirrored() {
      return new Runners(work, seatB, seatA, !swapped);
    }

    /**
     * Whether B's mean number of rounds is the smaller. The means are compared in decimals: as
     * doubles they can both overflow, or differ only past the last digit.
     */
    boolean expectsBFirst() {
      int order = chanceA.multiply(n.of(b)).compareTo(chanceB.multiply(n.of(a)));
      return order < 0 || (order == 0 && b <= a);
    }

    /**
     * The recurrence divides by α and β, so each player must have some chance of eating nothing.
     */
    boolean canIdle() {
      return alpha.signum() > 0 && beta.signum() > 0;
    }

    private BigDecimal factor(long k) {
      return n.plus(n.times(n.of(a - 1 - k), tau), n.times(n.of(a + k), n.times(alpha, beta)));
    }

    double cost() {
      double window = window();
      double opening = window < b ? 2e6 + 3e4 * n.cost() : 2000;
      double steps = 6 * Math.min(window, (double) b) * n.cost();
      return steps > 100 * opening && window < b && isHopeless() ? opening : steps + opening;
    }

    /** Whether B's chances are too small even for a BigDecimal. */
    private boolean isHopeless() {
      return logOfTerm(a - 1, b - 1, peak(b - 1)).doubleValue() < -MAX_EXPONENT;
    }

    /**
     * The width of the window: enough standard deviations of B's number of meals for the working
     * precision.
     */
    double window() {
      BigDecimal eatsA = n.plus(alpha, tau);
      double variance =
          n.over(n.times(n.of(a), n.plus(n.times(alpha, tau), beta)), n.times(eatsA, eatsA))
              .doubleValue();
      return 20
          + Math.sqrt(
              Math.min(variance, 4.0 * (double) b * (1 + (double) b / (double) a))
                  * 4.7
                  * (work.accuracy.delivered() + 3));
    }

    Optional<Solution> solve(Race game, String method) {
      Optional<Outcomes<BigDecimal>> found = outcomes();
      if (found.isEmpty()) {
        // g may underflow at the lower end of the window although it does not at the upper end.
        return isHopeless() ? Optional.of(hopeless(game, method)) : Optional.empty();
      }
      List<BigDecimal> wins = found.get().wins();
      // A's win is a difference, which loses digits when it is small. It is then summed as B's is.
      Optional<BigDecimal> winA =
          wins.get(0).compareTo(wins.get(1)) == 0 || wins.get(0).compareTo(SMALL_WIN) > 0
              ? Optional.of(wins.get(0))
              : mirrored().outcomes().map(mirror -> mirror.wins().get(1));
      return winA.map(
          win ->
              Solution.ofDecimals(
                  found.get().withWins(seated(game, win, wins.get(1))),
                  found.get().unfinished().signum() > 0,
                  work.accuracy,
                  method));
    }

    /**
     * The outcomes from the smallest window that holds all but a negligible part of B's wins. Empty
     * if g underflows.
     */
    private Optional<Outcomes<BigDecimal>> outcomes() {
      for (double window = window(); ; window *= 2) {
        long foot = (long) Math.max(0, (double) b - window);
        Optional<Pair> start = passing(foot);
        Optional<Sums> sums = start.flatMap(pair -> sums(foot, pair));
        if (sums.isEmpty()) {
          return Optional.empty();
        }
        if (foot == 0 || leavesLittleBelow(start.get(), sums.get())) {
          return Optional.of(outcomes(sums.get()));
        }
      }
    }

    private List<BigDecimal> seated(Race game, BigDecimal winA, BigDecimal winB) {
      return swapped ? PlayerGroups.ofTwo(game, winB, winA) : PlayerGroups.ofTwo(game, winA, winB);
    }

    private Solution hopeless(Race game, String method) {
      List<BigDecimal> wins = seated(game, BigDecimal.ONE, BigDecimal.ZERO);
      Outcomes<BigDecimal> values =
          new Outcomes<>(
              BigDecimal.ZERO, wins, BigDecimal.ZERO, BigDecimal.ZERO, n.over(n.of(b), chanceB));
      return Solution.of(
          Solution.settle(
              values.measured(),
              work.possibleOutcomes(game).ever().measured()::get,
              Accuracy.SMALLEST),
          false,
          n.error(0, work.accuracy).orElseThrow(),
          method);
    }

    /**
     * Sums g from {@code foot} up to b - 1. The recurrence runs upward while its factor is
     * positive, and downward from the top where it is not, so that nothing is ever subtracted.
     */
    private Optional<Sums> sums(long foot, Pair start) {
      BigDecimal alone = n.times(alpha, beta);
      BigDecimal both = n.times(beta, tau);
      BigDecimal factorStep = alone.subtract(tau, n.precision());
      BigDecimal factor = factor(foot);
      BigDecimal sum = BigDecimal.ZERO;
      BigDecimal weighted = BigDecimal.ZERO;
      Pair g = start;
      long turn = foot;
      for (; turn < b - 1 && factor.signum() > 0; turn++) {
        work.cancellation.check();
        sum = n.plus(sum, g.now);
        weighted = n.plus(weighted, sum);
        BigDecimal terms =
            n.plus(n.times(factor, g.now), n.times(both.multiply(n.of(turn)), g.before));
        g = new Pair(g.now, n.over(terms, alpha.multiply(n.of(turn + 1))));
        factor = turn % 1024 == 0 ? factor(turn + 1) : n.plus(factor, factorStep);
      }
      if (turn == b - 1) {
        return Optional.of(new Sums(g.now, sum, weighted));
      }
      Optional<Pair> top = passing(b - 1);
      if (top.isEmpty()) {
        return Optional.empty();
      }
      weighted = n.plus(weighted, n.times(sum, n.of(b - 1 - turn)));
      g = top.get();
      for (long k = b - 2; k >= turn; k--) {
        work.cancellation.check();
        sum = n.plus(sum, g.before);
        weighted = n.plus(weighted, n.times(g.before, n.of(b - 1 - k)));
        BigDecimal terms =
            n.plus(
                n.times(alpha.multiply(n.of(k + 1)), g.now), n.times(factor(k).negate(), g.before));
        g = k == turn ? g : new Pair(n.over(terms, both.multiply(n.of(k))), g.before);
      }
      return Optional.of(new Sums(top.get().now, sum, weighted));
    }

    /**
     * Whether the terms below the window are negligible. By log-concavity, g falls there at least
     * as fast as at the window's lower end.
     */
    private boolean leavesLittleBelow(Pair foot, Sums sums) {
      BigDecimal rise = foot.now.subtract(foot.before, n.precision());
      BigDecimal tolerated =
          n.times(rise, sums.others).scaleByPowerOfTen(-work.accuracy.delivered() - 2);
      return rise.signum() > 0 && n.times(foot.now, foot.before).compareTo(tolerated) <= 0;
    }

    private Outcomes<BigDecimal> outcomes(Sums sums) {
      BigDecimal sum = n.plus(sums.others, sums.last);
      BigDecimal tie = n.times(tau, sums.last);
      BigDecimal winB = n.plus(n.times(alpha, sum), n.times(tau, sums.others));
      BigDecimal spared =
          n.plus(n.times(alpha, n.plus(sums.weighted, sum)), n.times(tau, sums.weighted));
      boolean even = a == b && alpha.compareTo(beta) == 0;
      BigDecimal winA = even ? winB : BigDecimal.ONE.subtract(n.plus(tie, winB), n.precision());
      BigDecimal rounds = n.over(n.of(b).subtract(spared, n.precision()), chanceB);
      return new Outcomes<>(tie, List.of(winA, winB), BigDecimal.ZERO, BigDecimal.ZERO, rounds);
    }

    /**
     * g(k - 1) and g(k) = Σ (m+k-i)! / (i! (m-i)! (k-i)!) τ^i α^(m-i) β^(k-i) for m = a - 1, summed
     * outward from the largest term; or nothing if that is out of range.
     */
    private Optional<Pair> passing(long k) {
      long m = a - 1;
      if (k == 0 && m < 1000) {
        return Optional.of(new Pair(BigDecimal.ZERO, alpha.pow((int) m, n.precision())));
      }
      long peak = peak(k);
      BigDecimal log = logOfTerm(m, k, peak);
      if (log.doubleValue() < -MAX_EXPONENT) {
        return Optional.empty();
      }
      BigDecimal sum = BigDecimal.ZERO;
      BigDecimal sumBefore = BigDecimal.ZERO;
      for (int step : new int[] {1, -1}) {
        BigDecimal term = BigDecimal.ONE;
        for (long i = peak; matters(term, sumBefore); i += step) {
          work.cancellation.check();
          if (i != peak || step > 0) {
            sum = n.plus(sum, term);
            sumBefore =
                i == k
                    ? sumBefore
                    : n.plus(sumBefore, n.over(term.multiply(n.of(k - i)), n.of(m + k - i)));
          }
          if (i == (step > 0 ? Math.min(m, k) : 0)) {
            break;
          }
          term =
              step > 0
                  ? n.over(term.multiply(rising(k, i)), falling(k, i))
                  : n.over(term.multiply(falling(k, i - 1)), rising(k, i - 1));
        }
      }
      BigDecimal largest = Decimals.exp(log, n.precision());
      return Optional.of(
          new Pair(n.over(n.times(sumBefore, largest), beta), n.times(sum, largest)));
    }

    /** In the sum for g(k), term i + 1 is term i times {@code rising} over {@code falling}. */
    private BigDecimal rising(long k, long i) {
      return odds.multiply(n.of(a - 1 - i).multiply(n.of(k - i)));
    }

    private BigDecimal falling(long k, long i) {
      return n.of(i + 1).multiply(n.of(a - 1 + k - i));
    }

    /** The number of the largest term of g(k). */
    private long peak(long k) {
      long peak = 0;
      for (long high = Math.min(a - 1, k); peak < high; ) {
        long middle = (peak + high) / 2;
        boolean rises = rising(k, middle).compareTo(falling(k, middle)) > 0;
        peak = rises ? middle + 1 : peak;
        high = rises ? high : middle;
      }
      return peak;
    }

    /**
     * Whether a term still changes the sum. It is compared with the sum for g(k - 1), the smaller
     * of the two.
     */
    private boolean matters(BigDecimal term, BigDecimal sum) {
      return sum.signum() == 0
          || Decimals.exponent(term) > Decimals.exponent(sum) - work.accuracy.delivered() - 8;
    }

    private BigDecimal logOfTerm(long m, long k, long i) {
      MathContext wide = new MathContext(n.precision().getPrecision() + 8);
      return Decimals.lnFactorial(m + k - i, wide)
          .subtract(Decimals.lnFactorial(i, wide))
          .subtract(Decimals.lnFactorial(m - i, wide))
          .subtract(Decimals.lnFactorial(k - i, wide))
          .add(Decimals.ln(tau, wide).multiply(n.of(i)))
          .add(Decimals.ln(alpha, wide).multiply(n.of(m - i)))
          .add(Decimals.ln(beta, wide).multiply(n.of(k - i)));
    }
  }
}
