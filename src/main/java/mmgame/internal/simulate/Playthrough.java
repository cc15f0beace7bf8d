package mmgame.internal.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.Point;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Toss;

/**
 * One game, round by round.
 *
 * @param players their names: A, B, or A1, A2 at a seat of several
 * @param rounds for each round, what each player did
 * @param verdict how it ended, in words
 */
public record Playthrough(
    List<String> players, List<Long> starts, List<List<Turn>> rounds, String verdict) {
  private static final int MAX_ROUNDS = 10_000;
  private static final int MAX_PLAYERS = 100;

  /** What the tosses showed, such as "H T 4", what she ate, and what she then had left. */
  public record Turn(String tosses, long eaten, long left) {}

  public static Playthrough of(Point point, long seed) {
    Game game = point.game();
    if (game.players() > MAX_PLAYERS || game.isEndless()) {
      throw new BadInputException(
          "play is limited to 100 players with finite starts. Use simulate or exact.");
    }
    List<Player> players = new ArrayList<>();
    RandomStreams streams = RandomStreams.of(point, seed);
    for (int s = 0; s < game.seats().size(); s++) {
      Seat seat = game.seats().get(s);
      PlainPlayer hand = new PlainPlayer(seat);
      for (int i = 1; i <= seat.count(); i++) {
        String name =
            Game.letter(s).toUpperCase(Locale.ROOT) + (seat.count() > 1 ? String.valueOf(i) : "");
        players.add(new Player(name, seat, hand, streams.random(-1, players.size())));
      }
    }
    List<List<Turn>> rounds = new ArrayList<>();
    List<Player> before = players;
    List<Player> playing = players;
    while (playing.size() > 1 && !playing.stream().allMatch(Player::isStuck)) {
      if (rounds.size() == MAX_ROUNDS) {
        throw new BadInputException(
            "This game ran past the limit of 10,000 rounds for play. Use smaller starts, larger"
                + " chances, or simulate.");
      }
      rounds.add(players.stream().map(Player::play).toList());
      before = playing;
      playing = players.stream().filter(player -> player.left > 0).toList();
    }
    return new Playthrough(
        players.stream().map(player -> player.name).toList(),
        players.stream().map(player -> player.seat.start()).toList(),
        rounds,
        verdict(players, before, playing, rounds.size()));
  }

  private static String verdict(
      List<Player> all, List<Player> before, List<Player> playing, int round) {
    if (playing.size() > 1) {
      return "The game never ends: " + names(playing) + " cannot eat.";
    }
    if (playing.size() == 1) {
      return names(playing)
          + " wins in round "
          + round
          + ", with "
          + playing.get(0).left
          + " left.";
    }
    return before.size() == all.size()
        ? "A tie: " + (all.size() == 2 ? "both" : "all") + " run out in round " + round + "."
        : "Shared: " + names(before) + " run out last, in round " + round + ".";
  }

  private static String names(List<Player> players) {
    return players.stream().map(player -> player.name).collect(Collectors.joining(" and "));
  }

  /** A player at the table. */
  private static final class Player {
    final String name;
    final Seat seat;
    final PlainPlayer hand;
    final RandomStream random;
    long left;

    Player(String name, Seat seat, PlainPlayer hand, RandomStream random) {
      this.name = name;
      this.seat = seat;
      this.hand = hand;
      this.random = random;
      this.left = seat.start();
    }

    boolean isStuck() {
      return hand.isStuck(seat.start() - left);
    }

    Turn play() {
      if (left == 0) {
        return new Turn("", 0, 0);
      }
      List<Toss> tosses = seat.hand().tosses();
      long[] shown = new long[tosses.size()];
      long eaten = Math.min(left, hand.toss(random, seat.start() - left, shown));
      left -= eaten;
      StringJoiner faces = new StringJoiner(" ");
      for (int i = 0; i < shown.length; i++) {
        faces.add(
            tosses.get(i) instanceof Toss.Coin
                ? (shown[i] > 0 ? "H" : "T")
                : String.valueOf(shown[i]));
      }
      return new Turn(faces.toString(), eaten, left);
    }
  }
}
