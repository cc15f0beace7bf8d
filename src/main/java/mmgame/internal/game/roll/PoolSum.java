package mmgame.internal.game.roll;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The sum of n separate rolls of one die. For whole faces its weights are the coefficients a(k) of
 * the n-th power of the die's polynomial p, which J. C. P. Miller's recurrence gives one by one: k
 * p(0) a(k) = Σ ((n + 1) j - k) p(j) a(k - j), over j from 1.
 */
final class PoolSum {
  /** The most bits that all the weights of one pool may have together. */
  private static final double MAX_BITS = 4e8;

  private PoolSum() {}

  static Distribution<Expression> of(
      Distribution<Expression> die, int rolls, double cap, Cancellation cancellation) {
    if (rolls <= 1) {
      return rolls == 0 ? Distribution.certain(Numbers.ZERO) : die;
    }
    if (!die.weights().keySet().stream()
        .allMatch(
            face ->
                face instanceof Expression.Constant constant
                    && constant.value().isWhole()
                    && constant.value().bitLength() < 40)) {
      return bySquaring(die, rolls);
    }
    NavigableMap<Long, BigInteger> faces = new TreeMap<>();
    die.weights()
        .forEach(
            (face, weight) -> faces.put(((Expression.Constant) face).value().longValue(), weight));
    long least = faces.firstKey();
    long unit =
        Math.max(
            1,
            faces.keySet().stream()
                .mapToLong(face -> face - least)
                .reduce(0, ArithmeticUtils::gcd));
    long steps = (faces.lastKey() - least) / unit;
    double span = (double) steps * rolls + 1;
    double wanted =
        Math.max(0, Math.min(span, Math.ceil((cap - (double) least * rolls) / (double) unit)));
    if (wanted > Distribution.MAX_VALUES && faces.size() < 10 && rolls < 100) {
      return bySquaring(die, rolls);
    }
    Distribution.checkValues(wanted);
    Distribution.checkPairs(wanted * faces.size());
    checkDigits(die, rolls, wanted);
    BigInteger[] weights = power(faces, unit, rolls, (int) wanted, cancellation);
    Map<Expression, BigInteger> sums = new LinkedHashMap<>();
    BigInteger rest = die.total().pow(rolls);
    for (int k = 0; k < weights.length; k++) {
      sums.put(Numbers.of(least * rolls + k * unit), weights[k]);
      rest = rest.subtract(weights[k]);
    }
    sums.put(Numbers.of(least * rolls + weights.length * unit), rest);
    return Distribution.of(sums);
  }

  static void checkDigits(Distribution<Expression> die, int rolls, double values) {
    if ((values + 10) * rolls * die.total().bitLength() > MAX_BITS) {
      throw new LimitException(
          "The chances of this pool are past the limit of 50 MB. Use fewer dice, or simulate.");
    }
  }

  private static BigInteger[] power(
      NavigableMap<Long, BigInteger> faces,
      long unit,
      int rolls,
      int length,
      Cancellation cancellation) {
    BigInteger first = faces.firstEntry().getValue();
    long[] steps =
        faces.keySet().stream()
            .skip(1)
            .mapToLong(face -> (face - faces.firstKey()) / unit)
            .toArray();
    BigInteger[] factors = faces.values().stream().skip(1).toArray(BigInteger[]::new);
    BigInteger[] weights = new BigInteger[length];
    for (int k = 0; k < length; k++) {
      cancellation.check();
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < steps.length && steps[i] <= k; i++) {
        sum =
            sum.add(
                weights[(int) (k - steps[i])].multiply(
                    factors[i].multiply(BigInteger.valueOf((rolls + 1L) * steps[i] - k))));
      }
      weights[k] = k == 0 ? first.pow(rolls) : sum.divide(first.multiply(BigInteger.valueOf(k)));
    }
    return weights;
  }

  /** For faces that are not whole, or lie far apart. */
  private static Distribution<Expression> bySquaring(Distribution<Expression> die, int rolls) {
    if (rolls == 1) {
      return die;
    }
    Distribution<Expression> half = bySquaring(die, rolls / 2);
    checkDigits(die, rolls, half.size() * (double) half.size() / 100);
    Distribution<Expression> even = half.and(half, (a, b) -> Numbers.apply(Operator.PLUS, a, b));
    return rolls % 2 == 0 ? even : even.and(die, (a, b) -> Numbers.apply(Operator.PLUS, a, b));
  }
}
