package mmgame.internal.exact.equations;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.chain.MarkovChain;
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
    return payoff instanceof Payoff.Gains gains
        ? mean(gains, step, way -> chances.of(step).get(way))
        : zero;
  }

  /** What a step adds to some gains, if each way counts so much. */
  private T mean(Payoff.Gains gains, Step<W> step, IntFunction<T> weights) {
    T mean = zero;
    for (int way = 0; step.pays(gains.reward()) && way < step.size(); way++) {
      Expression gain = step.gain(gains.reward(), way);
      if (gains.takes(gain)) {
        Expression amount =
            gains.sign() < 0 ? Numbers.apply(Operator.MINUS, Numbers.ZERO, gain) : gain;
        mean = numbers.plus(mean, numbers.times(weights.apply(way), amounts.apply(amount)));
      }
    }
    return mean;
  }

  /**
   * What a payoff gains at a state, in the games that meet the condition. {@code met} has its
   * chance by state.
   */
  T kept(Payoff payoff, int state, Field.Cells<T> met) {
    MarkovChain<?> chain = shape.chain;
    Step<W> step = chances.chain.step(state);
    if (payoff instanceof Payoff.Time || !step.pays()) {
      return payoff instanceof Payoff.Time && chain.opensRound(state) ? met.get(state) : zero;
    }
    IntFunction<T> weights =
        way -> {
          int target = chain.target(state, way);
          T chance = chances.of(step).get(way);
          return target >= 0
              ? numbers.times(chance, met.get(target))
              : chain.meetsCondition(state, way) ? chance : zero;
        };
    if (payoff instanceof Payoff.Gains gains) {
      return mean(gains, step, weights);
    }
    BitSet endings = ((Payoff.AtEndings) payoff).endings();
    return IntStream.range(0, step.size())
        .filter(way -> chain.target(state, way) < 0 && endings.get(-1 - chain.target(state, way)))
        .mapToObj(weights)
        .reduce(zero, numbers::plus);
  }
}
