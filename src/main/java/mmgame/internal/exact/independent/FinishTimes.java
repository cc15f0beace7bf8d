package mmgame.internal.exact.independent;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.DoubleArithmetic;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.independent.ConvolutionPower.Power;
import mmgame.internal.exact.player.EvolvingCoin;
import mmgame.internal.exact.player.PlayerChain;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.workspace.Cache;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Rational;

/** Finds and prices each player's finish time, by the quickest way that suits her hand. */
public final class FinishTimes<T> {
  private static final int KEPT_IF_SHORTER = 5000;

  /**
   * A whole finish time can be kept for other games, so it is preferred unless it costs far more.
   */
  private static final double SMALL_COST = 2e7;

  final Workspace work;
  final RealArithmetic<T> reals;
  private final Cache<Rational, EvolvingDelay<T>> delays = new Cache<>(4);
  private final Cache<Key, FinishTime<T>> recent = new Cache<>(512);

  private record Key(long start, Hand hand, int cutoffDigits) {}

  public FinishTimes(Workspace work, RealArithmetic<T> reals) {
    this.work = work;
    this.reals = reals;
  }

  /**
   * How one finish time is to be found.
   *
   * @param horizon the last round to follow her to, or NEVER for her whole finish time
   * @param window about the number of rounds that it will list
   * @param roundings about what {@link FinishTime#roundings} will be, with the sums over her window
   */
  record Plan(
      Seat seat, int cutoffDigits, long horizon, double window, double cost, double roundings) {}

  /** The plan for her finish time up to {@code horizon} at least. */
  Plan plan(Seat seat, int cutoffDigits, long horizon) {
    Plan whole = wholePlan(seat, cutoffDigits);
    if (horizon == PlayerSummary.NEVER || whole.cost <= SMALL_COST) {
      return whole;
    }
    Plan cut = cutPlan(seat, cutoffDigits, horizon);
    return whole.cost <= cut.cost ? whole : cut;
  }

  private Plan wholePlan(Seat seat, int cutoffDigits) {
    PlayerSummary summary = work.summary(seat);
    double window = window(seat, cutoffDigits);
    boolean onlyWindow = skipsOpening(seat) || seat.hand().evolvingRate().isPresent();
    double roundings =
        roundings(summary, onlyWindow ? window : summary.mean() + window / 2, window);
    double cost = cost(seat, cutoffDigits, window);
    return new Plan(seat, cutoffDigits, PlayerSummary.NEVER, window, cost, roundings);
  }

  private Plan cutPlan(Seat seat, int cutoffDigits, long horizon) {
    PlayerSummary summary = work.summary(seat);
    if (summary.earliest() > horizon) {
      return new Plan(seat, cutoffDigits, horizon, 0, 0, 0);
    }
    double rounds = (double) horizon;
    double window = rounds - (double) summary.earliest() + 1;
    // With a fixed hand, the states that she may be in spread like the root of the time.
    double share = seat.hand().isFixed() ? Math.sqrt(Math.min(1, rounds / summary.mean())) : 1;
    double spread = width(summary, cutoffDigits) * share + cutoffDigits;
    double width = spread < summary.states() ? spread : summary.states();
    double cost = steppingCost(summary, rounds, width, window);
    return new Plan(seat, cutoffDigits, horizon, window, cost, roundings(summary, rounds, window));
  }

  /** About the most states that she can be in at once with a chance above 10^-cutoffDigits. */
  private static double width(PlayerSummary summary, int cutoffDigits) {
    double perRound = summary.states() / Math.max(1, summary.mean());
    return (2 * deviations(cutoffDigits) * summary.spread() + 2) * perRound + cutoffDigits;
  }

  /** About the number of rounds in which she runs out with a chance above 10^-cutoffDigits. */
  private double window(Seat seat, int cutoffDigits) {
    PlayerSummary summary = work.summary(seat);
    double tail =
        cutoffDigits
            * Math.log(10)
            / Math.max(
                summary.leastEating(),
                seat.hand().evolvingRate().map(Rational::doubleValue).orElse(0.0));
    double span = (double) summary.latest() - (double) summary.earliest() + 1;
    return Math.max(
        1,
        Math.min(
            summary.mayStick() ? Cost.NEVER : span,
            2
                    * deviations(cutoffDigits)
                    * summary.spread()
                    * (seat.hand().evolvingRate().isPresent() ? 0.2 : 1)
                + tail));
  }

  private static double deviations(int cutoffDigits) {
    return Math.sqrt(2 * Math.log(10) * cutoffDigits);
  }

  private double cost(Seat seat, int cutoffDigits, double window) {
    PlayerSummary summary = work.summary(seat);
    double bits = 4.0 * reals.precision().getPrecision();
    if (!reals.holds(summary.leastEating()) || !(summary.mean() + window < Cost.NEVER)) {
      return Cost.NEVER;
    }
    Optional<Rational> rate = seat.hand().evolvingRate();
    if (rate.isPresent()) {
      double lambda = rate.get().doubleValue();
      double terms =
          window
              + Math.min(
                  summary.states(), EvolvingCoin.settled(lambda, reals.precision().getPrecision()))
              + Math.log1p(1 / lambda) / lambda;
      return reals.hasRangeOfDouble() && !EvolvingDelay.fitsDouble(lambda, seat.start())
          ? Cost.NEVER
          : Cost.ifHeld(4 * terms, bits, 3 * terms * reals.cost());
    }
    double width = Math.min(summary.states(), width(summary, cutoffDigits));
    if (!skipsOpening(seat)) {
      return steppingCost(summary, summary.mean() + window, width, window);
    }
    double perRound = summary.states() / Math.max(1, summary.mean());
    double opening =
        4 * width * width
            + 3000
                * Math.pow(summary.mean() / ConvolutionPower.WORTHWHILE, 1.5)
                * perRound
                * (summary.moves() + 1)
                * deviations(cutoffDigits);
    return Cost.ifHeld(
        width + 3 * window,
        bits,
        opening + 0.6 * window * width * (summary.moves() + 1) * reals.cost());
  }

