package mmgame.internal.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Point;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Match;
import mmgame.internal.game.rules.Seating;
import mmgame.internal.game.rules.Transitions;
import mmgame.internal.game.rules.Traps;
import mmgame.internal.simulate.random.RandomStream;
import mmgame.internal.simulate.random.RandomStreams;

/**
 * One game, round by round.
 *
 * @param players their names: A, B, or A1, A2 at a seat of several
 * @param rounds for each round, what happened in it
 * @param verdict how it ended, in words
 */
public record Playthrough(
    List<String> players, List<Long> starts, List<Round> rounds, String verdict) {
  private static final int MAX_ROUNDS = 10_000;
  private static final int MAX_PLAYERS = 100;

  /** What the shared dice showed, and each player's turn. */
  public record Round(String shared, List<Turn> turns) {}

  /**
   * What her dice showed, such as "H T 4", what her roll took, and what she had left after the
   * round.
   */
  public record Turn(boolean moved, String tosses, long eaten, long left) {}

  public static Playthrough of(Point point, long seed, Cancellation cancellation) {
    Game game = point.game();
    if (game.players() > MAX_PLAYERS || game.isEndless()) {
      throw new BadInputException(
          "play is limited to 100 players with finite starts. Use simulate or exact.");
    }
    Seating seating = new Seating(game);
    RandomStreams streams = RandomStreams.of(point, seed);
    // The shared rolls have the stream before the first player's.
    List<RandomStream> random =
        IntStream.range(-1, seating.players())
            .mapToObj(player -> streams.random(-1, player))
            .toList();
    List<RecordedDice> dice =
        Stream.generate(() -> new RecordedDice(cancellation)).limit(random.size()).toList();
    Traps traps = new Traps(new Transitions(seating, BiteTable.CHANCE_DIGITS, cancellation));
    long[] state = seating.start();
    long[] before = state.clone();
    Match match = new Match(seating, state);
    List<Round> rounds = new ArrayList<>();

    while (match.ending() == Ending.NONE && !isTrapped(seating, traps, state, rounds.size())) {
      if (rounds.size() == MAX_ROUNDS) {
        throw new BadInputException(
            "This game ran past the limit of 10,000 rounds for play. Use smaller starts, larger"
                + " chances, or simulate.");
      }
      before = state.clone();
      IntStream.range(0, dice.size()).forEach(i -> dice.get(i).use(random.get(i)));
      List<Turn> turns = new ArrayList<>();
      List<Match.Move> moves = match.playRound(player -> dice.get(player + 1));
      IntStream.range(0, seating.players())
          .forEach(player -> turns.add(new Turn(false, "", 0, state[player])));
      moves.forEach(
          move ->
              turns.set(
                  move.player(),
                  new Turn(
                      true,
                      dice.get(move.player() + 1).faces(),
                      move.eaten(),
                      state[move.player()])));
      rounds.add(new Round(dice.get(0).faces(), turns));
    }
    List<String> names =
        IntStream.range(0, seating.players()).mapToObj(player -> name(seating, player)).toList();
    return new Playthrough(
        names,
        Arrays.stream(seating.start(), 0, seating.players()).boxed().toList(),
        rounds,
        verdict(game, match.ending(), names, before, state, rounds.size()));
  }

  /** Where stocks can rise, looking for a trap is slow, so it is done ever more seldom. */
  private static boolean isTrapped(Seating seating, Traps traps, long[] state, int rounds) {
    return (!seating.game().mayGiveBack() || Integer.bitCount(rounds) == 1) && traps.holds(state);
  }

  private static String name(Seating seating, int player) {
    int seat = seating.seatOf(player);
    return Game.letter(seat).toUpperCase(Locale.ROOT)
        + (seating.seat(player).count() > 1
            ? String.valueOf(player - seating.firstAt(seat) + 1)
            : "");
  }

  private static String verdict(
      Game game, int ending, List<String> names, long[] before, long[] after, int round) {
    Function<IntPredicate, String> those =
        test ->
            IntStream.range(0, names.size())
                .filter(test)
                .mapToObj(names::get)
                .collect(Collectors.joining(" and "));
    int winner = Ending.winner(ending);
    return switch (ending) {
      case Ending.NONE ->
          "The game never ends: "
              + those.apply(player -> after[player] > 0)
              + (game.mayGiveBack() ? " cannot run out." : " cannot eat.");
      case Ending.UNFINISHED -> "Unfinished: the game is still going after round " + round + ".";
      case Ending.TIE ->
          "A tie: " + (names.size() == 2 ? "both" : "all") + " run out in round " + round + ".";
      case Ending.SHARED ->
          "Shared: "
              + those.apply(player -> before[player] > 0 && after[player] == 0)
              + " run out "
              + (game.rules().firstWins() ? "first" : "last")
              + ", in round "
              + round
              + ".";
      default ->
          names.get(winner)
              + " wins in round "
              + round
              + (after[winner] > 0 ? ", with " + after[winner] + " left." : ", by running out.");
    };
  }
}
