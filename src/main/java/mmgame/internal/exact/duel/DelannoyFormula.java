package mmgame.internal.exact.duel;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.IntegerArithmetic;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.Cancellation;

/**
 * The tie by the paper's finite sums.
 *
 * <p>Needs two players with fixed hands and rational chances. With S the total weight of the rounds
 * in which someone eats,
 *
 * <pre>
 * tie = (1/S) Σ a(j) b(k) D(j - 1, k - 1, 1/S).
 * </pre>
 *
 * <p>Here a(j) counts the ways for A to finish with exactly her j-th meal (a round in which she
 * eats), b(k) does so for B, and D is the weighted Delannoy number. With one coin each the sum has
 * a single term: the original game, Game 1, the biased coin. See {@code formula} under "Solvers" in
 * docs/mathematics.md.
 */
public final class DelannoyFormula implements TieMethod {
  /** The counts a(j) for j from {@code first} on, times S^(last - j). */
  private record Meals(int first, List<BigInteger> counts) {
    int last() {
      return first + counts.size() - 1;
    }
  }

  @Override
  public Method method() {
    return Method.FORMULA;
  }

  @Override
  public double cost(Duel duel) {
    long[] startsA = duel.starts().distinctA();
    long[] startsB = duel.starts().distinctB();
    double mostA = (double) duel.a().mostMeals(duel.starts().mostA());
    double mostB = (double) duel.b().mostMeals(duel.starts().mostB());
    double rows = mostA - fewestMeals(duel.a(), startsA[0]) + 1;
    double columns = mostB - fewestMeals(duel.b(), startsB[0]) + 1;
    double windowA = mostA - fewestMeals(duel.a(), duel.starts().mostA()) + 1;
    double windowB = mostB - fewestMeals(duel.b(), duel.starts().mostB()) + 1;
    double border = (rows + columns) * (Math.min(mostA, mostB) + 1) * 12 + 5 * rows * columns;
    double counting = 4 * (mostA * windowA * duel.a().size() + mostB * windowB * duel.b().size());
    double sums = startsB.length * rows * windowB + duel.starts().size() * windowA;
    return Cost.ifHeld(
        rows * columns + startsB.length * (rows + windowB) + startsA.length * windowA,
        duel.bits(),
        (border + counting) * Cost.linear(duel.bits())
            + (sums + 10) * Cost.product(duel.bits() / 2));
  }

  private static double fewestMeals(BiteDistribution<BigInteger> distribution, long start) {
    return Math.ceil((double) start / (double) distribution.largest());
  }

  @Override
  public Ratio[] ties(Duel duel, Cancellation cancellation) {
    Starts starts = duel.starts();
    BigInteger moving = duel.moving();
    long[] startsA = starts.distinctA();
    long[] startsB = starts.distinctB();
    Meals[] mealsA = meals(duel.a(), startsA, moving, BigInteger.ONE, cancellation);
    // The extra factor S gives the ties the same denominators as the recurrence does, so they
    // compare quickly.
    Meals[] mealsB = meals(duel.b(), startsB, moving, moving, cancellation);
    int firstA = mealsA[0].first;
    int firstB = mealsB[0].first;
    BigInteger[][] table =
        table(
            duel,
            firstA - 1,
            mealsA[mealsA.length - 1].last(),
            firstB - 1,
            mealsB[mealsB.length - 1].last(),
            cancellation);
    BigInteger[][] overB = new BigInteger[mealsB.length][table.length];
    Map<Integer, BigInteger> powers = new HashMap<>();
    Ratio[] ties = new Ratio[starts.size()];
    for (int pair = 0; pair < ties.length; pair++) {
      int column = Arrays.binarySearch(startsB, starts.b(pair));
      Meals a = mealsA[Arrays.binarySearch(startsA, starts.a(pair))];
      Meals b = mealsB[column];
      for (int row = a.first - firstA; row <= a.last() - firstA; row++) {
        if (overB[column][row] == null) {
          cancellation.check();
          overB[column][row] = dot(b.counts, table[row], b.first - firstB);
        }
      }
      ties[pair] =
          new Ratio(
              dot(a.counts, overB[column], a.first - firstA),
              powers.computeIfAbsent(a.last() + b.last(), moving::pow));
    }
    return ties;
  }

