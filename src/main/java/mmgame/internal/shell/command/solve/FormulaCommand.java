package mmgame.internal.shell.command.solve;

import java.util.List;
import java.util.stream.Collectors;
import mmgame.internal.exact.symbolic.Formula;
import mmgame.internal.exact.symbolic.SymbolicSolver;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.command.Command;
import mmgame.internal.shell.session.LastResult;
import mmgame.internal.shell.session.Option;
import mmgame.internal.table.Column;
import mmgame.internal.table.Format;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** {@code formula}. */
public final class FormulaCommand implements Command {
  private static final Option OF =
      new Option("--of", "WHAT", "the tie (default) or the mean length", List.of("tie", "rounds"));

  @Override
  public Manual manual() {
    return new Manual(
        "formula",
        "GAME",
        "The tie or the mean length as a function",
        "Leave one chance unset for a rational function of it, or the starts for the generating "
            + "function A(x,y). SymPy reads the text; --format latex gives LaTeX.",
        List.of(OF),
        List.of(
            "formula biased I=3", "formula evolving I=2 --of rounds", "formula game3 d1=2 d2=3"));
  }

  @Override
  public void run(Call call) {
    String of = call.choice(OF, OF.choices().toArray(String[]::new)).orElse("tie");
    SymbolicSolver.Result result =
        SymbolicSolver.of(call.game(), of.equals("rounds"), call.cancellation());
    Formula formula = result.formula();
    Table table =
        Table.of(
            Column.texts("quantity", "formula", "latex", "legend"),
            List.of(Row.of(of, formula.text(), formula.latex(), result.legend())));
    if (call.format() != Format.TABLE && call.format() != Format.LATEX) {
      call.show(table);
    } else {
      call.session().lastResult().data(new LastResult.Source(table, call.statement()));
      call.console()
          .print(
              call.format() == Format.LATEX ? "\\[ " + formula.latex() + " \\]" : formula.text());
      if (!result.legend().isEmpty()) {
        call.console().note("Here " + result.legend() + ".");
      }
    }
    result
        .range()
        .ifPresent(
            range ->
                call.console()
                    .note("It holds where every chance is from 0 to 1: for " + range + "."));
    if (call.format() != Format.LATEX && !formula.namesToDeclare().isEmpty()) {
      call.console()
          .note(
              "SymPy has names of its own, so read this with sympify(text, locals={"
                  + formula.namesToDeclare().stream()
                      .map(name -> "'" + name + "': Symbol('" + name + "')")
                      .collect(Collectors.joining(", "))
                  + "}).");
    }
  }
}
