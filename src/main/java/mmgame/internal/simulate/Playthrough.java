package mmgame.internal.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mmgame.internal.exact.choice.Advice;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.model.Moves;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Scoring;
import mmgame.internal.game.selection.Point;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * One game, round by round.
 *
 * @param players their names: A, B, or A1, A2 at a seat of several
 * @param remembered what is remembered as it begins
 * @param rounds for each round, what happened in it; a player who moves again begins another entry
 * @param ending an {@link Ending}
 * @param verdict how it ended, in words
 */
public record Playthrough(
    List<String> players,
    List<Long> starts,
    String remembered,
    List<Round> rounds,
    int ending,
    String verdict,
    List<Payment> payments) {
  private static final int MAX_ROUNDS = 10_000;
  private static final int MAX_PLAYERS = 100;

  /** What the shared dice showed, and each player's turn. */
  public record Round(long number, String shared, List<Turn> turns) {}

  /**
   * What her dice showed, such as "H T 4", what her roll took, what she had left after the round,
   * and what she and the table remembered after her move.
   */
  public record Turn(boolean moved, String tosses, long eaten, long left, String remembered) {}

  /** What a reward came to, and what its own dice showed. */
  public record Payment(Expression amount, String faces) {
    private String inWords(Scoring scoring, int number) {
      Reward reward = scoring.rewards().get(number);
      String lead =
          reward.isMeasure()
              ? " " + reward.label() + " is "
              : scoring.isCost() ? " It costs " : " It scores ";
      return lead
          + Spelling.shorten(amount.toString(), 60)
          + (faces.isEmpty() ? "." : ", rolled as " + faces + ".");
    }
  }

  /** A user who makes one player's choices. */
  public interface Guest {
    int player();

    /** The place of her option. */
    int pick(Advice advice);

    /** Hears of each move as it is finished. */
    void sees(long round, String player, String shared, Turn turn);
  }

  public static Playthrough of(Point point, long seed, Cancellation cancellation) {
    return of(point, seed, Optional.empty(), cancellation);
  }

  public static Playthrough of(
      Point point, long seed, Optional<Guest> guest, Cancellation cancellation) {
    Game game = point.game();
    game.refuseLongRun("be played");
    if (game.players() > MAX_PLAYERS || game.isEndless()) {
      throw new BadInputException(
          "play is limited to 100 players with finite starts. Use simulate or exact.");
    }
    Match match = new Match(point, seed, guest, cancellation);
    Layout layout = match.model.layout;
    long[] state = match.state;
    if (!layout.opensRound(state)) {
      match.clearDice();
      match.step();
    }
    String remembered = match.memory(-1);
    long[] start = state.clone();
    long[] before = start;
    int ending = Ending.NONE;
    long round = 0;
    List<Round> rounds = new ArrayList<>();
    while (ending == Ending.NONE && !layout.isOver(state) && !match.isTrapped(rounds.size())) {
      if (rounds.size() == MAX_ROUNDS) {
        throw new BadInputException(
            "This game ran past the limit of 10,000 rounds for play. Use smaller starts, larger"
                + " chances, or simulate.");
      }
      before = state.clone();
      round += layout.opensRound(state) ? 1 : 0;
      match.clearDice();
      List<Turn> turns = new ArrayList<>();
      ending = playOn(game, match, round, guest, turns);
      rounds.add(new Round(round, match.dice.get(0).faces(), turns));
    }
    boolean byTest = match.tested;
    StringBuilder paid = new StringBuilder();
    List<Payment> payments = new ArrayList<>();
    for (int reward = 0;
        reward < layout.rewards.size() && layout.isOver(state) && ending == Ending.NONE;
        reward++) {
      match.clearDice();
      ending = match.step();
      Payment payment = new Payment(match.paid.get(reward), match.dice.get(0).faces());
      payments.add(payment);
      paid.append(reward == layout.given ? "" : payment.inWords(game.rules().scoring(), reward));
    }
    paid.append(
        layout.given >= 0 && match.paid.get(layout.given).equals(Numbers.ZERO)
            ? " It does not meet the condition."
            : "");
    List<String> names =
        IntStream.range(0, layout.players()).mapToObj(player -> name(layout, player)).toList();
    return new Playthrough(
        names,
        Arrays.stream(start, 0, layout.players()).boxed().toList(),
        remembered,
        rounds,
        ending,
        (ending == Ending.NONE || ending == Ending.UNFINISHED || !byTest
                ? verdict(game, ending, names, before, state, round)
                : verdictOfTests(ending, names, round))
            + paid,
        payments);
  }

  /** Plays until the round is over, or someone is to move a second time. Returns the ending. */
  private static int playOn(
      Game game, Match match, long round, Optional<Guest> guest, List<Turn> turns) {
    Moves moves = match.model.moves();
    Layout layout = moves.layout;
    long[] state = match.state;
    Map<Integer, Turn> moved = new HashMap<>();
    int ending;
    do {
      long[] from = state.clone();
      ending = match.step();
      for (int player = 0; player < layout.players() && !layout.isMidMove(state); player++) {
        if (moves.moves(from, player)) {
          int target = game.rules().target(player);
          Turn turn =
              new Turn(
                  true,
                  match.dice.get(player + 1).faces(),
                  from[target] - state[target],
                  state[target],
                  match.memory(player));
          String name = name(layout, player);
          guest.ifPresent(user -> user.sees(round, name, match.dice.get(0).faces(), turn));
          moved.put(player, turn);
        }
      }
    } while (ending == Ending.NONE
        && !layout.isOver(state)
        && !layout.opensRound(state)
        && moved.keySet().stream().noneMatch(player -> moves.moves(state, player)));
    for (int player = 0; player < layout.players(); player++) {
      Turn turn = moved.getOrDefault(player, new Turn(false, "", 0, 0, ""));
      turns.add(
          new Turn(
              turn.moved,
              match.dice.get(player + 1).faces(),
              turn.eaten,
              state[player],
              turn.remembered));
    }
    return ending;
  }

  private static String name(Layout layout, int player) {
    return layout.nameOf(player).toUpperCase(Locale.ROOT);
  }

  private static String verdictOfTests(int ending, List<String> names, long round) {
    String how =
        switch (ending) {
          case Ending.TIE -> "A tie: all win, or all lose,";
          case Ending.SHARED -> "Shared: several win, or the last lose together,";
          case Ending.LOSS -> names.get(0) + " loses";
          default -> names.get(Ending.winner(ending)) + " wins";
        };
    return how + " in round " + round + ".";
  }

  private static String verdict(
      Game game, int ending, List<String> names, long[] before, long[] after, long round) {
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
              + (game.hasEndTests()
                  ? " can neither win nor lose."
                  : game.mayGiveBack() || !game.isBasic() ? " cannot run out." : " cannot eat.");
      case Ending.UNFINISHED ->
          round == game.rules().lastRound()
              ? "Unfinished: the game is still going after round " + round + "."
              : "Unfinished: 'until' stops the game in round " + round + ".";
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
