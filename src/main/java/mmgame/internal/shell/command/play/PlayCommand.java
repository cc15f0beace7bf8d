package mmgame.internal.shell.command.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Point;
import mmgame.internal.game.selection.Selection;
import mmgame.internal.game.selection.Wording;
import mmgame.internal.game.value.Numbers;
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

  @Override
  public Manual manual() {
    return new Manual(
        "play",
        "ROLL or GAME",
        "One game, round by round",
        "H is heads and T is tails; a die shows its number. Players who choose follow best play.",
        List.of(SEED, AS),
        List.of("play I=4", "play game2 I=8 d=5 d1=2 d2=3 --seed 7"));
  }

  @Override
  public void run(Call call) {
    long seed =
        Option.whole("--seed", call.option(SEED).orElse("1"), Long.MIN_VALUE, Long.MAX_VALUE - 1);
    Selection selection = call.selection(Catalog::selectGameOrRoll);
    Point point = selection.singlePoint("play");
    if (point.game().hasGiven()) {
      call.note(
          "play passes over 'given': it shows a game, whether or not that meets the condition.");
    }
    if (call.has(AS)) {
      takePart(call, selection, point, seed);
      return;
    }
    Playthrough game = call.timing("play", () -> Playthrough.of(point, seed, call.cancellation()));
    if (selection.wording().isRoll() && point.game().hasScore()) {
      call.show(
          Table.of(
              List.of(Column.text("tosses"), Column.number(Reward.SCORE)), List.of(rolled(game))));
      return;
    }
    if (call.format() != Format.TABLE) {
      call.show(table(game, hasStock(point)));
      call.console().note(verdict(game, selection, point));
      return;
    }
    call.session()
        .lastResult()
        .data(new LastResult.Source(table(game, hasStock(point)), call.statement()));
    Console console = call.console();
    introduce(selection.wording(), point, seed, console);
    PlainTable.WHOLE.write(
        Board.of(game, point.game().rules(), hasStock(point)), console.out(), call.cancellation());
    console.print(console.bold(verdict(game, selection, point)));
  }

  /** What the dice of a roll showed, first those of its names, and its value. */
  private static Row rolled(Playthrough game) {
    Playthrough.Payment score = game.payments().get(0);
    String faces = (game.rounds().get(0).turns().get(0).tosses() + " " + score.faces()).strip();
    return Row.of(
        faces,
        score
            .amount()
            .rational()
            .<Object>map(exact -> exact)
            .orElseGet(() -> Numbers.toDouble(score.amount())));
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
    call.session()
        .lastResult()
        .data(new LastResult.Source(table(game, hasStock(point)), call.statement()));
    console.print(console.bold(verdict(game, selection, point)));
    console.print(guest.summary());
  }

  /** A row for each player in each round. */
  private static Table table(Playthrough game, IntPredicate hasStock) {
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
                    hasStock.test(player) ? turn.eaten() : null,
                    hasStock.test(player) ? turn.left() : null)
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

  private static IntPredicate hasStock(Point point) {
    Layout layout = new Layout(Tallies.none(point.game()));
    return player -> layout.seat(player).hasStock();
  }

  private static String verdict(Playthrough game, Selection selection, Point point) {
    return game.ending() == Ending.UNFINISHED && selection.wording().stopsAtLoss(point.game())
        ? game.verdict().replaceFirst(".*? in round", "A loses in round")
        : game.verdict();
  }
}
