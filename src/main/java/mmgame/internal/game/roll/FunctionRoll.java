package mmgame.internal.game.roll;

import java.util.List;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** A plain function of one or two numbers. A truth is 1 or 0. */
final class FunctionRoll extends Roll {
  FunctionRoll(Form form, List<Expression> arguments) {
    super(form, arguments);
  }

  @Override
  public String toString() {
    String sign = Form.COMPARISONS.contains(form) ? form.word() : " " + form.word() + " ";
    return Form.TESTS.contains(form) ? "(" + first() + sign + last() + ")" : super.toString();
  }

  @Override
  public Expression folded() {
    boolean known =
        first().isConstant() && last().isConstant() && !(is(Form.MOD) && Numbers.sign(last()) == 0);
    return known ? apply(first(), last()) : this;
  }

  /** The value at {@code a} and {@code b}. A function of one number ignores the second. */
  private Expression apply(Expression a, Expression b) {
    return switch (form) {
      case FLOOR -> Numbers.floor(a);
      case CEIL -> negated(Numbers.floor(negated(a)));
      case ABS -> Numbers.sign(a) < 0 ? negated(a) : a;
      case MOD ->
          Numbers.apply(
              Operator.MINUS,
              a,
              Numbers.apply(Operator.TIMES, b, Numbers.floor(Numbers.apply(Operator.OVER, a, b))));
      case AND -> Numbers.of(Numbers.sign(a) != 0 && Numbers.sign(b) != 0);
      case OR -> Numbers.of(Numbers.sign(a) != 0 || Numbers.sign(b) != 0);
      default -> Numbers.of(form.holds(Numbers.compare(a, b)));
    };
  }

  private static Expression negated(Expression value) {
    return Expression.of(Operator.NEGATE, List.of(value));
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    Expression first = first();
    if (arguments.size() == 1) {
      // A cap is whole, so rounding keeps a value at or above it. So does abs, for a cap from 0 up.
      double own =
          switch (form) {
            case FLOOR, CEIL -> cap;
            case ABS -> Math.max(cap, 0);
            default -> Cap.NONE;
          };
      return rolls.of(first, own).map(value -> apply(value, value));
    }
    Expression last = arguments.get(1);
    return rolls.of(first, past(last, rolls)).and(rolls.of(last, past(first, rolls)), this::apply);
  }

  /** A comparison need not tell apart the values that are above all of its other side. */
  private double past(Expression other, Enumerator<?> rolls) {
    return Form.COMPARISONS.contains(form) ? Cap.above(rolls.range(other)) : Cap.NONE;
  }

  @Override
  protected Expression sample(Roller rolls) {
    Expression first = rolls.value(first());
    return apply(first, arguments.size() == 1 ? first : rolls.value(arguments.get(1)));
  }

  @Override
  protected Range range(List<Range> ranges) {
    Range first = ranges.get(0);
    return switch (form) {
      case FLOOR, CEIL -> new Range(Math.floor(first.low()), Math.ceil(first.high()));
      case ABS -> new Range(0, Math.max(-first.low(), first.high()));
      case MOD -> ranges.get(1).or(Range.ZERO);
      default -> Range.TRUTH;
    };
  }
}
