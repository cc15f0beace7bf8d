package mmgame.internal.game.roll;

import java.util.List;
import java.util.Map;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** The second argument unless the first is 0, and else the third. The other is not worked out. */
final class IfRoll extends WordForm implements GivesPool {
  IfRoll() {
    super("if(CONDITION, A, B)", 3, Role.TEST, Role.VALUE, Role.VALUE);
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    return branch(arguments, rolls).flatMap(branch -> rolls.of(arguments.get(branch), cap));
  }

  @Override
  public <W> Distribution<Pool<W>, W> pools(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    return branch(arguments, rolls).flatMap(branch -> rolls.pools(arguments.get(branch), cap));
  }

  private static <W> Distribution<Integer, W> branch(
      List<Expression> arguments, Enumerator<W> rolls) {
    return rolls.of(arguments.get(0)).map(condition -> Numbers.sign(condition) != 0 ? 1 : 2);
  }

  @Override
  public List<Expression> samplePool(List<Expression> arguments, Roller rolls) {
    return rolls.pool(arguments.get(Numbers.sign(rolls.value(arguments.get(0))) != 0 ? 1 : 2));
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    return ranges.get(1).or(ranges.get(2));
  }

  @Override
  public Expression bind(List<Expression> arguments, Map<String, Rational> values) {
    return call(
        List.of(
            arguments.get(0).bind(values),
            lazily(arguments.get(1), values),
            lazily(arguments.get(2), values)));
  }

  /** A branch that divides by zero with these values keeps that division, until it is taken. */
  private static Expression lazily(Expression branch, Map<String, Rational> values) {
    try {
      return branch.bind(values);
    } catch (BadInputException e) {
      List<Expression> parts = branch.parts().stream().map(part -> lazily(part, values)).toList();
      return branch instanceof Expression.Call call
          ? new Expression.Call(call.callee(), parts)
          : new Expression.Operation(((Expression.Operation) branch).operator(), parts);
    }
  }

  @Override
  public Expression call(List<Expression> arguments) {
    boolean known =
        arguments.get(0) instanceof Expression.Constant
            && arguments.stream().allMatch(argument -> argument instanceof Expression.Constant);
    return known
        ? arguments.get(Numbers.sign(arguments.get(0)) != 0 ? 1 : 2)
        : new Expression.Call(this, arguments);
  }
}
