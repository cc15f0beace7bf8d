package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import mmgame.internal.game.Hand;
import mmgame.internal.game.Seat;
import mmgame.internal.number.Rational;

/** Finds and prices each player's lifetime, by the quickest way that suits her hand. */
final class Lifetimes<T> {
  private static final int KEPT_IF_SHORTER = 5000;

  /** A whole lifetime can be kept for other games, so it is preferred unless it costs far more. */
  private static final double SMALL_COST = 2e7;

  private final Workspace work;
  private final Reals<T> reals;
  private final Memo<Rational, EvolvingDelay<T>> delays = new Memo<>(4);
  private final Memo<Key, Lifetime<T>> recent = new Memo<>(512);

  private record Key(long start, Hand hand, int cutoffDigits) {}

  Lifetimes(Workspace work, Reals<T> reals) {
    this.work = work;
    this.reals = reals;
  }

  Reals<T> reals() {
    return reals;
  }

  Workspace work() {
    return work;
  }

  /**
   * How one lifetime is to be found.
   *
   * @param horizon the last round to follow her to, or NEVER for her whole lifetime
   * @param window about the number of rounds that it will list
   * @param roundings about what {@link Lifetime#roundings} will be, with the sums over her window
   */
  record Plan(
      Seat seat, int cutoffDigits, long horizon, double window, double cost, double roundings) {}

  /** The plan for her lifetime up to {@code horizon} at least. */
  Plan plan(Seat seat, int cutoffDigits, long horizon) {
    Plan whole =
        new Plan(
            seat,
            cutoffDigits,
            Outlook.NEVER,
            window(seat, cutoffDigits),
            cost(seat, cutoffDigits),
            roundings(seat, cutoffDigits));
    if (horizon == Outlook.NEVER || whole.cost <= SMALL_COST) {
      return whole;
    }
    Plan cut = cutPlan(seat, cutoffDigits, horizon);
    return whole.cost <= cut.cost ? whole : cut;
  }

  private Plan cutPlan(Seat seat, int cutoffDigits, long horizon) {
    Outlook outlook = work.outlook(seat);
    if (outlook.earliest() > horizon) {
      return new Plan(seat, cutoffDigits, horizon, 0, 0, 0);
    }
    double rounds = (double) horizon;
    double window = rounds - (double) outlook.earliest() + 1;
    // With a fixed hand, the states that she may be in spread like the root of the time.
    double share = seat.hand().isFixed() ? Math.sqrt(Math.min(1, rounds / outlook.mean())) : 1;
    double spread = width(outlook, cutoffDigits) * share + cutoffDigits;
    double width = spread < outlook.states() ? spread : outlook.states();
    double cost =
        Cost.ifHeld(
            outlook.states() / 8 + width + 3 * window,
            4.0 * reals.precision().getPrecision(),
            0.6 * rounds * width * (outlook.moves() + 1) * reals.cost());
    return new Plan(
        seat,
        cutoffDigits,
        horizon,
        window,
        cost,
        rounds * (outlook.roundings() + outlook.moves() + 1) + window);
  }

  /** About the most states that she can be in at once with a chance above 10^-cutoffDigits. */
  private static double width(Outlook outlook, int cutoffDigits) {
    double perRound = outlook.states() / Math.max(1, outlook.mean());
    return (2 * deviations(cutoffDigits) * outlook.spread() + 2) * perRound + cutoffDigits;
  }

  /** About the number of rounds in which she runs out with a chance above 10^-cutoffDigits. */
  private double window(Seat seat, int cutoffDigits) {
    Outlook outlook = work.outlook(seat);
    double tail =
        cutoffDigits
            * Math.log(10)
            / Math.max(
                outlook.leastEating(),
                seat.hand().evolvingRate().map(Rational::doubleValue).orElse(0.0));
    double span = (double) outlook.latest() - (double) outlook.earliest() + 1;
    return Math.max(
        1,
        Math.min(
            outlook.mayStick() ? Cost.NEVER : span,
            2
                    * deviations(cutoffDigits)
                    * outlook.spread()
                    * (seat.hand().evolvingRate().isPresent() ? 0.2 : 1)
                + tail));
  }

  private static double deviations(int cutoffDigits) {
    return Math.sqrt(2 * Math.log(10) * cutoffDigits);
  }

