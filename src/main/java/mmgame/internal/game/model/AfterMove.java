package mmgame.internal.game.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.rules.Binding;
import mmgame.internal.game.rules.EndTest;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Expression;

/**
 * The steps that follow a move: the tests of winning and losing, the verdict, and at the end the
 * rewards.
 */
record AfterMove(Layout layout, Rules rules, Landing landing, Way nothing) {
  <R> R tests(long[] state, Rolling<R> rolling) {
    return explained(
        "'wins if' or 'loses if'",
        state,
        () -> {
          R all = rolling.certain(nothing);
          for (int player = 0; player < layout.players(); player++) {
            if (landing.tests(state, player)) {
              all = rolling.both(all, firstThatHolds(0, state, player, rolling));
            }
          }
          return all;
        });
  }

  private <R> R firstThatHolds(int from, long[] state, int player, Rolling<R> rolling) {
    List<EndTest> tests = layout.seat(player).hand().tests();
    if (from == tests.size()) {
      return rolling.certain(nothing);
    }
    Way held = nothing.with(player, tests.get(from).wins() ? Landing.WON : Landing.LOST);
    return rolling.number(
        tests.get(from).roll(),
        player,
        layout.scope(state, player),
        test ->
            Numbers.sign(test) != 0
                ? rolling.certain(held)
                : firstThatHolds(from + 1, state, player, rolling));
  }

  /** The rolls of a verdict: {@code until}, and the mover's {@code again if} if she is still in. */
  List<Expression> verdictRolls(int mover) {
    return Stream.concat(rules.until().stream(), layout.seat(mover).hand().again().stream())
        .toList();
  }

  <R> R verdict(long[] state, Rolling<R> rolling) {
    int mover = landing.mover(state);
    Scope scope = layout.scope(state, mover);
    Function<Landing.Verdict, R> give =
        verdict -> rolling.certain(nothing.with(layout.phase, verdict.slot()));
    Expression again =
        layout.seat(mover).hand().again().filter(roll -> state[mover] > 0).orElse(Numbers.ZERO);
    Supplier<R> unlessStopped =
        () ->
            rolling.number(
                again,
                mover,
                scope,
                test ->
                    give.apply(
                        Numbers.sign(test) != 0 ? Landing.Verdict.AGAIN : Landing.Verdict.PASS));
    return explained(
        "'until' or 'again if'",
        state,
        () ->
            rolling.number(
                rules.until().orElse(Numbers.ZERO),
                Binding.TABLE,
                scope,
                test ->
                    Numbers.sign(test) != 0
                        ? give.apply(Landing.Verdict.STOP)
                        : unlessStopped.get()));
  }

  <R> R payment(long[] state, Rolling<R> rolling) {
    int number = (int) state[layout.reward];
    Reward reward = rules.scoring().rewards().get(number);
    return explained(
        (reward.isMeasure() ? "the measure " : "the ")
            + (number == layout.given ? "condition" : reward.name()),
        state,
        () ->
            rolling.number(
                reward.roll(),
                Binding.TABLE,
                layout.scope(state, 0),
                amount -> rolling.certain(paying(number, amount))));
  }

  /**
   * The way in which a reward's roll has this value. A condition that fails ends the payments. One
   * that holds pays only with the last of them, so that every edge to an ending tells whether it
   * did.
   */
  Way paying(int number, Expression amount) {
    if (number == layout.given && Numbers.sign(amount) == 0) {
      return nothing.with(layout.phase, Landing.Verdict.STOP.slot());
    }
    Way way = number == layout.given ? nothing : nothing.gaining(number, amount, layout);
    if (layout.score >= 0 && number == 0) {
      way = way.with(layout.score, layout.gain(amount));
    }
    return layout.given >= 0 && number == layout.rewards.size() - 1
        ? way.gaining(layout.given, Expression.Constant.ONE, layout)
        : way;
  }

  /** Runs {@code work}, and says in any mistake that it finds where that was. */
  private <T> T explained(String place, long[] state, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw e instanceof LimitException
          ? e
          : e.inState("in " + place + ", at " + new StateText(layout).describe(state));
    }
  }
}
