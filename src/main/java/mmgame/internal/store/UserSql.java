package mmgame.internal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.table.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * SQL that users type. It runs as a user who may read everything and owns only the schema {@code
 * my}, so H2's own rights keep it from results, files and code.
 */
public final class UserSql {
  static final String RULE =
      "SQL can read everything, but writes only in the schema my, as in: create table my.notes"
          + " (...).";

  /** What a user without rights could still do to her own login, or to the session. */
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "(?is)\\s*+(?:(?:alter|create|drop)\\s++(?:user|role|schema)|set(?!\\s*+@)|grant|revoke|begin|prepare|execute|use)\\b.*");

  private final Store store;
  private @Nullable Connection connection;

  /** A result that was left unread pins old data in the file, so the next statement closes it. */
  private @Nullable Statement latest;

  UserSql(Store store) {
    this.store = store;
  }

  /** The rows of a query, or else the number of rows that a statement changed. */
  public record Reply(Optional<Table> table, long changed) {}

  /** Runs one statement, with {@code variables} standing for its {@code @names}. */
  public Reply execute(String sql, Map<String, Object> variables, Cancellation cancellation) {
    String bare = SqlText.bare(sql);
    if (FORBIDDEN.matcher(bare).matches()) {
      throw new BadInputException("This kind of statement is not allowed. " + RULE);
    }
    if (bare.strip().replaceFirst(";$", "").contains(";")) {
      throw new BadInputException("Give one SQL statement at a time.");
    }
    Reply reply = SqlTable.start(this, sql, variables, cancellation);
    if (reply.table.isEmpty() || SqlText.mayWrite(bare)) {
      store.checkpoint();
    }
    return reply;
  }

  /** The rows of a statement that has to be a query. */
  public Table query(String sql, Map<String, Object> variables, Cancellation cancellation) {
    return execute(sql, variables, cancellation)
        .table
        .orElseThrow(() -> new BadInputException("This needs a query that gives rows: select ..."));
  }

  /** A statement on which the variables are set. */
  Statement statement(Map<String, Object> variables) throws SQLException {
    Connection reader = connection();
    Store.closeQuietly(latest);
    variables.forEach(
        (name, value) ->
            Jooq.on(reader)
                .execute(
                    "set @{0} = {1}",
                    DSL.name(GameView.upper(name)),
                    value instanceof Optional ? DSL.inline((Object) null) : DSL.val(value)));
    Statement statement = reader.createStatement();
    statement.setEscapeProcessing(false);
    latest = statement;
    return statement;
  }

  Connection connection() throws SQLException {
    // This reopens a database that has shut down.
    store.run(sql -> {});
    if (connection == null) {
      try {
        connection = login();
      } catch (SQLException e) {
        // In another client the reader can set her own password.
        store.run(sql -> sql.execute("alter user reader set password ''"));
        connection = login();
      }
    }
    return connection;
  }

  private Connection login() throws SQLException {
    return store
        .file()
        .connect(
            DatabaseFile.READER,
            ";IFEXISTS=TRUE;LAZY_QUERY_EXECUTION=TRUE;SCHEMA_SEARCH_PATH=PUBLIC,MY");
  }

  /** The error to report, after making sure that the database is still open. */
  RuntimeException failure(SQLException error, String sql) {
    store.rollBack();
    return SqlErrors.ofTyped(error, sql, new Schema(store));
  }

  void disconnect() {
    Store.closeQuietly(latest);
    Store.closeQuietly(connection);
    connection = null;
  }
}
