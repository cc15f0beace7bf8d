package mmgame.internal.exact.duel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.IntegerArithmetic;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Arithmetic;

/**
 * The tie as a coefficient of the paper's generating function.
 *
 * <p>Needs two players with fixed hands and rational chances. With w the weight of a bite and S the
 * total weight of the rounds in which someone eats, the tie at the starts m and n is the
 * coefficient of x^m y^n in
 *
 * <pre>
 * A(x, y) = 1 + U(x) V(y) / (S - Σ w(a) w(b) x^a y^b).
 * </pre>
 *
 * <p>U(x) is the sum of w(a) (x + ... + x^a) over A's bites, and V(y) is the same for B. The
 * coefficients come from long division of power series. See {@code gf} under "Solvers" in
 * docs/mathematics.md.
 */
public final class GeneratingFunction implements TieMethod {
  /** The term {@code weight x^a y^b}. */
  public record Term<T>(long a, long b, T weight) {}

  @Override
  public Method method() {
    return Method.GF;
  }

  @Override
  public double cost(Duel duel) {
    double columns = (double) duel.starts().mostB();
    double cells = columns * (double) duel.starts().mostA();
    double steps = 2.0 * (duel.a().size() + 1) * (duel.b().size() + 1) + 6;
    return Cost.ifHeld(
        columns * ((double) duel.a().largest() + 2) + (double) duel.starts().mostA(),
        duel.bits(),
        cells * steps * Cost.linear(duel.bits()));
  }

  /** The terms w(a) w(b) x^a y^b that are subtracted from S in the denominator. */
  public static <T> List<Term<T>> steps(
      Arithmetic<T> numbers, BiteDistribution<T> a, BiteDistribution<T> b) {
    List<Term<T>> terms = new ArrayList<>();
    for (int i = -1; i < a.size(); i++) {
      for (int j = i < 0 ? 0 : -1; j < b.size(); j++) {
        T weight =
            numbers.times(
                i < 0 ? a.idle() : a.weights().get(i), j < 0 ? b.idle() : b.weights().get(j));
        if (!numbers.isZero(weight)) {
          terms.add(new Term<>(i < 0 ? 0 : a.bites().get(i), j < 0 ? 0 : b.bites().get(j), weight));
        }
      }
    }
    return terms;
  }

  /** The coefficients of U or V, from the power 0 to the largest bite. */
  public static <T> List<T> numerator(Arithmetic<T> numbers, BiteDistribution<T> distribution) {
    List<T> coefficients =
        new ArrayList<>(Collections.nCopies((int) distribution.largest() + 1, numbers.of(0)));
    for (int i = 0; i < distribution.size(); i++) {
      coefficients.set(distribution.bites().get(i).intValue(), distribution.weights().get(i));
    }
    for (int power = coefficients.size() - 2; power >= 1; power--) {
      coefficients.set(power, numbers.plus(coefficients.get(power), coefficients.get(power + 1)));
    }
    return coefficients;
  }

  @Override
  public Ratio[] ties(Duel duel, Cancellation cancellation) {
    Starts starts = duel.starts();
    IntegerArithmetic integers = new IntegerArithmetic(0);
    List<Term<BigInteger>> steps = steps(integers, duel.a(), duel.b());
    List<BigInteger> u = numerator(integers, duel.a());
    List<BigInteger> v = numerator(integers, duel.b());
    BigInteger lead = duel.moving();
    // The series times this power has whole coefficients as far as it is needed.
    BigInteger scale =
        lead.pow((int) (duel.a().mostMeals(starts.mostA()) + duel.b().mostMeals(starts.mostB())));
    Ratio[] ties = new Ratio[starts.size()];
    BigInteger[][] quotient = new BigInteger[u.size()][];
    for (int m = 1; m <= starts.mostA(); m++) {
      BigInteger[] row = new BigInteger[(int) starts.mostB() + 1];
      quotient[m % u.size()] = row;
      for (int n = 1; n < row.length; n++) {
        cancellation.check();
        BigInteger sum =
            m < u.size() && n < v.size()
                ? scale.multiply(u.get(m).multiply(v.get(n)))
                : BigInteger.ZERO;
        for (Term<BigInteger> step : steps) {
          if (step.a < m && step.b < n) {
            sum =
                sum.add(
                    IntegerArithmetic.scaled(
                        quotient[(int) (m - step.a) % u.size()][(int) (n - step.b)], step.weight));
          }
        }
        row[n] = sum.divide(lead);
      }
      for (int pair : starts.withA(m)) {
        ties[pair] = new Ratio(row[(int) starts.b(pair)], scale);
      }
    }
    return ties;
  }
}
