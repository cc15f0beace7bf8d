package mmgame.internal.exact.symbolic;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.exact.arithmetic.Arithmetic;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Rational;

/**
 * The values of a formula's variable at which every coin's chance lies between 0 and 1. A chance
 * can leave that range only at a root of the polynomial for heads, for tails or for their total, so
 * it is enough to test one value between each two roots. Sturm's theorem locates the roots exactly.
 */
final class ParameterRange {
  private static final MathContext SHOWN = new MathContext(6);
  private static final Rational CLOSE = Rational.of(1, 1L << 50);

  private final Set<Arithmetic.Weights<Polynomial>> coins;

  /** The values between two roots. An end that is missing is infinite. */
  record Span(Optional<Rational> low, Optional<Rational> high) {
    private Rational inside() {
      return low.map(
              from ->
                  high.map(to -> from.plus(to).times(Rational.HALF))
                      .orElse(from.plus(Rational.ONE)))
          .orElseGet(() -> high.orElseThrow().minus(Rational.ONE));
    }

    boolean holdsAllChances() {
      return low.map(from -> from.signum() <= 0).orElse(true)
          && high.map(to -> to.compareTo(Rational.ONE) >= 0).orElse(true);
    }

    String text(String variable) {
      return low.map(from -> shown(from) + " < ").orElse("")
          + variable
          + high.map(to -> " < " + shown(to)).orElse("");
    }

    private static String shown(Rational value) {
      return value.bitLength() < 30 ? value.toLiteral() : Decimals.text(value.toDecimal(SHOWN));
    }
  }

  ParameterRange(Set<Arithmetic.Weights<Polynomial>> coins) {
    this.coins = coins;
  }

  /**
   * The intervals in which every chance lies between 0 and 1, in rising order. With {@code
   * positive}, only those above 0.
   */
  List<Span> spans(boolean positive, Cancellation cancellation) {
    NavigableSet<Rational> roots = new TreeSet<>(List.of(Rational.ZERO, Rational.ONE));
    coins.stream()
        .flatMap(coin -> Stream.of(coin.heads(), coin.tails(), coin.total()))
        .filter(polynomial -> polynomial.degree() > 0)
        .distinct()
        .forEach(polynomial -> addRoots(polynomial, roots, cancellation));
    List<Span> spans = new ArrayList<>();
    Optional<Rational> low = positive ? Optional.of(Rational.ZERO) : Optional.empty();
    do {
      cancellation.check();
      Span span =
          new Span(
              low, Optional.ofNullable(low.isPresent() ? roots.higher(low.get()) : roots.first()));
      if (isSound(span.inside())) {
        boolean joins = !spans.isEmpty() && spans.get(spans.size() - 1).high.equals(low);
        spans.add(joins ? new Span(spans.remove(spans.size() - 1).low, span.high) : span);
      }
      low = span.high;
    } while (low.isPresent());
    return spans;
  }

  private boolean isSound(Rational value) {
    return coins.stream()
        .allMatch(
            coin -> {
              int sign = coin.total().signAt(value);
              return sign != 0
                  && sign * coin.heads().signAt(value) >= 0
                  && sign * coin.tails().signAt(value) >= 0;
            });
  }

  /**
   * Adds the real roots other than 0 and 1: exactly if the polynomial is linear, else to 50 bits.
   */
  private static void addRoots(
      Polynomial polynomial, Set<Rational> roots, Cancellation cancellation) {
    Polynomial simple = polynomial.over(polynomial.gcd(polynomial.derivative())).primitive();
    for (Polynomial known :
        List.of(Polynomial.VARIABLE, Polynomial.ONE.plus(Polynomial.VARIABLE.negate()))) {
      simple = simple.over(simple.gcd(known));
    }
    if (simple.degree() == 1) {
      roots.add(Rational.of(simple.at(0).negate(), simple.at(1)));
    } else if (simple.degree() > 1) {
      List<Polynomial> sturm = new ArrayList<>(List.of(simple, simple.derivative()));
      for (int i = 1; sturm.get(i).degree() > 0; i++) {
        sturm.add(sturm.get(i - 1).scaledRemainder(sturm.get(i)).negate());
      }
      Rational bound =
          Rational.of(
              BigInteger.ONE.shiftLeft(
                  1
                      + simple.coefficients().stream()
                          .mapToInt(BigInteger::bitLength)
                          .max()
                          .orElseThrow()));
      bisect(sturm, bound.negate(), bound, roots, cancellation);
    }
  }

  private static void bisect(
      List<Polynomial> sturm,
      Rational from,
      Rational to,
      Set<Rational> roots,
      Cancellation cancellation) {
    Deque<List<Rational>> open = new ArrayDeque<>(List.of(List.of(from, to)));
    while (!open.isEmpty()) {
      cancellation.check();
      Rational low = open.getFirst().get(0);
      Rational high = open.removeFirst().get(1);
      if (signChanges(sturm, low) == signChanges(sturm, high)) {
        continue;
      }
      Rational middle = low.plus(high).times(Rational.HALF);
      if (high.minus(low).pow(2).compareTo(middle.times(CLOSE).pow(2)) < 0) {
        roots.add(high);
      } else {
        open.addAll(List.of(List.of(low, middle), List.of(middle, high)));
      }
    }
  }

  private static int signChanges(List<Polynomial> sturm, Rational value) {
    int[] signs =
        sturm.stream()
            .mapToInt(polynomial -> polynomial.signAt(value))
            .filter(sign -> sign != 0)
            .toArray();
    return (int) IntStream.range(1, signs.length).filter(i -> signs[i] != signs[i - 1]).count();
  }
}
