package mmgame.internal.shell.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Escape;
import mmgame.internal.table.LoudWriter;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/** The shell's two outputs: tables go to one, and progress, notes and errors to the other. */
public final class Console {
  static final int DEFAULT_WIDTH = 100;
  private static final int DEFAULT_ROWS = 40;
  private static final int LEAST_ROWS = 4;

  /**
   * The lines round a table's rows: the command, the header, the gap, notes, and the next prompt.
   */
  private static final int FRAME_LINES = 10;

  private final PrintWriter out;
  private final PrintWriter err;
  private final Terminals terminals;
  private final IntSupplier width;
  private volatile Optional<Screen> screen = Optional.empty();
  private int statusLength;
  private boolean printed;

  /** Which streams are terminals, and what those can show. */
  public record Terminals(boolean in, boolean out, boolean err, boolean colour, boolean unicode) {
    public static final Terminals NONE = new Terminals(false, false, false, false, false);
  }

  public Console(Writer out, Writer err, Terminals terminals, IntSupplier width) {
    this.out = new PrintWriter(new LoudWriter(out));
    this.err = new PrintWriter(err);
    this.terminals = terminals;
    this.width = width;
  }

  public static Console system() {
    Optional<TerminalProvider> provider =
        Stream.of("jni", "exec").flatMap(name -> provider(name).stream()).findFirst();
    Predicate<SystemStream> isTerminal =
        stream -> provider.filter(found -> found.isSystemStream(stream)).isPresent();
    Environment environment = new Environment(System.getenv(), Path.of(""));
    boolean colour =
        environment.variable("NO_COLOR").isEmpty()
            && !environment.variable("TERM").equals(Optional.of("dumb"));
    boolean unicode =
        !Boolean.getBoolean("mmgame.ascii")
            && "UTF-8".equals(System.getProperty("native.encoding"));
    // The launcher asks for a prompt on piped input when it archives the classes.
    boolean prompts = isTerminal.test(SystemStream.Input) || Boolean.getBoolean("mmgame.prompt");
    return new Console(
        new BufferedWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out),
                charset("stdout", isTerminal.test(SystemStream.Output))),
            1 << 16),
        new OutputStreamWriter(
            new FileOutputStream(FileDescriptor.err),
            charset("stderr", isTerminal.test(SystemStream.Error))),
        new Terminals(
            prompts,
            isTerminal.test(SystemStream.Output),
            isTerminal.test(SystemStream.Error),
            colour,
            unicode),
        () -> provider.map(Console::systemWidth).orElse(0));
  }

  private static Charset charset(String stream, boolean terminal) {
    return charset(System.getProperties(), stream, terminal);
  }

  /**
   * The encoding of "stdout" or "stderr". It is UTF-8, but a console of Windows reads bytes in its
   * own code page, which Java names in a property.
   */
  static Charset charset(Properties system, String stream, boolean terminal) {
    if (!terminal || !system.getProperty("os.name", "").startsWith("Windows")) {
      return UTF_8;
    }
    String key = stream + ".encoding";
    try {
      // Java 17 and 18 have the property under another name.
      return Charset.forName(system.getProperty(key, system.getProperty("sun." + key, "UTF-8")));
    } catch (IllegalArgumentException e) {
      return UTF_8;
    }
  }

  private static int systemWidth(TerminalProvider provider) {
    boolean out = provider.isSystemStream(SystemStream.Output);
    return provider.systemStreamWidth(out ? SystemStream.Output : SystemStream.Error);
  }

  /** A provider whose native library loads here. */
  private static Optional<TerminalProvider> provider(String name) {
    try {
      TerminalProvider provider = TerminalProvider.load(name);
      provider.isSystemStream(SystemStream.Input);
      return Optional.of(provider);
    } catch (IOException | RuntimeException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** Sets the prompt, or with nothing takes it away. */
  public void attach(Optional<Screen> prompt) {
    screen = prompt;
  }

  public Optional<Screen> screen() {
    return screen;
  }

  /** How many rows of a table fit the screen. */
  public int tableRows() {
    return screen
        .map(Screen::height)
        .filter(height -> height > 0)
        .map(height -> Math.max(LEAST_ROWS, height - FRAME_LINES))
        .orElse(DEFAULT_ROWS);
  }

  /** Prints a blank line, unless this is the first output, or the prompt stands in between. */
  public void separate() {
    if (printed && screen.isEmpty()) {
      out.print("\n");
    }
  }

  public Terminals terminals() {
    return terminals;
  }

  public int width() {
    int columns =
        terminals.out || terminals.err ? screen.map(Screen::width).orElseGet(width::getAsInt) : 0;
    return columns >= 20 ? columns : DEFAULT_WIDTH;
  }

  /** Standard output, for printing. */
  public PrintWriter out() {
    printed = true;
    return out;
  }

  public void flush() {
    out.flush();
  }

  public void print(String line) {
    out().print(line + "\n");
  }

  /** The text in bold, if standard output shows that. */
  public String bold(String text) {
    return terminals.out && terminals.colour ? "\u001b[1m" + text + "\u001b[0m" : text;
  }

  public void note(String text) {
    out.flush();
    say("2", text);
  }

  /** Prints a note without flushing standard output, which another thread may be writing. */
  public void aside(String text) {
    say("2", text);
  }

  /** A note from another thread. */
  public void announce(String text) {
    screen.ifPresentOrElse(
        prompt -> prompt.printAbove(fitted(Escape.lines(text))), () -> note(text));
  }

  public void error(String text) {
    say("31", text);
  }

  private synchronized void say(String style, String text) {
    status("");
    String safe = terminals.err ? fitted(Escape.lines(text)) : Escape.lines(text);
    err.print(
        (terminals.err && terminals.colour ? "\u001b[" + style + "m" + safe + "\u001b[0m" : safe)
            + "\n");
    err.flush();
  }

  /**
   * Breaks a message between words. An indented line quotes the input, and a command in backquotes
   * may be copied, so both stay whole.
   */
  private String fitted(String message) {
    int columns = width();
    return Stream.of(message.split("\n", -1))
        .map(line -> line.startsWith(" ") ? line : String.join("\n", Brief.wrapped(line, columns)))
        .collect(Collectors.joining("\n"));
  }

  /** Rewrites the line of progress on a terminal; the empty string removes it. */
  synchronized void status(String line) {
    if (statusLength > 0 || !line.isEmpty()) {
      // Spaces wipe the old line, since not every terminal has a code for that.
      err.print(
          "\r"
              + line
              + " ".repeat(Math.max(0, statusLength - line.length()))
              + (line.isEmpty() ? "\r" : ""));
      err.flush();
    }
    statusLength = line.length();
  }
}
