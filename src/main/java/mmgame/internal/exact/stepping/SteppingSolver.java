package mmgame.internal.exact.stepping;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.FactoredFractions;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.FractionField;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Independent;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;

/**
 * Any game, followed round by round from its start. It gives fractions if there is a last round.
 * Else it goes on until the chance that is undecided, times the longest mean wait from any state,
 * is within the error. See "Round by round" in docs/mathematics.md.
 */
public final class SteppingSolver {
  public static final String METHOD = "stepping";

  /** Past this wait, the chances that are left out as negligible might matter to the length. */
  private static final double LONGEST_WAIT = 1e200;

  /** Bounds the sum of the chances that are left out as negligible. */
  private static final double DROPPED = 1e-302;

  /** The chances are divided by that of a condition, and must stay in the range of a double. */
  private static final double RAREST = 1e-200;

  private final Game game;
  private final Workspace work;
  private final Parts parts;
  private final long lastRound;
  private long roundsFollowed;

  /** The least chance of a state or an ending so far. */
  private double least;

  /** Refuses a game whose states are too many. */
  public SteppingSolver(Game game, Workspace work) {
    this(game, Independent.of(game), work);
  }

  /** It follows the players {@code apart} if that is present, and else together. */
  public SteppingSolver(Game game, Optional<Independent> apart, Workspace work) {
    this.game = game;
    this.work = work;
    this.parts = new Parts(game, apart, work);
    this.lastRound = parts.lastRound;
    if (!isBounded() && !game.usesRound()) {
      throw parts.tooLong();
    }
  }

  /** Whether the rounds that are not followed are proved to be few. */
  private boolean isBounded() {
    return parts.wait < LONGEST_WAIT;
  }

  /** Whether nothing was left out so far, and no product of the players' chances underflowed. */
  private boolean isWhole() {
    return Math.pow(least, parts.apart.isPresent() ? game.players() : 1) > 1e-300;
  }

  /**
   * Plays rounds until {@code isDone}, and returns the sums. A game that is cut off counts as
   * unfinished.
   */
  private <T> Measured<T> follow(
      Course<T> course,
      Field<T> numbers,
      BiPredicate<Long, Measured<T>> isDone,
      ObjLongConsumer<Measured<T>> rows) {
    Budget budget = new Budget(Cost.LIMIT / 2, work.cancellation);
    Measured<T> sums = Query.ofOutcomes(game).answer(measure -> numbers.of(0));
    for (long round = 1; round <= Parts.MAX_ROUNDS; round++) {
      work.cancellation.check();
      Measured<T> ended = course.next();
      Measured<T> found =
          round < lastRound
              ? ended
              : plus(
                  plus(ended, Measure.UNFINISHED, course.going(), numbers),
                  Measure.ROUNDS,
                  course.going(),
                  numbers);
      rows.accept(found, round);
      T length = numbers.of(round);
      sums =
          sums.mapEach(
              (measure, sum) ->
                  numbers.plus(
                      sum,
                      measure.equals(Measure.ROUNDS)
                          ? numbers.times(found.get(measure), length)
                          : found.get(measure)));
      double steps =
          course.parts().stream().mapToDouble(StateDistribution::takeWork).sum()
              + 30.0 * Math.pow(course.parts().size(), 2);
      // Fractions only grow, so the rounds that are left will cost at least as much each.
      budget.spend(
          steps
              * (5
                  + numbers.cost(sums.get(Measure.ROUNDS))
                  + numbers.cost(course.parts().get(0).live())),
          numbers instanceof FractionField
              ? (double) (lastRound - round) * (round > 1000 ? 1 : 0)
              : 0);
      roundsFollowed = round;
      if (round == lastRound || isDone.test(round, sums)) {
        return plus(sums, Measure.UNFINISHED, course.trapped(), numbers);
      }
    }
    throw parts.tooLong();
  }

  private static <T> Measured<T> plus(Measured<T> sums, Measure measure, T more, Field<T> numbers) {
    return sums.with(measure, numbers.plus(sums.get(measure), more));
  }

  /** How many rounds the last answer took. */
  public long roundsFollowed() {
    return roundsFollowed;
  }

