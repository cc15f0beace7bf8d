package mmgame.internal.simulate;

import java.math.BigInteger;
import java.util.function.Function;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.model.Traps;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.simulate.random.RandomStream;
import mmgame.internal.simulate.totals.GameScore;

/**
 * Rolls every die of every round, by the letter of the rules. It is the oracle of the fast
 * samplers, and takes the games that are too rich for tables.
 */
final class PlainPlayer extends WholeGameSampler {
  /** A die that is rolled by the rules takes about as long as so many draws from a table. */
  private static final int WORK_PER_DIE = 25;

  PlainPlayer(Game game) {
    super(game);
  }

  @Override
  public double draws() {
    return 1e4;
  }

  @Override
  Function<RandomStream, End> player(Cancellation cancellation) {
    return new Sitting(cancellation)::play;
  }

  /** What one thread keeps from game to game. It saves time, and never changes a draw. */
  private final class Sitting {
    private final Cancellation cancellation;
    private final RecordedDice dice;
    private GameModel<BigInteger> model;
    private Traps traps;

    Sitting(Cancellation cancellation) {
      this.cancellation = cancellation;
      this.dice = new RecordedDice(cancellation);
      this.model = GameModel.of(tallied, BiteTable.CHANCE_DIGITS, cancellation);
      this.traps = new Traps(model);
    }

    End play(RandomStream random) {
      long[] state = model.layout.start();
      dice.use(random);
      long round = 0;
      GameScore[] paid = unpaid();
      long look = FIRST_LOOK;
      for (long steps = 0, inRound = 0; ; steps++) {
        if (model.layout.isFillingUp()) {
          state = forgetAllBut(state);
        }
        if (model.layout.opensRound(state)) {
          if (round == look && traps.holds(state)) {
            return End.trapped(paid);
          }
          look *= round == look ? 8 : 1;
          round++;
          inRound = 0;
        } else if (isLong(++inRound) && traps.holdsRound(state)) {
          return End.trapped(paid);
        }
        cancellation.check();
        if ((dice.rolled() + Math.max(steps, (round - 1) * game.players())) * WORK_PER_DIE
            > MAX_WORK) {
          throw tooLong();
        }
        int ending =
            model.moves().play(state, player -> dice, (amount, reward) -> paid[reward].add(amount));
        if (ending != Ending.NONE) {
          return new End(ending, round, paid);
        }
      }
    }

    /** Lets go of the pools that were met so far, and gives the same state in a new model. */
    private long[] forgetAllBut(long[] state) {
      Layout old = model.layout;
      model = model.fresh();
      traps = new Traps(model);
      return model.layout.adopt(state, old);
    }
  }
}
