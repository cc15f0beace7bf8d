package mmgame.internal.exact.independent;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Quantity;

/**
 * A game whose slowest player has so many sweets that the others are out before she can be. How she
 * eats then makes no difference, so it is solved as if she never ate. This takes games in which her
 * states or bites are too many even to list.
 *
 * @param game the game with her hand emptied
 * @param seat her seat
 * @param isSure whether the others cannot last that long; else their chance to is under 1e-300
 */
public record Runaway(Race game, int seat, boolean isSure) {
  private static final double LOG_CHANCE = 310 * Math.log(10);

  public static Optional<Runaway> of(Race game, Workspace work) {
    Seat slowest = Collections.max(game.seats(), Comparator.comparingLong(Seat::fewestRounds));
    int place = game.seats().indexOf(slowest);
    List<Seat> seats = new ArrayList<>(game.seats());
    seats.remove(place);
    long fewest = slowest.fewestRounds();
    if (slowest.count() > 1
        || !seats.stream().allMatch(other -> lastRound(work.summary(other)) < (double) fewest)) {
      return Optional.empty();
    }
    boolean sure = seats.stream().allMatch(other -> work.summary(other).latest() < fewest);
    seats.add(place, new Seat(1, 1, Hand.EMPTY));
    return Optional.of(new Runaway(new Race(List.copyOf(seats)), place, sure));
  }

  /**
   * A round that a player outlasts with a chance under 1e-310. She needs at most m meals, and each
   * round brings one with a chance of at least e. By Chernoff's bound, t rounds bring fewer with a
   * chance under exp(-(te - m)² / 2te).
   */
  private static double lastRound(PlayerSummary summary) {
    if (summary.mayStick() || summary.latest() != PlayerSummary.NEVER) {
      return summary.mayStick() ? Double.POSITIVE_INFINITY : (double) summary.latest();
    }
    double meals = summary.mostMeals();
    return 1.01
        * (meals + LOG_CHANCE + Math.sqrt(LOG_CHANCE * (LOG_CHANCE + 2 * meals)))
        / summary.leastEating();
  }

  /** The answer for the real game. Unless this is sure, the other outcomes are tiny, and not 0. */
  public Solution amend(Solution found, Accuracy accuracy) {
    if (isSure) {
      return found;
    }
    Solution decimals = found.rounded(accuracy);
    Quantity tiny = new Quantity.Below(Accuracy.SMALLEST);
    List<Quantity> wins = new ArrayList<>(Collections.nCopies(game.seats().size(), tiny));
    wins.set(seat, new Quantity.Decimal(BigDecimal.ONE));
    Outcomes<Quantity> outcomes = decimals.outcomes();
    return new Solution(
        new Outcomes<>(
                tiny,
                wins,
                game.players() > 2 ? tiny : outcomes.shared(),
                outcomes.unfinished(),
                outcomes.rounds())
            .measured(),
        decimals.error(),
        decimals.method());
  }
}