  /** The cost of following {@code width} states from the start, for so many rounds. */
  private double steppingCost(PlayerSummary summary, double rounds, double width, double window) {
    return Cost.ifHeld(
        summary.states() / 8 + width + 3 * window,
        4.0 * reals.precision().getPrecision(),
        0.6 * rounds * width * (summary.moves() + 1) * reals.cost());
  }

  private static double roundings(PlayerSummary summary, double steps, double window) {
    return steps * (summary.roundings() + summary.moves() + 1) + window;
  }

  /** Skipping the opening pays if the game is long, and its length varies little. */
  private boolean skipsOpening(Seat seat) {
    PlayerSummary summary = work.summary(seat);
    return reals instanceof DoubleArithmetic
        && seat.hand().isFixed()
        && summary.mean() > ConvolutionPower.WORTHWHILE
        && summary.mean() > 30 * summary.spread()
        && summary.states() < 1e9
        && work.wholeChain(seat) instanceof PlayerChain.Even;
  }

  /** Her finish time, less what has a chance under 10^-cutoffDigits. */
  FinishTime<T> of(Plan plan) {
    Seat seat = plan.seat;
    int cutoffDigits = plan.cutoffDigits;
    if (plan.horizon != PlayerSummary.NEVER) {
      return work.summary(seat).earliest() > plan.horizon
          ? FinishTime.beyond(plan.horizon, reals)
          : step(seat, Power.START, cutoffDigits, plan.horizon);
    }
    return plan.window < KEPT_IF_SHORTER && reals instanceof DoubleArithmetic
        ? recent.get(
            new Key(seat.start(), seat.hand(), cutoffDigits), () -> compute(seat, cutoffDigits))
        : compute(seat, cutoffDigits);
  }

  private FinishTime<T> compute(Seat seat, int cutoffDigits) {

    Optional<Rational> rate = seat.hand().evolvingRate();
    if (rate.isPresent()) {
      return delays
          .get(rate.get(), () -> new EvolvingDelay<>(reals, work.evolvingCoin(rate.get())))
          .finishTime(seat.start(), cutoff(cutoffDigits), work.cancellation);
    }
    Power from =
        skipsOpening(seat)
            ? new ConvolutionPower(Math.pow(10, -cutoffDigits), work.cancellation)
                .over(work.decimals, work.chain(work.decimals, seat), work.summary(seat).mean())
            : Power.START;
    return step(seat, from, cutoffDigits, PlayerSummary.NEVER);
  }

  /** Follows her up to the round {@code horizon}, from a round by which she cannot have run out. */
  private FinishTime<T> step(Seat seat, Power from, int cutoffDigits, long horizon) {
    PlayerChain<T> chain = work.chain(reals, seat);
    T cutoff = cutoff(cutoffDigits);
    DoubleFunction<T> convert = mass -> reals.from(BigDecimal.valueOf(mass).stripTrailingZeros());
    List<T> start = Arrays.stream(from.masses()).mapToObj(convert).toList();
    PlayerWalk<T> walk =
        new PlayerWalk<>(reals, chain, from.low(), start, mass -> reals.isBelow(mass, cutoff));
    List<T> chances = new ArrayList<>();
    long round = from.rounds();
    for (; walk.width() > 0 && round < horizon; round++) {
      work.cancellation.check();
      T ending = walk.step(/* idling= */ true);
      if (!chances.isEmpty() || !reals.isZero(ending)) {
        chances.add(ending);
      }
    }
    PlayerSummary summary = work.summary(seat);
    double steps = (double) (round - from.rounds());
    double inflow = chain instanceof PlayerChain.Even ? summary.moves() + 1.0 : mostInflow(chain);
    double finishers = summary.states() / (double) Math.max(1, summary.earliest() - 1);
    double lastSums =
        Math.min(finishers * summary.moves(), summary.states() + summary.moves())
            + (summary.mayStick() ? steps * summary.states() : 0)
            + walk.width();
    return new FinishTime<>(
        round - chances.size() + 1,
        chances,
        walk.left(),
        reals.plus(convert.apply(from.dropped()), reals.times(cutoff, reals.of(walk.cuts()))),
        from.roundings() + steps * (summary.roundings() + inflow) + lastSums);
  }

  /** The most terms that one state adds up in a round. */
  private double mostInflow(PlayerChain<T> chain) {
    int[] inflow = new int[chain.size() + 1];
    for (int state = 0; state < chain.size(); state++) {
      for (int move = 0; move < chain.distribution(state).size(); move++) {
        inflow[chain.next(state, move)]++;
      }
    }
    return 1.0 + Arrays.stream(inflow).max().orElseThrow();
  }

  private T cutoff(int digits) {
    return reals.from(BigDecimal.ONE.scaleByPowerOfTen(-digits));
  }
}
