package mmgame.internal.shell;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;

/** All commands, in the order in which help lists them. */
public final class CommandRegistry {
  /** What runs a statement that begins with a word of SQL. */
  public static final Command SQL = new SqlCommand();

  public static final List<Command> ALL =
      List.of(
          new ExactCommand(),
          new SimulateCommand(),
          new RoundsCommand(),
          new FormulaCommand(),
          new PlayCommand(),
          new VerifyCommand(),
          new DefineCommand(),
          new GamesCommand(),
          new SweepsCommand(),
          new ResumeCommand(),
          new PauseCommand(),
          new ForgetCommand(),
          SQL,
          new QueryCommand(),
          new SchemaCommand(),
          new FitCommand(),
          new CorrelateCommand(),
          new PlotCommand(),
          new ExportCommand(),
          new ImportCommand(),
          new ReproduceCommand(),
          new BackupCommand(),
          new CompactCommand(),
          new CheckCommand(),
          new SetCommand(),
          new SourceCommand(),
          new HelpCommand(),
          new ExitCommand());

  private static final Map<String, String> ALIASES =
      Map.of("quit", "exit", "\\q", "exit", "?", "help");

  private CommandRegistry() {}

  public static List<String> names() {
    return ALL.stream().map(Command::name).toList();
  }

  public static Optional<Command> find(String word) {
    String name = word.toLowerCase(Locale.ROOT);
    return ALL.stream()
        .filter(command -> command.name().equals(ALIASES.getOrDefault(name, name)))
        .findFirst();
  }

  /** The command that a statement calls. */
  static Command of(String statement) {
    String word = Arguments.firstWord(statement);
    return Statements.isSql(statement)
        ? SQL
        : find(word)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Unknown command "
                            + Spelling.quote(word)
                            + ". "
                            + Spelling.nearest(word, names())
                                .map(name -> "Did you mean " + name + "?")
                                .orElse(
                                    word.contains(".")
                                        ? "To run a script, use source FILE or mmgame -f FILE."
                                        : "`help` lists them."),
                        statement,
                        0));
  }
}
