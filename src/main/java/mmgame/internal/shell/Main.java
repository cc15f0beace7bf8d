package mmgame.internal.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import mmgame.internal.shell.session.Console;
import mmgame.internal.shell.session.Environment;
import org.jline.utils.Signals;

/** The program: a {@link Shell} on the process's own streams and signals. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    Shell shell =
        new Shell(Console.system(), new Environment(System.getenv(), Path.of("")), System.in);
    Signals.register("INT", shell::interrupt);
    Runtime.getRuntime().addShutdownHook(new Thread(shell::close, "shutdown"));
    System.exit(shell.run(List.of(args)));
  }
}
