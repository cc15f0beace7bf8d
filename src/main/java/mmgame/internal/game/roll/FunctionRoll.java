package mmgame.internal.game.roll;

import java.util.List;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** The forms that are plain functions of one or two numbers. A truth is 1 or 0. */
public enum FunctionRoll implements Form {
  FLOOR("floor"),
  CEIL("ceil"),
  ABS("abs"),
  /** The remainder has the sign of the divisor. */
  MOD("mod"),
  AT_MOST("<="),
  AT_LEAST(">="),
  UNEQUAL("!="),
  EQUAL("="),
  BELOW("<"),
  ABOVE(">"),
  AND("and"),
  OR("or");

  public static final List<FunctionRoll> COMPARISONS =
      List.of(AT_MOST, AT_LEAST, UNEQUAL, EQUAL, BELOW, ABOVE);

  private final String word;

  FunctionRoll(String word) {
    this.word = word;
  }

  @Override
  public String word() {
    return word;
  }

  private boolean isInfix() {
    return this == AND || this == OR || COMPARISONS.contains(this);
  }

  @Override
  public String usage() {
    return isInfix() ? "(A " + word + " B)" : word + (this == MOD ? "(A, B)" : "(A)");
  }

  @Override
  public List<Role> roles() {
    return switch (this) {
      case FLOOR, CEIL -> List.of(Role.TEST);
      case ABS -> List.of(Role.VALUE);
      case MOD -> List.of(Role.VALUE, Role.VALUE);
      case AT_MOST, AT_LEAST, UNEQUAL, EQUAL, BELOW, ABOVE, AND, OR ->
          List.of(Role.TEST, Role.TEST);
    };
  }

  @Override
  public String text(List<Expression> arguments) {
    return isInfix()
        ? "("
            + arguments.get(0)
            + (COMPARISONS.contains(this) ? word : " " + word + " ")
            + arguments.get(1)
            + ")"
        : Form.super.text(arguments);
  }

  @Override
  public Expression call(List<Expression> arguments) {
    Expression last = arguments.get(arguments.size() - 1);
    boolean known =
        arguments.stream().allMatch(Forms::isConstant) && !(this == MOD && Numbers.sign(last) == 0);
    return known ? apply(arguments.get(0), last) : new Expression.Call(this, arguments);
  }

  /** The value at {@code a} and {@code b}. A function of one number ignores the second. */
  Expression apply(Expression a, Expression b) {
    return switch (this) {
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
      case AT_MOST, AT_LEAST, UNEQUAL, EQUAL, BELOW, ABOVE ->
          Numbers.of(holds(Numbers.compare(a, b)));
    };
  }

  /** Whether this comparison holds of two numbers whose difference has this sign. */
  public boolean holds(int sign) {
    return switch (this) {
      case AT_MOST -> sign <= 0;
      case AT_LEAST -> sign >= 0;
      case UNEQUAL -> sign != 0;
      case EQUAL -> sign == 0;
      case BELOW -> sign < 0;
      default -> sign > 0;
    };
  }

  private static Expression negated(Expression value) {
    return Expression.of(Operator.NEGATE, List.of(value));
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    Expression first = arguments.get(0);
    if (arguments.size() == 1) {
      // A cap is whole, so rounding keeps a value at or above it. So does abs, for a cap from 0 up.
      double own =
          switch (this) {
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
    return COMPARISONS.contains(this) ? Cap.above(rolls.range(other)) : Cap.NONE;
  }

  @Override
  public Expression sample(List<Expression> arguments, Roller rolls) {
    Expression first = rolls.value(arguments.get(0));
    return apply(first, arguments.size() == 1 ? first : rolls.value(arguments.get(1)));
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    Range first = ranges.get(0);
    return switch (this) {
      case FLOOR, CEIL -> new Range(Math.floor(first.low()), Math.ceil(first.high()));
      case ABS -> new Range(0, Math.max(-first.low(), first.high()));
      case MOD -> ranges.get(1).or(Range.ZERO);
      case AT_MOST, AT_LEAST, UNEQUAL, EQUAL, BELOW, ABOVE, AND, OR -> Range.TRUTH;
    };
  }
}
