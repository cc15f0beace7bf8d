package mmgame.internal.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.EarlyEnd;
import mmgame.internal.game.query.Plan;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.game.selection.Point;
import mmgame.internal.simulate.random.RandomStreams;
import mmgame.internal.simulate.totals.ScoreSample;
import mmgame.internal.simulate.totals.Totals;

/**
 * Plays numbered games of one point and seed. Game n is the same whoever asks for it and whatever
 * was played before, so the tallies of any spans add up to that of their union.
 */
public final class Simulation {
  /** Raised whenever a stream changes, so that stored runs are never mixed with others. */
  public static final int SAMPLER_VERSION = 1;

  public static final long MAX_TRIALS = 1_000_000_000_000_000L;
  private static final int MAX_PLAYERS = 10_000;

  private final Game game;
  private final RandomStreams streams;
  private final GameSampler sampler;

  /** Refuses a game that is too long to play. */
  public Simulation(Point point, long seed, Cancellation cancellation) {
    this(
        point,
        seed,
        game ->
            Plan.first(
                    List.of(
                        Plan.of("sampler", 0, () -> fastest(game, cancellation)),
                        EarlyEnd.together(
                            game, cancellation, cutOff -> fastest(cutOff, cancellation))))
                .orElseThrow());
  }

  Simulation(Point point, long seed, Function<Game, GameSampler> samplerOf) {
    game = point.game();
    if (game.isEndless()) {
      throw new BadInputException(
          "A game with I=inf cannot be played. Use exact, or a finite start.");
    }
    game.refuseLongRun("be simulated");
    if (game.players() > MAX_PLAYERS) {
      throw new LimitException("simulate is limited to 10,000 players. Use exact --decimal.");
    }
    streams = RandomStreams.of(point, seed);
    sampler = samplerOf.apply(game);
  }

  /** Refuses a game that cannot be played, as far as that takes little work. */
  public static void check(Point point, Cancellation cancellation) {
    point.game().refuseLongRun("be simulated");
    // Best play, and the trial of tables for a game with memory, are too much work to do twice.
    if (point.game().named().stream()
        .noneMatch(named -> named.isChoice() || named.isRemembered())) {
      new Simulation(point, 0, cancellation).gamesPerSlice();
    }
  }

  /** The first sampler that takes the game. Which one that is shapes the streams. */
  private static GameSampler fastest(Game game, Cancellation cancellation) {
    if (game.chooses()) {
      return new StrategySampler(game, cancellation);
    }
    Optional<RaceForm> form = RaceForm.of(game);
    List<Plan<GameSampler>> plans = new ArrayList<>();
    plans.add(
        Plan.of(
            "tables",
            0,
            () ->
                form.isPresent()
                    ? new RaceSampler(form.get(), seat -> Sampler.of(seat, cancellation))
                    : new TableSampler(game, cancellation)));
    // A race of plain tosses is refused for its length, and tossing them one by one is no quicker.
    if (form.isEmpty()
        || !game.seats().stream().allMatch(seat -> seat.hand().tosses().isPresent())) {
      plans.add(Plan.of("plain", 0, () -> new PlainPlayer(game, true)));
    }
    return Plan.first(plans).orElseThrow();
  }

  public Game game() {
    return game;
  }

  /** A number of games that takes roughly a tenth of a second, and ends with a block. */
  public long gamesPerSlice() {
    return sampler.block() * Math.max(1, (long) (4e7 / sampler.draws() / sampler.block()));
  }

  /** Plays the games numbered from {@code from} up to {@code to}. */
  public Totals play(long from, long to, Cancellation cancellation) {
    return sampler.play(streams, from, to, cancellation);
  }

  /** How often each value of one of its rewards comes up in the first so many games. */
  public ScoreSample scores(String reward, long trials, Cancellation cancellation) {
    return ((WholeGameSampler) sampler).scores(streams, reward, trials, cancellation);
  }
}
