package mmgame.internal.exact.referee;

import static mmgame.internal.exact.referee.Odds.sure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import mmgame.internal.exact.referee.PlainRules.End;
import mmgame.internal.exact.referee.PlainRules.Look;
import mmgame.internal.exact.referee.PlainRules.Moved;
import mmgame.internal.exact.referee.PlainRules.Node;
import mmgame.internal.exact.referee.PlainRules.Table;
import mmgame.internal.game.rules.EndTest;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** What follows the bites of a step, read straight off the rules. */
record PlainEndings(Game game, Rules rules, List<Seat> players, PlainRules plain, Odds odds) {
  private static final End UNFINISHED = new End("unfinished");

  /** The stocks may end the game, then the tests may, then a stop, and else play goes on. */
  Map<Node, Rational> after(Table before, Moved moved) {
    Table now = moved.table();
    if (judged(before, now) instanceof End end) {
      return paid(end, moved, now);
    }
    Map<Map<Integer, Boolean>, Rational> tried = sure(Map.of());
    for (int player : plain.movers(before)) {
      if (now.stocks().get(player) > 0) {
        for (EndTest test : players.get(player).hand().tests()) {
          tried = odds.then(tried, held -> tried(test, player, held, moved));
        }
      }
    }
    return odds.then(tried, held -> afterTests(before, moved, held));
  }

  /** {@code held} has the players who have won, as true, and those who have lost. */
  private Map<Map<Integer, Boolean>, Rational> tried(
      EndTest test, int player, Map<Integer, Boolean> held, Moved moved) {
    if (held.containsKey(player)) {
      return sure(held);
    }
    Map<Integer, Boolean> more = new HashMap<>(held);
    more.put(player, test.wins());
    return odds.then(
        plain.rolls(seen(moved, moved.table(), player)).numbers(test.roll()),
        value -> sure(value.signum() != 0 ? more : held));
  }

  private Map<Node, Rational> afterTests(Table before, Moved moved, Map<Integer, Boolean> held) {
    Table now = moved.table();
    List<Integer> winners = held.keySet().stream().filter(held::get).toList();
    if (!winners.isEmpty()) {
      String several = winners.size() == players.size() ? "tie" : "shared";
      return paid(new End(winners.size() == 1 ? winners.get(0).toString() : several), moved, now);
    }
    List<Long> stocks = new ArrayList<>(now.stocks());
    held.keySet().forEach(loser -> stocks.set(loser, 0L));
    int in = players.size() - Collections.frequency(stocks, 0L);
    if (in == 0) {
      String together = before.stocks().contains(0L) ? "shared" : "tie";
      return paid(new End(players.size() == 1 ? "loss" : together), moved, now);
    }
    if (in == 1 && !held.isEmpty()) {
      return paid(new End(String.valueOf(stocks.indexOf(Collections.max(stocks)))), moved, now);
    }
    Table next = new Table(stocks, now.starts(), now.names(), now.mover(), now.round());
    return odds.then(
        goingOn(next, seen(moved, next, next.mover())),
        node -> {
          if (node instanceof Table opening && opening.mover() < 0 && rules.scoring().isLongRun()) {
            return odds.then(
                paid(UNFINISHED, moved, next), end -> sure(new Look((End) end, opening)));
          }
          return node instanceof End end ? paid(end, moved, next) : sure(node);
        });
  }

  private Map<String, List<Rational>> seen(Moved moved, Table table, int player) {
    Map<String, List<Rational>> seen = plain.view(table, player);
    seen.putAll(moved.own().getOrDefault(player, Map.of()));
    return seen;
  }

  private Map<Node, Rational> paid(End end, Moved moved, Table table) {
    Map<String, List<Rational>> seen = seen(moved, table, table.mover());
    BiConsumer<String, String> ending =
        (name, how) -> seen.put("@" + name, List.of(Rational.of(end.name().equals(how) ? 1 : 0)));
    List.of("tie", "shared", "unfinished", "loss").forEach(name -> ending.accept(name, name));
    for (int seat = 0, first = 0;
        seat < game.seats().size();
        first += game.seats().get(seat++).count()) {
      ending.accept("win_" + (char) ('a' + seat), String.valueOf(first));
    }
    Map<End, Rational> ends = sure(end);
    for (Reward reward : rules.scoring().rewards()) {
      ends = odds.then(ends, unpaid -> paying(unpaid, reward, seen));
    }
    return Map.copyOf(ends);
  }

  /** No measure is rolled once the condition has failed. */
  private Map<End, Rational> paying(End end, Reward reward, Map<String, List<Rational>> seen) {
    if (Rational.ZERO.equals(end.paid().get("given"))) {
      return sure(end.paying(reward.name(), Rational.ZERO));
    }
    PlainRolls rolls =
        plain.rolls(seen).with("@score", List.of(end.paid().getOrDefault("score", Rational.ZERO)));
    return odds.then(
        rolls.numbers(reward.roll()),
        amount ->
            sure(
                end.paying(
                    reward.name(),
                    reward.name().equals("given") && amount.signum() != 0
                        ? Rational.ONE
                        : amount)));
  }

  private Map<Node, Rational> goingOn(Table now, Map<String, List<Rational>> seen) {
    Function<Optional<Expression>, Map<Rational, Rational>> test =
        roll -> roll.map(plain.rolls(seen)::numbers).orElse(sure(Rational.ZERO));
    Optional<Expression> again =
        players.get(now.mover()).hand().again().filter(roll -> now.stocks().get(now.mover()) > 0);
    return odds.then(
        test.apply(rules.until()),
        stop ->
            stop.signum() != 0
                ? sure(UNFINISHED)
                : odds.then(
                    test.apply(again), more -> sure(more.signum() != 0 ? now : passed(now))));
  }

  private Node passed(Table now) {
    int next = rules.inTurns() ? plain.nextIn(now, now.mover() + 1) : -1;
    if (next >= 0) {
      return now.with(now.names(), next);
    }
    if (now.round() == rules.lastRound()) {
      return UNFINISHED;
    }
    Map<String, List<Rational>> names = new HashMap<>(now.names());
    rules.shared().stream()
        .filter(named -> named.from().isEmpty())
        .forEach(named -> names.remove(named.name()));
    return new Table(
        now.stocks(),
        now.starts(),
        names,
        -1,
        rules.hasLastRound() || game.usesRound() ? now.round() + 1 : 1);
  }

  private Node judged(Table before, Table after) {
    int out = Collections.frequency(after.stocks(), 0L);
    if (rules.firstWins() || players.size() == 1) {
      List<Integer> first =
          IntStream.range(0, players.size())
              .filter(player -> before.stocks().get(player) > 0 && after.stocks().get(player) == 0)
              .boxed()
              .toList();
      if (first.size() <= 1) {
        return first.isEmpty() ? after : new End(first.get(0).toString());
      }
      return new End(first.size() == players.size() ? "tie" : "shared");
    }
    if (out == players.size()) {
      return new End(before.stocks().contains(0L) ? "shared" : "tie");
    }
    return out == players.size() - 1
        ? new End(String.valueOf(after.stocks().indexOf(Collections.max(after.stocks()))))
        : after;
  }
}
