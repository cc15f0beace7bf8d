package mmgame.internal.simulate;

import java.math.BigInteger;
import java.util.Arrays;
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

  /**
   * What each way adds to each reward, once it was drawn. Threads that race here store equal
   * amounts.
   */
  private final @Nullable Amount[][] amounts;

  StepTable(Step<BigInteger> step) {
    this.step = step;
    this.table =
        new AliasTable(
            step.weights().stream()
                .mapToDouble(weight -> Rational.ratio(weight, step.total()))
                .toArray());
    this.amounts = new Amount[step.rewards()][];
    Arrays.setAll(amounts, reward -> new Amount[step.pays(reward) ? step.size() : 0]);
  }

  int draw(RandomStream random, GameScore[] paid) {
    int way = table.draw(random.word());
    for (int reward = 0; reward < amounts.length; reward++) {
      if (amounts[reward].length > 0) {
        Amount amount = amounts[reward][way];
        if (amount == null) {
          amount = Amount.of(step.gain(reward, way));
          amounts[reward][way] = amount;
        }
        paid[reward].add(amount);
      }
    }
    return way;
  }
}
