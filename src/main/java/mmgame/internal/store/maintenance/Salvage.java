package mmgame.internal.store.maintenance;

import static java.util.Objects.requireNonNull;
import static mmgame.internal.store.schema.Tables.COUNTER;
import static mmgame.internal.store.schema.Tables.MIGRATION;
import static mmgame.internal.store.schema.Tables.REQUEST;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.FailureException;
import mmgame.internal.store.db.Chunk;
import mmgame.internal.store.db.Database;
import mmgame.internal.store.db.DatabaseFile;
import mmgame.internal.store.db.FileHeader;
import mmgame.internal.store.db.H2Messages;
import mmgame.internal.store.db.SharedFile;
import mmgame.internal.store.db.Snapshot;
import mmgame.internal.store.db.Volume;
import mmgame.internal.store.results.Request;
import mmgame.internal.store.results.ResultKind;
import mmgame.internal.store.sql.Schema;
import mmgame.internal.table.Brief;
import mmgame.internal.table.SafeFile;
import org.jooq.DSLContext;
import org.jooq.Name;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/**
 * Copies what can be read of a damaged database into a new one. It takes the state with the most
 * readable rows: the newest that opens, or the last from before any damage.
 */
public final class Salvage {
  private static final int MOST_ATTEMPTS = 50;
  private static final int BATCH = 1000;
  private static final int SECTOR = 512;

  private static final Pattern TABLES =
      Pattern.compile(
          "(?s)CREATE (?:USER|SCHEMA|DOMAIN|SEQUENCE|CONSTANT|(?:CACHED|MEMORY) TABLE).*"
              + "|ALTER TABLE .* PRIMARY KEY.*");

  private final DatabaseFile file;
  private volatile Step step = new Step("starting", 0, new AtomicLong());

  /** A part of the work, and how many of its rows are done. */
  private record Step(String name, long total, AtomicLong done) {}

  public Salvage(DatabaseFile file) {
    this.file = file;
  }

  /** How far it has come, as in "copying 40%". Any thread may ask. */
  public String progress() {
    Step now = step;
    return now.total == 0 ? now.name : now.name + " " + 100 * now.done.get() / now.total + "%";
  }

  private void begin(String name, long total) {
    step = new Step(name, total, new AtomicLong());
  }

  private boolean advance() {
    step.done.incrementAndGet();
    return true;
  }

  /**
   * The rows of the new database, the tables that lost some, and whether newer work was left
   * behind.
   */
  public record Result(Path written, long rows, List<String> incomplete, boolean older) {}

  /** One state of the file, how many of its rows can be read, and whether those are all. */
  private record State(Chunk chunk, long rows, boolean complete) {}

  public Result into(Path name, boolean force, Cancellation cancellation) {
    Path target = DatabaseFile.named(name).path();
    file.refuseAsCommandFile(target);
    SafeFile.checkFree(target, force);
    try (SharedFile source = new SharedFile(file.path())) {
      List<Chunk> chunks = chunks(source, cancellation);
      State best =
          best(source, chunks, cancellation)
              .orElseThrow(
                  () ->
                      new FailureException(
                          "Nothing in "
                              + file
                              + " can be read. Restore a backup, or start afresh with --db PATH."));
      List<String> incomplete = new ArrayList<>();
      AtomicLong rows = new AtomicLong();
      SafeFile.write(
          target,
          force,
          file.path(),
          scratch -> {
            try (Database from = open(best.chunk);
                Database to = Database.write(new DatabaseFile(scratch), () -> {})) {
              begin("copying", best.rows);
              copy(from, to, incomplete, cancellation);
              rows.set(rowCount(to));
            } catch (SQLException | DataAccessException e) {
              throw new IOException(H2Messages.reason(e), e);
            }
          });
      long promised = FileHeader.read(source).map(FileHeader::version).orElse(0L);
      return new Result(
          target,
          rows.get(),
          incomplete,
          best.chunk.version() < Math.max(promised, chunks.get(chunks.size() - 1).version()));
    } catch (IOException e) {
      throw FailureException.cannot("read " + file, e);
    }
  }

