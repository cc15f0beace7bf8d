package mmgame.internal.shell.command.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import mmgame.internal.game.Point;
import mmgame.internal.game.Selection;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.session.Console;
import mmgame.internal.shell.session.LastResult;
import mmgame.internal.shell.session.Option;
import mmgame.internal.simulate.Playthrough;
import mmgame.internal.table.Column;
import mmgame.internal.table.Format;
import mmgame.internal.table.PlainTable;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** {@code play}. */
public final class PlayCommand implements Command {
  private static final Option SEED =
      Option.of("--seed", "S", "the same seed shows the same game (default 1)");

  /** Piles up to this size are drawn, a sweet to a character. */
  private static final int DRAWN_SWEETS = 20;

  @Override
  public Manual manual() {
    return new Manual(
        "play",
        "GAME",
        "One game, round by round",
        "H is heads and T is tails; a die shows its number.",
        List.of(SEED),
        List.of("play I=4", "play game2 I=8 d=5 d1=2 d2=3 --seed 7"));
  }

  @Override
  public void run(Call call) {
    long seed =
        Option.whole("--seed", call.option(SEED).orElse("1"), Long.MIN_VALUE, Long.MAX_VALUE - 1);
    Selection selection = call.game();
    Point point = selection.singlePoint("play");
    Playthrough game = Playthrough.of(point, seed);
    if (call.format() != Format.TABLE) {
      call.show(table(game));
      call.console().note(game.verdict());
      return;
    }
    call.session().lastResult().data(new LastResult.Source(table(game), call.statement()));
    Console console = call.console();
    console.print(
        console.bold((selection.title() + " " + point.label()).strip() + ", seed " + seed));

    PlainTable.WHOLE.write(board(game), console.out(), call.cancellation());
    console.print(console.bold(game.verdict()));
  }

  /** A row for each player in each round. */
  private static Table table(Playthrough game) {
    List<Row> rows = new ArrayList<>();
    for (int round = 0; round < game.rounds().size(); round++) {
      for (int player = 0; player < game.players().size(); player++) {
        Playthrough.Turn turn = game.rounds().get(round).get(player);
        rows.add(
            Row.of(
                round + 1L, game.players().get(player), turn.tosses(), turn.eaten(), turn.left()));
      }
    }
    return Table.of(
        List.of(
            Column.number("round_number"),
            Column.text("player"),
            Column.text("tosses"),
            Column.number("bite"),
            Column.number("sweets_left")),
        rows);
  }

  /** A row for each round, with the players side by side. */
  private static Table board(Playthrough game) {
    boolean drawn = game.players().size() <= 3 && Collections.max(game.starts()) <= DRAWN_SWEETS;
    LongFunction<String> pile =
        left ->
            drawn
                ? String.format(Locale.ROOT, "%2d %s", left, "o".repeat((int) left))
                : String.valueOf(left);
    List<Column> columns = new ArrayList<>(Column.numbers("round"));
    boolean roomy = game.players().size() <= 3;
    game.players()
        .forEach(
            player ->
                columns.addAll(
                    roomy
                        ? Column.texts(player + " tosses", player + " has")
                        : Column.texts(player, "has")));
    Row start = Row.of("start");
    game.starts().forEach(sweets -> start.add("").add(pile.apply(sweets)));
    List<Row> rows = new ArrayList<>(List.of(start));
    for (List<Playthrough.Turn> turns : game.rounds()) {
      Row row = Row.of((long) rows.size());
      turns.forEach(
          turn ->
              row.add(turn.tosses() + (roomy && turn.eaten() > 0 ? ": eats " + turn.eaten() : ""))
                  .add(pile.apply(turn.left())));
      rows.add(row);
    }
    return Table.of(columns, rows);
  }
}
