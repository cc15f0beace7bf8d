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
final class IfRoll extends GivesPool {
  IfRoll(List<Expression> arguments) {
    super(Form.IF, arguments, List.of());
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    return branches(rolls).flatMap(branch -> rolls.of(arguments.get(branch), cap));
  }

  @Override
  protected <W> Distribution<Pool<W>, W> pools(Enumerator<W> rolls, double cap) {
    return branches(rolls).flatMap(branch -> rolls.pools(arguments.get(branch), cap));
  }

  private <W> Distribution<Integer, W> branches(Enumerator<W> rolls) {
    return rolls.of(first()).map(IfRoll::branch);
  }

  private static int branch(Expression condition) {
    return Numbers.sign(condition) != 0 ? 1 : 2;
  }

  @Override
  protected List<Expression> samplePool(Roller rolls) {
    return rolls.pool(arguments.get(branch(rolls.value(first()))));
  }

  @Override
  protected Range range(List<Range> ranges) {
    return ranges.get(1).or(ranges.get(2));
  }

  @Override
  public Expression bind(Map<String, Rational> values) {
    return form.of(first().bind(values), lazily(arguments.get(1), values), lazily(last(), values));
  }

  /** A branch that divides by zero with these values keeps that division, until it is taken. */
  private static Expression lazily(Expression branch, Map<String, Rational> values) {
    try {
      return branch.bind(values);
    } catch (BadInputException e) {
      return branch.map(part -> lazily(part, values));
    }
  }

  @Override
  public Expression folded() {
    boolean known = arguments.stream().allMatch(argument -> argument.rational().isPresent());
    return known ? arguments.get(branch(first())) : this;
  }
}