  /** The query may ask for chances and the length. Fractions need a last round. */
  public Solution solve(Query query, boolean fractions) {
    Solution all = fractions ? fractions() : inAnyDecimals(reals -> decimals(query, reals));
    return new Solution(query.answer(all::get), all.error(), METHOD);
  }

  private Solution fractions() {
    FactoredFractions numbers = new FactoredFractions();
    Course<FactoredFractions.Factored> course =
        parts.course(numbers, chance -> false, Optional.empty());
    Measured<FactoredFractions.Factored> sums =
        follow(
            course,
            numbers,
            (round, found) -> numbers.isZero(course.undecided()),
            (found, round) -> {});
    return Solution.ofFractions(sums.map(numbers::toRational), METHOD, false);
  }

  /** Under a condition it needs the chances of the outcomes given that, and of that itself. */
  public DurationDistribution duration(Optional<Solution> given) {
    if (given.filter(found -> !(found.get(Measure.GIVEN).doubleValue() > RAREST)).isPresent()) {
      throw new LimitException(
          "For rounds, the chance of a condition is limited to 1e-200 and above.", true);
    }
    return inAnyDecimals(reals -> duration(reals, given));
  }

  private <R> R inAnyDecimals(Function<RealArithmetic<?>, Optional<R>> attempt) {
    return work.inEnoughDigits(100.0 * game.players(), attempt).orElseThrow(parts::tooLong);
  }

  private <T> Course<T> course(RealArithmetic<T> reals, Optional<Solution> given) {
    T cutoff =
        reals.from(
            BigDecimal.ONE.scaleByPowerOfTen(
                reals.hasRangeOfDouble() ? -315 : -320 - work.accuracy.delivered()));
    least = 1;
    return parts.course(
        reals,
        chance -> {
          least =
              reals.hasRangeOfDouble()
                  ? Math.min(least, reals.toDouble(chance))
                  : Math.min(least, Math.pow(10, Decimals.exponent(reals.toDecimal(chance))));
          return reals.isBelow(chance, cutoff);
        },
        given.map(
            found ->
                reals.over(
                    reals.of(1),
                    reals.from(
                        Quantity.decimal(found.get(Measure.GIVEN), MathContext.DECIMAL128)))));
  }

  /** The outcomes that the rules allow at all, and the length if it can be bounded. */
  private Measured<Boolean> allowed() {
    boolean atOnce = !game.rules().inTurns();
    return Query.ofOutcomes(game)
        .answer(
            measure ->
                switch (measure.ending()) {
                  case Ending.TIE -> atOnce && game.players() > 1;
                  case Ending.SHARED -> atOnce && game.players() > 2;
                  case Ending.UNFINISHED ->
                      parts.mayNeverEnd || game.rules().hasLastRound() || !game.isBasic();
                  case Ending.LOSS -> game.players() == 1;
                  case Ending.NONE -> isBounded();
                  default -> true;
                });
  }

  private <T> Optional<Solution> decimals(Query query, RealArithmetic<T> reals) {
    Measured<Boolean> allowed = allowed();
    Course<T> course = course(reals, Optional.empty());
    // What is left undecided stays a hundred times below the error that is stated.
    int digits = reals == work.doubles ? 18 : work.accuracy.delivered() + 3;
    BigDecimal smallest = Accuracy.SMALLEST.scaleByPowerOfTen(-digits);
    Tail tail = new Tail();
    Measured<T> sums =
        follow(
            course,
            reals,
            (round, found) -> {
              if (round > 16 && round % Math.min(1 + round / 64, 63) != 0) {
                return false;
              }
              BigDecimal left = reals.toDecimal(course.undecided());
              tail.watch(round, left);
              Measured<T> values = plus(found, Measure.UNFINISHED, course.trapped(), reals);
              BigDecimal leftRounds =
                  left.multiply(
                      BigDecimal.valueOf((double) round + Math.min(parts.wait, LONGEST_WAIT)));
              return query.measures().stream()
                  .filter(allowed::get)
                  .allMatch(
                      measure ->
                          (measure.equals(Measure.ROUNDS) ? leftRounds : left)
                                  .compareTo(
                                      reals
                                          .toDecimal(values.get(measure))
                                          .scaleByPowerOfTen(-digits)
                                          .max(smallest))
                              <= 0);
            },
            (found, round) -> {});
    MathContext rounding = new MathContext(work.accuracy.delivered() + 2);
    // Only then is a 0 exact.
    boolean whole = (roundsFollowed == lastRound || reals.isZero(course.undecided())) && isWhole();
    Predicate<Measure> possible =
        measure -> allowed.get(measure) && (!whole || !reals.isZero(sums.get(measure)));
    Measured<Quantity> settled =
        Solution.settle(
            sums.map(value -> reals.toDecimal(value).round(rounding)), possible, Accuracy.SMALLEST);
    Measured<Quantity> outcomes =
        isBounded() || whole ? settled : unproved(settled, reals.toDecimal(course.undecided()));
    return reals
        .error(course.roundings() + (double) roundsFollowed, work.accuracy)
        .map(
            error ->
                Solution.of(
                    outcomes,
                    parts.mayNeverEnd && possible.test(Measure.UNFINISHED),
                    error,
                    METHOD));
  }

