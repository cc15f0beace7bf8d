package mmgame.internal.game.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Expression.Operation;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;

/** A coin's chance of heads: an expression in at most {@code eaten} and {@code left}. */
public record Chance(Expression expression) {

  /** The chances of heads and of tails, each to its own relative precision. */
  public record Odds(BigDecimal heads, BigDecimal tails) {}

  public boolean isFixed() {
    return expression.isConstant();
  }

  /** Whether the value is a fraction at every state. */
  public boolean isRational() {
    return RollTraits.WHOLE_NAMES.isRational(expression);
  }

  /** The expression with the state put in. */
  public Expression at(long eaten, long left) {
    return isFixed()
        ? expression
        : expression.bind(
            Map.of(Variable.EATEN, Rational.of(eaten), Variable.LEFT, Rational.of(left)));
  }

  /** The value of a rational chance at a state. */
  public Rational exactlyAt(long eaten, long left) {
    try {
      return Numbers.chance(at(eaten, left)).rational().orElseThrow();
    } catch (BadInputException e) {
      throw placed(e, eaten, left);
    }
  }

  /** The odds at a state, to a relative error below 10^-digits. */
  public Odds oddsAt(long eaten, long left, int digits) {
    try {
      Expression value = at(eaten, left);
      Odds odds = new Odds(value.approximate(digits), value.complement().approximate(digits));
      if (odds.heads.signum() < 0 || odds.tails.signum() < 0) {
        throw Numbers.notAChance(Decimals.text(odds.heads.round(MathContext.DECIMAL64)));
      }
      return odds;
    } catch (BadInputException e) {
      throw placed(e, eaten, left);
    }
  }

  private BadInputException placed(BadInputException error, long eaten, long left) {
    return isFixed()
        ? error
        : error.inState(
            Spelling.quote(expression.toString()) + " at eaten=" + eaten + ", left=" + left);
  }

  /** The rate λ > 0, if this is 1 - exp(-λ(eaten + 1)), however the exponent is written. */
  Optional<Rational> evolvingRate() {
    Expression tails = expression.complement();
    if (!tails.is(Operator.EXP)
        || !tails.names().equals(Set.of(Variable.EATEN))
        || degree(tails.first()) != 1) {
      return Optional.empty();
    }
    Function<Rational, Optional<Rational>> exponent =
        eaten -> tails.first().bind(Map.of(Variable.EATEN, eaten)).rational();
    return exponent
        .apply(Rational.ZERO)
        .filter(first -> first.signum() < 0)
        .filter(first -> exponent.apply(Rational.ONE).equals(Optional.of(first.plus(first))))
        .map(Rational::negate);
  }

  /** 0 for a rational constant, 1 for a linear expression, and more for anything else. */
  private static int degree(Expression expression) {
    if (!(expression instanceof Operation operation)) {
      return expression.isConstant() ? 0 : 1;
    }
    return switch (operation.operator()) {
      case NEGATE -> degree(operation.first());
      case PLUS, MINUS -> Math.max(degree(operation.first()), degree(operation.last()));
      case TIMES -> degree(operation.first()) + degree(operation.last());
      case OVER -> operation.last().rational().isPresent() ? degree(operation.first()) : 2;
      default -> 2;
    };
  }

  /** Drops a product with 0 from the exponent, so that the rate 0 gives the plain chance 0. */
  public static Chance of(Expression bound) {
    Expression tails = bound.complement();
    boolean never =
        tails.is(Operator.EXP)
            && tails.first().is(Operator.TIMES)
            && tails.first().first().equals(Numbers.ZERO);
    return new Chance(never ? Numbers.ZERO : bound);
  }
}
