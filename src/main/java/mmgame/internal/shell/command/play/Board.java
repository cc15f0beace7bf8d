package mmgame.internal.shell.command.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.simulate.Playthrough;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** One game as people see it. */
final class Board {
  /** Piles up to this size are drawn, a sweet to a character. */
  private static final int DRAWN_SWEETS = 20;

  private Board() {}

  /** The players side by side, with a row for each round or, in turns, for each move. */
  static Table of(Playthrough game, Rules rules, IntPredicate hasStock) {
    boolean roomy = game.players().size() <= 3;
    LongFunction<String> pile = piles(game, roomy);
    List<Column> columns = new ArrayList<>(Column.numbers("round"));
    Function<String, List<String>> ifTurns = cell -> rules.inTurns() ? List.of(cell) : List.of();
    Function<String, List<String>> ifShared =
        cell -> rules.shared().isEmpty() ? List.of() : List.of(cell);
    Stream.concat(ifTurns.apply("turn").stream(), ifShared.apply("shared").stream())
        .map(Column::text)
        .forEach(columns::add);
    Row start = Row.of("start").addAll(ifTurns.apply("")).addAll(ifShared.apply(""));
    for (int player = 0; player < game.players().size(); player++) {
      String name = game.players().get(player);
      columns.add(Column.text(roomy ? name + " tosses" : name));
      start.add("");
      if (hasStock.test(player)) {
        columns.add(Column.text(roomy ? name + " has" : "has"));
        start.add(pile.apply(game.starts().get(player)));
      }
    }
    if (!game.remembered().isEmpty()) {
      columns.add(Column.text("remembered"));
      start.add(game.remembered());
    }
    boolean startsEmpty =
        game.remembered().isEmpty()
            && IntStream.range(0, game.players().size()).noneMatch(hasStock);
    List<Row> rows = new ArrayList<>(startsEmpty ? List.of() : List.of(start));
    List<Long> stocks = new ArrayList<>(game.starts());
    for (Playthrough.Round round : game.rounds()) {
      List<Integer> movers =
          IntStream.range(0, stocks.size())
              .filter(player -> round.turns().get(player).moved())
              .boxed()
              .toList();
      for (List<Integer> moving :
          rules.inTurns() ? movers.stream().map(List::of).toList() : List.of(movers)) {
        moving.stream()
            .map(rules::target)
            .forEach(player -> stocks.set(player, round.turns().get(player).left()));
        Row row =
            Row.of(round.number())
                .addAll(ifTurns.apply(game.players().get(moving.get(0))))
                .addAll(ifShared.apply(round.shared()));
        for (int player = 0; player < stocks.size(); player++) {
          String move =
              moving.contains(player) ? inWords(round.turns().get(player), rules, roomy) : "";
          if (hasStock.test(player)) {
            row.add(move).add(pile.apply(stocks.get(player)));
          } else {
            row.add(stocks.get(player) == 0 ? (move + " out").strip() : move);
          }
        }
        if (!game.remembered().isEmpty()) {
          row.add(remembered(game, round, moving));
        }
        rows.add(row);
      }
    }
    return Table.of(columns, rows);
  }

  /**
   * What those who just moved remember. Where that is the same, as the table's is, it is said once.
   */
  private static String remembered(
      Playthrough game, Playthrough.Round round, List<Integer> moving) {
    Function<Integer, String> of =
        player -> Spelling.shorten(round.turns().get(player).remembered(), 60);
    if (moving.stream().map(of).distinct().count() == 1) {
      return of.apply(moving.get(0));
    }
    return moving.stream()
        .filter(player -> !of.apply(player).isEmpty())
        .map(player -> game.players().get(player) + ": " + of.apply(player))
        .collect(Collectors.joining("; "));
  }

  static String inWords(Playthrough.Turn turn, Rules rules, boolean roomy) {
    if (!roomy || turn.eaten() == 0) {
      return turn.tosses();
    }
    String takes = rules.hits() ? "hits " : "eats ";
    String gives = rules.hits() ? "gives " : "gets ";
    String bite = (turn.eaten() < 0 ? gives : takes) + Math.abs(turn.eaten());
    return turn.tosses().isEmpty() ? bite : turn.tosses() + ": " + bite;
  }

  /** How a stock is shown. */
  private static LongFunction<String> piles(Playthrough game, boolean roomy) {
    boolean drawn =
        roomy
            && Stream.concat(
                    game.starts().stream(),
                    game.rounds().stream()
                        .flatMap(round -> round.turns().stream())
                        .map(Playthrough.Turn::left))
                .allMatch(left -> left <= DRAWN_SWEETS);
    return left ->
        drawn
            ? String.format(Locale.ROOT, "%2d %s", left, "o".repeat((int) left))
            : String.valueOf(left);
  }
}
