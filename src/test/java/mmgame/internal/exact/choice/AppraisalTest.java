package mmgame.internal.exact.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import mmgame.internal.GrammarGames;
import mmgame.internal.Reference;
import mmgame.internal.exact.Judged;
import mmgame.internal.exact.arithmetic.ReducedFractions;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.equations.Ladder;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Aim;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;

/**
 * Each comparison of two options, against one that is worked out in fractions from the ground up.
 */
class AppraisalTest {
  private final Workspace work = new Workspace(Accuracy.DEFAULT, new Cancellation());
  private final Random random = new Random(Judged.SEED);
  private int close;

  @Test
  void everyActionComparesAsInFractionsUnderAnyStrategy() {
    GrammarGames games = GrammarGames.choosing(Judged.SEED + 23).extreme(false);
    Judged.repeat("comparisons", 80, () -> Judged.check(games.next(), 30_000, this::check));
    for (int more = 0; close <= 10 && more < 2000; more++) {
      Judged.check(games.next(), 30_000, this::check);
    }
    assertThat(close).as("options that differ, but not in twelve digits").isGreaterThan(10);
  }

  private void check(Judged judged) {
    Game game = judged.game();
    Arena arena = new Arena(game, work);
    Goal goal =
        new Goal(
            Aim.of(game),
            arena,
            Components.first(arena.actions.size()),
            Components.first(arena.actions.count()));
    Arrays.setAll(
        arena.chosen,
        state -> random.nextInt(arena.actions.first(state), arena.actions.end(state)));
    List<Rational> values = values(arena, goal);
    if (values.isEmpty()) {
      return;
    }
    Appraisal found = new Appraisal(goal, new Ladder(work, Ladder.LIMIT));
    found.refine(goal.states);
    for (int state = 0; state < values.size(); state++) {
      assertThat((int) Math.signum(found.value(state))).isEqualTo(values.get(state).signum());
      for (int action = arena.actions.first(state); action < arena.actions.end(state); action++) {
        Rational gap = once(arena, goal, action, values).minus(values.get(state));
        assertThat((int) Math.signum(found.gain(state, action)))
            .isEqualTo(goal.side(state) * gap.signum());
        close +=
            gap.signum() != 0
                    && Math.abs(gap.doubleValue())
                        < 1e-12 * Math.abs(values.get(state).doubleValue())
                ? 1
                : 0;
      }
    }
  }

  /** The value of each state, or none if a score is played for and the game may never end. */
  private List<Rational> values(Arena arena, Goal goal) {

    Ladder.Solved<Rational> solved =
        arena
            .solver()
            .solve(
                goal.parts().all(),
                goal.states,
                new ReducedFractions(),
                new Budget(work.cancellation))
            .orElseThrow();
    if (goal.mustEnd && goal.states.stream().anyMatch(solved.shape()::mayNeverEnd)) {
      return List.of();
    }
    return goal.states.stream()
        .mapToObj(
            state ->
                solved
                    .values()
                    .get(state, solved.shape().column(goal.parts().pro()))
                    .minus(
                        solved.values().get(state, solved.shape().column(goal.parts().contra()))))
        .toList();
  }

  private static Rational once(Arena arena, Goal goal, int action, List<Rational> values) {
    Step<BigInteger> step = arena.actions.step(action);
    Rational sum = Rational.ZERO;
    for (int way = 0; way < step.size(); way++) {
      int target = arena.targets[arena.actions.firstEdge(action) + way];
      Rational value = target < 0 ? Rational.of((long) goal.payoff(target)) : values.get(target);
      Rational gain =
          ((Expression.Constant) (step.pays() ? step.gain(0, way) : Numbers.ZERO)).value();
      sum = sum.plus(value.plus(gain).times(Rational.of(step.weights().get(way), step.total())));
    }
    return sum;
  }

  /** With no finer numbers allowed, the options of the last move cannot be told apart. */
  @Test
  void whatDependsOnOptionsInDoubtIsUnknown() {
    BestPlay play =
        withoutFinerNumbers("1: coin(1, 1/2 + k*1e-20) with k = choose(0, 1) for 2 rounds");
    assertThat(play.isInDoubt()).isTrue();
    Solution found = play.solve(Query.ofOutcomes(1), true);
    assertThat(found.outcomes().rounds()).isEqualTo(Quantity.UNKNOWN);
    assertThat(found.outcomes().tie().doubleValue()).isZero();
    assertThat(found.error().doubleValue()).isBetween(1e-20, 1e-10);
    assertThat(found.outcomes().wins().get(0).doubleValue()).isCloseTo(0.75, within(1e-15));
    assertThat(found.outcomes().unfinished().doubleValue()).isCloseTo(0.25, within(1e-15));
  }

  @Test
  void soIsWhatIsPlayedForIfItsBoundsAreWide() {
    Measured<Quantity> found =
        withoutFinerNumbers("1: 1 with k = choose(0, 1), t from 1e17 scoring t - 1e17 + k")
            .solve(Query.of(Measure.SCORE, Measure.win(0)), false)
            .values();
    assertThat(found.get(Measure.SCORE)).isEqualTo(Quantity.UNKNOWN);
    assertThat(found.wins().get(0).doubleValue()).isEqualTo(1);
  }

  @Test
  void aLeadAloneTellsNoWinWhereThereAreTies() {
    Outcomes<Quantity> found =
        withoutFinerNumbers("1: coin(1, 1/3 + k*1e-20) with k = choose(0, 1) vs 1: coin(1)")
            .solve(Query.ofOutcomes(2), false)
            .outcomes();
    assertThat(List.of(found.tie(), found.wins().get(0), found.wins().get(1)))
        .containsOnly(Quantity.UNKNOWN);
  }

  private BestPlay withoutFinerNumbers(String game) {
    return new BestPlay(Reference.game(game), work, 0);
  }
}
