package mmgame.internal.simulate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.simulate.random.RandomStream;
import mmgame.internal.simulate.random.RandomStreams;
import mmgame.internal.simulate.totals.GameScore;
import mmgame.internal.simulate.totals.ScoreSums;
import mmgame.internal.simulate.totals.Totals;

/**
 * Plays each game from its start to its end, with one stream for a block. It never plays on for
 * ever.
 */
abstract class WholeGameSampler implements GameSampler {
  /** A game is given up after so many draws from a table, or other work that takes as long. */
  static final long MAX_WORK = 200_000_000;

  /**
   * A game is looked at for a trap in this round, and then each time it has lasted eight times as
   * long.
   */
  static final long FIRST_LOOK = 256;

  private static final int BLOCK = 256;

  final Game game;
  private final Layout layout;

  /** How a game ended, in which round, and with what score. A trapped game has no length. */
  record End(int ending, long round, GameScore score) {
    static final End TRAPPED = new End(Ending.UNFINISHED, 0, new GameScore());
  }

  WholeGameSampler(Game game) {
    this.game = game;
    this.layout = new Layout(game);
  }

  /** Plays games on one thread. */
  abstract Function<RandomStream, End> player(Cancellation cancellation);

  @Override
  public int block() {
    return BLOCK;
  }

  @Override
  public Totals play(RandomStreams streams, long from, long to, Cancellation cancellation) {
    Function<RandomStream, End> player = player(cancellation);
    long[] endings = new long[Ending.count(layout.players())];
    BigInteger rounds = BigInteger.ZERO;
    boolean trapped = false;
    ScoreSums scores = ScoreSums.NONE;
    for (long number = from / BLOCK; number * BLOCK < to; number++) {
      RandomStream random = streams.random(number, 0);
      long sum = 0;
      ScoreSums.Adder block = new ScoreSums.Adder();
      for (long game = number * BLOCK; game < Math.min(to, (number + 1) * BLOCK); game++) {
        cancellation.check();
        End end = player.apply(random);
        if (game >= from) {
          endings[end.ending]++;
          sum += end.round;
          trapped |= end.equals(End.TRAPPED);
          block.add(end.score);
        }
      }
      scores = layout.hasScore && from < to ? scores.plus(block.total()) : scores;
      rounds = rounds.add(BigInteger.valueOf(sum));
    }
    List<Long> wins = new ArrayList<>(Collections.nCopies(layout.seats(), 0L));
    for (int winner = 0; winner < layout.players(); winner++) {
      int seat = layout.seatOf(winner);
      wins.set(seat, wins.get(seat) + endings[Ending.win(winner)]);
    }
    return new Totals(
        to - from,
        endings[Ending.TIE],
        wins,
        endings[Ending.SHARED],
        endings[Ending.UNFINISHED],
        trapped && !game.isBasic() ? Totals.ENDLESS : rounds,
        scores);
  }

  /** Whether a round that has taken so many steps is to be looked at for a trap. */
  static boolean isLong(long steps) {
    return steps >= FIRST_LOOK && Long.bitCount(steps) == 1;
  }

  LimitException tooLong() {
    return new LimitException(
        game.rules().hasLastRound()
            ? "This game is too long: simulate is limited to 200 million random draws for one game."
                + " Use fewer rounds."
            : "A game went on past the limit of 200 million random draws, and may never end. Add"
                + " 'for N rounds', or use exact.");
  }
}
