package mmgame.internal.store;

import static mmgame.internal.store.schema.Tables.FIT;
import static mmgame.internal.store.schema.Tables.FIT_PARAMETER;
import static mmgame.internal.store.schema.Tables.FIT_POINT;

import java.util.List;
import java.util.stream.IntStream;
import mmgame.internal.fit.Fit;
import mmgame.internal.fit.Sample;
import mmgame.internal.table.Row;
import org.jooq.DSLContext;

/** The stored fits, each with its query and its points. */
public record Fits(Store store) {
  /** Where the points came from: a query or command, and two of its columns. */
  public record Source(String query, String x, String y) {}

  /** A fit to one series of the points; its name is empty if there is only one. */
  public record Named(String series, Fit fit) {}

  public void save(Source source, List<Named> fits) {
    store.run(
        sql -> {
          long run = store.newRun();
          fits.forEach(named -> save(sql, run, source, named));
        });
    store.checkpoint();
  }

  private static void save(DSLContext sql, long run, Source source, Named named) {
    Fit fit = named.fit;
    Sample sample = fit.sample();
    long id =
        sql.insertInto(
                FIT,
                FIT.RUN_ID,
                FIT.SERIES,
                FIT.CURVE,
                FIT.FORMULA,
                FIT.QUERY,
                FIT.X_COLUMN,
                FIT.Y_COLUMN,
                FIT.POINTS,
                FIT.RMSE,
                FIT.MAX_RESIDUAL,
                FIT.R2,
                FIT.AIC)
            .values(
                run,
                named.series,
                fit.curve().name(),
                fit.curve().formula(),
                source.query,
                source.x,
                source.y,
                sample.size(),
                fit.rmse(),
                fit.maxResidual(),
                Double.isNaN(fit.r2()) ? null : fit.r2(),
                fit.aic())
            .returningResult(FIT.ID)
            .fetchSingle()
            .value1();
    for (int i = 0; i < fit.estimates().size(); i++) {
      sql.insertInto(FIT_PARAMETER)
          .values(
              id, i, fit.curve().parameters().get(i), fit.estimates().get(i), fit.errors().get(i))
          .execute();
    }
    Jooq.insertAll(
        sql,
        FIT_POINT,
        List.of(FIT_POINT.fields()),
        IntStream.range(0, sample.size())
            .mapToObj(i -> Row.of(id, i, sample.x(i), sample.y(i), fit.at(sample.x(i))))
            .toList());
  }
}
