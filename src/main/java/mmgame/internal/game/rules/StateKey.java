package mmgame.internal.game.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import mmgame.internal.game.roll.Form;
import mmgame.internal.number.Expression;

/**
 * A roll depends on the state only through a few whole numbers, such as min(3, a.left). States that
 * agree in those have the same distribution, so it is worked out once for them all.
 */
public final class StateKey {
  /** Sums of constants nearer to 0 than this, and of stocks, fit a long. */
  private static final long FAR = 1L << 49;

  private final Function<Variable, ToLongFunction<long[]>> variables;
  private final Map<Expression, ToLongFunction<long[]>> parts = new LinkedHashMap<>();

  private StateKey(Function<Variable, ToLongFunction<long[]>> variables) {
    this.variables = variables;
  }

  /** Quick functions for the largest parts of the rolls that use the state and no chance. */
  public static List<ToLongFunction<long[]>> of(
      List<Expression> rolls, Function<Variable, ToLongFunction<long[]>> variables) {
    StateKey key = new StateKey(variables);
    rolls.forEach(key::collect);
    return List.copyOf(key.parts.values());
  }

  private void collect(Expression roll) {
    if (roll.names().stream().anyMatch(name -> Variable.named(name).isPresent())) {
      compile(roll)
          .ifPresentOrElse(
              part -> parts.put(roll, part), () -> roll.parts().forEach(this::collect));
    }
  }

  /** Nothing for a part that is random, or might fail, or might not be a whole number. */
  private Optional<ToLongFunction<long[]>> compile(Expression roll) {
    if (roll instanceof Expression.Name name) {
      return Variable.named(name.name()).map(variables);
    }
    Optional<LongBinaryOperator> join = operator(roll);
    if (join.isEmpty()) {
      return roll.wholeIn(-FAR, FAR - 1).map(value -> state -> value);
    }
    return compile(roll.first())
        .flatMap(a -> compile(roll.last()).map(b -> joined(a, join.get(), b)));
  }

  private static ToLongFunction<long[]> joined(
      ToLongFunction<long[]> a, LongBinaryOperator join, ToLongFunction<long[]> b) {
    return state -> join.applyAsLong(a.applyAsLong(state), b.applyAsLong(state));
  }

  private static Optional<LongBinaryOperator> operator(Expression roll) {
    if (!(roll instanceof Expression.Operation operation)) {
      return Form.comparisonOf(roll).map(form -> (a, b) -> form.holds(Long.compare(a, b)) ? 1 : 0);
    }
    return switch (operation.operator()) {
      case PLUS -> Optional.of(Long::sum);
      case MINUS -> Optional.of((a, b) -> a - b);
      case MIN -> Optional.of(Math::min);
      case MAX -> Optional.of(Math::max);
      default -> Optional.empty();
    };
  }
}
