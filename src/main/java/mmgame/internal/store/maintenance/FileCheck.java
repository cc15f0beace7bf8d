package mmgame.internal.store.maintenance;

import static mmgame.internal.store.schema.Tables.DEFINITION;
import static mmgame.internal.store.schema.Tables.RESULT;
import static mmgame.internal.store.schema.Tables.SCORE_LAW;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.LongStream;
import mmgame.internal.exact.CrossCheck;
import mmgame.internal.exact.referee.Referee;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.CancelledException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Point;
import mmgame.internal.simulate.Simulation;
import mmgame.internal.simulate.totals.Totals;
import mmgame.internal.store.db.Chunk;
import mmgame.internal.store.db.Database;
import mmgame.internal.store.db.H2Messages;
import mmgame.internal.store.db.SharedFile;
import mmgame.internal.store.db.Store;
import mmgame.internal.store.db.Volume;
import mmgame.internal.store.results.ExactResult;
import mmgame.internal.store.results.ExactResults;
import mmgame.internal.store.results.MeanScores;
import mmgame.internal.store.results.ResultKey;
import mmgame.internal.store.results.ResultRows;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.store.results.SimulatedResults;
import mmgame.internal.store.sql.Schema;
import org.h2.mvstore.DataUtils;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Name;
import org.jooq.Record;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/**
 * Checks a whole database: it verifies each chunk's checksum, reads each row, and recomputes a
 * sample of the results.
 */
public record FileCheck(Store store, CrossCheck referee) {
  /** A result that takes longer than this to compute again is passed over. */
  private static final long PATIENCE_MILLIS = 1000;

  /** What the referee may spend on one result: about a fiftieth of a second. */
  private static final double EFFORT = Referee.USUAL_EFFORT / 50;

  public FileCheck(Store store) {
    this(store, new CrossCheck());
  }

  /** What was looked at in one part of the check, and what was wrong with it. */
  public record Part(String name, long checked, List<String> faults) {
    public boolean isSound() {
      return faults.isEmpty();
    }
  }

  /** Checks the last checkpoint, so a sweep can go on meanwhile. */
  public List<Part> run(int sample, long seed, Cancellation cancellation) {
    store.checkpoint();
    try (Database database = Database.read(store.file())) {
      Part chunks = chunks(database, cancellation);
      Part rows = rows(database, cancellation);
      if (!chunks.isSound() || !rows.isSound()) {
        return List.of(chunks, rows);
      }
      Part results = results(database.sql(), sample, seed, cancellation);
      return database.sql().fetchExists(SCORE_LAW)
          ? List.of(chunks, rows, scores(database.sql(), sample, seed, cancellation), results)
          : List.of(chunks, rows, results);
    } catch (IOException | SQLException | DataAccessException e) {
      throw store.file().failure(e);
    }
  }

  /** The chunks that H2 still lists. */
  static Part chunks(Database database, Cancellation cancellation)
      throws IOException, SQLException {
    SharedFile file = database.volume().channel().file;
    List<String> faults = new ArrayList<>();
    long checked = 0;
    for (Map.Entry<String, String> entry :
        Volume.fileStore(database.connection()).getLayoutMap().entrySet()) {
      if (entry.getKey().startsWith(DataUtils.LAYOUT_CHUNK)) {
        cancellation.check();
        long start =
            DataUtils.readHexLong(DataUtils.parseMap(entry.getValue()), "block", 0) * Chunk.BLOCK;
        Optional<Chunk> chunk = Chunk.at(file, start);
        if (start > 0 && (chunk.isEmpty() || !chunk.get().isIntact(file))) {
          faults.add("The chunk at byte " + start + " is damaged.");
        }
        checked++;
      }
    }
    // The newest chunk is not in H2's list. Count it too, since opening the database verified it.
    return new Part("chunks", checked + 1, faults);
  }

  private static Part rows(Database database, Cancellation cancellation) throws SQLException {
    List<String> faults = new ArrayList<>();
    database.failures().forEach(failure -> faults.add(failure.note()));
    long checked = 0;
    for (Name table : Schema.tables(database.sql())) {
      long expected = 0;
      try {
        expected = database.sql().fetchCount(DSL.table(table));
        long read = TableReader.read(database.connection(), table, row -> true, cancellation);
        checked += read;
        if (read != expected
            || (table.last().equals(RESULT.getName()) && indexed(database.sql()) != expected)) {
          faults.add(
              "Of "
                  + expected
                  + " rows of "
                  + Schema.label(table)
                  + ", only "
                  + read
                  + " can be read, or its index disagrees.");
        }
      } catch (DataAccessException e) {
        faults.add(Schema.label(table) + " cannot be read: " + H2Messages.reason(e));
      }
    }
    DSLContext sql = database.sql();
    if (faults.isEmpty()
        && (sql.fetchExists(RESULT, MeanScores.lost(sql))
            || sql.fetchExists(SCORE_LAW, ScoreLaws.incomplete()))) {
      faults.add("A result has lost its score, or a distribution of scores some of its rows.");
    }
    return new Part("rows", checked, faults);
  }

