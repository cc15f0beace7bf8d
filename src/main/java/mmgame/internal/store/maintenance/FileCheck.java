package mmgame.internal.store.maintenance;

import static mmgame.internal.store.schema.Tables.RESULT;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.exact.CrossCheck;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.CancelledException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.store.db.Chunk;
import mmgame.internal.store.db.Database;
import mmgame.internal.store.db.H2Messages;
import mmgame.internal.store.db.SharedFile;
import mmgame.internal.store.db.Store;
import mmgame.internal.store.db.Volume;
import mmgame.internal.store.results.Durations;
import mmgame.internal.store.results.GameTable;
import mmgame.internal.store.results.ResultKey;
import mmgame.internal.store.results.ResultKind;
import mmgame.internal.store.sql.Schema;
import org.h2.mvstore.DataUtils;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Name;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/**
 * Checks a whole database: it verifies each chunk's checksum, reads each row, and recomputes a
 * sample of the results.
 */
public record FileCheck(Store store, CrossCheck referee) {
  /** A result that takes longer than this to compute again is passed over. */
  private static final long PATIENCE_MILLIS = 1000;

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
      return Stream.concat(
              Stream.of(chunks, rows), samples(database.sql(), sample, seed, cancellation))
          .toList();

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
        && ResultKind.all().stream()
            .anyMatch(kind -> sql.fetchExists(kind.table, kind.incomplete(sql)))) {

      faults.add("A result has lost its score, or a distribution of scores some of its rows.");
    }
    return new Part("rows", checked, faults);
  }

  private static long indexed(DSLContext sql) {
    return sql.fetchCount(RESULT, RESULT.DEFINITION_ID.ge(0));
  }

  /**
   * A part for each table of results. That of the means is always listed, and comes last. That of
   * the lengths is listed only if it has a fault.
   */
  private Stream<Part> samples(DSLContext sql, int sample, long seed, Cancellation cancellation) {
    Map<Integer, ResultKey> games = GameTable.keys(sql, definition -> true);
    List<Part> parts = new ArrayList<>();
    for (List<ResultKind<?>> kinds :
        ResultKind.all().stream()
            .collect(
                Collectors.groupingBy(kind -> kind.table, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      ResultKind<?> first = kinds.get(0);
      List<String> faults = new ArrayList<>();
      long checked = 0;
      for (long row : sample(sql, first, sample, seed)) {
        for (ResultKind<?> kind : kinds) {
          for (ResultKind.Identity result : kind.list(sql, games, kind.id.eq(row))) {
            checked += confirm(sql, kind, result, faults, cancellation) ? 1 : 0;
          }
        }
      }
      if (first.table.equals(RESULT)) {
        parts.add(new Part("results", checked, faults));
      } else if (first.equals(Durations.KIND) ? !faults.isEmpty() : sql.fetchExists(first.table)) {
        parts.add(new Part(first.command, checked, faults));
      }
    }
    return parts.stream();
  }

  /** The numbers of some rows of a kind's table, or of all if there are no more. */
  private static List<Long> sample(DSLContext sql, ResultKind<?> kind, int sample, long seed) {
    Field<Long> id = kind.id;
    if (sql.fetchCount(kind.table) <= sample) {
      return sql.select(id).from(kind.table).orderBy(id).fetch(id);
    }
    // Rows that were deleted leave gaps among the numbers.
    return new SplittableRandom(seed)
        .longs(1, sql.select(DSL.max(id)).from(kind.table).fetchSingle().value1() + 1)
        .distinct()
        .limit(sample)
        .mapToObj(pick -> sql.select(id).from(kind.table).where(id.ge(pick)).orderBy(id).limit(1))
        .map(next -> next.fetchSingle().value1())
        .distinct()
        .toList();
  }

  /** Adds the result's fault, if any. It returns false if that takes too long or is now refused. */
  private <R> boolean confirm(
      DSLContext sql,
      ResultKind<R> kind,
      ResultKind.Identity result,
      List<String> faults,
      Cancellation cancellation) {
    R stored = kind.read(sql, result);
    Cancellation impatience = new Cancellation();
    Runnable release = cancellation.onCancel(impatience::cancel);
    CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(impatience::cancel);
    try {
      if (!kind.confirms(result, stored, impatience)
          || !kind.satisfies(referee, result.point().game(), stored, cancellation)) {
        faults.add(
            "The result for "
                + Withdrawals.name(result.point())
                + " differs when it is computed again.");
      }
      return true;
    } catch (CancelledException | LimitException e) {
      cancellation.check();
      return false;
    } finally {
      release.run();
    }
  }
}
