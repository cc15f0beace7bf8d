package mmgame.internal.exact.referee;

import static java.util.Objects.requireNonNull;
import static mmgame.internal.exact.referee.Odds.sure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import mmgame.internal.game.roll.ChoiceRoll;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** The rules, read straight off a game: every way in which a step can go. */
final class PlainRules {

  final List<Seat> players = new ArrayList<>();
  private final Game game;
  private final Rules rules;
  private final Odds odds;

  /** Whether an exploding die was cut off. */
  boolean rounded;

  sealed interface Node {}

  /**
   * How the game stands between two steps. Where rounds are not told apart, each counts as the
   * first.
   *
   * @param names what is remembered, a player's as in "0.t", and this round's shared names
   * @param mover who moves next, or -1 as a round begins
   */
  record Table(
      List<Long> stocks,
      List<Long> starts,
      Map<String, List<Rational>> names,
      int mover,
      long round)
      implements Node {
    Table with(Map<String, List<Rational>> others, int next) {
      return new Table(stocks, starts, others, next, round);
    }
  }

  /** A player is to choose her name with this number, and knows these. */
  record Choice(Table table, int player, int name, Map<String, List<Rational>> known)
      implements Node {}

  /** "tie", "shared", "unfinished", "loss" or the winner's number, and what the game paid. */
  record End(String name, Map<String, Rational> paid) implements Node {
    End(String name) {
      this(name, Map.of());
    }

    End paying(String reward, Rational amount) {
      Map<String, Rational> all = new HashMap<>(paid);
      all.put(reward, amount);
      return new End(name, all);
    }
  }

  /** In the long run: what the game would pay if it were stopped here, and how it goes on. */
  record Look(End end, Table next) implements Node {}

  /** The same node in a second copy of the game, which is entered once from each round's start. */
  record Counted(Node node) implements Node {}

  PlainRules(Game game, Odds odds) {
    this.game = game;
    this.rules = game.rules();
    this.odds = odds;
    for (Seat seat : game.seats()) {
      odds.spend(Math.pow(seat.count(), 4));
      players.addAll(Collections.nCopies(seat.count(), seat));
    }
  }

  Map<Node, Rational> starts() {
    Map<Table, Rational> tables =
        odds.then(
            named(firsts(rules.shared()), Map.of()),
            shared -> sure(new Table(List.of(), List.of(), shared, -1, 1)));
    for (int i = 0; i < players.size(); i++) {
      int player = i;
      tables = odds.then(tables, table -> seated(table, player));
    }
    return odds.then(tables, table -> sure(table));
  }

  private static List<Named> firsts(List<Named> names) {
    return names.stream()
        .filter(named -> named.from().isPresent())
        .map(named -> new Named(named.name(), named.from().orElseThrow()))
        .toList();
  }

  /** The table with one more player, with her start and first values. */
  private Map<Table, Rational> seated(Table table, int player) {
    Seat seat = players.get(player);
    Expression roll = seat.rolledStart().orElse(new Expression.Constant(Rational.of(seat.start())));
    return odds.then(
        rolls(Map.of()).numbers(roll),
        start ->
            odds.then(
                named(firsts(seat.hand().names()), table.names),
                own -> {
                  List<Long> stocks = new ArrayList<>(table.stocks);
                  stocks.add(PlainRolls.whole(start, 1));
                  return sure(
                      new Table(stocks, stocks, remembering(table.names, player, own), -1, 1));
                }));
  }

  /** The table's names, with what a player remembers or sets of her own. */
  private Map<String, List<Rational>> remembering(
      Map<String, List<Rational>> names, int player, Map<String, List<Rational>> own) {
    Map<String, List<Rational>> after = new HashMap<>(names);
    for (Named named : players.get(player).hand().names()) {
      List<Rational> value = own.get(named.name());
      if (value != null && (named.from().isPresent() || names.containsKey(named.name()))) {
        after.put((named.from().isPresent() ? player + "." : "") + named.name(), value);
      }
    }
    return after;
  }