  private double cost(Seat seat, int cutoffDigits) {
    Outlook outlook = work.outlook(seat);
    double window = window(seat, cutoffDigits);
    double bits = 4.0 * reals.precision().getPrecision();
    if (!reals.holds(outlook.leastEating()) || !(outlook.mean() + window < Cost.NEVER)) {
      return Cost.NEVER;
    }
    Optional<Rational> rate = seat.hand().evolvingRate();
    if (rate.isPresent()) {
      double lambda = rate.get().doubleValue();
      double terms =
          window
              + Math.min(
                  outlook.states(), EvolvingCoin.settled(lambda, reals.precision().getPrecision()))
              + Math.log1p(1 / lambda) / lambda;
      return reals.hasRangeOfDouble() && !EvolvingDelay.fitsDouble(lambda, seat.start())
          ? Cost.NEVER
          : Cost.ifHeld(4 * terms, bits, 3 * terms * reals.cost());
    }
    double perRound = outlook.states() / Math.max(1, outlook.mean());
    double width = Math.min(outlook.states(), width(outlook, cutoffDigits));
    double steps = leaps(seat) ? window : outlook.mean() + window;
    double leap =
        leaps(seat)
            ? 4 * width * width
                + 3000
                    * Math.pow(outlook.mean() / Leap.WORTHWHILE, 1.5)
                    * perRound
                    * (outlook.moves() + 1)
                    * deviations(cutoffDigits)
            : 0;
    double held = leaps(seat) ? width : outlook.states() / 8 + width;
    return Cost.ifHeld(
        held + 3 * window, bits, leap + 0.6 * steps * width * (outlook.moves() + 1) * reals.cost());
  }

  private double roundings(Seat seat, int cutoffDigits) {
    Outlook outlook = work.outlook(seat);
    double window = window(seat, cutoffDigits);
    double steps =
        (leaps(seat) || seat.hand().evolvingRate().isPresent())
            ? window
            : outlook.mean() + window / 2;
    return steps * (outlook.roundings() + outlook.moves() + 1) + window;
  }

  /** A leap pays when the game is long and its end is sharp. */
  private boolean leaps(Seat seat) {
    Outlook outlook = work.outlook(seat);
    return reals instanceof Doubles
        && seat.hand().isFixed()
        && outlook.mean() > Leap.WORTHWHILE
        && outlook.mean() > 30 * outlook.spread()
        && outlook.states() < 1e9
        && work.wholeLadder(seat) instanceof Ladder.Even;
  }

  /** Her lifetime, less what has a chance under 10^-cutoffDigits. */
  Lifetime<T> of(Plan plan) {
    Seat seat = plan.seat;
    int cutoffDigits = plan.cutoffDigits;
    if (plan.horizon != Outlook.NEVER) {
      return work.outlook(seat).earliest() > plan.horizon
          ? Lifetime.beyond(plan.horizon, reals)
          : step(seat, Stepping.Position.start(reals), cutoffDigits, plan.horizon);
    }
    return plan.window < KEPT_IF_SHORTER && reals instanceof Doubles
        ? recent.get(
            new Key(seat.start(), seat.hand(), cutoffDigits), () -> compute(seat, cutoffDigits))
        : compute(seat, cutoffDigits);
  }

  private Lifetime<T> compute(Seat seat, int cutoffDigits) {

    Optional<Rational> rate = seat.hand().evolvingRate();
    if (rate.isPresent()) {
      return delays
          .get(rate.get(), () -> new EvolvingDelay<>(reals, work.evolvingCoin(rate.get())))
          .lifetime(seat.start(), cutoff(cutoffDigits), work.cancellation);
    }
    Outlook outlook = work.outlook(seat);
    Stepping.Position<T> from = Stepping.Position.start(reals);
    if (leaps(seat)) {
      Stepping.Position<Double> leapt =
          new Leap(Math.pow(10, -cutoffDigits), work.cancellation)
              .over(work.decimals, work.ladder(work.decimals, seat), outlook.mean());
      Function<Double, T> convert = mass -> reals.from(BigDecimal.valueOf(mass));
      from =
          new Stepping.Position<>(
              leapt.round(),
              leapt.low(),
              leapt.masses().stream().map(convert).toList(),
              convert.apply(leapt.dropped()),
              leapt.roundings());
    }
    return step(seat, from, cutoffDigits, Outlook.NEVER);
  }

  private Lifetime<T> step(Seat seat, Stepping.Position<T> from, int cutoffDigits, long horizon) {
    return Stepping.lifetime(
        reals,
        work.ladder(reals, seat),
        work.outlook(seat),
        from,
        cutoff(cutoffDigits),
        horizon,
        work.cancellation);
  }

  private T cutoff(int digits) {
    return reals.from(BigDecimal.ONE.scaleByPowerOfTen(-digits));
  }
}
