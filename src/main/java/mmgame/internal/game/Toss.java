package mmgame.internal.game;

import java.util.List;

/** One coin or die of a hand. */
public sealed interface Toss {
  /** Eats {@code bite} on heads. */
  record Coin(long bite, Chance chance) implements Toss {}

  /** Eats 1 to {@code sides}, all equally likely. */
  record Die(long sides) implements Toss {}

  /** Eats one of {@code bites}, all equally likely. */
  record Faces(List<Long> bites) implements Toss {}
}
