package mmgame.internal.simulate;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.function.Function;
import mmgame.internal.exact.chain.MarkovChain;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.equations.ChainShape;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.query.Regrouping;
import mmgame.internal.game.rules.Game;
import mmgame.internal.simulate.random.RandomStream;
import mmgame.internal.simulate.totals.GameScore;

/** A game with choices, a step to a draw, along the chain of its best strategies. */
final class StrategySampler extends WholeGameSampler {
  private final MarkovChain<BigInteger> chain;
  private final ChainShape shape;

  /** For each state that best play can reach. Threads only read these, and the chain. */
  private final StepTable[] tables;

  StrategySampler(Game game, Cancellation cancellation) {
    super(game);
    ChainSolver solver =
        Regrouping.pastALimit(
                game, same -> new BestPlay(same, new Workspace(Accuracy.DEFAULT, cancellation)))
            .solver();
    this.chain = solver.chain;
    this.shape = solver.shape();
    this.tables = new StepTable[chain.size()];
    IdentityHashMap<Step<BigInteger>, StepTable> known = new IdentityHashMap<>();
    for (int state = 0; state < tables.length; state++) {
      if (shape.holds(state)) {
        tables[state] = known.computeIfAbsent(chain.step(state), StepTable::new);
      }
    }
  }

  @Override
  public double draws() {
    return 1000;
  }

  @Override
  Function<RandomStream, End> player(Cancellation cancellation) {
    return random -> play(random, cancellation);
  }

  private End play(RandomStream random, Cancellation cancellation) {
    boolean mayNeverEnd = shape.mayNeverEnd(0);
    long round = 0;
    GameScore[] paid = unpaid();
    int state = 0;
    for (long work = 1; state >= 0; work++) {
      if (mayNeverEnd && shape.isTrap(state)) {
        return End.trapped(paid);
      }
      if (isLong(work)) {
        cancellation.check();
      }
      if (work > MAX_WORK) {
        throw tooLong();
      }
      round += chain.opensRound(state) ? 1 : 0;
      int way = tables[state].draw(random, paid);
      state = chain.target(state, way);
    }
    return new End(-1 - state, round, paid);
  }
}