  private static BigInteger dot(List<BigInteger> counts, BigInteger[] values, int offset) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < counts.size(); i++) {
      sum = sum.add(IntegerArithmetic.scaled(values[offset + i], counts.get(i)));
    }
    return sum;
  }

  /**
   * Counts the ways to finish with meal j, by the paper's multinomial sums: j - 1 meals leave from
   * 1 to D sweets, and a bite of D follows.
   */
  private static Meals[] meals(
      BiteDistribution<BigInteger> distribution,
      long[] starts,
      BigInteger moving,
      BigInteger factor,
      Cancellation cancellation) {
    BigInteger[][] counts = new BigInteger[starts.length][];
    int[] first = new int[starts.length];
    for (int i = 0; i < starts.length; i++) {
      first[i] = (int) ((starts[i] - 1) / distribution.largest() + 1);
      counts[i] = IntegerArithmetic.zeros((int) distribution.mostMeals(starts[i]) - first[i] + 1);
    }
    Map<Long, BigInteger> ways = Map.of(0L, BigInteger.ONE);
    for (int meal = 1; !ways.isEmpty(); meal++) {
      Map<Long, BigInteger> next = new HashMap<>();
      for (Map.Entry<Long, BigInteger> way : ways.entrySet()) {
        cancellation.check();
        int found = Arrays.binarySearch(starts, way.getKey() + 1);
        for (int bite = 0; bite < distribution.size(); bite++) {
          long eaten = way.getKey() + distribution.bites().get(bite);
          BigInteger weight =
              IntegerArithmetic.scaled(way.getValue(), distribution.weights().get(bite));
          for (int i = found < 0 ? -found - 1 : found;
              i < starts.length && starts[i] <= eaten;
              i++) {
            counts[i][meal - first[i]] = counts[i][meal - first[i]].add(weight);
          }
          if (eaten < starts[starts.length - 1]) {
            next.merge(eaten, weight, BigInteger::add);
          }
        }
      }
      ways = next;
    }
    Meals[] meals = new Meals[starts.length];
    for (int i = 0; i < starts.length; i++) {
      BigInteger scale = factor;
      for (int j = counts[i].length - 1; j >= 0; j--) {
        counts[i][j] = counts[i][j].multiply(scale);
        scale = scale.multiply(moving);
      }
      meals[i] = new Meals(first[i], Arrays.asList(counts[i]));
    }
    return meals;
  }

  /**
   * D(m, n) S^(m+n) over a rectangle of (m, n). Two edges come from the finite sum, and the inside
   * from Delannoy's recurrence.
   */
  private static BigInteger[][] table(
      Duel duel, int fromM, int toM, int fromN, int toN, Cancellation cancellation) {
    BigInteger moving = duel.moving();
    BigInteger[][] table = new BigInteger[toM - fromM][toN - fromN];
    for (int i = 0; i < table.length; i++) {
      for (int j = 0; j < table[i].length; j++) {
        cancellation.check();
        table[i][j] =
            i == 0 || j == 0
                ? delannoy(duel, fromM + i, fromN + j, cancellation)
                : IntegerArithmetic.scaled(table[i - 1][j], duel.b().idle())
                    .add(IntegerArithmetic.scaled(table[i][j - 1], duel.a().idle()))
                    .add(table[i - 1][j - 1].multiply(moving));
      }
    }
    return table;
  }

  /**
   * Σ (m+n-l)! / (l! (m-l)! (n-l)!) u^(m-l) v^(n-l) S^l, for the idle weights u of B and v of A.
   */
  private static BigInteger delannoy(Duel duel, long m, long n, Cancellation cancellation) {
    long least = Math.min(m, n);
    BigInteger term = BigInteger.ONE;
    for (long i = 1; i <= least; i++) {
      cancellation.check();
      term = term.multiply(BigInteger.valueOf(m + n - least + i)).divide(BigInteger.valueOf(i));
    }
    BigInteger moving = duel.moving();
    BigInteger bothIdle = duel.a().idle().multiply(duel.b().idle());
    BigInteger sum = term;
    for (long l = 0; l < least; l++) {
      cancellation.check();
      term =
          term.multiply(moving.multiply(BigInteger.valueOf((m - l) * (n - l))))
              .divide(BigInteger.valueOf((l + 1) * (m + n - l)));
      sum = IntegerArithmetic.scaled(sum, bothIdle).add(term);
    }
    return sum.multiply(duel.b().idle().pow((int) (m - least)))
        .multiply(duel.a().idle().pow((int) (n - least)));
  }
}
