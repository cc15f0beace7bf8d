package mmgame.internal.shell.command.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mmgame.internal.fault.FailureException;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.session.Option;
import mmgame.internal.shell.session.Stopwatch;
import mmgame.internal.store.maintenance.FileCheck;
import mmgame.internal.store.maintenance.Salvage;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** Looks for damage and wrong results in the database, or copies out what can still be read. */
public final class CheckCommand implements Command {
  private static final Option SAMPLE =
      Option.of("--sample", "N", "how many results to compute again (default 100)");
  private static final Option SEED = Option.of("--seed", "S", "which results (default 1)");
  private static final Option SALVAGE =
      Option.of("--salvage", "FILE", "copy what can be read into a new database");
  private static final int LISTED = 10;

  @Override
  public Manual manual() {
    return new Manual(
        "check",
        "",
        "Read the whole database, and say whether it is sound",
        "It also computes a sample of the stored results again, and compares them. It changes"
            + " nothing.",
        List.of(SAMPLE, SEED, SALVAGE, Option.FORCE),
        List.of("exact I=1..20 --quiet", "check"));
  }

  @Override
  public void run(Call call) {
    call.words(0, 0);
    if (call.has(SALVAGE)) {
      salvage(call);
      return;
    }
    int sample = (int) Option.whole("--sample", call.option(SAMPLE).orElse("100"), 0, 1_000_000);
    long seed =
        Option.whole("--seed", call.option(SEED).orElse("1"), Long.MIN_VALUE, Long.MAX_VALUE - 1);
    FileCheck check = new FileCheck(call.store());
    List<FileCheck.Part> parts =
        call.timing("check", () -> check.run(sample, seed, call.cancellation()));
    List<Row> rows = new ArrayList<>();
    parts.forEach(
        part -> rows.add(Row.of(part.name(), part.checked(), (long) part.faults().size())));
    call.show(Table.of(Column.like(rows.get(0), "part", "checked", "faults"), rows));
    List<String> faults =
        parts.stream().flatMap(part -> part.faults().stream()).limit(LISTED).toList();
    if (!faults.isEmpty()) {
      throw new FailureException(
          "The database "
              + call.store().file()
              + " is damaged, or holds wrong results.\n"
              + String.join("\n", faults)
              + "\nRestore a backup, or copy what can be read with `check --salvage FILE`.");
    }
    long results = parts.get(parts.size() - 1).checked();
    if (results > 0) {
      call.note(check.referee().report(results));
    }
    call.note("The database is sound.");
  }

  private static void salvage(Call call) {
    Salvage salvage = new Salvage(call.session().file());
    Path name = call.session().environment().path(call.option(SALVAGE).orElseThrow());
    Salvage.Result result =
        Stopwatch.timing(
            () -> "salvage  " + salvage.progress(),
            call.console(),
            () -> salvage.into(name, call.has(Option.FORCE), call.cancellation()));
    call.note(
        "Wrote "
            + result.written()
            + ", with "
            + Brief.count(result.rows(), "row")
            + "."
            + (result.older() ? " It is an earlier checkpoint, so the latest work is missing." : "")
            + (result.incomplete().isEmpty()
                ? ""
                : " These are incomplete: "
                    + String.join(", ", result.incomplete())
                    + ". The sweeps are paused; `resume` fills them again.")
            + " Open it with --db.");
  }
}
