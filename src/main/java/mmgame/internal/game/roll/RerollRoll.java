package mmgame.internal.game.roll;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;

/**
 * A roll that is made again while it passes a test. The third argument is the most times for that,
 * and without one there is no limit.
 */
final class RerollRoll extends Roll {
  RerollRoll(List<Expression> arguments) {
    super(Form.REROLL, arguments);
  }

  private Expression test() {
    return arguments.get(1);
  }

  private boolean isLimited() {
    return arguments.size() > 2;
  }

  private static long most(Expression value) {
    return Numbers.whole(value, "number of rerolls", 0);
  }

  /** As it is typed, once is the default. */
  @Override
  public String toString() {
    String most =
        !isLimited() ? ",inf" : last().equals(Expression.Constant.ONE) ? "" : "," + last();
    return "reroll(" + first() + "," + test() + most + ")";
  }

  @Override
  protected void check() {
    if (isLimited() && last().isConstant()) {
      most(last());
    }
  }

  /** One roll, and whether the test lets it stand. */
  private record Try(Expression value, boolean stands) {}

  private <W> Distribution<Try, W> tries(Enumerator<W> rolls) {
    return rolls
        .of(first())
        .flatMap(
            value ->
                rolls
                    .in(rolls.scope().with(IT, List.of(value)))
                    .of(test())
                    .map(test -> new Try(value, Numbers.sign(test) == 0)))
        .reduced();
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    if (isLimited()) {
      return rolls
          .of(last())
          .map(RerollRoll::most)
          .flatMap(most -> most == 0 ? rolls.of(first(), cap) : limited(tries(rolls), most));
    }
    Map<Try, W> standing = new LinkedHashMap<>(tries(rolls).weights());
    standing.keySet().removeIf(one -> !one.stands);
    if (standing.isEmpty()) {
      throw endless();
    }
    return Distribution.of(rolls.numbers(), standing).map(Try::value).reduced();
  }

  /**
   * Let a try be made again with the weight P out of T. Of m + 1 tries, the last is reached with
   * the weight P^m, and those before it with P^k T^(m-k) for k below m: a geometric sum.
   */
  private static <W> Distribution<Expression, W> limited(Distribution<Try, W> tries, long most) {
    Weights<W> numbers = tries.numbers();
    W again =
        tries.weights().entrySet().stream()
            .filter(one -> !one.getKey().stands)
            .map(Map.Entry::getValue)
            .reduce(numbers.of(0), numbers::plus);
    W stands = numbers.minus(tries.total(), again);
    if (numbers.isZero(again) || numbers.isZero(stands)) {
      return tries.map(Try::value);
    }
    int times = (int) Math.min(most, Integer.MAX_VALUE);
    tries.checkDigits(times, tries.size());
    W last = numbers.pow(again, times);
    W earlier = numbers.over(numbers.minus(numbers.pow(tries.total(), times), last), stands);
    W any = numbers.plus(last, numbers.times(earlier, tries.total()));
    Map<Expression, W> values = new LinkedHashMap<>();
    tries
        .weights()
        .forEach(
            (one, weight) ->
                values.merge(
                    one.value, numbers.times(weight, one.stands ? any : last), numbers::plus));
    return Distribution.of(numbers, values);
  }

  private static BadInputException endless() {
    return new BadInputException(
        "This roll always passes its test, or nearly, so it is rolled again without end. Limit it,"
            + " as in reroll(d6, it = 1, 10).");
  }

  @Override
  protected Expression sample(Roller rolls) {
    long most = isLimited() ? most(rolls.value(last())) : Long.MAX_VALUE;
    Expression value = rolls.value(first());
    for (long again = 0;
        again < most && Numbers.sign(rolls.with(IT, List.of(value)).value(test())) != 0;
        again++) {
      if (again == MAX_REPEATS) {
        throw endless();
      }
      value = rolls.value(first());
    }
    return value;
  }

  @Override
  protected Range range(List<Range> ranges) {
    return ranges.get(0);
  }
}