  /** All chunks that have their header and footer, oldest first. */
  private static List<Chunk> chunks(SharedFile source, Cancellation cancellation)
      throws IOException {
    List<Chunk> chunks = new ArrayList<>();
    for (long start = Chunk.FIRST; start < source.channel().size(); ) {
      cancellation.check();
      Optional<Chunk> chunk = Chunk.at(source, start);
      chunk.ifPresent(chunks::add);
      start = chunk.isPresent() ? chunk.get().end() : start + Chunk.BLOCK;
    }
    chunks.sort(Comparator.comparingLong(Chunk::version));
    return chunks;
  }

  private Optional<State> best(SharedFile source, List<Chunk> chunks, Cancellation cancellation)
      throws IOException {
    int whole = 0;
    for (long end = Chunk.FIRST;
        whole < chunks.size()
            && chunks.get(whole).start() == end
            && chunks.get(whole).isIntact(source);
        whole++) {
      end = chunks.get(whole).end();
    }
    Optional<State> newest = newest(chunks, cancellation);
    Optional<State> undamaged =
        whole == chunks.size() || newest.filter(State::complete).isPresent()
            ? Optional.empty()
            : newest(chunks.subList(0, whole), cancellation);
    return Stream.of(newest, undamaged)
        .flatMap(Optional::stream)
        .max(Comparator.comparingLong(State::rows));
  }

  private Optional<State> newest(List<Chunk> chunks, Cancellation cancellation) throws IOException {
    for (int i = chunks.size() - 1; i >= Math.max(0, chunks.size() - MOST_ATTEMPTS); i--) {
      cancellation.check();
      try (Database database = open(chunks.get(i))) {
        database.format(file);
        long all = rowCount(database);
        begin("reading", all);
        long rows = 0;
        for (Name table : Schema.tables(database.sql())) {
          rows += TableReader.read(database.connection(), table, row -> advance(), cancellation);
        }
        return Optional.of(new State(chunks.get(i), rows, rows == all));
      } catch (SQLException | DataAccessException | FailureException e) {
        cancellation.check();
      }
    }
    return Optional.empty();
  }

  /** The rows of all tables, readable or not. H2 knows that without reading them. */
  private static long rowCount(Database database) {
    return Schema.tables(database.sql()).stream()
        .mapToLong(table -> database.sql().fetchCount(DSL.table(table)))
        .sum();
  }

  private Database open(Chunk last) throws IOException, SQLException {
    return new Database(new Volume(new Ruin(new SharedFile(file.path()), last), file.catalog()));
  }

  /**
   * The tables and their rows first, and then whatever of the indexes, keys and views still fits.
   */
  private void copy(Database from, Database to, List<String> incomplete, Cancellation cancellation)
      throws SQLException {
    Map<Boolean, List<String>> script =
        from.sql().fetch("script nodata nosettings").getValues(0, String.class).stream()
            .filter(statement -> !statement.startsWith("--"))
            .collect(Collectors.partitioningBy(statement -> TABLES.matcher(statement).matches()));
    execute(to, requireNonNull(script.get(true)), incomplete, cancellation);
    for (Name table : Schema.tables(to.sql())) {
      if (copyRows(from, to, table, cancellation) != from.sql().fetchCount(DSL.table(table))) {
        incomplete.add(Schema.label(table));
      }
    }
    boolean lostRows = !incomplete.isEmpty();
    begin("indexing", 0);
    execute(to, requireNonNull(script.get(false)), incomplete, cancellation);
    // Mending needs the keys: without them it would read a whole table for each row of another.
    if (lostRows) {
      begin("mending", 0);
      mend(to.sql(), from.format(file), incomplete);
    }
    to.checkpoint();
  }

  private static void execute(
      Database to, List<String> statements, List<String> incomplete, Cancellation cancellation) {
    for (String text : statements) {
      cancellation.check();
      try (Statement statement = to.connection().createStatement()) {
        // A view that comes before one that it reads is kept as text, and a semicolon would spoil
        // that.
        statement.execute(text.replaceFirst(";$", ""));
      } catch (SQLException e) {
        incomplete.add(Brief.cut(text.replaceAll("\\s+", " "), 80));
      }
    }
  }

