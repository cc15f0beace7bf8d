package mmgame.internal.simulate;

import java.math.BigInteger;
import mmgame.internal.game.model.Step;
import mmgame.internal.number.Rational;
import mmgame.internal.simulate.random.AliasTable;
import mmgame.internal.simulate.random.RandomStream;
import mmgame.internal.simulate.totals.Amount;
import mmgame.internal.simulate.totals.GameScore;
import org.jspecify.annotations.Nullable;

/** Draws the way in which a step goes, and pays for it. Any number of threads may share one. */
final class StepTable {
  private final Step<BigInteger> step;
  private final AliasTable table;

  /** What each way pays, once it was drawn. Threads that race here store equal amounts. */
  private final @Nullable Amount[] amounts;

  StepTable(Step<BigInteger> step) {
    this.step = step;
    this.table =
        new AliasTable(
            step.weights().stream()
                .mapToDouble(weight -> Rational.ratio(weight, step.total()))
                .toArray());
    this.amounts = new Amount[step.pays() ? step.size() : 0];
  }

  int draw(RandomStream random, GameScore score) {
    int way = table.draw(random.word());
    if (amounts.length > 0) {
      Amount amount = amounts[way];
      if (amount == null) {
        amount = Amount.of(step.gain(way));
        amounts[way] = amount;
      }
      score.add(amount);
    }
    return way;
  }
}
