package mmgame.internal.game.roll;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Scope;
import mmgame.internal.game.value.WholeWeights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * What can be proved of rolls that read the round, for all rounds from some round on. Of a form
 * that it does not name, it knows only the range.
 */
public final class LateRolls {
  private static final Range ONE = new Range(1, 1);
  private static final long LONGEST_PERIOD = 10_000;

  private final String roundName;
  private final Range rounds;
  private final Function<String, Range> names;

  /** In the round n, a value is n^degree times something in {@code factor}. */
  private record Growth(double degree, Range factor) {}

  /** {@code names} bounds every name but that of the round. */
  public LateRolls(String roundName, long from, Function<String, Range> names) {
    this.roundName = roundName;
    this.rounds = new Range((double) from, Double.POSITIVE_INFINITY);
    this.names = names;
  }

  public Range range(Expression roll) {
    return factor(growth(roll), 0);
  }

  /** The factor of the same value, when it is written with another degree. */
  private Range factor(Growth growth, double degree) {
    double gap = growth.degree - degree;
    return gap == 0 ? growth.factor : growth.factor.times(power(rounds, new Range(gap, gap)));
  }

  /** Keeping the degree apart bounds a ratio such as n/(n + 1), which plain ranges cannot. */
  private Growth growth(Expression roll) {
    if (roll.parts().isEmpty()) {
      return roll.toString().equals(roundName)
          ? new Growth(1, ONE)
          : new Growth(0, Range.of(roll, names));
    }
    List<Growth> parts = roll.parts().stream().map(this::growth).toList();
    List<Range> ranges = parts.stream().map(part -> factor(part, 0)).toList();
    if (!(roll instanceof Expression.Operation operation)) {
      return new Growth(0, ofCall(roll, ranges));
    }
    Growth a = parts.get(0);
    Growth b = parts.get(parts.size() - 1);
    double degree = Math.max(a.degree, b.degree);
    return switch (operation.operator()) {
      case PLUS -> new Growth(degree, factor(a, degree).plus(factor(b, degree)));
      case MINUS -> new Growth(degree, factor(a, degree).plus(factor(b, degree).negate()));
      case NEGATE -> new Growth(degree, a.factor.negate());
      case TIMES -> new Growth(a.degree + b.degree, a.factor.times(b.factor));
      case OVER -> new Growth(a.degree - b.degree, a.factor.over(b.factor));
      case EXP -> new Growth(0, exp(ranges.get(0)));
      case LN -> new Growth(0, ranges.get(0).rising(Math::log));
      case SQRT -> power(a, Rational.HALF);
      case POWER ->
          roll.last()
              .rational()
              .filter(LateRolls::isEighths)
              .map(exponent -> power(a, exponent))
              .orElseGet(() -> new Growth(0, power(ranges.get(0), ranges.get(1))));
      default -> new Growth(0, Range.of(roll, ranges));
    };
  }

  /** Degrees must be exact as doubles. */
  private static boolean isEighths(Rational exponent) {
    return exponent.bitLength() < 8 && exponent.times(Rational.of(8)).isWhole();
  }

  private Growth power(Growth base, Rational exponent) {
    double times = exponent.doubleValue();
    Growth kept =
        Math.abs(base.degree) < 8 && base.degree * 64 % 1 == 0
            ? base
            : new Growth(0, factor(base, 0));
    return new Growth(kept.degree * times, power(kept.factor, new Range(times, times)));
  }

  private static Range exp(Range exponent) {
    Range image = exponent.rising(Math::exp);
    return new Range(Math.max(0, image.low()), image.high());
  }

  private static Range power(Range base, Range exponent) {
    if (base.low() > 0) {
      return exp(base.rising(Math::log).times(exponent));
    }
    return base.low() == 0 ? Range.NOT_NEGATIVE : Range.ANY;
  }

  private static Range ofCall(Expression call, List<Range> ranges) {
    Range a = ranges.get(0);
    Range b = ranges.get(ranges.size() - 1);
    if (call.is(Form.IF) && truth(a).isPresent()) {
      return ranges.get(truth(a).get() ? 1 : 2);
    }
    Optional<Form> comparison = Form.comparisonOf(call);
    if (comparison.isPresent() && (a.high() < b.low() || a.low() > b.high())) {
      return comparison.get().holds(a.high() < b.low() ? -1 : 1) ? ONE : Range.ZERO;
    }
    if (call.is(Form.AND) || call.is(Form.OR)) {
      // One side can decide: a false one for "and", and a true one for "or".
      Optional<Boolean> deciding = Optional.of(call.is(Form.OR));
      if (truth(a).equals(deciding) || truth(b).equals(deciding)) {
        return deciding.get() ? ONE : Range.ZERO;
      }
    }
    return Range.of(call, ranges);
  }

  /** Whether a condition always holds or always fails, if that is known. */
  private static Optional<Boolean> truth(Range condition) {
    if (condition.low() > 0 || condition.high() < 0) {
      return Optional.of(true);
    }
    return condition.low() == 0 && condition.high() == 0 ? Optional.of(false) : Optional.empty();
  }

