package mmgame.internal.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.FailureException;
import mmgame.internal.fit.Curve;
import mmgame.internal.fit.Curves;
import mmgame.internal.fit.Fit;
import mmgame.internal.fit.LeastSquares;
import mmgame.internal.fit.Sample;
import mmgame.internal.plot.Trace;
import mmgame.internal.store.Fits;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** {@code fit}. */
final class FitCommand implements Command {
  static final List<String> CURVES =
      Stream.concat(Curves.NAMED.stream().map(Curve::name), Stream.of("all")).toList();

  private static final List<String> NUMBERS =
      List.of("estimate", "std_error", "points", "rmse", "max_residual", "r2", "aic");

  @Override
  public Manual manual() {
    return new Manual(
        "fit",
        "CURVE [QUERY]",
        "Fit a curve to the last table, or to a query",
        "The first column is x, the second y, and a third splits series. CURVE is a formula in x, "
            + "all (ranked by AIC), or one of:\n"
            + Curves.NAMED.stream()
                .map(
                    curve -> String.format(Locale.ROOT, "  %-9s %s", curve.name(), curve.formula()))
                .collect(Collectors.joining("\n")),
        List.of(Roles.X, Roles.Y, Roles.BY),
        List.of(
            "exact evolving I=inf lambda=0.1..5:0.1 --quiet",
            "fit 1 - a*exp(-b*x) select lambda, tie from evolving;",
            "fit gompertz"));
  }

  @Override
  public void run(Call call) {
    call.print(fit(call));
  }

  /** Fits, stores the fits, and returns their table. */
  static Table fit(Call call) {
    call.words(1, Integer.MAX_VALUE);
    String text = call.arguments().text();
    List<Curve> curves =
        text.strip().equalsIgnoreCase("all") ? Curves.NAMED : List.of(Curves.of(text));
    Recall recall = call.session().recall();
    Recall.Source source = call.queried().orElseGet(recall::data);
    Dataset data =
        Dataset.of(
            source.table(), Roles.of(call, source.table(), false), false, call.cancellation());
    if (data.leftOut() > 0) {
      throw new BadInputException(
          "Cannot fit: " + data.gap() + ". Leave such rows out with a where clause.");
    }
    warnOfRepeats(call, data, source);
    List<Fits.Named> fits = new ArrayList<>();
    data.series().forEach((name, dots) -> fits.addAll(fitSeries(call, curves, name, dots)));
    new Fits(call.store())
        .save(new Fits.Source(source.statement(), data.xLabel(), data.yLabel()), fits);
    Table table = table(fits);
    recall.fitted(new Recall.Fitted(data, fits));
    recall.analysis(new Recall.Source(table, call.statement()));
    return table;
  }

  private static void warnOfRepeats(Call call, Dataset data, Recall.Source source) {
    if (data.repeatsX()) {
      call.console()
          .note(
              "Warning: the rows hold the same "
                  + data.xLabel()
                  + " several times, and each counts as a point."
                  + (source.table().varied().isPresent()
                      ? ""
                      : " If they are exact and simulated, or of several trial counts, filter on"
                          + " kind and trials."));
    }
  }

  /** The curves that converge, best first. A lone curve's failure is the command's. */
  private static List<Fits.Named> fitSeries(
      Call call, List<Curve> curves, String name, List<Trace.Dot> dots) {
    Sample sample =
        new Sample(
            dots.stream().mapToDouble(Trace.Dot::x).toArray(),
            dots.stream().mapToDouble(Trace.Dot::y).toArray());
    String prefix = name.isEmpty() ? "" : name + ": ";
    List<Fit> fits = new ArrayList<>();
    for (Curve curve : curves) {
      try {
        fits.add(new LeastSquares(curve, call.cancellation()).fit(sample));
      } catch (BadInputException | FailureException e) {
        String reason = prefix + FailureException.describe(e);
        if (fits.isEmpty() && curve.equals(curves.get(curves.size() - 1))) {
          throw e instanceof BadInputException
              ? new BadInputException(reason)
              : new FailureException(reason, e);
        }
        call.console().note(reason);
      }
    }
    return fits.stream()
        .sorted(Comparator.comparingDouble(Fit::aic))
        .map(fit -> new Fits.Named(name, fit))
        .toList();
  }

  private static Table table(List<Fits.Named> fits) {
    List<Row> rows = new ArrayList<>();
    for (Fits.Named named : fits) {
      Fit fit = named.fit();
      for (int i = 0; i < fit.estimates().size(); i++) {
        rows.add(
            Row.of(
                named.series(),
                fit.curve().name(),
                fit.curve().parameters().get(i),
                fit.estimates().get(i),
                fit.errors().get(i),
                (long) fit.sample().size(),
                fit.rmse(),
                fit.maxResidual(),
                Double.isNaN(fit.r2()) ? null : fit.r2(),
                fit.aic()));
      }
    }
    List<Column> columns =
        Stream.concat(
                Column.texts("series", "curve", "parameter").stream(),
                NUMBERS.stream().map(Column::number))
            .toList();
    Stream<String> highlights =
        Stream.of(
            "series",
            "curve",
            "parameter",
            "estimate",
            "std_error",
            "rmse",
            "aic",
            "r2",
            "max_residual",
            "points");
    return new Table.Listed(
        columns, rows, highlights.skip(fits.get(0).series().isEmpty() ? 1 : 0).toList());
  }
}
