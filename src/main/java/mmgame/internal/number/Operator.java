package mmgame.internal.number;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import mmgame.internal.fault.BadInputException;

/** The operators and functions of expressions, with their exact values where those are rational. */
public enum Operator implements Expression.Head {
  PLUS("+", 2),
  MINUS("-", 2),
  TIMES("*", 2),
  OVER("/", 2),
  POWER("^", 2),
  NEGATE("-", 1),
  EXP("exp", 1),
  LN("ln", 1),
  SQRT("sqrt", 1),
  MIN("min", 2),
  MAX("max", 2),
  SIN("sin", 1),
  COS("cos", 1),
  ATAN("atan", 1);

  static final List<Operator> FUNCTIONS = List.of(EXP, LN, SQRT, MIN, MAX, SIN, COS, ATAN);

  /** Only a fitted formula may call these. Where no bracket follows, their words are names. */
  static final List<Operator> TRIGONOMETRIC = List.of(SIN, COS, ATAN);

  private static final int MAX_BITS = 40_000;

  private final String symbol;
  final int arity;

  Operator(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  public String symbol() {
    return symbol;
  }

  int precedence() {
    return switch (this) {
      case PLUS, MINUS -> 1;
      case TIMES, OVER -> 2;
      case NEGATE -> 3;
      case POWER -> 4;
      default -> 5;
    };
  }

  /** The value at exact operands, or nothing if it has to be approximated. */
  Optional<Rational> exactly(Rational a, Rational b) {
    Optional<Rational> value =
        switch (this) {
          case PLUS -> Optional.of(a.plus(b));
          case MINUS -> Optional.of(a.minus(b));
          case TIMES -> Optional.of(a.times(b));
          case OVER -> Optional.of(a.over(b));
          case NEGATE -> Optional.of(a.negate());
          case MIN -> Optional.of(a.compareTo(b) <= 0 ? a : b);
          case MAX -> Optional.of(a.compareTo(b) >= 0 ? a : b);
          case EXP -> a.signum() == 0 ? Optional.of(Rational.ONE) : Optional.empty();
          case LN -> a.equals(Rational.ONE) ? Optional.of(Rational.ZERO) : Optional.empty();
          case SQRT -> root(a);
          case POWER -> power(a, b);
          case SIN, COS, ATAN -> Optional.empty();
        };
    if (value.isPresent() && value.get().bitLength() > MAX_BITS) {
      throw tooLong();
    }
    return value;
  }

  private static Optional<Rational> root(Rational a) {
    if (a.signum() < 0) {
      return Optional.empty();
    }
    return Optional.of(Rational.of(a.numerator().sqrt(), a.denominator().sqrt()))
        .filter(root -> root.pow(2).equals(a));
  }

  private static Optional<Rational> power(Rational base, Rational exponent) {
    if (base.equals(Rational.ONE) || (base.signum() == 0 && exponent.signum() > 0)) {
      return Optional.of(base);
    }
    if (exponent.denominator().equals(BigInteger.TWO)) {
      return root(base).flatMap(root -> power(root, Rational.of(exponent.numerator())));
    }
    if (!exponent.isWhole()) {
      return Optional.empty();
    }
    if (Math.abs(exponent.doubleValue()) * Math.max(1, base.bitLength() - 1) > MAX_BITS) {
      throw tooLong();
    }
    return Optional.of(base.pow((int) exponent.longValue()));
  }

  private static BadInputException tooLong() {
    return new BadInputException(
        "A value in this expression is past the limit of 12,000 digits. Use smaller numbers, or"
            + " exp and ln in place of a power.");
  }
}
