package mmgame.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.CrossCheck;
import mmgame.internal.exact.Exact;
import mmgame.internal.exact.duel.Starts;
import mmgame.internal.exact.duel.Verification;
import mmgame.internal.exact.referee.Referee;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Regrouping;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.Verdicts;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Compares two exact methods and the referee at every point of a grid, and stores a verdict for
 * each block.
 */
public record VerifyJob(Grid grid, Verification verification, CrossCheck referee) implements Job {
  static final String KIND = "verify";

  /** Stored verdicts are found by their first case, so this size is part of the format. */
  private static final int BLOCK = 1 << 16;

  /** The least that the referee may spend on a game. Above that, the games share its effort. */
  private static final double LEAST_EFFORT = 2000;

  /**
   * The paper's methods are far quicker than the referee. With more duels, it sees each block's
   * first.
   */
  private static final int MOST_DUELS_JUDGED = 2000;

  public VerifyJob(Grid grid, Verification verification) {
    this(grid, verification, new CrossCheck());
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public void check(Point point, Cancellation cancellation) {
    Game game = point.game();
    if (game.isEndless()) {
      throw new BadInputException("verify needs finite starts.");
    }
    duel(game).ifPresent(verification::check);
  }

  /** The game as the paper's methods take it, if they do. */
  private static Optional<Race> duel(Game game) {
    return game.race().filter(Verification::suits);
  }

  private String methods(Game game) {
    return duel(game).isPresent() ? verification.methods() : CrossCheck.methods(game);
  }

  @Override
  public Schedule<?> schedule(Run run) {
    return new Comparing(new Verdicts(run.store(), run.request.id()));
  }

  @Override
  public Table table(Run run) {
    Verdicts.Totals totals = new Verdicts(run.store(), run.request.id()).totals();
    Row row = Row.of(totals.cases(), totals.mismatches(), methods(grid.point(0).game()));
    return Table.of(Column.like(row, "cases", "mismatches", "methods"), List.of(row));
  }

  /** The blocks of one run. */
  private final class Comparing implements Schedule<Verdicts.Verdict> {
    private final Verdicts verdicts;
    private final Blocks blocks = new Blocks(grid, BLOCK);

    /** The starts of the latest block. Most grids have the same ones for every pair of hands. */
    private volatile @Nullable Cached cached;

    private record Cached(long offset, Starts starts) {}

    Comparing(Verdicts verdicts) {
      this.verdicts = verdicts;
    }

    @Override
    public long blocks() {
      return blocks.count();
    }

    @Override
    public Block<Verdicts.Verdict> lookUp(long block) {
      if (verdicts.has(blocks.from(block))) {
        referee.passOver("a verdict on it was stored before");
        return new Block<>(blocks.to(block) - blocks.from(block), List.of());
      }
      Task<Verdicts.Verdict> task =
          (findings, cancellation) -> findings.accept(compare(block, cancellation));
      return new Block<>(0, List.of(task));
    }

    private Verdicts.Verdict compare(long block, Cancellation cancellation) {
      long from = blocks.from(block);
      Point first = grid.point(from);
      Game game = first.naming(first::game);
      List<Verdicts.Mismatch> mismatches = new ArrayList<>();
      Optional<Race> duel = duel(game);
      duel.ifPresent(race -> mismatches.addAll(byPaperMethods(race, block, cancellation)));
      boolean all = duel.isEmpty() || grid.size() <= MOST_DUELS_JUDGED;
      for (Point point : all ? blocks.points(block) : List.of(first)) {
        point
            .naming(() -> difference(point.game(), duel.isEmpty(), cancellation))
            .filter(found -> mismatches.stream().noneMatch(known -> known.point().equals(point)))
            .ifPresent(
                found ->
                    mismatches.add(new Verdicts.Mismatch(point, found.first(), found.second())));
      }
      return new Verdicts.Verdict(from, first, blocks.to(block) - from, methods(game), mismatches);
    }

    private List<Verdicts.Mismatch> byPaperMethods(
        Race duel, long block, Cancellation cancellation) {
      long from = blocks.from(block);
      return grid
          .point(from)
          .naming(() -> verification.compare(duel, starts(block), cancellation))
          .stream()
          .map(
              found ->
                  new Verdicts.Mismatch(
                      grid.point(from + found.pair()), found.first(), found.second()))
          .toList();
    }

    private Optional<CrossCheck.Difference> difference(
        Game game, boolean bySolvers, Cancellation cancellation) {
      double effort = Math.max(LEAST_EFFORT, Referee.USUAL_EFFORT / (double) grid.size());
      Exact exact = new Exact(Accuracy.DEFAULT, Method.AUTO, cancellation);
      return referee
          .withRefereeOrForward(game, () -> exact.solve(game), effort, cancellation)
          .or(
              () ->
                  bySolvers
                      ? Regrouping.pastALimit(
                          game, same -> CrossCheck.ofSolvers(same, cancellation))
                      : Optional.empty());
    }

    private Starts starts(long block) {
      long offset = blocks.from(block) % grid.pointsPerHand();
      Cached last = cached;
      if (last == null || last.offset != offset || !grid.hasStartsApartFromHands()) {
        last =
            new Cached(
                offset,
                Starts.of(
                    Blocks.games(blocks.points(block)).stream()
                        .map(game -> game.race().orElseThrow())
                        .toList()));
        cached = last;
      }
      return last.starts;
    }

    @Override
    public long save(List<Verdicts.Verdict> findings) {
      findings.forEach(verdicts::save);
      return findings.stream().mapToLong(Verdicts.Verdict::cases).sum();
    }
  }
}
