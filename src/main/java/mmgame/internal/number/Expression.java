package mmgame.internal.number;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** An arithmetic expression. Its text is canonical: equal trees give equal text. */
public sealed interface Expression {
  /** What joins the parts of an expression: an {@link Operator}, or the form of a {@link Call}. */
  interface Head {}

  /**
   * What a wider language adds, such as a die. This package only carries it along. Its text must
   * need no brackets round it.
   */
  non-sealed interface Call extends Expression {}

  /** Reads an expression, leaving the cursor after it. */
  static Expression read(Cursor cursor) {
    return new ExpressionParser(cursor).read();
  }

  /** Applies an operator, and works the result out if it is a rational constant. */
  static Expression of(Operator operator, List<Expression> operands) {
    if (operands.get(0) instanceof Constant a
        && operands.get(operands.size() - 1) instanceof Constant b) {
      Optional<Rational> value = operator.exactly(a.value(), b.value());
      if (value.isPresent()) {
        return new Constant(value.get());
      }
    }
    return new Operation(operator, operands);
  }

  /** Its operands or arguments. */
  default List<Expression> parts() {
    return List.of();
  }

  default Expression first() {
    return parts().get(0);
  }

  default Expression last() {
    return parts().get(parts().size() - 1);
  }

  /** Whether it applies this operator or form to its parts. */
  default boolean is(Head head) {
    return false;
  }

  default boolean isAny(Collection<? extends Head> heads) {
    return heads.stream().anyMatch(this::is);
  }

  /** Whether it, or any part of it however deep, passes the test. */
  default boolean contains(Predicate<Expression> test) {
    return test.test(this) || parts().stream().anyMatch(part -> part.contains(test));
  }

  /** The same with each of its parts changed, in their order. Nothing is worked out. */
  default Expression map(UnaryOperator<Expression> change) {
    return this;
  }

  /** Its value if its parts are constants that give one, and else itself. */
  default Expression folded() {
    return this;
  }

  /** Puts in the given values, and works out what is then rational. */
  default Expression bind(Map<String, Rational> values) {
    return map(part -> part.bind(values)).folded();
  }

  /** The free names, in the order in which they first stand. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    addNames(names);
    return names;
  }

  /** Adds its free names to a set. */
  default void addNames(Set<String> names) {
    for (Expression part : parts()) {
      part.addNames(names);
    }
  }

  /** Whether it is a number, rational or not: it has no name and no call in it. */
  default boolean isConstant() {
    return false;
  }

  /** Its value, if that has been worked out to a fraction. */
  default Optional<Rational> rational() {
    return Optional.empty();
  }

  /** Whether it has been worked out to a whole number. */
  default boolean isWhole() {
    return false;
  }

  /** That whole number, if it is from {@code least} to {@code most}. */
  default Optional<Long> wholeIn(long least, long most) {
    return rational()
        .filter(value -> value.isWhole() && value.bitLength() < Long.SIZE)
        .map(Rational::longValue)
        .filter(value -> value >= least && value <= most);
  }

  /** One minus this, with {@code 1-(1-x)} cancelled so that a tiny x keeps its digits. */
  default Expression complement() {
    return is(Operator.MINUS) && first().equals(Constant.ONE)
        ? last()
        : new Operation(Operator.MINUS, List.of(Constant.ONE, this));
  }

  /** The value of an expression without names, to a relative error below 10^-digits. */
  default BigDecimal approximate(int digits) {
    return Enclosure.approximate(this, digits);
  }

  /** The double nearest to that. A fraction is rounded only once. */
  default double doubleValue(int digits) {
    return approximate(digits).doubleValue();
  }

  /** How tightly its text holds together, on the scale of the operators. */
  default int precedence() {
    return Integer.MAX_VALUE;
  }

  /** A rational number. */
  record Constant(Rational value) implements Expression {
    public static final Expression ONE = new Constant(Rational.ONE);

    @Override
    public boolean isConstant() {
      return true;
    }

    @Override
    public Optional<Rational> rational() {
      return Optional.of(value);
    }

    @Override
    public boolean isWhole() {
      return value.isWhole();
    }

    @Override
    public Expression complement() {
      return new Constant(value.complement());
    }

    @Override
    public double doubleValue(int digits) {
      return value.doubleValue();
    }

    @Override
    public int precedence() {
      if (toString().contains("/")) {
        return Operator.OVER.precedence();
      }
      return value.signum() < 0 ? Operator.NEGATE.precedence() : Integer.MAX_VALUE;
    }

    @Override
    public String toString() {
      return value.toLiteral();
    }
  }

  /** A parameter or a state variable, in lower case. */
  record Name(String name) implements Expression {
    /**
     * Begins the names that a language gives, so that none is confused with a user's. It is written
     * only before a digit.
     */
    public static final String MARK = "@";

    @Override
    public Expression bind(Map<String, Rational> values) {
      Rational value = values.get(name);
      return value == null ? this : new Constant(value);
    }

    @Override
    public void addNames(Set<String> names) {
      names.add(name);
    }

    @Override
    public String toString() {
      return name.startsWith(MARK) && Character.isLetter(name.charAt(1)) ? name.substring(1) : name;
    }
  }

  /** An operator or function with its one or two operands. */
  record Operation(Operator operator, List<Expression> parts) implements Expression {
    @Override
    public boolean is(Head head) {
      return head == operator;
    }

    @Override
    public Expression map(UnaryOperator<Expression> change) {
      Expression first = change.apply(first());
      return new Operation(
          operator, parts.size() == 1 ? List.of(first) : List.of(first, change.apply(last())));
    }

    @Override
    public Expression folded() {
      return of(operator, parts);
    }

    @Override
    public boolean isConstant() {
      return first().isConstant() && (parts.size() == 1 || last().isConstant());
    }

    @Override
    public int precedence() {
      return operator.precedence();
    }

    @Override
    public String toString() {
      int level = precedence();
      if (Operator.FUNCTIONS.contains(operator)) {
        return parts.stream()
            .map(Expression::toString)
            .collect(Collectors.joining(",", operator.symbol() + "(", ")"));
      }
      if (operator == Operator.NEGATE) {
        return "-" + bracketed(first(), level + 1);
      }
      boolean power = operator == Operator.POWER;
      String right = bracketed(last(), power ? level : level + 1);
      return bracketed(first(), power ? level + 1 : level)
          + operator.symbol()
          + (right.startsWith("-") ? "(" + right + ")" : right);
    }

    private static String bracketed(Expression operand, int least) {
      return operand.precedence() < least ? "(" + operand + ")" : operand.toString();
    }
  }
}
