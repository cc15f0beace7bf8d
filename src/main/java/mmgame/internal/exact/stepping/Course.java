package mmgame.internal.exact.stepping;

import java.util.List;
import mmgame.internal.game.query.Measured;

/** How a game's chances develop, a round at a time. */
interface Course<T> {
  /**
   * Plays one more round. The result has the chances of ending in it, and as its length their sum.
   */
  Measured<T> next();

  /** The chance that the game is still going. */
  T going();

  /** The part of that which is known never to end. */
  T trapped();

  /** A bound on the rest of it. */
  T undecided();

  List<StateDistribution<T>> parts();

  /** Bounds the relative error of these chances, in roundings. */
  double roundings();
}
