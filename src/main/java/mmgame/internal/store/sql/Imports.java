package mmgame.internal.store.sql;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.imports.ImportedFile;
import mmgame.internal.number.Rational;
import mmgame.internal.store.db.Jooq;
import mmgame.internal.store.db.Names;
import mmgame.internal.store.db.Store;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.Name;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;

/** Loads files and results as tables of the schema {@code my}. */
public record Imports(Store store) {
  private static final int BATCH = 5000;
  private static final Name SCRATCH = DSL.name("MY", "mmgame import in progress");

  /** What was loaded. */
  public record Loaded(long rows, List<String> columns) {}

  public Loaded load(ImportedFile file, String name, boolean replace, Cancellation cancellation) {
    checkFree(name, replace);
    List<ImportedFile.Field> fields =
        file.fields().stream()
            .map(field -> new ImportedFile.Field(plain(field.name()), field.kind()))
            .toList();
    return fill(fields, file::forEach, name, cancellation);
  }

  /** Keeps a table whose numbers are doubles or fractions, and whose names are plain. */
  public Loaded keep(Table table, String name, boolean replace, Cancellation cancellation) {
    checkFree(name, replace);
    BitSet real = new BitSet();
    table.forEach(
        cancellation,
        row -> {
          for (int i = 0; i < row.size(); i++) {
            boolean whole =
                row.get(i) instanceof Rational value && value.isWhole() && value.bitLength() < 60;
            real.set(i, real.get(i) || (row.get(i) != null && !whole));
          }
        });
    List<ImportedFile.Field> fields = new ArrayList<>();
    for (String column : table.names()) {
      ImportedFile.Kind number =
          real.get(fields.size()) ? ImportedFile.Kind.REAL : ImportedFile.Kind.WHOLE;
      fields.add(
          new ImportedFile.Field(
              column, table.isNumeric(fields.size()) ? number : ImportedFile.Kind.TEXT));
    }
    Consumer<Consumer<Row>> rows =
        sink ->
            table.forEach(
                cancellation,
                row -> {
                  Row cells = new Row();
                  for (int i = 0; i < row.size(); i++) {
                    cells.add(
                        row.get(i) instanceof Rational value
                            ? (real.get(i)
                                ? (Object) value.doubleValue()
                                : (Object) value.longValue())
                            : row.get(i));
                  }
                  sink.accept(cells);
                });
    return fill(fields, rows, name, cancellation);
  }

  /** Refuses a name that is bad, or is taken and not to be replaced. */
  public void checkFree(String name, boolean replace) {
    Names.check("table", name);
    store.hold();
    if (!replace && new Schema(store).relations().containsKey("my." + name)) {
      throw new BadInputException("The table my." + name + " exists. Add --replace to replace it.");
    }
  }

  /** Fills a scratch table and then renames it, so that a failure leaves the old one whole. */
  private Loaded fill(
      List<ImportedFile.Field> fields,
      Consumer<Consumer<Row>> source,
      String name,
      Cancellation cancellation) {
    Name target = DSL.name("MY", Names.upper(name));
    List<Field<?>> columns = columns(fields);
    store.run(
        sql ->
            sql.batch(sql.dropTableIfExists(SCRATCH), sql.createTable(SCRATCH).columns(columns))
                .execute());
    try {
      List<Row> waiting = new ArrayList<>();
      AtomicLong rows = new AtomicLong();
      source.accept(
          row -> {
            cancellation.check();
            waiting.add(row);
            if (rows.incrementAndGet() % BATCH == 0) {
              insert(columns, waiting);
            }
          });
      insert(columns, waiting);
      store.run(sql -> sql.execute("drop table if exists {0} restrict", target));
      store.run(sql -> sql.alterTable(SCRATCH).renameTo(target).execute());
      store.checkpoint();
      return new Loaded(
          rows.get(),
          columns.stream().map(column -> column.getName().toLowerCase(Locale.ROOT)).toList());
    } finally {
      store.run(sql -> sql.dropTableIfExists(SCRATCH).execute());
    }
  }

  private void insert(List<Field<?>> columns, List<Row> rows) {
    store.run(sql -> Jooq.insertAll(sql, DSL.table(SCRATCH), columns, rows));
    rows.clear();
  }

  /** A heading in letters, digits and "_": "Tie prob." becomes tie_prob. */
  private static String plain(String heading) {
    String lower =
        Normalizer.normalize(heading, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace("λ", "lambda");
    return Brief.cut(lower, 200).replaceAll("[^\\p{L}\\p{Nd}]+", "_").replaceAll("^_|_$", "");
  }

  /** Columns whose names all differ, and need no quotes in SQL. */
  private static List<Field<?>> columns(List<ImportedFile.Field> fields) {
    List<Field<?>> columns = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (ImportedFile.Field field : fields) {
      String plain = field.name();
      String base = plain;
      if (plain.isEmpty()) {
        base = "column" + (columns.size() + 1);
      } else if (Character.isDigit(plain.charAt(0))) {
        base = "c" + plain;
      } else if (Names.isSqlWord(plain)) {
        base = plain + "_";
      }
      String name = base;
      for (int copy = 2; !taken.add(Names.upper(name)); copy++) {
        name = base + "_" + copy;
      }
      columns.add(DSL.field(DSL.name(Names.upper(name)), type(field.kind())));
    }
    return columns;
  }

  private static DataType<?> type(ImportedFile.Kind kind) {
    return switch (kind) {
      case WHOLE -> SQLDataType.BIGINT;
      case REAL -> SQLDataType.DOUBLE;
      case BOOLEAN -> SQLDataType.BOOLEAN;
      case TEXT -> SQLDataType.VARCHAR;
    };
  }
}
