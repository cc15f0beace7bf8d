package mmgame.internal.simulate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.simulate.random.RandomStream;
import mmgame.internal.simulate.random.RandomStreams;
import mmgame.internal.simulate.totals.GameScore;
import mmgame.internal.simulate.totals.ScoreSample;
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
  final Tallies tallied;
  private final Layout layout;

  /**
   * How a game ended, in which round, and what each reward came to. A trapped game has no length.
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record End(int ending, long round, GameScore[] paid) {
    static End trapped(GameScore[] paid) {
      Arrays.setAll(paid, reward -> new GameScore());
      return new End(Ending.UNFINISHED, 0, paid);
    }
  }

  WholeGameSampler(Game game) {
    this.game = game;
    this.tallied = Tallies.takenOut(game);
    this.layout = new Layout(tallied);
  }

  /** For each reward, a total that starts at 0. */
  final GameScore[] unpaid() {
    GameScore[] paid = new GameScore[layout.rewards.size()];
    Arrays.setAll(paid, reward -> new GameScore());
    return paid;
  }

  /** Plays games on one thread. */
  abstract Function<RandomStream, End> player(Cancellation cancellation);

  /** Does some work with such a player. It may be done a second time, with another. */
  <T> T withPlayer(Cancellation cancellation, Function<Function<RandomStream, End>, T> work) {
    return work.apply(player(cancellation));
  }

  /** Whether a game meets the condition, if there is one. */
  private boolean isKept(End end) {
    return layout.given < 0 || end.paid[layout.given].value().signum() != 0;
  }

  /** How often each value of a reward comes up in the first so many games. */
  final ScoreSample scores(
      RandomStreams streams, String name, long trials, Cancellation cancellation) {
    int reward = layout.rewards.indexOf(name);
    return withPlayer(
        cancellation,
        player -> {
          SortedMap<BigDecimal, Long> counts = new TreeMap<>();
          RandomStream random = streams.random(0, 0);
          for (long game = 0; game < trials; game++) {
            cancellation.check();
            random = game % BLOCK == 0 ? streams.random(game / BLOCK, 0) : random;
            End end = player.apply(random);
            if (end.round > 0 && isKept(end)) {
              counts.merge(end.paid[reward].value(), 1L, Long::sum);
            }
            if (counts.size() > Distribution.MAX_VALUES) {
              throw new LimitException(
                  "A simulated distribution is limited to 200,000 different scores. Round the"
                      + " score, as in floor(x/10).");
            }
          }
          return new ScoreSample(
              trials,
              counts.entrySet().stream()
                  .map(count -> new ScoreSample.Count(count.getKey(), count.getValue()))
                  .toList());
        });
  }

  @Override
  public int block() {
    return BLOCK;
  }

  @Override
  public Totals play(RandomStreams streams, long from, long to, Cancellation cancellation) {
    return withPlayer(cancellation, player -> play(streams, from, to, cancellation, player));
  }

  private Totals play(
      RandomStreams streams,
      long from,
      long to,
      Cancellation cancellation,
      Function<RandomStream, End> player) {
    long[] endings = new long[Ending.count(layout.players())];
    BigInteger rounds = BigInteger.ZERO;
    boolean trapped = false;
    Map<String, ScoreSums> sums = new LinkedHashMap<>();
    for (long number = from / BLOCK; number * BLOCK < to; number++) {
      RandomStream random = streams.random(number, 0);
      long sum = 0;
      List<ScoreSums.Adder> block =
          Stream.generate(ScoreSums.Adder::new).limit(layout.rewards.size()).toList();
      for (long game = number * BLOCK; game < Math.min(to, (number + 1) * BLOCK); game++) {
        cancellation.check();
        End end = player.apply(random);
        if (game >= from && !isKept(end)) {
          block.get(layout.given).add(end.paid[layout.given]);
        } else if (game >= from) {
          endings[end.ending]++;
          sum += end.round;
          trapped |= end.round == 0;
          for (int reward = 0; reward < end.paid.length; reward++) {
            block.get(reward).add(end.paid[reward]);
          }
        }
      }
      for (int reward = 0; reward < block.size() && from < to; reward++) {
        sums.merge(layout.rewards.get(reward), block.get(reward).total(), ScoreSums::plus);
      }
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
        sums);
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
