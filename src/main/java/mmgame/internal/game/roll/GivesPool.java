package mmgame.internal.game.roll;

import java.util.List;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;

/** A roll whose value can be a pool. Wherever a number is wanted, a pool is its sum. */
public abstract class GivesPool extends Roll {
  protected GivesPool(Form form, List<Expression> arguments, List<Entry> entries) {
    super(form, arguments, entries);
  }

  /** The pools that it can be, with a {@link Cap} on each member. */
  protected abstract <W> Distribution<Pool<W>, W> pools(Enumerator<W> rolls, double cap);

  /** One pool. */
  protected abstract List<Expression> samplePool(Roller rolls);

  @Override
  protected Expression sample(Roller rolls) {
    return Numbers.sum(samplePool(rolls));
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    return pools(rolls, Cap.NONE).flatMap(pool -> pool.sum(cap));
  }
}
