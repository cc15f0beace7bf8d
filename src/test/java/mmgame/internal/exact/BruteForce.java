package mmgame.internal.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Toss;
import mmgame.internal.number.Rational;

/** The rules, word for word, over the joint state in plain fractions. It uses no solver's code. */
final class BruteForce {
  private final List<Seat> players = new ArrayList<>();
  private final Map<List<Long>, List<Rational>> known = new HashMap<>();

  static Outcomes<Rational> solve(Game game) {
    BruteForce brute = new BruteForce();
    game.seats().forEach(seat -> brute.players.addAll(Collections.nCopies(seat.count(), seat)));
    List<Rational> all = brute.from(brute.players.stream().map(Seat::start).toList());
    List<Rational> wins = new ArrayList<>();
    int player = 4;
    for (Seat seat : game.seats()) {
      wins.add(all.get(player));
      player += seat.count();
    }
    return new Outcomes<>(all.get(0), wins, all.get(1), all.get(2), all.get(3));
  }

  /** Tie, shared, unfinished, rounds, and each player's win. */
  private List<Rational> from(List<Long> state) {
    if (known.containsKey(state)) {
      return known.get(state);
    }
    Map<List<Long>, Rational> moves = moves(state);
    Rational moving = moves.getOrDefault(state, Rational.ZERO).complement();
    moves.remove(state);
    List<Rational> result = sure(moving.signum() == 0 ? 2 : 3);
    for (Map.Entry<List<Long>, Rational> move : moves.entrySet()) {
      List<Long> next = move.getKey();
      long playing = next.stream().filter(left -> left > 0).count();
      List<Rational> after =
          playing > 1
              ? from(next)
              : sure(
                  playing == 1
                      ? 4 + next.indexOf(Collections.max(next))
                      : state.contains(0L) ? 1 : 0);
      for (int i = 0; i < result.size(); i++) {
        result.set(i, result.get(i).plus(after.get(i).times(move.getValue())));
      }
    }
    result.replaceAll(value -> moving.signum() == 0 ? value : value.over(moving));
    known.put(state, result);
    return result;
  }

  private List<Rational> sure(int outcome) {
    List<Rational> result = new ArrayList<>(Collections.nCopies(4 + players.size(), Rational.ZERO));
    result.set(outcome, Rational.ONE);
    return result;
  }

  private Map<List<Long>, Rational> moves(List<Long> state) {
    Map<List<Long>, Rational> moves = new HashMap<>(Map.of(state, Rational.ONE));
    for (int player = 0; player < players.size(); player++) {
      Seat seat = players.get(player);
      long left = state.get(player);
      for (Toss toss : left == 0 ? List.<Toss>of() : seat.hand().tosses().orElseThrow()) {
        Map<List<Long>, Rational> next = new HashMap<>();
        for (Map.Entry<List<Long>, Rational> move : moves.entrySet()) {
          for (Map.Entry<Long, Rational> side : sides(toss, seat.start() - left, left)) {
            List<Long> after = new ArrayList<>(move.getKey());
            after.set(player, Math.max(0, after.get(player) - side.getKey()));
            next.merge(after, move.getValue().times(side.getValue()), Rational::plus);
          }
        }
        next.values().removeIf(chance -> chance.signum() == 0);
        moves = next;
      }
    }
    return moves;
  }

  private static List<Map.Entry<Long, Rational>> sides(Toss toss, long eaten, long left) {
    if (toss instanceof Toss.Coin coin) {
      Rational heads = coin.chance().exactlyAt(eaten, left);
      return List.of(Map.entry(coin.bite(), heads), Map.entry(0L, heads.complement()));
    }
    List<Long> faces =
        toss instanceof Toss.Die die
            ? LongStream.rangeClosed(1, die.sides()).boxed().toList()
            : ((Toss.Faces) toss).bites();
    return faces.stream().map(bite -> Map.entry(bite, Rational.of(1, faces.size()))).toList();
  }
}