  private long copyRows(Database from, Database to, Name table, Cancellation cancellation)
      throws SQLException {
    List<String> columns =
        to.sql()
            .fetch(
                "select column_name from information_schema.columns where table_schema = ? and"
                    + " table_name = ? and is_generated = 'NEVER' and is_visible",
                table.first(),
                table.last())
            .getValues(0, String.class);
    String text =
        "insert into "
            + to.sql().render(table)
            + " ("
            + to.sql().render(DSL.list(columns.stream().map(DSL::name).toList()))
            + ") overriding system value values ("
            + String.join(", ", Collections.nCopies(columns.size(), "?"))
            + ")";
    AtomicLong copied = new AtomicLong();
    try (PreparedStatement insert = to.connection().prepareStatement(text)) {
      return TableReader.read(
          from.connection(),
          table,
          row -> {
            for (int i = 0; i < columns.size(); i++) {
              insert.setObject(i + 1, row.getObject(columns.get(i)));
            }
            insert.execute();
            if (copied.incrementAndGet() % BATCH == 0) {
              to.connection().commit();
            }
            return advance();
          },
          cancellation);
    }
  }

  /**
   * Makes the bookkeeping agree with the rows that survived. Sweeps are paused, so that resuming
   * them recomputes what was lost.
   */
  private static void mend(DSLContext sql, int format, List<String> incomplete) {
    sql.mergeInto(MIGRATION)
        .using(DSL.selectOne())
        .on(MIGRATION.VERSION.eq(format))
        .whenNotMatchedThenInsert(MIGRATION.VERSION)
        .values(format)
        .execute();
    if (!sql.fetchExists(COUNTER)) {
      sql.insertInto(COUNTER)
          .select(DSL.select(DSL.coalesce(DSL.max(REQUEST.NUMBER), 0L)).from(REQUEST))
          .execute();
    }
    sql.deleteFrom(REQUEST).where(REQUEST.NUMBER.isNull()).execute();
    sql.update(REQUEST)
        .set(REQUEST.STATE, Request.State.PAUSED.word())
        .set(REQUEST.DONE, 0L)
        .execute();
    // An older format lacks the tables of some kinds.
    List<Name> tables = Schema.tables(sql);
    for (ResultKind<?> kind : ResultKind.all()) {
      Name parts = kind.parts.getQualifiedName();
      if (tables.contains(parts)) {
        kind.mend(sql, incomplete.contains(Schema.label(parts)));
      }
    }
  }

  /**
   * The damaged file as it stood after one chunk. If blocks of a chunk were zeroed, its other pages
   * are trusted. Any other damage cannot be located, so the whole chunk is rejected.
   */
  private static final class Ruin extends Snapshot {
    private final Map<Long, BitSet> zeroed = new HashMap<>();

    Ruin(SharedFile source, Chunk last) throws IOException {
      super(
          source,
          FileHeader.closedAt(last),
          last.appended() ? last.end() : source.channel().size(),
          new Cancellation());
    }

    @Override
    protected boolean tolerates(Stretch damaged, long position, int length) throws IOException {
      BitSet sectors = zeroed.get(damaged.start());
      if (sectors == null) {
        sectors = new BitSet();
        for (long at = damaged.start(); at < damaged.end(); at += SECTOR) {
          sectors.set(
              (int) ((at - damaged.start()) / SECTOR),
              Arrays.equals(file.read(at, SECTOR), new byte[SECTOR]));
        }
        zeroed.put(damaged.start(), sectors);
      }
      // A page begins with its length. H2 reads more than that, and ignores the rest.
      long end =
          position
              + Math.max(
                  1,
                  Math.min(length, ByteBuffer.wrap(file.read(position, Integer.BYTES)).getInt()));
      int next = sectors.nextSetBit((int) ((position - damaged.start()) / SECTOR));
      return damaged.framed()
          && sectors.cardinality() >= Chunk.BLOCK / SECTOR
          && (next < 0 || damaged.start() + (long) next * SECTOR >= end);
    }
  }
}
