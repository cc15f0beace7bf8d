package mmgame.internal.number;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A constant expression as a ratio of two sums of products, in which equal values mostly look the
 * same. It proves identities that no interval can, such as sqrt(8)/sqrt(2) = 2 and ln(9)/ln(3) = 2.
 *
 * <p>A product is made of roots of primes, logarithms of primes, a power of e, and parts that are
 * only known by their text. What it proves is true, but it does not prove everything that is.
 */
record NormalForm(Map<Product, Rational> top, Map<Product, Rational> bottom) {
  private static final int MAX_TERMS = 200;
  private static final int MAX_POWER = 1000;
  private static final int LARGEST_TRIAL_DIVISOR = 10_000;
  private static final Product EMPTY = new Product(Map.of());
  private static final Map<Product, Rational> ONE = Map.of(EMPTY, Rational.ONE);

  /** What products are made of. All but {@code Other} are positive. */
  private sealed interface Factor {}

  /** A prime, or a number with no small prime in it. */
  private record Base(BigInteger value) implements Factor {}

  private record Logarithm(BigInteger of) implements Factor {}

  private record Euler() implements Factor {}

  private record Other(Expression expression) implements Factor {}

  /** Factors with their powers. That of a {@code Base} lies between 0 and 1. */
  record Product(Map<Factor, Rational> powers) {}

  /** The expression, with each part that is provably rational replaced by its value. */
  static Expression simplify(Expression expression) {
    Expression whole = expression.map(NormalForm::simplify).folded();
    return of(whole).rational().<Expression>map(Expression.Constant::new).orElse(whole);
  }

