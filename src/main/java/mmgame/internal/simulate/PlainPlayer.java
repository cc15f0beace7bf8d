package mmgame.internal.simulate;

import java.util.function.Function;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Match;
import mmgame.internal.game.rules.Transitions;
import mmgame.internal.game.rules.Traps;
import mmgame.internal.simulate.random.RandomStream;

/**
 * Rolls every die of every round, by the letter of the rules. It is the oracle of the fast
 * samplers.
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
    Traps traps = new Traps(new Transitions(seating, BiteTable.CHANCE_DIGITS, cancellation));
    RecordedDice dice = new RecordedDice(cancellation);
    return random -> {
      long[] state = seating.start();
      Match match = new Match(seating, state);
      dice.use(random);
      long look = FIRST_LOOK;
      for (long round = 1; ; round++) {
        match.playRound(player -> dice);
        if (match.ending() != Ending.NONE) {
          return new End(match.ending(), round);
        }
        if (round == look && traps.holds(state)) {
          return End.TRAPPED;
        }
        look *= round == look ? 8 : 1;
        cancellation.check();
        if ((dice.rolled() + round * seating.players()) * WORK_PER_DIE > MAX_WORK) {
          throw tooLong();
        }
      }
    };
  }
}
