package mmgame.internal.shell.command.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import mmgame.internal.game.Point;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Decimals;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.session.Console;
import mmgame.internal.sweep.Job;
import mmgame.internal.sweep.SimulationJob;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** One result, as a few lines. */
final class Card {
  private final Call call;
  private final Job job;
  private final List<String> names;
  private final Row row;

  private final List<List<String>> lines = new ArrayList<>();

  Card(Call call, Job job, Table table) {
    this.call = call;
    this.job = job;
    this.names = table.names();
    this.row = table.head(1, call.cancellation()).get(0);
  }

  void print() {
    Point point = job.grid().point(0);
    Game game = point.game();
    if (game.players() > 1 && !game.rules().inTurns()) {
      line("tie", "tie");
    }
    for (int seat = 0; seat < game.seats().size(); seat++) {
      String letter = Game.letter(seat);
      line(
          (game.seats().get(seat).count() > 1 ? "each " : "")
              + letter.toUpperCase(Locale.ROOT)
              + " wins",
          "win_" + letter);
    }
    if (game.players() > 2 && !game.rules().inTurns()) {
      line("shared", "shared");
    }
    if (!text("unfinished").equals("0")) {
      line("unfinished", "unfinished");
    }
    line("rounds", "rounds");
    Console console = call.console();
    console.print(console.bold((job.grid().selection().title() + " " + point.label()).strip()));
    console.print("  " + game.rules().inWords(game.players()));
    boolean cut = printLines();
    console.print(
        "  "
            + (job instanceof SimulationJob ? simulated() : exact())
            + (text("reused").equals("true") ? ", reused" : ""));
    if (cut) {
      console.note("Fractions are cut at '...'. `export FILE` or `--format csv` gives them whole.");
    }
  }

  private void line(String label, String column) {
    String remark = "";
    if (job instanceof SimulationJob simulation && column.equals("tie")) {
      remark =
          Decimals.text(BigDecimal.valueOf(simulation.confidence()).movePointRight(2))
              + "% "
              + text("interval_method")
              + " "
              + brief("tie_low")
              + " to "
              + brief("tie_high")
              + (text("exact_tie").isEmpty() ? "" : ", exact " + brief("exact_tie"));
    }
    lines.add(List.of(label, text(column + "_fraction"), brief(column), remark));
  }

  /**
   * Prints label, fraction, decimal and remark in columns, and tells whether a fraction was cut.
   */
  private boolean printLines() {
    IntUnaryOperator widest =
        part -> lines.stream().mapToInt(line -> line.get(part).length()).max().orElseThrow();
    int room =
        Math.max(21, call.console().width() - widest.applyAsInt(0) - widest.applyAsInt(2) - 9);
    int fractions = Math.min(room, widest.applyAsInt(1));
    for (List<String> line : lines) {
      String fraction = fractions == 0 ? "" : padded(Brief.cut(line.get(1), room), fractions);
      call.console()
          .print(
              ("  "
                      + padded(line.get(0), widest.applyAsInt(0))
                      + fraction
                      + padded(line.get(2), widest.applyAsInt(2))
                      + line.get(3))
                  .stripTrailing());
    }
    return widest.applyAsInt(1) > room;
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length() + 3);
  }

  private String exact() {
    return "by "
        + text("method")
        + (text("error").equals("0") ? "" : ", relative error under " + text("error"));
  }

  private String simulated() {
    return Brief.count(Long.parseLong(text("trials")), "game") + ", seed " + text("seed");
  }

  private String text(String column) {
    return names.contains(column) ? row.text(names.indexOf(column)) : "";
  }

  private String brief(String column) {
    return Brief.cell(row, names.indexOf(column), call.digits());
  }
}
