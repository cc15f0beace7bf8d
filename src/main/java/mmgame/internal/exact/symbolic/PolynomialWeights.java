package mmgame.internal.exact.symbolic;

import cc.redberry.rings.Ring;
import cc.redberry.rings.poly.IPolynomial;
import java.util.List;
import mmgame.internal.exact.arithmetic.Weighing;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.Heap;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/**
 * Polynomials in the unset chances, as the weights of rolls. It refuses work that is past the
 * limit.
 */
final class PolynomialWeights<P extends IPolynomial<P>> implements Weights<P> {
  /** Rings cannot be interrupted, so no single operation may be long. */
  private static final int MAX_TERMS = 20_000;

  private static final double MAX_WORK = 4e7;

  /** The share of the allowed work that passes between two looks at the heap. */
  private static final double BETWEEN_LOOKS = 0.005;

  private static final double FULL_HEAP = 0.75;

  private final Unknowns<P> unknowns;
  private final Ring<P> ring;
  private final Budget budget;
  private double work;
  private double nextLookAtMemory = BETWEEN_LOOKS;

  PolynomialWeights(Unknowns<P> unknowns, Cancellation cancellation) {
    this.unknowns = unknowns;
    this.ring = unknowns.polynomials.ring;
    this.budget = new Budget(cancellation);
  }

  /** The bites of a hand that reads no state. Those from {@code cap} up count as just that. */
  Distribution<Long, P> bites(Hand hand, long cap) {
    return hand.bites(new Enumerator<>(name -> List.of(new Expression.Name(name)), this), cap);
  }

  @Override
  public P of(long value) {
    return ring.valueOf(value);
  }

  @Override
  public P plus(P a, P b) {
    return counted(ring.add(a, b));
  }

  @Override
  public P minus(P a, P b) {
    return counted(ring.subtract(a, b));
  }

  @Override
  public P times(P a, P b) {
    checkProduct(a.size(), b.size());
    return counted(ring.multiply(a, b));
  }

  @Override
  public P over(P a, P b) {
    return counted(ring.divideExact(a, b));
  }

  @Override
  public P pow(P base, int exponent) {
    if (exponent == 0) {
      return of(1);
    }
    P half = pow(base, exponent / 2);
    return exponent % 2 == 0 ? times(half, half) : times(times(half, half), base);
  }

  @Override
  public P gcd(P a, P b) {
    return counted(ring.gcd(a, b));
  }

  @Override
  public boolean isZero(P a) {
    return a.isZero();
  }

  @Override
  public int bits(P a) {
    return a.size();
  }

  @Override
  public Ratio<P> odds(Expression chance) {
    Weighing.Coin<P> coin =
        unknowns.coin(chance.rational().isPresent() ? Numbers.chance(chance) : chance);
    return new Ratio<>(coin.heads(), coin.tails());
  }

  /** A weight w is at least 0 just where w / (1 + w) is a chance, whose odds are w. */
  @Override
  public Ratio<P> weight(Expression value) {
    if (value.rational().isPresent()) {
      Numbers.weight(value);
    }
    return odds(
        Numbers.apply(
            Operator.OVER, value, Numbers.apply(Operator.PLUS, Expression.Constant.ONE, value)));
  }

  @Override
  public Budget budget() {
    return budget;
  }

  private P counted(P value) {
    count(value.size() + 1);
    return value;
  }

  /** Refuses a product of so many terms by so many, if that would take too long. */
  void checkProduct(int terms, int others) {
    if ((double) terms * others > MAX_WORK) {
      throw SymbolicSolver.tooLarge();
    }
  }

  /** Counts the work for a result of so many terms. */
  void count(int terms) {
    budget.spend(0);
    work += share(terms);
    if (terms > MAX_TERMS || work > 1) {
      throw SymbolicSolver.tooLarge();
    }
    if (work > nextLookAtMemory) {
      nextLookAtMemory = work + BETWEEN_LOOKS;
      checkMemory();
    }
  }

  /** Java gives up on a full heap only after many slow collections, so this gives up sooner. */
  private static void checkMemory() {
    if (Heap.used() > FULL_HEAP) {
      System.gc();
      if (Heap.used() > FULL_HEAP) {
        throw new LimitException(
            "This formula does not fit in memory. Use a smaller game, or exact, or give Java more"
                + " with JAVA_OPTS=-Xmx4g.");
      }
    }
  }

  /** The share of all the work that is allowed which a result of so many terms takes. */
  static double share(int terms) {
    return (10 + terms * (1 + Math.log(terms))) / MAX_WORK;
  }
}
