package mmgame.internal.simulate;

import java.util.function.Function;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.Point;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Seat;

/**
 * Plays numbered games of one point and seed. Game n is the same whoever asks for it and whatever
 * was played before, so the tallies of any spans add up to that of their union.
 */
public final class Simulation {
  /** Raised whenever a stream changes, so that stored runs are never mixed with others. */
  public static final int SAMPLER_VERSION = 1;

  public static final long MAX_TRIALS = 1_000_000_000_000_000L;

  private static final int MAX_PLAYERS = 10_000;
  private static final int MAX_BLOCK = 1024;
  private static final double DRAWS_PER_BLOCK = 1 << 22;

  private final Game game;
  private final RandomStreams streams;
  private final Lineup lineup;

  private final int block;

  /** Refuses a game that is too long to play. */
  public Simulation(Point point, long seed, Cancellation cancellation) {
    this(point, seed, seat -> Sampler.of(seat, cancellation));
  }

  Simulation(Point point, long seed, Function<Seat, Sampler> samplerOf) {
    game = point.game();
    if (game.isEndless()) {
      throw new BadInputException(
          "A game with I=inf cannot be played. Use exact, or a finite start.");
    }
    if (game.players() > MAX_PLAYERS) {
      throw new LimitException("simulate is limited to 10,000 players. Use exact --decimal.");
    }
    streams = RandomStreams.of(point, seed);
    lineup = new Lineup(game.race(), samplerOf);
    block =
        Integer.highestOneBit(
            (int) Math.max(1, Math.min(MAX_BLOCK, DRAWS_PER_BLOCK / lineup.draws())));
  }

  public Game game() {
    return game;
  }

  /** A number of games that takes roughly a tenth of a second, and ends with a block. */
  public long gamesPerSlice() {
    return block * Math.max(1, (long) (4e7 / lineup.usualDraws() / block));
  }

  /** Plays the games numbered from {@code from} up to {@code to}. */
  public Tally play(long from, long to, Cancellation cancellation) {
    Referee referee = new Referee(game.race(), (int) Math.min(block, to));
    long[] rounds = new long[block];
    for (long number = from / block; number * block < to; number++) {
      int count = (int) Math.min(block, to - number * block);
      long thisBlock = number;
      lineup.play(
          player -> streams.random(thisBlock, player), referee, rounds, count, cancellation);
      referee.count((int) Math.max(0, from - number * block), count);
    }
    return referee.tally();
  }
}
