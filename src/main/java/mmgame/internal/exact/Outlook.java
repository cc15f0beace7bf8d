package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import mmgame.internal.game.Seat;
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
 * @param states the size of her ladder
 * @param moves the most bites at any state
 * @param roundings bounds the error of any weight of her laws
 */
record Outlook(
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
  static final long NEVER = Long.MAX_VALUE;

  static Outlook of(Seat seat, Supplier<Ladder<BigDecimal>> ladder) {
    Optional<Rational> rate = seat.hand().evolvingRate();
    if (rate.isPresent()) {
      double lambda = rate.get().doubleValue();
      double start = (double) seat.start();
      double delay = Math.log1p(Math.min(start, 1 / lambda)) / lambda;
      return new Outlook(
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
    Ladder<BigDecimal> states = ladder.get();
    return seat.hand().isFixed() ? ofFixed(seat.start(), states) : ofAny(states);
  }

  /**
   * About the round that she outlasts with a chance under 10^-digits; infinite if there is none.
   */
  double end(double digits) {
    double logChance = digits * Math.log(10);
    double end = mean + Math.sqrt(2 * logChance) * spread + logChance / leastEating;
    // A chance below the range of doubles makes the estimate NaN.
    double estimate = Double.isNaN(end) ? Double.POSITIVE_INFINITY : end;
    return mayStick
        ? Double.POSITIVE_INFINITY
        : latest == NEVER ? estimate : Math.min(estimate, (double) latest);
  }

  private static Outlook ofFixed(long start, Ladder<BigDecimal> ladder) {
    BiteLaw<BigDecimal> law = ladder.law(0);
    if (law.isStuck()) {
      return new Outlook(NEVER, 0, true, 0, 0, 1, 0, 1, 0, 0);
    }
    double bite = 0;
    double square = 0;
    for (int i = 0; i < law.size(); i++) {
      double size = (double) law.bites().get(i);
      bite += law.weights().get(i).doubleValue() * size;
      square += law.weights().get(i).doubleValue() * size * size;
    }
    double mean = Math.max(1, (double) start / bite);
    return new Outlook(
        (start - 1) / law.largest() + 1,
        law.idle().signum() > 0 ? NEVER : law.mostMeals(start),
        false,
        mean,
        Math.sqrt(mean * Math.max(0, square / bite / bite - 1)),
        law.eating().doubleValue(),
        (double) law.mostMeals(start),
        ladder.size(),
        law.size(),
        law.roundings());
  }

  /** Works down from the top, where she is out at once. */
  private static Outlook ofAny(Ladder<BigDecimal> ladder) {
    int size = ladder.size();
    long[] earliest = new long[size + 1];
    long[] latest = new long[size + 1];
    double[] mean = new double[size + 1];
    double[] variance = new double[size + 1];
    boolean mayStick = false;
    double leastEating = 1;
    int moves = 0;
    int roundings = 0;
    for (int state = size - 1; state >= 0; state--) {
      BiteLaw<BigDecimal> law = ladder.law(state);
      double eating = law.isStuck() ? 1 : law.eating().doubleValue();
      earliest[state] = NEVER;
      for (int move = 0; move < law.size(); move++) {
        int next = ladder.next(state, move);
        double share = law.weights().get(move).doubleValue() / eating;
        mean[state] += share * (mean[next] + 1 / eating);
        variance[state] += share * (variance[next] + 1 / eating / eating);
        if (earliest[next] != NEVER) {
          earliest[state] = Math.min(earliest[state], earliest[next] + 1);
          boolean unbounded = law.idle().signum() > 0 || latest[next] == NEVER;
          latest[state] = Math.max(latest[state], unbounded ? NEVER : latest[next] + 1);
        }
      }
      mayStick |= law.isStuck();
      leastEating = Math.min(leastEating, eating);
      moves = Math.max(moves, law.size());
      roundings = Math.max(roundings, law.roundings());
    }
    return new Outlook(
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