  private static long indexed(DSLContext sql) {
    return sql.fetchCount(RESULT, RESULT.DEFINITION_ID.ge(0));
  }

  private Part results(DSLContext sql, int sample, long seed, Cancellation cancellation) {
    Field<Long> id = ResultRows.ROW_ID;
    long last =
        Objects.requireNonNullElse(sql.select(DSL.max(id)).from(RESULT).fetchSingle().value1(), 0L);
    long[] picks =
        last <= sample
            ? LongStream.rangeClosed(1, last).toArray()
            : new SplittableRandom(seed).longs(1, last + 1).distinct().limit(sample).toArray();
    Set<Long> seen = new HashSet<>();
    List<String> faults = new ArrayList<>();
    long checked = 0;
    for (long pick : picks) {
      // Rows that were deleted leave gaps among the numbers.
      Record row =
          sql.select(RESULT.fields())
              .select(MeanScores.fields())
              .select(id)
              .from(RESULT)
              .where(id.ge(pick))
              .orderBy(id)
              .limit(1)
              .fetchSingle();
      if (seen.add(row.get(id))) {
        Definition definition = definition(sql, row.get(RESULT.DEFINITION_ID));
        Point point = new ResultKey(definition, 0).point(row);
        Optional<Boolean> confirmed =
            patiently(impatience -> confirm(point, row, impatience, cancellation), cancellation);
        checked += confirmed.isPresent() ? 1 : 0;
        if (confirmed.equals(Optional.of(false))) {
          faults.add(differs(point));
        }
      }
    }
    return new Part("results", checked, faults);
  }

  private static Definition definition(DSLContext sql, int id) {
    return Definition.parse(sql.fetchValue(DEFINITION.TEXT, DEFINITION.ID.eq(id)));
  }

  private static String differs(Point point) {
    return "The result for "
        + (point.definition().spelled() + " " + point.label()).strip()
        + " differs when it is computed again.";
  }

  /** Computes a sample of the distributions of scores again. */
  private static Part scores(DSLContext sql, int sample, long seed, Cancellation cancellation) {
    List<Long> ids =
        sql.select(SCORE_LAW.ID).from(SCORE_LAW).orderBy(SCORE_LAW.ID).fetch(SCORE_LAW.ID);
    Collections.shuffle(ids, new Random(seed));
    List<String> faults = new ArrayList<>();
    long checked = 0;
    for (long id : ids.subList(0, Math.min(sample, ids.size()))) {
      Record row = sql.fetchSingle(SCORE_LAW, SCORE_LAW.ID.eq(id));
      ScoreLaws.Stored law = ScoreLaws.stored(row);
      Point point =
          Point.restore(
              definition(sql, row.get(SCORE_LAW.DEFINITION_ID)), row.get(SCORE_LAW.PARAMETERS));
      ScoreDistribution stored =
          new ScoreDistribution(law.summary(), ScoreLaws.rows(sql, law, 0, law.rows()));
      Optional<Boolean> confirmed =
          patiently(
              impatience ->
                  Optional.of(Recomputation.isConfirmed(stored, point.game(), impatience)),
              cancellation);
      checked += confirmed.isPresent() ? 1 : 0;
      if (confirmed.equals(Optional.of(false))) {
        faults.add(differs(point));
      }
    }
    return new Part("scores", checked, faults);
  }

  /** What a check finds, or nothing if it takes too long or is now refused. */
  private static Optional<Boolean> patiently(
      Function<Cancellation, Optional<Boolean>> check, Cancellation cancellation) {
    Cancellation impatience = new Cancellation();
    Runnable release = cancellation.onCancel(impatience::cancel);
    CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(impatience::cancel);
    try {
      return check.apply(impatience);
    } catch (CancelledException | LimitException e) {
      cancellation.check();
      return Optional.empty();
    } finally {
      release.run();
    }
  }

  /** Whether recomputing confirms a result. Empty if that needs another version of the samplers. */
  private Optional<Boolean> confirm(
      Point point, Record row, Cancellation impatience, Cancellation cancellation) {
    if (row.get(RESULT.SAMPLER) == 0) {
      ExactResult result = ExactResults.result(row);
      return Optional.of(
          Recomputation.isConfirmed(result, point.game(), impatience)
              && referee
                  .withReferee(point.game(), result::solution, EFFORT, cancellation)
                  .isEmpty());
    }
    referee.passOver("it is simulated or too large");
    Totals stored = SimulatedResults.totals(row);
    return Optional.of(stored)
        .filter(totals -> row.get(RESULT.SAMPLER) == Simulation.SAMPLER_VERSION)
        .map(
            totals ->
                new Simulation(point, row.get(RESULT.SEED), impatience)
                        .play(0, totals.trials(), impatience)
                        .confirms(totals)
                    && row.get(RESULT.TIE) == totals.share(totals.ties()));
  }
}
