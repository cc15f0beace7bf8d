package mmgame.internal.exact.chain;

import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;

/** The chain of a game: its states are those of the model, and 0 is the start. */
public interface GameChain<W> extends Chain<W> {
  GameModel<W> model();

  /** Whether a step from this state begins a round. */
  boolean opensRound(int state);

  default Layout layout() {
    return model().layout;
  }

  @Override
  default Weights<W> numbers() {
    return model().numbers();
  }

  /** For a way on which the game ends: whether it meets its condition, or has none. */
  default boolean meetsCondition(int state, int way) {
    return layout().given < 0 || !step(state).gain(layout().given, way).equals(Numbers.ZERO);
  }
}
