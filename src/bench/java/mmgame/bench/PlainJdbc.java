package mmgame.bench;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The baseline for storing: finished rows, inserted by JDBC batches on H2's default settings. */
final class PlainJdbc {
  private static final int BATCH = 1000;
  private static final int ROWS_HELD = 200_000;

  private PlainJdbc() {}

  /** Copies all results between two databases, and returns the seconds spent on inserting alone. */
  static double copyResults(Path from, Path to) throws SQLException {
    return copy(from, to, "select * from store.result", "store.result");
  }

  /** Makes a database whose plain table game3 has the parameters and the four main numbers. */
  static void copyNumbers(Path from, Path to) throws SQLException {
    try (Connection target = DriverManager.getConnection("jdbc:h2:" + to, "sa", "");
        Statement create = target.createStatement()) {
      create.execute(
          "create table game3 (i1 bigint, i2 bigint, d1 bigint, d2 bigint, tie double precision,"
              + " win_a double precision, win_b double precision, rounds double precision)");
    }
    copy(from, to, "select i1, i2, d1, d2, tie, win_a, win_b, rounds from game3", "game3");
  }

  private static double copy(Path from, Path to, String select, String table) throws SQLException {
    long nanos = 0;
    try (Connection source =
            DriverManager.getConnection(
                "jdbc:h2:" + from + ";LAZY_QUERY_EXECUTION=TRUE;ACCESS_MODE_DATA=r", "sa", "");
        Connection target =
            DriverManager.getConnection("jdbc:h2:" + to + ";AUTOCOMMIT=FALSE", "sa", "");
        Statement query = source.createStatement();
        ResultSet rows = query.executeQuery(select)) {
      int columns = rows.getMetaData().getColumnCount();
      String insert =
          "insert into "
              + table
              + " values ("
              + String.join(", ", Collections.nCopies(columns, "?"))
              + ")";
      for (List<Object[]> held = read(rows, columns); !held.isEmpty(); held = read(rows, columns)) {
        long start = System.nanoTime();
        insert(target, insert, held);
        nanos += System.nanoTime() - start;
      }
    }
    return nanos / 1e9;
  }

  private static List<Object[]> read(ResultSet rows, int columns) throws SQLException {
    List<Object[]> held = new ArrayList<>();
    while (held.size() < ROWS_HELD && rows.next()) {
      Object[] row = new Object[columns];
      for (int i = 0; i < columns; i++) {
        row[i] = rows.getObject(i + 1);
      }
      held.add(row);
    }
    return held;
  }

  /** Ends with a checkpoint, so that no writing is left for the time that is not counted. */
  private static void insert(Connection target, String sql, List<Object[]> rows)
      throws SQLException {
    try (PreparedStatement insert = target.prepareStatement(sql);
        Statement checkpoint = target.createStatement()) {
      for (int from = 0; from < rows.size(); from += BATCH) {
        for (Object[] row : rows.subList(from, Math.min(from + BATCH, rows.size()))) {
          for (int i = 0; i < row.length; i++) {
            insert.setObject(i + 1, row[i]);
          }
          insert.addBatch();
        }
        insert.executeBatch();
        target.commit();
      }
      checkpoint.execute("checkpoint sync");
    }
  }
}
