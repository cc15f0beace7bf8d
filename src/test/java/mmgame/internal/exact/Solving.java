package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import mmgame.internal.Reference;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.referee.Referee;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.symbolic.SymbolicSolver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/** Shorthand for solving a typed game, and for comparing answers. */
final class Solving {
  static final Accuracy DECIMAL = new Accuracy(true, 10);

  private Solving() {}

  static Solution solve(String game) {
    return solve(game, Accuracy.DEFAULT, Method.AUTO);
  }

  static Solution solve(String game, Accuracy accuracy, Method method) {
    return new Exact(accuracy, method, new Cancellation()).solve(Reference.game(game));
  }

  static Solution byChain(Game game, Accuracy accuracy) {
    Workspace work = new Workspace(accuracy, new Cancellation());
    return ChainSolver.of(game, work).solve(Query.ofAll(game), !accuracy.decimal()).get(0);
  }

  /** The referee's answer for a game that is known to be small. */
  static Solution judged(Game game) {
    Referee.Solved ruling = (Referee.Solved) Referee.judge(game, 1e9, new Cancellation());
    return Solution.ofFractions(ruling.values(), "referee", ruling.endless());
  }

  static Rational fraction(Quantity quantity) {
    return ((Quantity.Fraction) quantity).value();
  }

  static List<Quantity> values(Solution solution) {
    return Query.ofOutcomes(solution.values().wins().size()).answer(solution::get).values();
  }

  /** Every value lies within the error that the two answers state. */
  static void assertAgree(String game, Solution found, Solution expected) {
    BigDecimal error = found.error().add(expected.error());
    for (Measure measure : expected.values().query().measures()) {
      assertClose(
          game + " by " + found.method() + ", " + measure.column(),
          found.get(measure),
          expected.get(measure),
          error);
    }
  }

  static void assertClose(String what, Quantity found, Quantity expected, BigDecimal error) {
    if (error.signum() == 0
        || expected.equals(Quantity.INFINITY)
        || expected.equals(Quantity.UNKNOWN)) {
      assertThat(found).as(what).isEqualTo(expected);
    } else if (found instanceof Quantity.Below below) {
      assertThat(below.bound()).as(what).isLessThanOrEqualTo(new BigDecimal("1e-280"));
      assertThat(decimal(expected)).as(what).isLessThan(below.bound());
    } else {
      BigDecimal exact = decimal(expected);
      assertThat(decimal(found).subtract(exact).abs())
          .as("%s: %s", what, found)
          .isLessThanOrEqualTo(exact.abs().multiply(error));
    }
  }

  static BigDecimal decimal(Quantity quantity) {
    return quantity instanceof Quantity.Decimal decimal
        ? decimal.value()
        : fraction(quantity).toDecimal(new MathContext(1100));
  }

  static SymbolicSolver formula(String game, Measure outcome) {
    return new SymbolicSolver(Catalog.shipped().select(game), outcome, new Cancellation());
  }

  /**
   * The product's parser is limited in length, so the innermost sums are added a term at a time.
   */
  static Rational longValue(String text, Map<String, Rational> at) {
    Function<String, Rational> sum =
        terms ->
            Arrays.stream(terms.replace(" - ", " + -").split(" \\+ ", -1))
                .map(term -> value(term, at))
                .reduce(Rational.ZERO, Rational::plus);
    return sum.apply(
        Pattern.compile("\\(([^()]*[ ][^()]*)\\)")
            .matcher(text)
            .replaceAll(inner -> "(" + sum.apply(inner.group(1)) + ")"));
  }

  /** The value of a formula's text. */
  static Rational value(String text, Map<String, Rational> at) {
    return ((Expression.Constant) Expression.read(new Cursor(text)).bind(at)).value();
  }
}
