package mmgame.internal.exact.duel;

import java.math.BigInteger;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.Cancellation;

/** The paper's formula with the last digit of one tie spoiled. */
public final class Flawed implements TieMethod {
  private final int pair;

  private Flawed(int pair) {
    this.pair = pair;
  }

  /** A verification that must find a mismatch at this pair of starts, for every hand. */
  public static Verification verification(int pair) {
    return new Verification(new Recurrence(), new Flawed(pair));
  }

  @Override
  public Method method() {
    return Method.FORMULA;
  }

  @Override
  public double cost(Duel duel) {
    return 0;
  }

  @Override
  public Ratio[] ties(Duel duel, Cancellation cancellation) {
    Ratio[] ties = new DelannoyFormula().ties(duel, cancellation);
    ties[pair] = new Ratio(ties[pair].numerator().add(BigInteger.ONE), ties[pair].denominator());
    return ties;
  }
}
