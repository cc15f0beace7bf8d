package mmgame.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mmgame.internal.Reference;
import mmgame.internal.shell.interpreter.Interpreter;
import mmgame.internal.shell.session.Console;
import mmgame.internal.shell.session.Environment;
import mmgame.internal.shell.session.Errors;
import mmgame.internal.shell.session.Session;
import mmgame.internal.store.db.DatabaseFile;

/** The real shell in this process, with its own folder and database. */
final class Rig {
  /** Whether this note comes depends on the machine's speed. */
  private static final String SLOW_FRACTIONS = "(?m)^This is slow, as fractions.*\\n";

  private final Path folder;

  /** What a run printed, and its exit status. */
  record Output(int status, String out, String err) {
    List<Map<String, String>> rows() {
      assertThat(status).as(err).isZero();
      return Reference.csv(out);
    }

    List<String> column(String name) {
      return rows().stream().map(row -> row.get(name)).toList();
    }

    /** The rows, less what tells how they were come by. */
    List<Map<String, String>> results() {
      List<Map<String, String>> rows = rows();
      rows.forEach(row -> row.remove("reused"));
      return rows;
    }
  }

  Rig(Path folder) {
    this.folder = folder;
  }

  Environment environment() {
    return new Environment(
        Map.of("MMGAME_DB", "db", "HOME", folder.toString(), "EDITOR", "true"), folder);
  }

  Output run(String... args) {
    return piped(new byte[0], args);
  }

  Output piped(byte[] input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new Shell(
                new Console(out, err, Console.Terminals.NONE, () -> 0),
                environment(),
                new ByteArrayInputStream(input))
            .run(List.of(args));
    return new Output(status, out.toString(), err.toString().replaceAll(SLOW_FRACTIONS, ""));
  }

  /** Runs lines as a script that prints CSV. */
  Output csv(String... lines) {
    return run(
        Stream.concat(
                Stream.of("--format", "csv"),
                Arrays.stream(lines).flatMap(line -> Stream.of("-c", line)))
            .toArray(String[]::new));
  }

  /** The one cell that a query gives. */
  String value(String query) {
    return csv(query).rows().get(0).values().iterator().next();
  }

  Sitting sit() {
    return new Sitting();
  }

  /** A session as at a terminal 100 wide: it goes on after an error. */
  final class Sitting implements AutoCloseable {
    private final StringWriter screen = new StringWriter();
    private final Console console =
        new Console(
            screen, screen, new Console.Terminals(false, true, false, false, true), () -> 100);
    final Session session =
        new Session(console, environment(), DatabaseFile.named(folder.resolve("db")));
    private final Interpreter interpreter = new Interpreter(session);

    /** Types a statement. Progress, which depends on the machine's speed, is left out. */
    Output type(String text) {
      int status = 0;
      try {
        interpreter.runText(text, "");
      } catch (RuntimeException e) {
        status = Errors.report(e, console);
      }
      String shown =
          screen
              .toString()
              .replace(folder + File.separator, "")
              .replaceAll(SLOW_FRACTIONS, "")
              .replaceAll(
                  "(?m)^(sweep"
                      + " \\d+|exact|simulate|rounds|query|check|export|backup|find|formula|scores|strategy|play|verify)"
                      + "  [\\d.,/]+(%| s| min|  |$).*\\n",
                  "");
      screen.getBuffer().setLength(0);
      return new Output(status, shown, shown);
    }

    @Override
    public void close() {
      session.close();
    }
  }
}
