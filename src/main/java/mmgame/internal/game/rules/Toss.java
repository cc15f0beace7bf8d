package mmgame.internal.game.rules;

import java.util.Collections;
import java.util.List;

/** One coin or die of a hand. */
public sealed interface Toss {
  /** The most that it can show. */
  long largest();

  /** Eats {@code bite} on heads. */
  record Coin(long bite, Chance chance) implements Toss {
    @Override
    public long largest() {
      return bite;
    }
  }

  /** Eats 1 to {@code sides}, all equally likely. */
  record Die(long sides) implements Toss {
    @Override
    public long largest() {
      return sides;
    }
  }

  /** Eats one of {@code bites}, all equally likely. */
  record Faces(List<Long> bites) implements Toss {
    @Override
    public long largest() {
      return Collections.max(bites);
    }
  }
}
