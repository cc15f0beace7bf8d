package mmgame.internal.game.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import mmgame.internal.game.roll.FunctionRoll;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/**
 * A roll depends on the state only through a few whole numbers, such as min(3, a.left). States that
 * agree in those have the same distribution, so it is worked out once for them all.
 */
public final class StateKey {
  private StateKey() {}

  /** Quick functions for the largest parts of the rolls that use the state and no chance. */
  public static List<ToLongFunction<long[]>> of(
      List<Expression> rolls, Function<Variable, ToLongFunction<long[]>> variables) {
    Map<Expression, ToLongFunction<long[]>> parts = new LinkedHashMap<>();
    rolls.forEach(roll -> collect(roll, variables, parts));
    return List.copyOf(parts.values());
  }

  private static void collect(
      Expression roll,
      Function<Variable, ToLongFunction<long[]>> variables,
      Map<Expression, ToLongFunction<long[]>> parts) {
    if (roll.names().stream().anyMatch(name -> Variable.named(name).isPresent())) {
      compile(roll, variables)
          .ifPresentOrElse(
              part -> parts.put(roll, part),
              () -> roll.parts().forEach(part -> collect(part, variables, parts)));
    }
  }

  /** Nothing for a part that is random, or might fail, or might not be a whole number. */
  private static Optional<ToLongFunction<long[]>> compile(
      Expression roll, Function<Variable, ToLongFunction<long[]>> variables) {
    if (roll instanceof Expression.Constant constant) {
      return Optional.of(constant.value())
          .filter(value -> value.isWhole() && value.bitLength() < 50)
          .map(Rational::longValue)
          .map(value -> state -> value);
    }
    if (roll instanceof Expression.Name name) {
      return Variable.named(name.name()).map(variables);
    }
    Optional<LongBinaryOperator> operator =
        roll.parts().size() == 2 ? operator(roll) : Optional.empty();
    return operator.flatMap(
        join ->
            compile(roll.parts().get(0), variables)
                .flatMap(
                    a ->
                        compile(roll.parts().get(1), variables)
                            .map(
                                b ->
                                    state ->
                                        join.applyAsLong(
                                            a.applyAsLong(state), b.applyAsLong(state)))));
  }

  private static Optional<LongBinaryOperator> operator(Expression roll) {
    if (roll instanceof Expression.Operation operation) {
      return switch (operation.operator()) {
        case PLUS -> Optional.of(Long::sum);
        case MINUS -> Optional.of((a, b) -> a - b);
        case MIN -> Optional.of(Math::min);
        case MAX -> Optional.of(Math::max);
        default -> Optional.empty();
      };
    }
    return ((Expression.Call) roll).callee() instanceof FunctionRoll form
            && FunctionRoll.COMPARISONS.contains(form)
        ? Optional.of((a, b) -> form.holds(Long.compare(a, b)) ? 1 : 0)
        : Optional.empty();
  }
}
