package mmgame.internal.store.maintenance;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.OptionalLong;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.store.db.Jooq;
import org.jooq.Name;

/** Reads the rows of a table in the order of their numbers, and steps over those that it cannot. */
final class TableReader {
  private static final int PAGE = 1000;

  private TableReader() {}

  /** Takes a row. Its first column is the row's number, and the table's own follow. */
  interface Visitor {
    boolean accept(ResultSet row) throws SQLException;
  }

  /** Returns the number of rows that the visitor took. */
  static long read(Connection connection, Name table, Visitor visitor, Cancellation cancellation)
      throws SQLException {
    long taken = 0;
    try (PreparedStatement page =
        connection.prepareStatement(
            "select _rowid_, t.* from "
                + Jooq.on(connection).render(table)
                + " t where _rowid_ >= ? order by _rowid_ limit ?")) {
      long next = Long.MIN_VALUE;
      int size = PAGE;
      while (true) {
        cancellation.check();
        Optional<ResultSet> rows = fetch(page, next, size);
        if (rows.isEmpty() && size > 1) {
          size /= 2;
          continue;
        }
        OptionalLong after = rows.isEmpty() ? pastDamage(page, next) : OptionalLong.empty();
        while (rows.isPresent() && rows.get().next()) {
          long number = rows.get().getLong(1);
          taken += visitor.accept(rows.get()) ? 1 : 0;
          after = number < Long.MAX_VALUE ? OptionalLong.of(number + 1) : OptionalLong.empty();
        }
        if (after.isEmpty()) {
          return taken;
        }
        next = after.getAsLong();
        size = Math.min(PAGE, 2 * size);
      }
    }
  }

  /** Nothing if the file is damaged there. Damaged bytes can make H2 fail in any way. */
  private static Optional<ResultSet> fetch(PreparedStatement page, long from, int size) {
    try {
      page.setLong(1, from);
      page.setInt(2, size);
      return Optional.of(page.executeQuery());
    } catch (SQLException e) {
      return Optional.empty();
    }
  }

  /** The first number after {@code bad} from which a row can be read: by doubling, then halving. */
  private static OptionalLong pastDamage(PreparedStatement page, long bad) {
    long low = bad == Long.MIN_VALUE ? -1 : bad;
    long step = 1;
    for (; fetch(page, low + step, 1).isEmpty(); step *= 2) {
      low += step;
      if (step > Long.MAX_VALUE / 8 || low > Long.MAX_VALUE / 2) {
        return OptionalLong.empty();
      }
    }
    long high = low + step;
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      boolean readable = fetch(page, middle, 1).isPresent();
      low = readable ? low : middle;
      high = readable ? middle : high;
    }
    return OptionalLong.of(high);
  }
}
