package mmgame.internal.exact.duel;

import java.math.BigInteger;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.Cancellation;

/** One of the paper's three ways to the tie of two fixed hands. They share no solving code. */
public interface TieMethod {
  /** A fraction that need not be in lowest terms. */
  record Ratio(BigInteger numerator, BigInteger denominator) {
    boolean sameAs(Ratio other) {
      return denominator.equals(other.denominator)
          ? numerator.equals(other.numerator)
          : numerator.multiply(other.denominator).equals(other.numerator.multiply(denominator));
    }
  }

  Method method();

  double cost(Duel duel);

  /** The tie for each pair of starts, over a power of {@link Duel#moving}. Both players eat. */
  Ratio[] ties(Duel duel, Cancellation cancellation);
}
