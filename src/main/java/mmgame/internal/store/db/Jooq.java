package mmgame.internal.store.db;

import static mmgame.internal.store.schema.Tables.MIGRATION;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.Collections;
import java.util.List;
import mmgame.internal.table.Row;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Log;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.jooq.tools.JooqLogger;

/** jOOQ, set up to be silent. Its first use takes a while, and must not be on two threads. */
public final class Jooq {
  /** The settings, in a class of their own so that they are made on first use. */
  private static final class Silent {
    static final Settings SETTINGS;

    static {
      System.setProperty("org.jooq.no-logo", "true");
      System.setProperty("org.jooq.no-tips", "true");
      JooqLogger.globalThreshold(Log.Level.FATAL);
      SETTINGS = new Settings().withExecuteLogging(false).withFetchWarnings(false);
      DSL.using(SQLDialect.H2, SETTINGS).select(MIGRATION.VERSION).from(MIGRATION).getSQL();
    }

    private Silent() {}

    static Settings load() {
      return SETTINGS;
    }
  }

  private Jooq() {}

  /**
   * Loads jOOQ in the background while H2 opens the file. The JVM's class initialization lock makes
   * {@link #on} wait for it.
   */
  public static void loadInBackground() {
    Thread loader = new Thread(Silent::load, "load-jooq");
    loader.setDaemon(true);
    loader.start();
  }

  /** Inserts rows of values for {@code fields} in one batch. */
  public static void insertAll(
      DSLContext sql, Table<?> table, List<Field<?>> fields, List<Row> rows) {
    String insert =
        sql.insertInto(table, fields).values(Collections.nCopies(fields.size(), null)).getSQL();
    // jOOQ's own batches wrap every value in a field, which costs as much as H2's own work.
    sql.connection(
        connection -> {
          try (PreparedStatement batch = connection.prepareStatement(insert)) {
            for (Row row : rows) {
              for (int i = 0; i < row.size(); i++) {
                batch.setObject(i + 1, row.get(i));
              }
              batch.addBatch();
            }
            batch.executeBatch();
          }
        });
  }

  public static DSLContext on(Connection connection) {
    return DSL.using(connection, SQLDialect.H2, Silent.load());
  }
}
