package mmgame.internal.exact.chain;

import mmgame.internal.game.model.Step;
import mmgame.internal.game.value.Weights;

/** A graph whose edges have chances: those from a state are the ways of its step. */
public interface Chain<W> extends Graph {
  Step<W> step(int state);

  /** The arithmetic of the weights. */
  Weights<W> numbers();

  @Override
  default int degree(int state) {
    return step(state).size();
  }
}
