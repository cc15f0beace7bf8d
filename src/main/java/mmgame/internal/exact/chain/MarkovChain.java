package mmgame.internal.exact.chain;

import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Step;

/** The chain of a {@link DecisionProcess} under a strategy. It never changes. */
public final class MarkovChain<W> implements GameChain<W> {
  public final DecisionProcess<W> process;
  public final Strategy strategy;
  private final Edges<W> edges;

  MarkovChain(DecisionProcess<W> process, Strategy strategy, Edges<W> edges) {
    this.process = process;
    this.strategy = strategy;
    this.edges = edges;
  }

  @Override
  public GameModel<W> model() {
    return process.model();
  }

  @Override
  public boolean opensRound(int state) {
    return process.opensRound(state);
  }

  @Override
  public int size() {
    return process.size();
  }

  @Override
  public Step<W> step(int state) {
    return edges.step(state);
  }

  @Override
  public int target(int state, int way) {
    return edges.target(state, way);
  }

  /** The chain whose start leads to these states, by a step whose weights mean nothing. */
  public MarkovChain<W> startingAt(int[] states) {
    return new MarkovChain<>(
        process, strategy, edges.with(0, Step.ofWays(states.length, layout(), numbers()), states));
  }
}
