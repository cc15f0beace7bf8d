package mmgame.internal.store.results;

import static mmgame.internal.store.schema.Tables.FIT;
import static mmgame.internal.store.schema.Tables.FIT_PARAMETER;
import static mmgame.internal.store.schema.Tables.FIT_POINT;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.internal.fit.Fit;
import mmgame.internal.fit.Sample;
import mmgame.internal.store.db.Jooq;
import mmgame.internal.store.db.Store;
import mmgame.internal.table.Row;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** The stored fits, each with its query and its points. */
public record Fits(Store store) {
  /** Where the points came from: a query or command, and the names of its columns. */
  public record Source(String query, String x, String y, Optional<String> weight) {}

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
                FIT.AIC,
                FIT.WEIGHT_COLUMN,
                FIT.SURE)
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
                fit.aic(),
                source.weight.orElse(null),
                fit.isSure())
            .returningResult(FIT.ID)
            .fetchSingle()
            .value1();
    for (int i = 0; i < fit.estimates().size(); i++) {
      sql.insertInto(FIT_PARAMETER)
          .values(
              id, i, fit.curve().parameters().get(i), fit.estimates().get(i), fit.errors().get(i))
          .execute();
    }
    double[] fitted = fit.fitted();
    Jooq.insertAll(
        sql,
        FIT_POINT,
        List.of(FIT_POINT.fields()),
        IntStream.range(0, sample.size())
            .mapToObj(
                i ->
                    Row.of(
                        id,
                        i,
                        sample.x(0, i),
                        sample.y(i),
                        fitted[i],
                        sample.weight(i),
                        predictors(sample, i)))
            .toList());
  }

  /** A lone predictor is stored only as x. */
  private static Double @Nullable [] predictors(Sample sample, int point) {
    return sample.predictors() == 1
        ? null
        : IntStream.range(0, sample.predictors())
            .mapToObj(k -> sample.x(k, point))
            .toArray(Double[]::new);
  }
}
