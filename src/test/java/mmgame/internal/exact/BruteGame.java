package mmgame.internal.exact;

import static mmgame.internal.exact.BruteRolls.sure;
import static mmgame.internal.exact.BruteRolls.then;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Rational;

/**
 * Any small game, by the words of its rules and plain Gaussian elimination. It uses no code of the
 * model.
 */
final class BruteGame {
  private final Game game;
  private final List<Seat> players = new ArrayList<>();

  /**
   * The stocks as a round begins, or how the game ended: "tie", "shared", "unfinished" or a
   * winner's number.
   */
  private record State(List<Long> stocks, long round, String ending) {}

  private BruteGame(Game game) {
    this.game = game;
    game.seats().forEach(seat -> players.addAll(Collections.nCopies(seat.count(), seat)));
  }

  static Solution solve(Game game) {
    return new BruteGame(game).solve();
  }

  private Solution solve() {
    Map<State, Map<State, Rational>> rows = new LinkedHashMap<>();
    State start = new State(players.stream().map(Seat::start).toList(), 1, "");
    for (Deque<State> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
      State state = open.remove();
      if (state.ending.isEmpty() && !rows.containsKey(state)) {
        rows.put(state, round(state));
        open.addAll(rows.get(state).keySet());
      }
    }
    // A row's entry for this key counts rounds. The start is copied, so that its row survives.
    State rounds = ended("rounds");
    rows.values().forEach(row -> row.put(rounds, Rational.ONE));
    rows.put(ended("start"), new HashMap<>(sure(start)));
    for (State state : List.copyOf(rows.keySet()).subList(0, rows.size() - 1)) {
      Map<State, Rational> row = rows.remove(state);
      Rational leaving = Objects.requireNonNullElse(row.remove(state), Rational.ZERO).complement();
      Map<State, Rational> onward =
          leaving.signum() == 0
              ? sure(ended("unfinished"))
              : then(
                  sure(row),
                  all ->
                      all.entrySet().stream()
                          .collect(
                              Collectors.toMap(
                                  Map.Entry::getKey, entry -> entry.getValue().over(leaving))));
      for (Map<State, Rational> other : rows.values()) {
        Rational reach = other.remove(state);
        if (reach != null) {
          onward.forEach((to, chance) -> other.merge(to, chance.times(reach), Rational::plus));
        }
      }
    }
    Function<String, Rational> value =
        ending -> rows.get(ended("start")).getOrDefault(ended(ending), Rational.ZERO);
    List<Rational> wins = new ArrayList<>();
    int player = 0;
    for (Seat seat : game.seats()) {
      wins.add(value.apply(String.valueOf(player)));
      player += seat.count();
    }
    return Solution.ofFractions(
        new Outcomes<>(
            value.apply("tie"),
            wins,
            value.apply("shared"),
            value.apply("unfinished"),
            value.apply("rounds")),
        "brute",
        value.apply("unfinished").signum() > 0 && !game.rules().hasLastRound());
  }

  private static State ended(String ending) {
    return new State(List.of(), 0, ending);
  }

  private Map<State, Rational> round(State from) {
    return then(
        named(game.rules().shared(), view(from, 0, Map.of())),
        shared -> {
          Map<State, Rational> states = sure(from);
          for (int i = 0; i < players.size(); i++) {
            int player = i;
            states =
                then(
                    states,
                    state -> move(game.rules().inTurns() ? state : from, state, player, shared));
          }
          return then(states, state -> sure(close(from, state)));
        });
  }

  private Map<State, Rational> move(
      State seen, State state, int player, Map<String, List<Rational>> shared) {
    if (!state.ending.isEmpty() || seen.stocks.get(player) == 0) {
      return sure(state);
    }
    Hand hand = players.get(player).hand();
    int target = game.rules().hits() ? 1 - player : player;
    return then(
        then(
            named(hand.names(), view(seen, player, shared)),
            names -> new BruteRolls(names).values(hand.rolls().get(hand.rolls().size() - 1))),
        bite -> {
          List<Long> stocks = new ArrayList<>(state.stocks);
          stocks.set(target, Math.max(0, stocks.get(target) - bite.longValue()));
          State after = new State(stocks, state.round, "");
          return sure(game.rules().inTurns() ? judged(state, after) : after);
        });
  }

  private State close(State from, State state) {
    State judged = state.ending.isEmpty() ? judged(from, state) : state;
    if (!judged.ending.isEmpty()) {
      return judged;
    }
    return from.round == game.rules().lastRound()
        ? ended("unfinished")
        : new State(state.stocks, game.rules().hasLastRound() ? from.round + 1 : 1, "");
  }

  private State judged(State before, State after) {
    int out = Collections.frequency(after.stocks, 0L);
    if (game.rules().firstWins() || players.size() == 1) {
      return out == 0
          ? after
          : ended(
              out == 1
                  ? String.valueOf(after.stocks.indexOf(0L))
                  : out == players.size() ? "tie" : "shared");
    }
    if (out == players.size()) {
      return ended(before.stocks.contains(0L) ? "shared" : "tie");
    }
    return out == players.size() - 1
        ? ended(String.valueOf(after.stocks.indexOf(Collections.max(after.stocks))))
        : after;
  }

  private Map<String, List<Rational>> view(
      State state, int player, Map<String, List<Rational>> shared) {
    Map<String, List<Rational>> names = new HashMap<>(shared);
    BiConsumer<String, Integer> stock =
        (prefix, whose) -> {
          names.put(prefix + "left", List.of(Rational.of(state.stocks.get(whose))));
          names.put(
              prefix + "eaten",
              List.of(Rational.of(players.get(whose).start() - state.stocks.get(whose))));
        };
    stock.accept("", player);
    stock.accept("other.", (player + 1) % players.size());
    IntStream.range(0, players.size())
        .forEach(whose -> stock.accept(Game.letter(whose) + ".", whose));
    names.put("round_number", List.of(Rational.of(state.round)));
    return names;
  }

  private static Map<Map<String, List<Rational>>, Rational> named(
      List<Named> names, Map<String, List<Rational>> known) {
    Map<Map<String, List<Rational>>, Rational> all = sure(known);
    for (Named named : names) {
      all =
          then(
              all,
              before ->
                  then(
                      new BruteRolls(before).pools(named.roll()),
                      pool -> {
                        Map<String, List<Rational>> after = new HashMap<>(before);
                        after.put(named.name(), pool);
                        return sure(after);
                      }));
    }
    return all;
  }
}
