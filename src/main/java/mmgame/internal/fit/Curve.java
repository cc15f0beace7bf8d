package mmgame.internal.fit;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** A formula in x with free parameters. */
public final class Curve {
  private static final int MAX_PARAMETERS = 12;

  private final String name;
  private final String text;
  private final Expression formula;
  private final List<String> parameters;
  private final Function<Sample, List<List<Double>>> guesses;

  /** {@code guesses} gives starting values, in the order in which the parameters first stand. */
  Curve(String name, String text, Function<Sample, List<List<Double>>> guesses) {
    Cursor cursor = new Cursor(text);
    this.name = name;
    this.text = text.strip();
    this.formula = Expression.read(cursor);
    this.parameters = formula.names().stream().filter(parameter -> !parameter.equals("x")).toList();
    this.guesses = guesses;
    if (!cursor.atEnd()) {
      throw cursor.error("Expected an operator or the end of the formula.");
    }
    if (!formula.names().contains("x")
        || parameters.isEmpty()
        || parameters.size() > MAX_PARAMETERS) {
      throw new BadInputException(
          "A formula needs x and from 1 to "
              + MAX_PARAMETERS
              + " other names to fit, as in a*exp(-b*x).");
    }
  }

  public String name() {
    return name;
  }

  public String formula() {
    return text;
  }

  /** The parameters, spelled as in the formula. */
  public List<String> parameters() {
    return parameters.stream()
        .map(
            parameter ->
                Pattern.compile("(?i)\\b" + parameter + "\\b")
                    .matcher(text)
                    .results()
                    .findFirst()
                    .map(found -> found.group())
                    .orElse(parameter))
        .toList();
  }

  List<List<Double>> guesses(Sample sample) {
    return guesses.apply(sample);
  }

  /** The value at x, with its derivatives by the parameters. */
  DerivativeStructure at(double x, double[] values) {
    return evaluate(formula, x, values);
  }

  private DerivativeStructure evaluate(Expression expression, double x, double[] values) {
    if (expression instanceof Expression.Constant constant) {
      return constant(constant.value().doubleValue());
    }
    if (!(expression instanceof Expression.Operation operation)) {
      int index = parameters.indexOf(expression.toString());
      return index < 0
          ? constant(x)
          : new DerivativeStructure(values.length, 1, index, values[index]);
    }
    DerivativeStructure a = evaluate(operation.first(), x, values);
    DerivativeStructure b =
        operation.operands().size() == 1 ? a : evaluate(operation.last(), x, values);
    return switch (operation.operator()) {
      case PLUS -> a.add(b);
      case MINUS -> a.subtract(b);
      case TIMES -> a.multiply(b);
      case OVER -> a.divide(b);
      case NEGATE -> a.negate();
      case EXP -> a.exp();
      case LN -> a.log();
      case SQRT -> a.getValue() == 0 ? constant(0) : a.sqrt();
      case MIN -> a.getValue() <= b.getValue() ? a : b;
      case MAX -> a.getValue() >= b.getValue() ? a : b;
      case POWER -> power(a, b, operation.last() instanceof Expression.Constant);
    };
  }

  /** The general rule takes the logarithm of the base, which fails at 0 and below. */
  private DerivativeStructure power(
      DerivativeStructure base, DerivativeStructure exponent, boolean fixed) {
    if (base.getValue() == 0 && exponent.getValue() > 0) {
      return constant(0);
    }
    return fixed ? base.pow(exponent.getValue()) : base.pow(exponent);
  }

  private DerivativeStructure constant(double value) {
    return new DerivativeStructure(parameters.size(), 1, value);
  }
}