  private static NormalForm of(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return term(constant.value(), Map.of());
    }
    if (expression instanceof Expression.Operation operation) {
      Optional<NormalForm> form = apply(operation);
      if (form.isPresent() && form.get().isUsable()) {
        return form.get();
      }
    }
    return term(Rational.ONE, Map.of(new Other(expression), Rational.ONE));
  }

  private boolean isUsable() {
    return !bottom.isEmpty() && top.size() + bottom.size() <= MAX_TERMS;
  }

  private static Optional<NormalForm> apply(Expression.Operation operation) {
    NormalForm a = of(operation.first());
    NormalForm b = operation.parts().size() == 1 ? a : of(operation.last());
    return switch (operation.operator()) {
      case PLUS -> Optional.of(a.plus(b));
      case MINUS -> Optional.of(a.plus(b.negate()));
      case NEGATE -> Optional.of(a.negate());
      case TIMES -> Optional.of(a.times(b));
      case OVER -> Optional.of(a.times(b.inverse()));
      case SQRT -> a.power(Rational.HALF);
      case POWER ->
          b.rational().flatMap(a::power).or(() -> a.ln().flatMap(log -> log.times(b).exp()));
      case LN -> a.ln();
      case EXP -> a.exp();
      default -> Optional.of(a).filter(same -> same.plus(b.negate()).top.isEmpty());
    };
  }

  /** One product. Whole powers of a base go into the coefficient. */
  private static NormalForm term(Rational coefficient, Map<Factor, Rational> powers) {
    Rational scaled = coefficient;
    Map<Factor, Rational> kept = new HashMap<>();
    for (Map.Entry<Factor, Rational> entry : powers.entrySet()) {
      Rational power = entry.getValue();
      if (entry.getKey() instanceof Base base && Math.abs(power.doubleValue()) <= MAX_POWER) {
        Rational whole = power.floor();
        scaled = scaled.times(Rational.of(base.value).pow((int) whole.longValue()));
        power = power.minus(whole);
      }
      if (power.signum() != 0) {
        kept.put(entry.getKey(), power);
      }
    }
    return new NormalForm(scaled.signum() == 0 ? Map.of() : Map.of(new Product(kept), scaled), ONE);
  }

  private NormalForm plus(NormalForm other) {
    return bottom.equals(other.bottom)
        ? new NormalForm(sum(top, other.top), bottom)
        : new NormalForm(
            sum(product(top, other.bottom), product(other.top, bottom)),
            product(bottom, other.bottom));
  }

  private NormalForm times(NormalForm other) {
    return new NormalForm(product(top, other.top), product(bottom, other.bottom));
  }

  private NormalForm negate() {
    return times(term(Rational.of(-1), Map.of()));
  }

  private NormalForm inverse() {
    if (top.size() != 1) {
      return new NormalForm(bottom, top);
    }
    Map.Entry<Product, Rational> only = top.entrySet().iterator().next();
    return new NormalForm(bottom, ONE)
        .times(
            term(
                Rational.ONE.over(only.getValue()), scaled(only.getKey().powers, Rational.of(-1))));
  }

  private Optional<NormalForm> power(Rational exponent) {
    if (exponent.equals(Rational.of(2))) {
      return Optional.of(times(this));
    }
    return positiveFactors().map(powers -> term(Rational.ONE, scaled(powers, exponent)));
  }

  private Optional<NormalForm> ln() {
    Optional<Map<Factor, Rational>> powers = positiveFactors();
    if (powers.isEmpty() || powers.get().keySet().stream().anyMatch(Logarithm.class::isInstance)) {
      return Optional.empty();
    }
    NormalForm sum = term(Rational.ZERO, Map.of());
    for (Map.Entry<Factor, Rational> power : powers.get().entrySet()) {
      // A factor that is no base is e, whose logarithm is 1.
      Map<Factor, Rational> log =
          power.getKey() instanceof Base base
              ? Map.of(new Logarithm(base.value), Rational.ONE)
              : Map.of();
      sum = sum.plus(term(power.getValue(), log));
    }
    return Optional.of(sum);
  }

  /** e^(r + s ln p) is e^r p^s. */
  private Optional<NormalForm> exp() {
    Map<Factor, Rational> powers = new HashMap<>();
    top.forEach(
        (product, coefficient) -> {
          if (product.equals(EMPTY)) {
            powers.put(new Euler(), coefficient);
          } else if (product.powers.keySet().iterator().next() instanceof Logarithm log
              && product.powers.equals(Map.of(log, Rational.ONE))) {
            powers.put(new Base(log.of), coefficient);
          }
        });
    return bottom.equals(ONE) && powers.size() == top.size()
        ? Optional.of(term(Rational.ONE, powers))
        : Optional.empty();
  }

  /** The factors, those of the coefficient included, if this is one product of positive ones. */
  private Optional<Map<Factor, Rational>> positiveFactors() {
    if (top.size() != 1 || !bottom.equals(ONE)) {
      return Optional.empty();
    }
    Map.Entry<Product, Rational> only = top.entrySet().iterator().next();
    Map<Factor, Rational> powers = new HashMap<>(only.getKey().powers);
    if (only.getValue().signum() < 0
        || powers.keySet().stream().anyMatch(Other.class::isInstance)) {
      return Optional.empty();
    }
    addPrimes(only.getValue().numerator(), Rational.ONE, powers);
    addPrimes(only.getValue().denominator(), Rational.of(-1), powers);
    return Optional.of(powers);
  }

  private static void addPrimes(BigInteger number, Rational power, Map<Factor, Rational> powers) {
    for (BigInteger factor : TrialDivision.factors(number, LARGEST_TRIAL_DIVISOR)) {
      powers.merge(new Base(factor), power, Rational::plus);
    }
  }

  /** The value, if the top is a rational multiple of the bottom. */
  private Optional<Rational> rational() {
    Map.Entry<Product, Rational> any = bottom.entrySet().iterator().next();
    Rational ratio = top.getOrDefault(any.getKey(), Rational.ZERO).over(any.getValue());

    return Optional.of(ratio).filter(value -> top.equals(scaled(bottom, value)));
  }

  private static <K> Map<K, Rational> scaled(Map<K, Rational> values, Rational factor) {
    Map<K, Rational> scaled = new HashMap<>(factor.signum() == 0 ? Map.of() : values);
    scaled.replaceAll((key, value) -> value.times(factor));
    return scaled;
  }

  private static <K> Map<K, Rational> sum(Map<K, Rational> a, Map<K, Rational> b) {
    Map<K, Rational> sum = new HashMap<>(a);
    b.forEach((key, value) -> sum.merge(key, value, Rational::plus));
    sum.values().removeIf(value -> value.signum() == 0);
    return sum;
  }

  private static Map<Product, Rational> product(
      Map<Product, Rational> a, Map<Product, Rational> b) {
    Map<Product, Rational> product = new HashMap<>();
    for (Map.Entry<Product, Rational> x : a.entrySet()) {
      for (Map.Entry<Product, Rational> y : b.entrySet()) {
        Map<Factor, Rational> powers = sum(x.getKey().powers, y.getKey().powers);
        NormalForm term = term(x.getValue().times(y.getValue()), powers);
        term.top.forEach((key, value) -> product.merge(key, value, Rational::plus));
      }
    }
    return sum(product, Map.of());
  }
}