  Map<Node, Rational> step(Table table) {
    if (table.mover >= 0) {
      int first = movers(table).stream().filter(this::chooses).findFirst().orElse(table.mover);
      return rollOn(table, first, 0, view(table, first));
    }
    return odds.then(
        named(rules.shared(), view(table, 0)),
        rolled -> {
          Map<String, List<Rational>> names = new HashMap<>(table.names);
          rules
              .shared()
              .forEach(named -> names.put(named.name(), requireNonNull(rolled.get(named.name()))));
          return step(table.with(names, nextIn(table, 0)));
        });
  }

  boolean chooses(int player) {
    return players.get(player).hand().names().stream().anyMatch(PlainRules::isChoice);
  }

  private static boolean isChoice(Named named) {
    return named.roll() instanceof ChoiceRoll;
  }

  List<Integer> movers(Table table) {
    return IntStream.range(0, players.size())
        .filter(player -> rules.inTurns() ? player == table.mover : table.stocks.get(player) > 0)
        .boxed()
        .toList();
  }

  /**
   * Rolls a player's names from this one on. At a choice it stops, and else all make their moves.
   */
  private Map<Node, Rational> rollOn(
      Table table, int player, int from, Map<String, List<Rational>> known) {
    List<Named> names = players.get(player).hand().names();
    List<Named> rolled = names.stream().skip(from).takeWhile(named -> !isChoice(named)).toList();
    int to = from + rolled.size();
    Map<Map<String, List<Rational>>, Rational> all = named(rolled, known);
    return to < names.size()
        ? odds.then(all, own -> sure(new Choice(table, player, to, own)))
        : odds.then(
            moves(table, player, all),
            moved -> new PlainEndings(game, rules, players, this, odds).after(table, moved));
  }

  /** What each option of a choice leads to. */
  List<Map<Node, Rational>> options(Choice choice) {
    Named named = players.get(choice.player).hand().names().get(choice.name);
    List<Map<Node, Rational>> rows = new ArrayList<>();
    for (List<Rational> option : options(named.name(), (ChoiceRoll) named.roll(), choice.known)) {
      Map<String, List<Rational>> known = new HashMap<>(choice.known);
      known.put(named.name(), option);
      rows.add(rollOn(choice.table, choice.player, choice.name + 1, known));
    }
    return rows;
  }

  private Set<List<Rational>> options(
      String name, ChoiceRoll roll, Map<String, List<Rational>> known) {
    Function<Expression, List<Rational>> pool =
        part -> rolls(known).pools(part).keySet().iterator().next();
    Set<List<Rational>> options = new LinkedHashSet<>();
    if (roll.is(Form.CHOOSE)) {
      for (Entry entry : roll.offer()) {
        List<Rational> numbers =
            entry
                .last()
                .map(last -> rolls(known).range(entry.first(), last).keySet().iterator().next())
                .orElseGet(() -> List.of(sum(pool.apply(entry.first()))));
        numbers.forEach(number -> options.add(List.of(number)));
      }
    } else if (roll.is(Form.ONE_OF)) {
      pool.apply(roll.offer().get(0).first()).forEach(member -> options.add(List.of(member)));
    } else {
      List<Rational> members = pool.apply(roll.offer().get(0).first());
      odds.spend(Math.pow(2, members.size()));
      for (int bits = 0; bits < 1 << members.size(); bits++) {
        options.add(BitSet.valueOf(new long[] {bits}).stream().mapToObj(members::get).toList());
      }
    }
    options.removeIf(
        option ->
            rolls(known).with(name, option).numbers(roll.condition()).containsKey(Rational.ZERO));
    if (options.isEmpty()) {
      throw new Odds.Declined("a player has no option");
    }
    return options;
  }

  /** The values of a name that is rolled, or that a habit chooses. */
  private Map<List<Rational>, Rational> values(Named named, Map<String, List<Rational>> known) {
    if (!named.roll().is(Form.HABIT)) {
      return rolls(known).pools(named.roll());
    }
    Set<List<Rational>> options = options(named.name(), (ChoiceRoll) named.roll().first(), known);
    if (options.size() == 1) {
      return sure(options.iterator().next());
    }
    return odds.then(
        rolls(known).pools(named.roll().last()),
        pool -> {
          List<Rational> picked = named.roll().first().is(Form.SOME_OF) ? pool : List.of(sum(pool));
          PlainRolls.check(options.contains(picked), picked);
          return sure(picked);
        });
  }

