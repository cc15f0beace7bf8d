package mmgame.internal.simulate.totals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import mmgame.internal.number.Expression;

/** The score of one simulated game, as its steps add to it. */
public final class GameScore {
  /** The roundings of the most steps that a game can have spoil fewer places than this. */
  static final int SPOILED_PLACES = 10;

  private long whole;
  private BigDecimal exact = BigDecimal.ZERO;
  private BigDecimal rounded = BigDecimal.ZERO;

  /** The fewest places of any amount in {@code rounded}. */
  private int places = Integer.MAX_VALUE;

  public void add(Expression gain) {
    add(Amount.of(gain));
  }

  public void add(Amount amount) {
    if (amount.value().signum() == 0) {
      whole += amount.whole();
    } else if (amount.isExact()) {
      exact = exact.add(amount.value());
    } else {
      rounded = rounded.add(amount.value());
      places = Math.min(places, amount.value().scale());
    }
  }

  /** Whether {@link #whole} is all of it. */
  boolean isWhole() {
    return exact.signum() == 0 && rounded.signum() == 0;
  }

  long whole() {
    return whole;
  }

  /** The spoiled places are dropped, so that three thirds make 1. */
  public BigDecimal value() {
    BigDecimal sum = exact.add(BigDecimal.valueOf(whole));
    return rounded.signum() == 0
        ? sum
        : sum.add(rounded.setScale(places - SPOILED_PLACES, RoundingMode.HALF_EVEN));
  }
}
