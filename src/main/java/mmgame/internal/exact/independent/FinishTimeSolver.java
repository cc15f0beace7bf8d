package mmgame.internal.exact.independent;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mmgame.internal.exact.arithmetic.DoubleArithmetic;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.player.PossibleOutcomes;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;

/**
 * Decimals for any number of players and any hands, summed over the rounds from each player's own
 * finish time. With T the round in which a player runs out, the tie is Σ_t Π P(T = t); see "Players
 * are independent" in docs/mathematics.md.
 *
 * <p>A first pass cuts the tails early; if an outcome proves tiny, a second goes deeper.
 */
public record FinishTimeSolver<T>(Workspace work, FinishTimes<T> finishTimes) implements Solver {
  /** As deep as doubles go before they lose digits. */
  static final int DEEPEST_DOUBLE = 305;

  private int shallow() {
    return finishTimes.reals instanceof DoubleArithmetic ? 30 : work.accuracy.delivered() + 18;
  }

  @Override
  public double cost(Race game) {
    return OutcomesByRound.cost(finishTimes, game, new OutcomesByRound.Depth(shallow(), shallow()));
  }

  @Override
  public Optional<Solution> solve(Race game) {
    Outcomes<Boolean> possible = work.possibleOutcomes(game).ever();
    Optional<Solution> first = pass(game, shallow(), possible);
    if (first.isEmpty() || bounds(first.get()).findAny().isEmpty()) {
      return first;
    }
    int deep =
        finishTimes.reals.hasRangeOfDouble()
            ? DEEPEST_DOUBLE + shallow() - 30
            : 280 + shallow() + (int) Math.log10(game.players());
    // The tails that a large crowd drops can add up to more than doubles can tell from nothing.
    return pass(game, deep, possible)
        .filter(
            found ->
                !finishTimes.reals.hasRangeOfDouble()
                    || bounds(found).allMatch(Accuracy.SMALLEST::equals));
  }

  /** The bounds that stand in place of chances. */
  private static Stream<BigDecimal> bounds(Solution solution) {
    return solution.outcomes().all().stream()
        .filter(Quantity.Below.class::isInstance)
        .map(value -> ((Quantity.Below) value).bound());
  }

  private Optional<Solution> pass(Race game, int cutoffDigits, Outcomes<Boolean> possible) {
    return OutcomesByRound.of(
            finishTimes, game, new OutcomesByRound.Depth(cutoffDigits, cutoffDigits))
        .flatMap(byRound -> sum(game, byRound, possible));
  }

  private Optional<Solution> sum(
      Race game, OutcomesByRound<T> byRound, Outcomes<Boolean> possible) {
    RealArithmetic<T> reals = finishTimes.reals;
    int seats = game.seats().size();
    List<T> sums = new ArrayList<>(Collections.nCopies(seats + 3, reals.of(0)));
    byRound.forEach(
        work.cancellation,
        (round, chances) -> {
          for (int seat = 0; seat < seats; seat++) {
            add(sums, seat, chances.wins().get(seat));
          }
          add(sums, seats, chances.tie());
          add(sums, seats + 1, chances.shared());
          add(sums, seats + 2, reals.times(chances.rounds(), reals.of(round)));
        });
    MathContext kept = new MathContext(work.accuracy.delivered() + 2);
    Outcomes<BigDecimal> values =
        new Outcomes<>(
                sums.get(seats),
                sums.subList(0, seats),
                sums.get(seats + 1),
                byRound.unfinished(),
                sums.get(seats + 2))
            .map(value -> reals.toDecimal(value).round(kept));
    Optional<BigDecimal> error = reals.error(byRound.roundings(), work.accuracy);
    if (error.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        PossibleOutcomes.solution(
            values, possible, trusted(byRound, error.get()), error.get(), "laws"));
  }

  private void add(List<T> sums, int place, T term) {
    sums.set(place, finishTimes.reals.plus(sums.get(place), term));
  }

  /** The least value on which the dropped tails have under 1% of the stated error. */
  private static BigDecimal trusted(OutcomesByRound<?> byRound, BigDecimal error) {
    BigDecimal least = byRound.dropped().divide(error, MathContext.DECIMAL32).scaleByPowerOfTen(2);
    return least.compareTo(Accuracy.SMALLEST) <= 0
        ? Accuracy.SMALLEST
        : BigDecimal.ONE.scaleByPowerOfTen(Decimals.exponent(least) + 1);
  }
}
