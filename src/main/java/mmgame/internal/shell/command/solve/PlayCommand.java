package mmgame.internal.shell.command.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.selection.Point;
import mmgame.internal.game.selection.Selection;
import mmgame.internal.game.selection.Wording;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.session.Console;
import mmgame.internal.shell.session.LastResult;
import mmgame.internal.shell.session.Option;
import mmgame.internal.shell.session.Screen;
import mmgame.internal.simulate.Playthrough;
import mmgame.internal.table.Column;
import mmgame.internal.table.Format;
import mmgame.internal.table.PlainTable;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** Plays one seeded game and shows each roll, so that the user can see what the rules do. */
public final class PlayCommand implements Command {
  private static final Option SEED =
      Option.of("--seed", "S", "the same seed shows the same game (default 1)");

  private static final Option AS =
      Option.of("--as", "SEAT", "make this seat's choices yourself, at the prompt");

  /** Piles up to this size are drawn, a sweet to a character. */
  private static final int DRAWN_SWEETS = 20;

  @Override
  public Manual manual() {
    return new Manual(
        "play",
        "GAME",
        "One game, round by round",
        "H is heads and T is tails; a die shows its number. Players who choose follow best play.",
        List.of(SEED, AS),
        List.of("play I=4", "play game2 I=8 d=5 d1=2 d2=3 --seed 7"));
  }

  @Override
  public void run(Call call) {
    long seed =
        Option.whole("--seed", call.option(SEED).orElse("1"), Long.MIN_VALUE, Long.MAX_VALUE - 1);
    Selection selection = call.game();
    Point point = selection.singlePoint("play");
    if (call.has(AS)) {
      takePart(call, selection, point, seed);
      return;
    }
    Playthrough game = call.timing("play", () -> Playthrough.of(point, seed, call.cancellation()));
    if (call.format() != Format.TABLE) {
      call.show(table(game));
      call.console().note(game.verdict());
      return;
    }
    call.session().lastResult().data(new LastResult.Source(table(game), call.statement()));
    Console console = call.console();
    introduce(selection.wording(), point, seed, console);
    PlainTable.WHOLE.write(board(game, point.game().rules()), console.out(), call.cancellation());
    console.print(console.bold(game.verdict()));
  }

  private static void introduce(Wording wording, Point point, long seed, Console console) {
    console.print(console.bold(wording.heading(point.label()) + ", seed " + seed));
    wording.rules(point.game()).forEach(console::print);
  }

  private static void takePart(Call call, Selection selection, Point point, long seed) {
    Console console = call.console();
    Screen screen =
        console
            .screen()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--as asks you questions, so it needs the prompt. In a script, use"
                            + " strategy."));
    GuestPlayer guest =
        new GuestPlayer(point.game(), call.option(AS).orElseThrow(), console, screen::ask);
    introduce(selection.wording(), point, seed, console);
    console.note("Type an option, or Enter for the best. Ctrl-C stops the game.");
    Playthrough game = Playthrough.of(point, seed, Optional.of(guest), call.cancellation());
    call.session().lastResult().data(new LastResult.Source(table(game), call.statement()));
    console.print(console.bold(game.verdict()));
    console.print(guest.summary());
  }

  /** A row for each player in each round. */
  private static Table table(Playthrough game) {
    boolean remembers = !game.remembered().isEmpty();
    List<Row> rows = new ArrayList<>();
    for (int round = 0; round < game.rounds().size(); round++) {
      for (int player = 0; player < game.players().size(); player++) {
        Playthrough.Turn turn = game.rounds().get(round).turns().get(player);
        rows.add(
            Row.of(
                    game.rounds().get(round).number(),
                    game.players().get(player),
                    (game.rounds().get(round).shared() + " " + turn.tosses()).strip(),
                    turn.eaten(),
                    turn.left())
                .addAll(remembers ? List.of(turn.remembered()) : List.of()));
      }
    }
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.number("round_number"),
                Column.text("player"),
                Column.text("tosses"),
                Column.number("bite"),
                Column.number("sweets_left")));
    if (remembers) {
      columns.add(Column.text("remembered"));
    }
    return Table.of(columns, rows);
  }

  /** The players side by side, with a row for each round or, in turns, for each move. */
  private static Table board(Playthrough game, Rules rules) {
    boolean roomy = game.players().size() <= 3;
    boolean drawn =
        roomy
            && Stream.concat(
                    game.starts().stream(),
                    game.rounds().stream()
                        .flatMap(round -> round.turns().stream())
                        .map(Playthrough.Turn::left))
                .allMatch(left -> left <= DRAWN_SWEETS);
    LongFunction<String> pile =
        left ->
            drawn
                ? String.format(Locale.ROOT, "%2d %s", left, "o".repeat((int) left))
                : String.valueOf(left);
    List<Column> columns = new ArrayList<>(Column.numbers("round"));
    Function<String, List<String>> ifTurns = cell -> rules.inTurns() ? List.of(cell) : List.of();
    Function<String, List<String>> ifShared =
        cell -> rules.shared().isEmpty() ? List.of() : List.of(cell);
    Stream.concat(ifTurns.apply("turn").stream(), ifShared.apply("shared").stream())
        .map(Column::text)
        .forEach(columns::add);
    game.players()
        .forEach(
            player ->
                columns.addAll(
                    roomy
                        ? Column.texts(player + " tosses", player + " has")
                        : Column.texts(player, "has")));
    Row start = Row.of("start").addAll(ifTurns.apply("")).addAll(ifShared.apply(""));
    game.starts().forEach(sweets -> start.add("").add(pile.apply(sweets)));
    if (!game.remembered().isEmpty()) {
      columns.add(Column.text("remembered"));
      start.add(game.remembered());
    }
    List<Row> rows = new ArrayList<>(List.of(start));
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
          row.add(moving.contains(player) ? inWords(round.turns().get(player), rules, roomy) : "")
              .add(pile.apply(stocks.get(player)));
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
}
