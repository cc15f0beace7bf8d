package mmgame.internal.number;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An arithmetic expression. Its text is canonical: equal trees give equal text. */
public sealed interface Expression {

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

  /** Puts in the given values, and works out what is then rational. */
  default Expression bind(Map<String, Rational> values) {
    if (this instanceof Name name) {
      Rational value = values.get(name.name());
      return value == null ? this : new Constant(value);
    }
    if (this instanceof Operation operation) {
      return of(
          operation.operator(), operation.operands().stream().map(e -> e.bind(values)).toList());
    }
    if (this instanceof Call call) {
      return call.callee().bind(call.arguments(), values);
    }
    return this;
  }

  /** The free names, in the order in which they first stand. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    addNames(names);
    return names;
  }

  private void addNames(Set<String> names) {
    if (this instanceof Name name) {
      names.add(name.name());
    }
    for (Expression part : parts()) {
      part.addNames(names);
    }
  }

  /** Its operands or arguments. */
  default List<Expression> parts() {
    if (this instanceof Operation operation) {
      return operation.operands();
    }
    return this instanceof Call call ? call.arguments() : List.of();
  }

  /** Whether it, or any part of it however deep, passes the test. */
  default boolean contains(Predicate<Expression> test) {
    return test.test(this) || parts().stream().anyMatch(part -> part.contains(test));
  }

  /** One minus this, with {@code 1-(1-x)} cancelled so that a tiny x keeps its digits. */
  default Expression complement() {
    return this instanceof Operation operation
            && operation.operator() == Operator.MINUS
            && operation.first().equals(Constant.ONE)
        ? operation.last()
        : of(Operator.MINUS, List.of(Constant.ONE, this));
  }

  /** The value of an expression without names, to a relative error below 10^-digits. */
  default BigDecimal approximate(int digits) {
    return Enclosure.approximate(this, digits);
  }

  private static int precedence(Expression expression) {
    if (expression instanceof Operation operation) {
      return operation.operator().precedence();
    }
    if (expression instanceof Call) {
      return Integer.MAX_VALUE;
    }
    String text = expression.toString();
    if (text.contains("/")) {
      return Operator.OVER.precedence();
    }
    return text.startsWith("-") ? Operator.NEGATE.precedence() : Integer.MAX_VALUE;
  }

  /** A rational number. */
  record Constant(Rational value) implements Expression {
    public static final Expression ONE = new Constant(Rational.ONE);

    @Override
    public String toString() {
      return value.toLiteral();
    }
  }

  /** A parameter or a state variable, in lower case. */
  record Name(String name) implements Expression {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A function that a wider language adds, such as a die. This package only carries it along. */
  interface Callee {
    /** The canonical text of a call. It must need no brackets round it. */
    String text(List<Expression> arguments);

    /** The call with these values put in. */
    default Expression bind(List<Expression> arguments, Map<String, Rational> values) {
      return call(arguments.stream().map(argument -> argument.bind(values)).toList());
    }

    /** A call, or its value if that is known. */
    default Expression call(List<Expression> arguments) {
      return new Call(this, arguments);
    }
  }

  /** A call of such a function. */
  record Call(Callee callee, List<Expression> arguments) implements Expression {
    @Override
    public String toString() {
      return callee.text(arguments);
    }
  }

  /** An operator or function with its one or two operands. */
  record Operation(Operator operator, List<Expression> operands) implements Expression {
    public Expression first() {
      return operands.get(0);
    }

    public Expression last() {
      return operands.get(operands.size() - 1);
    }

    @Override
    public String toString() {
      int level = operator.precedence();
      if (Operator.FUNCTIONS.contains(operator)) {
        return operands.stream()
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
      return precedence(operand) < least ? "(" + operand + ")" : operand.toString();
    }
  }
}
