package mmgame.internal.store;

import static mmgame.internal.store.schema.Tables.DEFINITION;
import static mmgame.internal.store.schema.Tables.RESULT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mmgame.internal.exact.Outcomes;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Point;
import mmgame.internal.table.Row;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jspecify.annotations.Nullable;

/** The stored exact results of one definition. */
public final class ExactResults {
  private static final Condition EXACT = RESULT.SAMPLER.eq(0);
  private static final List<Field<?>> VALUES =
      List.of(
          RESULT.SAMPLER,
          RESULT.SEED,
          RESULT.TRIALS,
          RESULT.RUN_ID,
          RESULT.DIGITS,
          RESULT.METHOD,
          RESULT.ERROR_TEXT,
          RESULT.TIE,
          RESULT.WIN_A,
          RESULT.WIN_B,
          RESULT.MORE_WINS,
          RESULT.SHARED,
          RESULT.UNFINISHED,
          RESULT.ROUNDS,
          RESULT.TIE_TEXT,
          RESULT.WIN_A_TEXT,
          RESULT.WIN_B_TEXT,
          RESULT.MORE_WIN_TEXTS,
          RESULT.SHARED_TEXT,
          RESULT.UNFINISHED_TEXT,
          RESULT.ROUNDS_TEXT);

  private final ResultRows rows;

  /** How good a stored result is. */
  public record Grade(int digits, String method, double tie) {}

  /** A stored result, and the run that computed it. */
  public record Stored(ExactResult result, long run) {}

  /** A result to store, and whether its point has a row already. */
  public record Entry(Point point, ExactResult result, boolean upgrade) {}

  public ExactResults(Store store, Definition definition) {
    rows = new ResultRows(store, definition);
  }

  /** By the point's text. */
  public Map<String, Grade> grades(List<Point> points) {
    return find(
        points,
        List.of(RESULT.DIGITS, RESULT.METHOD, RESULT.TIE),
        row -> new Grade(row.get(RESULT.DIGITS), row.get(RESULT.METHOD), row.get(RESULT.TIE)));
  }

  /** By the point's text. */
  public Map<String, Stored> read(List<Point> points) {
    return find(points, VALUES, row -> new Stored(result(row), row.get(RESULT.RUN_ID)));
  }

  private <T> Map<String, T> find(
      List<Point> points, List<Field<?>> fields, Function<Record, T> read) {
    Map<String, T> found = new HashMap<>();
    rows.near(
            points, 1, Stream.concat(Stream.of(RESULT.PARAMETERS), fields.stream()).toList(), EXACT)
        .forEach(row -> found.put(row.get(RESULT.PARAMETERS), read.apply(row)));
    return found;
  }

  /** Visits the exact results of any definition that {@code wanted} picks. */
  static void forEach(DSLContext sql, Condition wanted, BiConsumer<Point, ExactResult> visitor) {
    sql.select(VALUES)
        .select(DEFINITION.TEXT, RESULT.PARAMETERS)
        .from(RESULT)
        .join(DEFINITION)
        .on(DEFINITION.ID.eq(RESULT.DEFINITION_ID))
        .where(EXACT, wanted)
        .forEach(
            row ->
                visitor.accept(
                    Point.restore(
                        Definition.parse(row.get(DEFINITION.TEXT)), row.get(RESULT.PARAMETERS)),
                    result(row)));
  }

  void delete(List<Point> points) {
    rows.store.run(
        sql ->
            points.forEach(
                point ->
                    sql.deleteFrom(RESULT)
                        .where(rows.slots.around(List.of(point)), EXACT)
                        .execute()));
  }

  private static ExactResult result(Record row) {
    return new ExactResult(
        new Outcomes<>(
            row.get(RESULT.TIE_TEXT),
            ResultRows.wins(row, RESULT.WIN_A_TEXT, RESULT.WIN_B_TEXT, RESULT.MORE_WIN_TEXTS),
            row.get(RESULT.SHARED_TEXT),
            row.get(RESULT.UNFINISHED_TEXT),
            row.get(RESULT.ROUNDS_TEXT)),
        new Outcomes<>(
            row.get(RESULT.TIE),
            ResultRows.wins(row, RESULT.WIN_A, RESULT.WIN_B, RESULT.MORE_WINS),
            row.get(RESULT.SHARED),
            row.get(RESULT.UNFINISHED),
            row.get(RESULT.ROUNDS)),
        row.get(RESULT.ERROR_TEXT),
        row.get(RESULT.DIGITS),
        row.get(RESULT.METHOD));
  }

  /** Stores the results. A row that is there already never becomes less precise. */
  public void save(List<Entry> entries, long run) {
    List<Row> fresh = new ArrayList<>();
    for (Entry entry : entries) {
      if (!entry.upgrade) {
        fresh.add(values(rows.slots.key(entry.point), entry.result, run));
      }
    }
    // Another sweep may have stored some of the fresh points in the meantime.
    boolean allNew = rows.insert(VALUES, fresh);
    entries.stream()
        .filter(entry -> entry.upgrade || !allNew)
        .forEach(entry -> upgrade(entry, run));
  }

  private void upgrade(Entry entry, long run) {
    Row values = values(new Row(), entry.result, run);
    Map<Field<?>, @Nullable Object> changes = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      changes.put(VALUES.get(i), values.get(i));
    }
    Condition row = rows.slots.around(List.of(entry.point)).and(EXACT);
    rows.store.run(
        sql -> {
          if (sql.update(RESULT)
                  .set(changes)
                  .where(row, RESULT.DIGITS.le(entry.result.digits()))
                  .execute()
              == 0) {
            sql.update(RESULT)
                .set(RESULT.METHOD, entry.result.method())
                .set(RESULT.RUN_ID, run)
                .where(row)
                .execute();
          }
        });
  }

  private static Row values(Row row, ExactResult result, long run) {
    row.append(0, 0L, 0L, run, result.digits(), result.method(), result.error());
    add(row, result.values(), Double[]::new);
    add(row, result.texts(), String[]::new);
    return row;
  }

  private static <T> void add(Row row, Outcomes<T> outcomes, IntFunction<T[]> array) {
    row.add(outcomes.tie());
    ResultRows.addWins(row, outcomes.wins(), array);
    row.append(outcomes.shared(), outcomes.unfinished(), outcomes.rounds());
  }
}
