package mmgame.internal.store.results;

import static mmgame.internal.store.schema.Tables.RESULT;
import static mmgame.internal.store.schema.Tables.SCORE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Definition;
import mmgame.internal.store.db.Store;
import mmgame.internal.table.Row;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * A kind of result that is one row of means. That of a game with a score has a row in the table of
 * scores beside it.
 */
abstract class MeanScores<R> extends ResultKind<R> {
  private static final int KEY_COLUMNS = 5;

  /** Joins a result with its score. */
  private static final Condition BESIDE =
      DSL.and(
          SCORE.DEFINITION_ID.eq(RESULT.DEFINITION_ID),
          SCORE.PARAMETERS.eq(RESULT.VARIANT),
          SCORE.SAMPLER.eq(RESULT.SAMPLER),
          SCORE.SEED.eq(RESULT.SEED),
          SCORE.TRIALS.eq(RESULT.TRIALS));

  /** These can be selected from the table of results. They are NULL where there is no score. */
  static final Field<Double> VALUE = ofResult(SCORE.SCORE_);

  static final Field<String> TEXT = ofResult(SCORE.EXACT_TEXT);
  static final Field<String> SUMS = ofResult(SCORE.SUMS);

  /** Picks the rows of this kind. */
  final Condition own;

  MeanScores(String command, Condition own) {
    super(command, RESULT, SCORE, DSL.field("_rowid_", Long.class));
    this.own = own;
  }

  private static <T> Field<T> ofResult(Field<T> column) {
    return DSL.field(DSL.select(column).from(SCORE).where(BESIDE));
  }

  /** What a row of results needs beside its own fields, to be read whole. */
  static List<Field<?>> fields() {
    return List.of(VALUE.as(SCORE.SCORE_), TEXT.as(SCORE.EXACT_TEXT), SUMS.as(SCORE.SUMS));
  }

  /** A column of {@link #fields}, if the row has it. */
  static <T> Optional<T> scoreColumn(Record row, Field<T> column) {
    return row.field(column.getName()) == null
        ? Optional.empty()
        : Optional.ofNullable(row.get(column.getName(), column.getType()));
  }

  /** Stores the scores of results. Each row has the table's columns in their order. */
  static void saveScores(Store store, List<Row> rows) {
    for (Row row : rows) {
      store.run(
          sql -> {
            sql.deleteFrom(SCORE).where(keyIs(row.toArray())).execute();
            sql.insertInto(SCORE).values(row.toArray()).execute();
          });
    }
  }

  @Override
  SelectConditionStep<Record> select(DSLContext sql) {
    return sql.select(ResultKey.KEY).select(id, RESULT.SEED, RESULT.TRIALS).from(RESULT).where(own);
  }

  @Override
  Identity identity(ResultKey game, Record row) {
    return new Identity(row.get(id), game.point(row), row.get(RESULT.SEED), row.get(RESULT.TRIALS));
  }

  Record wholeRow(DSLContext sql, Identity result) {
    return sql.select(RESULT.fields())
        .select(fields())
        .from(RESULT)
        .where(id.eq(result.row()))
        .fetchSingle();
  }

  @Override
  void delete(Store store, List<Identity> results, Cancellation cancellation) {
    Condition doomed = id.in(results.stream().map(Identity::row).toList());
    store.run(
        sql -> {
          if (results.stream().anyMatch(result -> result.point().definition().hasScore())) {
            sql.select(
                    RESULT.DEFINITION_ID,
                    RESULT.VARIANT,
                    RESULT.SAMPLER,
                    RESULT.SEED,
                    RESULT.TRIALS)
                .from(RESULT)
                .where(doomed)
                .fetch()
                .forEach(row -> sql.deleteFrom(SCORE).where(keyIs(row.intoArray())).execute());
          }
          sql.deleteFrom(RESULT).where(doomed).execute();
        });
  }

  private static Condition keyIs(@Nullable Object[] cells) {
    List<Condition> equal = new ArrayList<>();
    for (int i = 0; i < KEY_COLUMNS; i++) {
      equal.add(DSL.condition("{0} = {1}", SCORE.field(i), DSL.val(cells[i])));
    }
    return DSL.and(equal);
  }

  @Override
  public Condition incomplete(DSLContext sql) {
    Set<Integer> scored = GameTable.keys(sql, Definition::hasScore).keySet();
    return RESULT
        .DEFINITION_ID
        .in(scored)
        .and(own)
        .andNotExists(DSL.selectOne().from(SCORE).where(BESIDE));
  }
}
