package mmgame.internal.exact.equations;

import java.util.function.Function;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** What each payoff gains, on average, from one step. */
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
    Payoff payoff = shape.payoffs.get(column);
    if (payoff instanceof Payoff.Time time) {
      return time.inSteps() || shape.chain.opensRound(state) ? one : zero;
    }
    T mean = zero;
    if (payoff instanceof Payoff.Gains gains && step.pays(gains.reward())) {
      for (int way = 0; way < step.size(); way++) {
        Expression gain = step.gain(gains.reward(), way);
        if (gains.sign() == 0 || Numbers.sign(gain) == gains.sign()) {
          Expression amount =
              gains.sign() < 0 ? Numbers.apply(Operator.MINUS, Numbers.ZERO, gain) : gain;
          mean =
              numbers.plus(mean, numbers.times(chances.of(step).get(way), amounts.apply(amount)));
        }
      }
    }
    return mean;
  }
}