  /** The games that are left may last for any time, or for ever. */
  private Measured<Quantity> unproved(Measured<Quantity> outcomes, BigDecimal left) {
    BigDecimal bound =
        Accuracy.SMALLEST.max(
            left.signum() == 0
                ? left
                : BigDecimal.ONE.scaleByPowerOfTen(Decimals.exponent(left) + 2));
    return outcomes
        .with(Measure.ROUNDS, Quantity.UNKNOWN)
        .with(
            Measure.UNFINISHED,
            allowed().get(Measure.UNFINISHED)
                ? outcomes.get(Measure.UNFINISHED)
                : new Quantity.Below(bound));
  }

  private <T> Optional<DurationDistribution> duration(
      RealArithmetic<T> reals, Optional<Solution> given) {
    Course<T> course = course(reals, given);
    Measured<Boolean> allowed =
        allowed()
            .mapEach(
                (measure, may) ->
                    may && given.filter(found -> found.get(measure).text().equals("0")).isEmpty());
    LengthRows rows =
        new LengthRows(
            allowed.with(Measure.ROUNDS, true), parts.mayNeverEnd && given.isEmpty(), parts.wait);
    Tail tail = new Tail();
    Measured<T> sums =
        follow(
            course,
            reals,
            (round, found) -> {
              double left = reals.toDouble(course.undecided());
              tail.watch(round, BigDecimal.valueOf(left));
              return rows.areEnough(
                  left + (isWhole() ? 0 : DROPPED),
                  reals.toDouble(reals.plus(found.get(Measure.UNFINISHED), course.trapped())));
            },
            (found, round) ->
                rows.add(round, found.map(value -> Math.min(1, reals.toDouble(value))), isWhole()));
    double left =
        (roundsFollowed == lastRound ? 0 : reals.toDouble(course.undecided()))
            + (isWhole() ? 0 : DROPPED);
    return reals
        .error(course.roundings() + (double) roundsFollowed, work.accuracy)
        .map(
            error ->
                rows.summed(
                    left,
                    Math.min(1, reals.toDouble(sums.get(Measure.UNFINISHED))),
                    error.add(given.map(Solution::error).orElse(BigDecimal.ZERO)).doubleValue()));
  }

  /** Gives up on rolls that depend on the round, once the undecided chance falls too slowly. */
  private final class Tail {
    private long round = 2048;
    private double logChance;

    void watch(long now, BigDecimal undecided) {
      if (now < round || !game.readsEveryRound() || parts.wait < Parts.MAX_ROUNDS / 100.0) {
        return;
      }
      double log = Math.log10(Math.max(Double.MIN_NORMAL, undecided.doubleValue()));
      long earliest = game.seats().stream().mapToLong(Seat::fewestRounds).min().orElseThrow();
      if (now > 4 * earliest && (logChance - log) * Parts.MAX_ROUNDS / (double) now < 200) {
        throw parts.tooLong();
      }
      round = 2 * now;
      logChance = log;
    }
  }
}
