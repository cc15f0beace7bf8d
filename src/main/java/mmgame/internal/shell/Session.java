package mmgame.internal.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.CancelledException;
import mmgame.internal.game.Catalog;
import mmgame.internal.game.Selection;
import mmgame.internal.store.DatabaseFile;
import mmgame.internal.store.Games;
import mmgame.internal.store.Store;
import mmgame.internal.sweep.Sweep;
import mmgame.internal.sweep.Sweeps;
import org.jspecify.annotations.Nullable;

/** What lasts from one command to the next. */
final class Session implements AutoCloseable {
  private static final long FAREWELL_MILLIS = 2000;

  private final Console console;
  private final Environment environment;
  private final DatabaseFile file;
  private final Settings settings = new Settings();
  private final Recall recall = new Recall();
  private final Set<Sweep> background = ConcurrentHashMap.newKeySet();
  private final Object opening = new Object();
  private volatile @Nullable Open open;
  private volatile Cancellation cancellation = new Cancellation();
  private volatile CompletableFuture<Boolean> idle = CompletableFuture.completedFuture(true);
  private volatile Cancellation migration = new Cancellation();
  private volatile boolean ended;
  private volatile boolean closed;

  private record Open(Store store, Sweeps sweeps) {}

  Session(Console console, Environment environment, DatabaseFile file) {
    this.console = console;
    this.environment = environment;
    this.file = file;
  }

  Console console() {
    return console;
  }

  Environment environment() {
    return environment;
  }

  Settings settings() {
    return settings;
  }

  Recall recall() {
    return recall;
  }

  /** The flag that Ctrl-C raises for the command that is running. */
  Cancellation cancellation() {
    return cancellation;
  }

  /** The database. It opens on first use, and is tried again after a failure. */
  Store store() {
    return open().store;
  }

  Sweeps sweeps() {
    return open().sweeps;
  }

  boolean isOpen() {
    return open != null;
  }

  private Open open() {
    synchronized (opening) {
      if (closed) {
        throw new CancelledException();
      }
      Open current = open;
      if (current == null) {
        Store store = openStore();
        current = new Open(store, new Sweeps(store));
        open = current;
      }
      return current;
    }
  }

  /** A migration can be long, so both Ctrl-C and leaving stop it. */
  private Store openStore() {
    Cancellation stop = new Cancellation();
    migration = stop;
    return Store.open(file, console::announce, stop);
  }

  DatabaseFile file() {
    return file;
  }

  /** Compacts a file that this session has left mostly waste. */
  void tidy() {
    Open current = open;
    if (current != null && current.sweeps.running().isEmpty()) {
      during(
          () ->
              Stopwatch.timing(
                  "compact",
                  console,
                  () -> {
                    current.store.tidyFinally(cancellation);
                    return current;
                  }));
    }
  }

  /** Reads a game by the built-in names alone if it can, so that a slip needs no database. */
  Selection select(String text) {
    return (Catalog.BUILT_IN.isEnoughFor(text) ? Catalog.BUILT_IN : new Games(store()).catalog())
        .select(text);
  }

  /** A path that a command is to read or write. It must not be the database. */
  Path commandFile(String typed) {
    Path path = environment.path(typed);
    file.refuseAsCommandFile(path);
    return path;
  }

  /** Runs one command. Those of a script that it sources share its flag. */
  void during(Runnable command) {
    if (!idle.isDone()) {
      cancellation.check();
      command.run();
      return;
    }
    CompletableFuture<Boolean> running = new CompletableFuture<>();
    cancellation = new Cancellation();
    idle = running;
    try {
      Optional.ofNullable(open).ifPresent(current -> current.store.refresh());
      command.run();
      Optional.ofNullable(open).ifPresent(current -> current.store.tidy(cancellation));
    } finally {
      running.complete(true);
    }
  }

  /** Stops the running command, and tells whether there was one. */
  boolean interrupt() {
    cancellation.cancel();
    migration.cancel();
    return !idle.isDone();
  }

  void end() {
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  /** The sweeps whose ending nobody is waiting to report. */
  Set<Sweep> background() {
    return background;
  }

  @Override
  public synchronized void close() {
    ended = true;
    cancellation.cancel();
    migration.cancel();
    Open current = open;
    if (current != null && !closed) {
      List<Sweep> unattended = List.copyOf(background);
      background.clear();
      current.sweeps.pauseAll();
      unattended.forEach(sweep -> console.error(Watch.ending(sweep)));
    }
    idle.copy().completeOnTimeout(false, FAREWELL_MILLIS, TimeUnit.MILLISECONDS).join();
    synchronized (opening) {
      closed = true;
      Optional.ofNullable(open).ifPresent(last -> last.store.close());
    }
  }
}
