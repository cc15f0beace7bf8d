package mmgame.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import mmgame.internal.exact.Exact;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.ExactResult;
import mmgame.internal.store.results.ExactResults;
import mmgame.internal.store.results.Request;
import mmgame.internal.store.results.ResultRows;

/** Solves the points that are not stored well enough, a pair of hands at a time. */
final class ExactSchedule implements Schedule<ExactResults.Entry> {
  private static final int BLOCK = 1 << 16;

  private final ExactJob job;
  private final Run run;
  private final Blocks blocks;
  private final ResultRows results;

  ExactSchedule(ExactJob job, Run run) {
    this.job = job;
    this.run = run;
    this.blocks = new Blocks(job.grid(), BLOCK);
    this.results = run.results();
  }

  @Override
  public long blocks() {
    return blocks.count();
  }

  @Override
  public Block<ExactResults.Entry> lookUp(long block) {
    List<Point> points = blocks.points(block);
    Map<String, ExactResults.Grade> grades = ExactResults.KIND.grades(results, points);
    BitSet wanted = new BitSet();
    BitSet stored = new BitSet();
    wanted.set(0, points.size());
    if (!grades.isEmpty()) {
      int digits =
          job.accuracy().wantsFractions(Blocks.games(points.subList(0, 1)).get(0).hasFractions())
              ? ExactResult.FRACTION
              : job.accuracy().digits();
      for (int i = 0; i < points.size(); i++) {
        ExactResults.Grade grade = grades.get(points.get(i).text());
        stored.set(i, grade != null);
        wanted.set(i, grade == null || grade.digits() < digits || !isByTheMethod(grade));
      }
    }
    int helpers = blocks.count() < 4L * run.threads ? run.threads : 1;
    return new Block<>(
        points.size() - wanted.cardinality(),
        Collections.nCopies(
            Math.min(helpers, wanted.cardinality()),
            new Solving(blocks.from(block), wanted, stored)));
  }

  /** A method that is insisted on runs again, except on what this same sweep has done so far. */
  private boolean isByTheMethod(ExactResults.Grade grade) {
    boolean resumed =
        run.request.state() == Request.State.PAUSED || run.request.state() == Request.State.FAILED;
    return !job.recomputes()
        || (resumed && run.request.done() > 0 && grade.method().equals(job.method().word()));
  }

  @Override
  public long save(List<ExactResults.Entry> findings) {
    ExactResults.KIND.save(results, findings, run.id());
    return findings.size();
  }

  @Override
  public int weight(ExactResults.Entry finding) {
    return 1
        + finding.result().texts().values().stream().mapToInt(String::length).max().orElse(0) / 500;
  }

  /** One block. The first thread fills a lattice if that pays; else all take points in turn. */
  private final class Solving implements Task<ExactResults.Entry> {
    private final long from;
    private final int[] wanted;
    private final BitSet stored;
    private final AtomicInteger next = new AtomicInteger();
    private List<Point> points = List.of();
    private List<Game> games = List.of();

    Solving(long from, BitSet wanted, BitSet stored) {
      this.from = from;
      this.wanted = wanted.stream().toArray();
      this.stored = stored;
    }

    @Override
    public void run(Consumer<ExactResults.Entry> findings, Cancellation cancellation) {
      Exact exact = new Exact(job.accuracy(), job.method(), cancellation);
      BiConsumer<Integer, Solution> sink =
          (i, solution) ->
              findings.accept(
                  ExactResults.KIND.entry(
                      results, points.get(i), ExactResult.of(solution), stored.get(wanted[i])));
      prepare(exact, sink).ifPresent(Runnable::run);
      for (int i = next.getAndIncrement(); i < wanted.length; i = next.getAndIncrement()) {
        cancellation.check();
        Game game = games.get(i);
        sink.accept(i, points.get(i).naming(() -> exact.solve(game)));
      }
    }

    private synchronized Optional<Runnable> prepare(
        Exact exact, BiConsumer<Integer, Solution> sink) {
      if (!games.isEmpty()) {
        return Optional.empty();
      }
      points = Arrays.stream(wanted).mapToObj(i -> job.grid().point(from + i)).toList();
      games = Blocks.games(points);
      Optional<Runnable> lattice = exact.together(games, sink);
      next.set(lattice.isPresent() ? wanted.length : 0);
      return lattice;
    }
  }
}
