package mmgame.internal.exact.joint;

import java.util.function.Function;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** What a column of a query gains, on average, from one step. */
public final class Rewards<W, T> {
  private final ChainShape shape;
  final Chances<W, T> chances;
  private final Field<T> numbers;
  private final Function<Expression, T> amounts;
  private final T zero;
  private final T one;

  /** {@code amounts} turns an amount of score into a number. */
  public Rewards(
      ChainShape shape, Chances<W, T> chances, Field<T> numbers, Function<Expression, T> amounts) {
    this.shape = shape;
    this.chances = chances;
    this.numbers = numbers;
    this.amounts = amounts;
    this.zero = numbers.of(0);
    this.one = numbers.of(1);
  }

  T of(int state, int column) {
    return of(state, chances.chain.step(state), column);
  }

  /** From any step out of a state. */
  public T of(int state, Step<W> step, int column) {
    Query.Reward reward = shape.query.reward(column);
    if (reward == Query.Reward.STEPS || reward == Query.Reward.ROUNDS) {
      return reward == Query.Reward.STEPS || shape.chain.opensRound(state) ? one : zero;
    }
    T mean = zero;
    for (int way = 0; reward != Query.Reward.NOTHING && step.pays() && way < step.size(); way++) {
      Expression gain = step.gain(way);
      if (reward == Query.Reward.LOSSES) {
        gain = Numbers.apply(Operator.MINUS, Numbers.ZERO, gain);
      }
      if (reward == Query.Reward.SCORE || Numbers.sign(gain) > 0) {
        mean = numbers.plus(mean, numbers.times(chances.of(step).get(way), amounts.apply(gain)));
      }
    }
    return mean;
  }
}