  /**
   * A c such that in the round n the roll is above 0 with a chance of at least c/n^decay, whatever
   * its names stand for.
   */
  public double leastChance(Expression roll, double decay) {
    if (range(roll).low() > 0) {
      return 1;
    }
    if (roll.names().isEmpty()) {
      return chanceAboveZero(roll);
    }
    List<Expression> parts = roll.parts();
    if (roll instanceof Expression.Operation operation) {
      Expression a = operation.first();
      Expression b = operation.last();
      return switch (operation.operator()) {
        case PLUS ->
            Math.max(
                isNeverNegative(b) ? leastChance(a, decay) : 0,
                isNeverNegative(a) ? leastChance(b, decay) : 0);
        case MAX -> Math.max(leastChance(a, decay), leastChance(b, decay));
        case TIMES, OVER, MIN -> ofBoth(a, b, decay);
        default -> 0;
      };
    }

    if (roll.is(Form.COIN)) {
      double heads = parts.size() == 1 ? 0.5 : factor(growth(parts.get(1)), -decay).low();
      return Math.max(0, Math.min(1, heads)) * leastChance(parts.get(0), 0);
    }
    if (roll.is(Form.TIMES) && isNeverNegative(parts.get(1))) {
      return ofBoth(parts.get(0), parts.get(1), decay);
    }
    if (roll.is(Form.IF)) {
      double taken = leastChance(parts.get(1), decay);
      double other = leastChance(parts.get(2), decay);
      return truth(range(parts.get(0)))
          .map(holds -> holds ? taken : other)
          .orElseGet(() -> Math.max(Math.min(taken, other), leastChance(parts.get(0), 0) * taken));
    }
    return 0;
  }

  /** Two rolls are independent, and only one of their chances may decay. */
  private double ofBoth(Expression a, Expression b, double decay) {
    double first = leastChance(a, 0);
    return first > 0 || decay == 0
        ? first * leastChance(b, decay)
        : leastChance(a, decay) * leastChance(b, 0);
  }

  private boolean isNeverNegative(Expression roll) {
    return range(roll).low() >= 0;
  }

  /** 0 for a roll that cannot be worked out quickly. It may lie in a branch that is never taken. */
  private static double chanceAboveZero(Expression roll) {
    try {
      WholeWeights numbers = new WholeWeights(20, new Budget(1e7, new Cancellation()));
      Distribution<Boolean, BigInteger> above =
          new Enumerator<>(Scope.EMPTY, numbers).of(roll, 1).map(value -> Numbers.sign(value) > 0);
      return Rational.ratio(above.weights().getOrDefault(true, BigInteger.ZERO), above.total());
    } catch (BadInputException e) {
      return 0;
    }
  }

  /** After how many rounds the roll is the same again, if it is known to repeat. */
  public OptionalLong period(Expression roll) {
    if (!roll.names().contains(roundName)) {
      return OptionalLong.of(1);
    }
    Range range = range(roll);
    List<Expression> parts = roll.parts();
    if (range.low() == range.high() && !(roll instanceof GivesPool)) {
      return OptionalLong.of(1);
    }
    if (roll.is(Form.IF) && truth(range(roll.first())).isPresent()) {
      return period(parts.get(truth(range(roll.first())).get() ? 1 : 2));
    }
    if (roll.is(Form.MOD) && isWholePolynomial(roll.first())) {
      Optional<Long> divisor = roll.last().wholeIn(1, LONGEST_PERIOD);
      if (divisor.isPresent()) {
        return OptionalLong.of(divisor.get());
      }
    }
    if (roll.is(Operator.MIN) || roll.is(Operator.MAX)) {
      for (int lower = 0; lower < 2; lower++) {
        if (range(parts.get(lower)).high() <= range(parts.get(1 - lower)).low()) {
          return period(parts.get(roll.is(Operator.MIN) ? lower : 1 - lower));
        }
      }
    }
    return parts.isEmpty()
        ? OptionalLong.empty()
        : common(parts.stream().map(this::period).toList());
  }

  /** The least common multiple of periods, if all are known and it is not too long. */
  public static OptionalLong common(List<OptionalLong> periods) {
    long common = 1;
    for (OptionalLong period : periods) {
      if (period.isEmpty() || ArithmeticUtils.lcm(common, period.getAsLong()) > LONGEST_PERIOD) {
        return OptionalLong.empty();
      }
      common = ArithmeticUtils.lcm(common, period.getAsLong());
    }
    return OptionalLong.of(common);
  }

  /** Such a polynomial in the round has the same remainder whenever the round has. */
  private boolean isWholePolynomial(Expression roll) {
    return roll.isAny(List.of(Operator.PLUS, Operator.MINUS, Operator.TIMES, Operator.NEGATE))
        ? roll.parts().stream().allMatch(this::isWholePolynomial)
        : roll.isWhole() || roll.equals(new Expression.Name(roundName));
  }
}
