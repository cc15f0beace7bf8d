package mmgame.internal.shell.command.solve;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.exact.Exact;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.CancelledException;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;
import mmgame.internal.shell.command.Call;
import mmgame.internal.sweep.ExactJob;
import mmgame.internal.sweep.Sweep;
import mmgame.internal.table.Brief;

/** Says when a game's fractions are slow, and at the prompt shows its decimals meanwhile. */
record Preview(Call call) {
  /** Fractions that come sooner than this need no preview. */
  private static final long PATIENCE_MILLIS = 600;

  /** If neither fractions nor decimals have come by then, she is told of {@code --decimal}. */
  private static final long SLOW_MILLIS = 2000;

  void whileWaitingFor(Sweep sweep, Runnable wait) {
    Cancellation done = new Cancellation();
    AtomicBoolean said = new AtomicBoolean();
    if (sweep.job() instanceof ExactJob job && job.total() == 1 && job.method() == Method.AUTO) {
      Game game = job.grid().point(0).game();
      if (job.accuracy().wantsFractions(game.hasFractions())) {
        CompletableFuture.delayedExecutor(SLOW_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
            .execute(() -> warn(said));
        if (call.console().terminals().in()) {
          CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
              .execute(() -> show(game, done, said));
        }
      }
    }
    try {
      wait.run();
    } finally {
      synchronized (done) {
        done.cancel();
        said.set(true);
      }
    }
  }

  private void warn(AtomicBoolean said) {
    if (!said.getAndSet(true)) {
      call.console().aside("This is slow, as fractions often are. --decimal may be quicker.");
    }
  }

  private void show(Game game, Cancellation done, AtomicBoolean said) {
    Optional<Measured<Quantity>> found = decimals(game, done);
    synchronized (done) {
      if (found.isPresent() && !done.isCancelled()) {
        said.set(true);
        Measured<String> texts = found.get().map(Preview::brief);
        Stream<Measure> meansFirst =
            Stream.concat(texts.query().means().stream(), texts.query().measures().stream())
                .distinct();
        call.console()
            .aside(
                "In decimals: "
                    + meansFirst
                        .filter(
                            measure ->
                                measure.ending() == Ending.NONE
                                    || Ending.winner(measure.ending()) >= 0
                                    || !texts.get(measure).equals("0"))
                        .map(measure -> measure.label() + " " + texts.get(measure))
                        .collect(Collectors.joining(", "))
                    + ".\nThe fractions take longer. Ctrl-C stops them, and --decimal skips them.");
      }
    }
  }

  private static String brief(Quantity value) {
    return value instanceof Quantity.Decimal decimal
        ? Brief.number(decimal.value(), Brief.DIGITS)
        : value.text();
  }

  /** Nothing if the fractions came first, or if the game is refused: the command says so itself. */
  private static Optional<Measured<Quantity>> decimals(Game game, Cancellation done) {
    try {
      done.check();
      return Optional.of(Exact.inDecimals(done).solve(game).values());
    } catch (CancelledException | BadInputException e) {
      return Optional.empty();
    }
  }
}
