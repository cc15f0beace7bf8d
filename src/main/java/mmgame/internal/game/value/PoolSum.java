package mmgame.internal.game.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The sum of n separate rolls of one die. For whole faces its weights are the coefficients a(k) of
 * the n-th power of the die's polynomial p, which J. C. P. Miller's recurrence gives one by one: k
 * p(0) a(k) = Σ ((n + 1) j - k) p(j) a(k - j), over j from 1.
 */
record PoolSum<W>(Distribution<Expression, W> die) {
  /** Faces nearer to 0 than this have sums that fit a long. */
  private static final long FAR = 1L << 39;

  Distribution<Expression, W> of(int rolls, double cap) {
    Weights<W> numbers = die.numbers();
    if (rolls <= 1) {
      return rolls == 0 ? Distribution.certain(numbers, Numbers.ZERO) : die;
    }
    NavigableMap<Long, W> faces = new TreeMap<>();
    for (Map.Entry<Expression, W> face : die.weights().entrySet()) {
      Optional<Long> whole = face.getKey().wholeIn(-FAR, FAR - 1);
      if (whole.isEmpty()) {
        return bySquaring(rolls);
      }
      faces.put(whole.get(), face.getValue());
    }
    long least = faces.firstKey();
    long unit =
        Math.max(
            1,
            faces.keySet().stream()
                .mapToLong(face -> face - least)
                .reduce(0, ArithmeticUtils::gcd));
    long steps = (faces.lastKey() - least) / unit;
    // The sums below the cap are listed one by one.
    long listed = steps * rolls + 1;
    if (Double.isFinite(cap)) {
      listed = Math.max(0, Math.min(listed, -Math.floorDiv(least * rolls - (long) cap, unit)));
    }
    if (listed > Distribution.MAX_VALUES && faces.size() < 10 && rolls < 100) {
      return bySquaring(rolls);
    }
    Distribution.checkValues((double) listed);
    Distribution.checkPairs((double) listed * faces.size());
    die.checkDigits(rolls, (double) listed);
    List<W> weights = power(faces, unit, rolls, (int) listed);
    Map<Expression, W> sums = new LinkedHashMap<>();
    W rest = numbers.pow(die.total(), rolls);
    for (int k = 0; k < listed; k++) {
      sums.put(Numbers.of(least * rolls + k * unit), weights.get(k));
      rest = numbers.minus(rest, weights.get(k));
    }
    if (!numbers.isZero(rest)) {
      // A sum past the cap that can occur: enough dice show the highest face, the others the
      // lowest.
      long highs = steps == 0 ? 0 : -Math.floorDiv(-listed, steps);
      sums.put(Numbers.of(least * rolls + highs * steps * unit), rest);
    }
    return Distribution.of(numbers, sums);
  }

  private List<W> power(NavigableMap<Long, W> faces, long unit, int rolls, int length) {
    Weights<W> numbers = die.numbers();
    W first = faces.firstEntry().getValue();
    long[] steps =
        faces.keySet().stream().mapToLong(face -> (face - faces.firstKey()) / unit).toArray();
    List<W> factors = List.copyOf(faces.values());
    List<W> weights = new ArrayList<>(List.of(numbers.pow(first, rolls)));
    for (int k = 1; k < length; k++) {
      W sum = numbers.of(0);
      for (int i = 1; i < steps.length && steps[i] <= k; i++) {
        W factor = numbers.times(factors.get(i), numbers.of((rolls + 1L) * steps[i] - k));
        sum = numbers.plus(sum, numbers.times(weights.get((int) (k - steps[i])), factor));
      }
      weights.add(numbers.over(sum, numbers.times(first, numbers.of(k))));
    }
    return weights;
  }

  /** For faces that are not whole, or lie far apart. */
  private Distribution<Expression, W> bySquaring(int rolls) {
    if (rolls == 1) {
      return die;
    }
    Distribution<Expression, W> half = bySquaring(rolls / 2);
    die.checkDigits(rolls, half.size() * (double) half.size() / 100);
    Distribution<Expression, W> even = half.and(half, (a, b) -> Numbers.apply(Operator.PLUS, a, b));
    return rolls % 2 == 0 ? even : even.and(die, (a, b) -> Numbers.apply(Operator.PLUS, a, b));
  }
}
