package mmgame.internal.shell;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Selection;
import mmgame.internal.number.Cursor;
import mmgame.internal.store.SqlText;
import mmgame.internal.store.Store;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Escape;
import mmgame.internal.table.Format;
import mmgame.internal.table.PlainTable;
import mmgame.internal.table.Table;
import mmgame.internal.table.TableWriter;

/** One use of a command: its arguments, and the session that it runs in. */
record Call(
    String statement,
    Command command,
    Arguments arguments,
    Session session,
    Interpreter interpreter) {
  private static final int LONGEST_CELL = 100;

  static Call of(String statement, Session session, Interpreter interpreter) {
    Command command = Commands.of(statement);
    Call call =
        new Call(statement, command, new Arguments(statement, command), session, interpreter);
    // A bad format is refused before any work is done.
    call.option(Option.FORMAT).ifPresent(Settings::format);
    return call;
  }

  Console console() {
    return session.console();
  }

  Cancellation cancellation() {
    return session.cancellation();
  }

  Store store() {
    return session.store();
  }

  boolean has(Option option) {
    return option(option).isPresent();
  }

  Optional<String> option(Option option) {
    return arguments.option(option);
  }

  /** The constant that stands at the place of the option's value among its choices. */
  <T> Optional<T> choice(Option option, T[] constants) {
    return option(option)
        .map(word -> constants[Option.choice(option.name().substring(2), word, option.choices())]);
  }

  /** The words after the command's name, of which there must be from least to most. */
  List<String> words(int least, int most) {
    List<Arguments.Word> words = arguments.words();
    String usage = "Usage: " + (command.name() + " " + command.manual().arguments()).strip();
    if (words.size() < least) {
      throw new BadInputException(
          "Something is missing. "
              + usage
              + ", as in: "
              + command.manual().examples().get(command.manual().examples().size() - 1));
    }
    if (words.size() > most) {
      throw arguments.errorAt(
          words.get(most).start(),
          "Unexpected " + Spelling.quote(words.get(most).text()) + ". " + usage);
    }
    return words.stream().map(Arguments.Word::text).toList();
  }

  Selection game() {
    try {
      return session.select(arguments.text());
    } catch (BadInputException e) {
      Cursor cursor = new Cursor(e.source());
      cursor.moveTo(e.position());
      Optional<Option> meant =
          cursor
              .word()
              .filter(word -> cursor.sees("="))
              .flatMap(word -> command.option("--" + word));
      throw meant
          .map(
              option ->
                  cursor.errorAt(
                      e.position(),
                      "That is an option: write "
                          + (option.name() + " " + option.value()).strip()
                          + "."))
          .orElse(e);
    }
  }

  Format format() {
    return option(Option.FORMAT).map(Settings::format).orElse(session.settings().format());
  }

  /** How many digits people are shown. */
  int digits() {
    return option(ExactCommand.DIGITS).map(ExactCommand::digits).orElse(Brief.DIGITS);
  }

  /** The rows of the query that came with the command, which become the last table. */
  Optional<Recall.Source> queried() {
    return arguments
        .query()
        .map(
            sql -> {
              SqlText.divisionWarning(sql).ifPresent(console()::note);
              Recall.Source source =
                  new Recall.Source(
                      querying(store -> store.userSql().query(sql, Map.of(), cancellation())), sql);
              session.recall().data(source);
              return source;
            });
  }

  /** Runs a query on the store, and shows the time if it takes a while. */
  <T> T querying(Function<Store, T> query) {
    Store store = store();
    return Stopwatch.timing("query", console(), () -> query.apply(store));
  }

  /** Prints a table, and makes it the last one. */
  void show(Table table) {
    session.recall().data(new Recall.Source(table, statement));
    print(table);
  }

  void print(Table table) {
    boolean terminal = console().terminals().out();
    TableWriter writer =
        format() != Format.TABLE
            ? format().writer()
            : terminal
                ? new PlainTable(
                    console().width(), session.settings().rows(), Integer.MAX_VALUE, digits())
                : new PlainTable(Integer.MAX_VALUE, Integer.MAX_VALUE, LONGEST_CELL, digits());
    PrintWriter out = terminal ? new PrintWriter(new Harmless(console().out())) : console().out();
    writer.write(table, out, cancellation()).forEach(console()::note);
  }

  /** Keeps control characters in the cells of CSV and TSV from the terminal. */
  private static final class Harmless extends Writer {
    private final PrintWriter target;

    Harmless(PrintWriter target) {
      this.target = target;
    }

    @Override
    public void write(char[] text, int from, int length) {
      target.print(Escape.lines(new String(text, from, length)));
    }

    @Override
    public void flush() {
      target.flush();
    }

    @Override
    public void close() {
      flush();
    }
  }
}
