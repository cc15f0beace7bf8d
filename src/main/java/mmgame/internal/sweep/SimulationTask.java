package mmgame.internal.sweep;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Point;
import mmgame.internal.simulate.Simulation;
import mmgame.internal.simulate.totals.Totals;
import mmgame.internal.store.results.SimulatedResults;
import org.jspecify.annotations.Nullable;

/**
 * Simulates one random stream up to each requested number of trials. Threads take slices of the
 * trials in turn. Their tallies are added in order, and the running total is saved regularly, so
 * that a killed process loses little.
 */
final class SimulationTask implements Schedule.Task<SimulatedResults.Entry> {
  private static final long MARK_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  private final Point point;
  private final long seed;
  private final NavigableSet<Long> wanted;

  /**
   * The stored tallies of this stream, by number of trials. Trials that they cover are not played
   * again.
   */
  private final NavigableMap<Long, Totals> known;

  /** Finished slices that cannot be added until earlier ones finish, by their first trial. */
  private final Map<Long, UnaryOperator<Totals>> waiting = new HashMap<>();

  private @Nullable Simulation simulation;
  private volatile Totals sum;
  private long claimed;
  private long marked;

  private record Slice(long from, long to) {}

  SimulationTask(
      Point point, long seed, NavigableSet<Long> wanted, NavigableMap<Long, Totals> known) {
    this.point = point;
    this.seed = seed;
    this.wanted = wanted;
    this.known = known;
    this.sum = Totals.none(point.definition().seatCount());
  }

  boolean isFinished() {
    return sum.trials() == wanted.last();
  }

  /** The share of the way to the next wanted number of trials. */
  double underway() {
    long played = sum.trials();
    Long next = wanted.higher(played);
    long last = Objects.requireNonNullElse(wanted.floor(played), 0L);
    return next == null ? 0 : (double) (played - last) / (double) (next - last);
  }

  @Override
  public void run(Consumer<SimulatedResults.Entry> findings, Cancellation cancellation) {
    Simulation games = simulation(cancellation);
    for (Optional<Slice> slice = claim(games, findings);
        slice.isPresent();
        slice = claim(games, findings)) {
      Totals totals = games.play(slice.get().from, slice.get().to, cancellation);
      handIn(slice.get().from, before -> before.plus(totals), findings);
    }
  }

  private synchronized Simulation simulation(Cancellation cancellation) {
    if (simulation == null) {
      simulation = point.naming(() -> new Simulation(point, seed, cancellation));
      marked = System.nanoTime();
    }
    return simulation;
  }

  private synchronized Optional<Slice> claim(
      Simulation games, Consumer<SimulatedResults.Entry> findings) {
    for (Long target = wanted.higher(claimed); target != null; target = wanted.higher(claimed)) {
      long from = claimed;
      Map.Entry<Long, Totals> stone = known.floorEntry(target);
      if (stone == null || stone.getKey() <= from) {
        claimed = Math.min(target, (from / games.gamesPerSlice() + 1) * games.gamesPerSlice());
        return Optional.of(new Slice(from, claimed));
      }
      claimed = stone.getKey();
      handIn(from, before -> stone.getValue(), findings);
    }
    return Optional.empty();
  }

  private synchronized void handIn(
      long from, UnaryOperator<Totals> step, Consumer<SimulatedResults.Entry> findings) {
    waiting.put(from, step);
    for (UnaryOperator<Totals> next = waiting.remove(sum.trials());
        next != null;
        next = waiting.remove(sum.trials())) {
      sum = next.apply(sum);
      boolean asked = wanted.contains(sum.trials());
      if (asked || System.nanoTime() - marked > MARK_NANOS) {
        findings.accept(new SimulatedResults.Entry(point, seed, sum, asked));
        marked = System.nanoTime();
      }
    }
  }
}
