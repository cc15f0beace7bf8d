package mmgame.internal.game.roll;

import java.util.List;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;

/** A form whose value can be a pool. Wherever a number is wanted, a pool is its sum. */
interface GivesPool extends Form {
  /** The pools that it can be, with a {@link Cap} on each member. */
  <W> Distribution<Pool<W>, W> pools(List<Expression> arguments, Enumerator<W> rolls, double cap);

  /** One pool. */
  List<Expression> samplePool(List<Expression> arguments, Roller rolls);

  @Override
  default Expression sample(List<Expression> arguments, Roller rolls) {
    return Numbers.sum(samplePool(arguments, rolls));
  }
}
