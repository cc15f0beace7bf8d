package mmgame.internal.simulate;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.model.QuickMoves;
import mmgame.internal.game.model.Traps;
import mmgame.internal.game.roll.quick.Unfit;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Expression;
import mmgame.internal.simulate.random.RandomStream;
import mmgame.internal.simulate.totals.GameScore;

/**
 * Rolls every die of every round. It is the oracle of the fast samplers, and takes the games that
 * are too rich for tables.
 */
final class PlainPlayer extends WholeGameSampler {
  /** A die that is rolled by the rules takes about as long as so many draws from a table. */
  private static final int WORK_PER_DIE = 25;

  /** Compiling is done for each player, on each call. */
  private static final int MOST_COMPILED = 100;

  /**
   * Whether the rolls are compiled, which changes no draw. It ends at a value that does not fit.
   */
  private volatile boolean isQuick;

  PlainPlayer(Game game, boolean quick) {
    super(game);
    this.isQuick = quick && game.players() <= MOST_COMPILED;
  }

  boolean isQuick() {
    return isQuick;
  }

  @Override
  public double draws() {
    return 1e4;
  }

  @Override
  <T> T withPlayer(Cancellation cancellation, Function<Function<RandomStream, End>, T> work) {
    if (isQuick) {
      try {
        return work.apply(new Compiled(cancellation)::play);
      } catch (LimitException e) {
        throw e;
      } catch (Unfit | ArithmeticException | BadInputException e) {
        // By the letter, the value is either taken or is a mistake that is put in words.
        isQuick = false;
      }
    }
    return super.withPlayer(cancellation, work);
  }

  @Override
  Function<RandomStream, End> player(Cancellation cancellation) {
    return new ByTheLetter(cancellation)::play;
  }

  /** What one thread keeps from game to game. It saves time, and never changes a draw. */
  private abstract class Sitting {
    private final Cancellation cancellation;
    private final int players = game.players();
    final RecordedDice dice;
    GameModel<BigInteger> model;
    private Traps traps;

    Sitting(Cancellation cancellation) {
      this.cancellation = cancellation;
      this.dice = new RecordedDice(cancellation);
      this.model = GameModel.of(tallied, BiteTable.CHANCE_DIGITS, cancellation);
      this.traps = new Traps(model);
    }

    /** The state at the start. The steps change it in place. */
    abstract long[] start();

    /** Plays a step, and returns its ending. */
    abstract int step(long[] state, ObjIntConsumer<Expression> gains);

    /** A state as the model writes it. */
    abstract long[] written(long[] state);

    final End play(RandomStream random) {
      long[] state = start();
      dice.use(random);
      long round = 0;
      GameScore[] paid = unpaid();
      ObjIntConsumer<Expression> gains = (amount, reward) -> paid[reward].add(amount);
      long look = FIRST_LOOK;
      for (long steps = 0, inRound = 0; ; steps++) {
        if (model.layout.opensRound(state)) {
          if (round == look && traps.holds(written(state))) {
            return End.trapped(paid);
          }
          look *= round == look ? 8 : 1;
          round++;
          inRound = 0;
        } else if (isLong(++inRound) && traps.holdsRound(written(state))) {
          return End.trapped(paid);
        }
        cancellation.check();
        if ((dice.rolled() + Math.max(steps, (round - 1) * players)) * WORK_PER_DIE > MAX_WORK) {
          throw tooLong();
        }
        int ending = step(state, gains);
        if (ending != Ending.NONE) {
          return new End(ending, round, paid);
        }
      }
    }

    /** Lets go of the pools that were met so far. */
    final void forget() {
      model = model.fresh();
      traps = new Traps(model);
    }
  }

  private final class ByTheLetter extends Sitting {
    ByTheLetter(Cancellation cancellation) {
      super(cancellation);
    }

    @Override
    long[] start() {
      return model.layout.start();
    }

    @Override
    int step(long[] state, ObjIntConsumer<Expression> gains) {
      if (model.layout.isFillingUp()) {
        Layout old = model.layout;
        forget();
        System.arraycopy(model.layout.adopt(state, old), 0, state, 0, state.length);
      }
      return model.moves().play(state, player -> dice, gains);
    }

    @Override
    long[] written(long[] state) {
      return state;
    }
  }

  private final class Compiled extends Sitting {
    private QuickMoves moves;

    Compiled(Cancellation cancellation) {
      super(cancellation);
      this.moves = new QuickMoves(model.moves(), dice);
    }

    @Override
    long[] start() {
      if (model.layout.isFillingUp()) {
        forget();
        moves = new QuickMoves(model.moves(), dice);
      }
      moves.restart();
      return moves.state;
    }

    @Override
    int step(long[] state, ObjIntConsumer<Expression> gains) {
      return moves.play(gains);
    }

    @Override
    long[] written(long[] state) {
      return moves.written();
    }
  }
}