  private static Rational sum(List<Rational> pool) {
    return pool.stream().reduce(Rational.ZERO, Rational::plus);
  }

  int nextIn(Table table, int from) {
    return IntStream.range(from, players.size())
        .filter(player -> table.stocks.get(player) > 0)
        .findFirst()
        .orElse(-1);
  }

  /** A table after some bites, and by player the names of that move that a later roll reads. */
  record Moved(Table table, Map<Integer, Map<String, List<Rational>>> own) {}

  /**
   * The move of one player or, where all move at once, of each who is in. One has her names
   * already.
   */
  private Map<Moved, Rational> moves(
      Table before, int ready, Map<Map<String, List<Rational>>, Rational> hers) {
    Map<Moved, Rational> all = sure(new Moved(before, Map.of()));
    for (int player : movers(before)) {
      Hand hand = players.get(player).hand();
      Map<Map<String, List<Rational>>, Rational> names =
          player == ready ? hers : named(hand.names(), view(before, player));
      all =
          odds.then(
              all,
              moved ->
                  odds.then(
                      names,
                      own ->
                          odds.then(
                              rolls(own).numbers(hand.bite()),
                              bite -> sure(bitten(moved, player, own, bite)))));
    }
    return all;
  }

  private Moved bitten(Moved moved, int player, Map<String, List<Rational>> own, Rational bite) {
    Table table = moved.table;
    int target = rules.hits() ? 1 - player : player;
    List<Long> stocks = new ArrayList<>(table.stocks);
    stocks.set(target, Math.max(0, stocks.get(target) - PlainRolls.whole(bite, (long) -1e15)));
    Hand hand = players.get(player).hand();
    Map<Integer, Map<String, List<Rational>>> read = new HashMap<>(moved.own);
    if (players.size() == 1 || hand.again().isPresent() || !hand.tests().isEmpty()) {
      Map<String, List<Rational>> hers = new HashMap<>(own);
      hers.keySet().retainAll(hand.names().stream().map(Named::name).toList());
      read.put(player, hers);
    }
    return new Moved(
        new Table(
            stocks, table.starts, remembering(table.names, player, own), table.mover, table.round),
        read);
  }

  /** What the names stand for, as one player sees the table. */
  Map<String, List<Rational>> view(Table table, int player) {
    Map<String, List<Rational>> names = new HashMap<>(table.names);
    BiConsumer<String, Integer> stock =
        (prefix, whose) -> {
          long left = table.stocks.get(whose);
          names.put(prefix + "left", List.of(Rational.of(left)));
          names.put(prefix + "eaten", List.of(Rational.of(table.starts.get(whose) - left)));
          for (Named named : firsts(players.get(whose).hand().names())) {
            names.put(
                prefix + named.name(), requireNonNull(table.names.get(whose + "." + named.name())));
          }
        };
    stock.accept("", player);
    stock.accept("other.", (player + 1) % players.size());
    int first = 0;
    for (int seat = 0; seat < game.seats().size(); seat++) {
      stock.accept((char) ('a' + seat) + ".", first);
      first += game.seats().get(seat).count();
    }
    names.put("round_number", List.of(Rational.of(table.round)));
    return names;
  }

  private Map<Map<String, List<Rational>>, Rational> named(
      List<Named> names, Map<String, List<Rational>> known) {
    Map<Map<String, List<Rational>>, Rational> all = sure(known);
    for (Named named : names) {
      all =
          odds.then(
              all,
              before ->
                  odds.then(
                      values(named, before),
                      pool -> {
                        odds.spend(before.size());
                        Map<String, List<Rational>> after = new HashMap<>(before);
                        after.put(named.name(), pool);
                        return sure(after);
                      }));
    }
    return all;
  }

  PlainRolls rolls(Map<String, List<Rational>> names) {
    return new PlainRolls(odds, names, () -> rounded = true);
  }
}
