package mmgame.internal.exact.player;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Rational;

/**
 * What is cheap to know of one player: enough to price the solvers, and to tell an impossible
 * outcome from a very unlikely one. T is the round in which she runs out.
 *
 * @param earliest the least possible T, or {@link #NEVER}
 * @param latest the greatest possible finite T; NEVER if there is no bound, 0 if there is none
 * @param mayStick whether she may never run out
 * @param mean about the mean of T
 * @param spread about its standard deviation
 * @param leastEating the least positive chance of eating at any state
 * @param mostMeals bounds the number of rounds in which she eats
 * @param states the size of her chain
 * @param moves the most bites at any state
 * @param roundings bounds the error of any weight of her distributions
 */
public record PlayerSummary(
    long earliest,
    long latest,
    boolean mayStick,
    double mean,
    double spread,
    double leastEating,
    double mostMeals,
    double states,
    int moves,
    int roundings) {
  public static final long NEVER = Long.MAX_VALUE;

  public static PlayerSummary of(Seat seat, Supplier<PlayerChain<BigDecimal>> chain) {
    Optional<Rational> rate = seat.hand().evolvingRate();
    if (rate.isPresent()) {
      double lambda = rate.get().doubleValue();
      double start = (double) seat.start();
      double delay = Math.log1p(Math.min(start, 1 / lambda)) / lambda;
      return new PlayerSummary(
          seat.start(),
          NEVER,
          false,
          start + delay,
          1.3 / lambda,
          -Math.expm1(-lambda),
          start,
          start,
          1,
          5);
    }
    PlayerChain<BigDecimal> states = chain.get();
    return seat.hand().isFixed() ? ofFixed(seat.start(), states) : ofAny(states);
  }

  /**
   * About the round that she outlasts with a chance under 10^-digits; infinite if there is none.
   */
  public double end(double digits) {
    if (mayStick) {
      return Double.POSITIVE_INFINITY;
    }
    double logChance = digits * Math.log(10);
    double end = mean + Math.sqrt(2 * logChance) * spread + logChance / leastEating;
    // A chance below the range of doubles makes the estimate NaN.
    double estimate = Double.isNaN(end) ? Double.POSITIVE_INFINITY : end;
    return latest == NEVER ? estimate : Math.min(estimate, (double) latest);
  }

  private static PlayerSummary ofFixed(long start, PlayerChain<BigDecimal> chain) {
    BiteDistribution<BigDecimal> distribution = chain.distribution(0);
    if (distribution.isStuck()) {
      return new PlayerSummary(NEVER, 0, true, 0, 0, 1, 0, 1, 0, 0);
    }
    double bite = 0;
    double square = 0;
    for (int i = 0; i < distribution.size(); i++) {
      double size = (double) distribution.bites().get(i);
      bite += distribution.weights().get(i).doubleValue() * size;
      square += distribution.weights().get(i).doubleValue() * size * size;
    }
    double mean = Math.max(1, (double) start / bite);
    return new PlayerSummary(
        (start - 1) / distribution.largest() + 1,
        distribution.idle().signum() > 0 ? NEVER : distribution.mostMeals(start),
        false,
        mean,
        Math.sqrt(mean * Math.max(0, square / bite / bite - 1)),
        distribution.eating().doubleValue(),
        (double) distribution.mostMeals(start),
        chain.size(),
        distribution.size(),
        distribution.roundings());
  }

  /** Fills in each state from those that it leads to, beginning with the last. */
  private static PlayerSummary ofAny(PlayerChain<BigDecimal> chain) {
    int size = chain.size();
    long[] earliest = new long[size + 1];
    long[] latest = new long[size + 1];
    double[] mean = new double[size + 1];
    double[] variance = new double[size + 1];
    boolean mayStick = false;
    double leastEating = 1;
    int moves = 0;
    int roundings = 0;
    for (int state = size - 1; state >= 0; state--) {
      BiteDistribution<BigDecimal> distribution = chain.distribution(state);
      double eating = distribution.isStuck() ? 1 : distribution.eating().doubleValue();
      earliest[state] = NEVER;
      for (int move = 0; move < distribution.size(); move++) {
        int next = chain.next(state, move);
        double share = distribution.weights().get(move).doubleValue() / eating;
        mean[state] += share * (mean[next] + 1 / eating);
        variance[state] += share * (variance[next] + 1 / eating / eating);
        if (earliest[next] != NEVER) {
          earliest[state] = Math.min(earliest[state], earliest[next] + 1);
          boolean unbounded = distribution.idle().signum() > 0 || latest[next] == NEVER;
          latest[state] = Math.max(latest[state], unbounded ? NEVER : latest[next] + 1);
        }
      }
      mayStick |= distribution.isStuck();
      leastEating = Math.min(leastEating, eating);
      moves = Math.max(moves, distribution.size());
      roundings = Math.max(roundings, distribution.roundings());
    }
    return new PlayerSummary(
        earliest[0],
        latest[0],
        mayStick,
        mean[0],
        Math.sqrt(variance[0]),
        leastEating,
        size,
        size,
        moves,
        roundings);
  }
}
