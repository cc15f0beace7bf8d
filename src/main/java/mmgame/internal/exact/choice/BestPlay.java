package mmgame.internal.exact.choice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.equations.Ladder;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Aim;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;

/**
 * The best strategies of a game with choices. They depend on the game alone, and not on the command
 * or the digits. See "Best play" in docs/mathematics.md. An instance belongs to one thread.
 */
public final class BestPlay {
  public static final String METHOD = "best-play";

  private final Arena arena;
  private final ChainSolver solver;

  /** A lone player has two goals: where her win is sure the fewest rounds, and else that win. */
  private final List<Appraisal> solved = new ArrayList<>();

  private final IdentityHashMap<Appraisal, Appraisal> shown = new IdentityHashMap<>();

  /** What is still proved if some options could not be told apart within the limit. */
  private Optional<Doubt> doubt = Optional.empty();

  public BestPlay(Game game, Workspace work) {
    this(game, work, Ladder.LIMIT);
  }

  /** Telling close options apart may cost up to {@code limit}. */
  BestPlay(Game game, Workspace work, double limit) {

    this.arena = new Arena(game, work);
    Ladder ladder = new Ladder(work, limit);
    boolean reachable = true;
    for (Goal goal : goals(game)) {
      if (!goal.states.isEmpty()) {
        ValueIteration guess = new ValueIteration(goal);
        solved.add(new Strategies(goal, arena, ladder).improve());
        // Doubt matters only up to the goal that holds the start. Best play from there never
        // reaches the states of a later goal.
        if (reachable && goal.states.get(0)) {
          reachable = false;
          if (solved.stream().anyMatch(Appraisal::isInDoubt)) {
            doubt =
                Optional.of(new Doubt(goal, Bounds.width(goal, guess.guesses, guess.guessedSizes)));
          }
        }
      }
    }
    this.solver = arena.solver();
  }

  /** The chain of any game, under best play if it has choices. */
  public static ChainSolver chainOf(Game game, Workspace work) {
    if (!game.chooses()) {
      return ChainSolver.of(game, work);
    }
    BestPlay best = new BestPlay(game, work);
    if (best.isInDoubt()) {
      throw new LimitException(
          "Some options in this game are too close to tell apart within the limit, and this answer"
              + " depends on them. exact gives what is played for; or try a smaller game.",
          true);
    }
    return best.solver;
  }

  private List<Goal> goals(Game game) {
    Aim aim = Aim.of(game);
    Escapes escapes = new Escapes(arena);
    BitSet states = new BitSet();
    BitSet actions = new BitSet();
    BitSet safe = new BitSet();
    states.set(0, arena.actions.size());
    actions.set(0, arena.actions.count());
    if (aim.isScore() && arena.choosers.cardinality() > 1) {
      Escapes.Sides both = new Escapes.Sides(state -> false, actions::get, actions::get);
      if (!escapes.release((BitSet) states.clone(), both, false).isEmpty()) {
        throw new BadInputException(
            "The players could keep this game from ending, and it would then have no score. Stop"
                + " it, as with 'for 50 rounds'.");
      }
    } else if (aim.isScore()) {
      if (!escapes.sure(ending -> true, safe).get(0)) {
        throw new BadInputException(
            "No strategy is sure to end this game, so it has no score. Stop it, as with 'for 50"
                + " rounds'.");
      }
      return List.of(new Goal(aim, arena, escapes.reached(safe), safe));
    } else if (game.players() == 1) {
      BitSet sure = escapes.sure(ending -> ending == Ending.win(0), safe);
      states.andNot(sure);
      return List.of(
          new Goal(Aim.ROUNDS, arena, sure, safe), new Goal(aim, arena, states, actions));
    }
    return List.of(new Goal(aim, arena, states, actions));
  }

  /** Whether options that may differ had to be taken as equally good. */
  public boolean isInDoubt() {
    return doubt.isPresent();
  }

  /** The answer under these strategies. Where fractions are past the limit, it is in decimals. */
  public Solution solve(Query query, boolean fractions) {
    Optional<Solution> exact =
        fractions && !isInDoubt()
            ? Attempt.of(() -> solver.solve(query, true).get(0)).value()
            : Optional.empty();
    Solution found = exact.orElseGet(() -> solver.solve(query, false).get(0));
    return doubt.map(open -> open.proved(found)).orElse(found).by(METHOD);
  }

  private Optional<Appraisal> solvedAt(int state) {
    return solved.stream().filter(found -> found.goal.states.get(state)).findFirst();
  }

  /** The chain of the chosen actions. */
  public ChainSolver solver() {
    return solver;
  }

  /** The numbers of the states in which someone chooses, and which sound play can reach. */
  public IntStream decisions() {
    return IntStream.range(0, arena.chosen.length)
        .filter(state -> arena.actions.decider(state) >= 0 && solvedAt(state).isPresent());
  }

  /** What is played for at one of the {@link #decisions}. */
  public Aim aim(int state) {
    return solvedAt(state).orElseThrow().goal.aim;
  }

  /** What to do at a state in which someone chooses. */
  public Advice advice(int state) {
    return Advice.of(
        arena,
        solvedAt(state).map(found -> shown.computeIfAbsent(found, Appraisal::toShow)),
        state);
  }
}
