package mmgame.internal.exact.equations;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mmgame.internal.exact.arithmetic.Comparing;
import mmgame.internal.exact.arithmetic.ReducedFractions;
import mmgame.internal.exact.arithmetic.Residues;
import mmgame.internal.exact.chain.DecisionProcess;
import mmgame.internal.exact.chain.MarkovChain;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Solves the chains of one game in finer and finer numbers, until its reader has what it needs.
 * That is for differences, which lose digits: the gains and losses of a score, or the worth of two
 * options.
 */
public final class Ladder {
  /** What all numbers but doubles may cost together. */
  public static final double LIMIT = Budget.LIMIT / 2;

  /** The longest decimals have so many more digits than were asked for. */
  private static final int MORE_DIGITS = 540;

  private final Workspace work;
  private final Budget budget;

  /** The numbers that were found to be past the limit. They are not tried again. */
  private final Set<Rung> refused = EnumSet.noneOf(Rung.class);

  /** The same game, with any irrational numbers worked out for the longest decimals. */
  private @Nullable DecisionProcess<BigInteger> finer;

  /** The kinds of numbers, in the order in which they are tried. */
  private enum Rung {
    RESIDUES,
    DOUBLE_DOUBLES,
    DECIMALS,
    LONG_DECIMALS,
    FRACTIONS
  }

  /** Some payoffs in one kind of numbers. */
  public record Solved<T>(
      MarkovChain<BigInteger> chain,
      ChainShape shape,
      Comparing<T> numbers,
      Chances<BigInteger, T> chances,
      Rewards<BigInteger, T> rewards,
      Absorption<T> values) {}

  public Ladder(Workspace work, double limit) {
    this.work = work;
    this.budget = new Budget(limit, work.cancellation);
  }

  /**
   * Hands each finer solution to the reader, for as long as there are states whose values are
   * wanted. It tells whether even the finest numbers were read.
   */
  public boolean climb(
      ChainSolver solver,
      List<Payoff> payoffs,
      Supplier<BitSet> wanted,
      Consumer<Solved<?>> reader) {
    for (Rung rung : Rung.values()) {
      BitSet roots = wanted.get();
      if (roots.isEmpty()) {
        return false;
      }
      if (!refused.contains(rung)) {
        Attempt<Optional<? extends Solved<?>>> attempt =
            Attempt.of(() -> solve(solver, rung, payoffs, roots));
        attempt.value().flatMap(found -> found).ifPresent(reader);
        attempt.refusal().ifPresent(refusal -> refused.add(rung));
      }
    }
    return !refused.contains(solver.game.isRational() ? Rung.FRACTIONS : Rung.LONG_DECIMALS);
  }

  private Optional<? extends Solved<?>> solve(
      ChainSolver solver, Rung rung, List<Payoff> payoffs, BitSet roots) {

    return switch (rung) {
      case RESIDUES -> finest(solver).solve(payoffs, roots, new Residues(), budget);
      case DOUBLE_DOUBLES -> solver.solve(payoffs, roots, work.doubleDoubles, budget);
      case DECIMALS -> solver.solve(payoffs, roots, work.decimals, budget);
      case LONG_DECIMALS -> finest(solver).solve(payoffs, roots, longer().decimals, budget);
      case FRACTIONS ->
          solver.game.isRational()
              ? solver.solve(payoffs, roots, new ReducedFractions(), budget)
              : Optional.empty();
    };
  }

  private Workspace longer() {
    int digits = Math.min(Accuracy.MAX_DIGITS, work.accuracy.promised() + MORE_DIGITS);
    return new Workspace(new Accuracy(true, digits), work.cancellation);
  }

  private ChainSolver finest(ChainSolver solver) {
    if (solver.game.isRational()) {
      return solver;
    }
    Workspace longer = longer();
    if (finer == null) {
      finer = ChainSolver.explore(solver.game, longer).complete();
    }
    return new ChainSolver(solver.game, finer.under(solver.chain.strategy), longer);
  }
}
