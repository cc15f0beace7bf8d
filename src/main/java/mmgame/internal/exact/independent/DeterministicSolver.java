package mmgame.internal.exact.independent;

import java.util.Optional;
import java.util.stream.LongStream;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;
import mmgame.internal.number.Rational;

/**
 * Games with nothing left to chance: each player eats the same in every round, or never. She runs
 * out in the round ceil(start / bite). See "Solvers" in docs/mathematics.md.
 */
public record DeterministicSolver(Workspace work) implements Solver {
  @Override
  public double cost(Race game) {
    boolean deterministic =
        game.seats().stream()
            .map(work::summary)
            .allMatch(
                o ->
                    o.earliest() == PlayerSummary.NEVER
                        || (o.earliest() == o.latest() && !o.mayStick()));
    return deterministic ? 1 : Cost.NEVER;
  }

  @Override
  public Optional<Solution> solve(Race game) {
    // Two players of a seat stand for all of it.
    long[] ends =
        game.seats().stream()
            .flatMapToLong(
                seat ->
                    LongStream.generate(work.summary(seat)::earliest)
                        .limit(Math.min(2, seat.count())))
            .sorted()
            .toArray();
    long length = ends[ends.length - 2];
    boolean together = length == ends[ends.length - 1] && length != PlayerSummary.NEVER;
    Outcomes<Boolean> result =
        new Outcomes<>(
            together && ends[0] == length,
            game.seats().stream().map(seat -> work.summary(seat).earliest() > length).toList(),
            together && ends[0] < length,
            length == PlayerSummary.NEVER,
            false);
    return Optional.of(
        Solution.ofFractions(
            result.map(sure -> sure ? Rational.ONE : Rational.ZERO).withRounds(Rational.of(length)),
            "closed-form"));
  }
}
