package mmgame.internal.store.results;

import static mmgame.internal.store.schema.Tables.MISMATCH;
import static mmgame.internal.store.schema.Tables.VERDICT;

import java.math.BigDecimal;
import java.util.List;
import mmgame.internal.game.selection.Point;
import mmgame.internal.number.Rational;
import mmgame.internal.store.db.Store;
import org.jooq.impl.DSL;

/** The stored verdicts of one verification: one for each block of cases, and every mismatch. */
public record Verdicts(Store store, long request) {
  /** Two ties that should have been equal. */
  public record Mismatch(Point point, Rational recurrence, Rational formula) {}

  /** A block that begins with the grid's point numbered {@code firstCase}. */
  public record Verdict(
      long firstCase, Point first, long cases, String methods, List<Mismatch> mismatches) {}

  /** The sums over all blocks. */
  public record Totals(long cases, long mismatches) {}

  public boolean has(long firstCase) {
    return store.get(
        sql ->
            sql.fetchExists(
                VERDICT, VERDICT.REQUEST_ID.eq(request), VERDICT.FIRST_CASE.eq(firstCase)));
  }

  public void save(Verdict verdict) {
    store.run(
        sql -> {
          sql.insertInto(VERDICT)
              .values(
                  request,
                  verdict.firstCase,
                  verdict.cases,
                  verdict.mismatches.size(),
                  verdict.first.text(),
                  verdict.methods)
              .execute();
          for (Mismatch mismatch : verdict.mismatches) {
            sql.insertInto(MISMATCH)
                .values(
                    request,
                    mismatch.point.text(),
                    mismatch.recurrence.toString(),
                    mismatch.formula.toString())
                .execute();
          }
        });
  }

  public Totals totals() {
    return store.get(
        sql ->
            sql.select(
                    DSL.coalesce(DSL.sum(VERDICT.CASES), BigDecimal.ZERO),
                    DSL.coalesce(DSL.sum(VERDICT.MISMATCHES), BigDecimal.ZERO))
                .from(VERDICT)
                .where(VERDICT.REQUEST_ID.eq(request))
                .fetchSingle(
                    row ->
                        new Totals(row.value1().longValueExact(), row.value2().longValueExact())));
  }
}
