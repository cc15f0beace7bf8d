package mmgame.internal.game.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Independent;
import mmgame.internal.game.rules.LateRounds;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.StateIndex;
import mmgame.internal.game.value.Weights;
import mmgame.internal.game.value.WholeWeights;

/**
 * A game as a Markov chain: from each state, the step that follows. It is all that the general
 * solvers, the formulas and the table sampler know of a game. An instance belongs to one thread.
 *
 * @param <W> what its weights are
 */
public final class GameModel<W> {

  private static final int MAX_WAYS_KEPT = 1_000_000;

  public final Layout layout;
  final Game game;
  private final Tallies tallied;
  private final Moves moves;
  private final Supplier<Weights<W>> numbers;
  private final boolean countsRounds;
  private final Optional<LateRounds.Cycle> cycle;

  private final StepKeys keyOf;
  private final long[] skipped;
  private StateIndex keys;
  private final List<Step<W>> steps = new ArrayList<>();
  private long waysKept;
  private long workedOut;

  /** With whole weights. Irrational chances are worked out to so many digits. */
  public static GameModel<BigInteger> of(Tallies game, int digits, Cancellation cancellation) {
    return new GameModel<>(game, Optional.empty(), () -> new WholeWeights(digits, cancellation));
  }

  /** {@code numbers} gives the weights for a step. With a cycle, the rounds are finitely many. */
  public GameModel(
      Tallies tallied, Optional<LateRounds.Cycle> cycle, Supplier<Weights<W>> numbers) {
    this.tallied = tallied;
    this.game = tallied.rest();
    this.moves = new Moves(tallied, cycle);
    this.layout = moves.layout;
    this.numbers = numbers;
    this.cycle = cycle;
    this.countsRounds =
        game.rules().hasLastRound()
            || cycle.isPresent()
            || (game.needsWholeChain() && game.usesRound());
    this.skipped = layout.start();
    this.keyOf = new StepKeys(moves);
    this.keys = new StateIndex(keyOf.width());
  }

  /** The same model with nothing worked out yet. See {@link Layout#adopt} for its states. */
  public GameModel<W> fresh() {
    return new GameModel<>(tallied, cycle, numbers);
  }

  /** Whether any player has a choice. */
  public boolean chooses() {
    return layout.stage >= 0;
  }

  /** The first state in which something is left to chance. */
  public long[] start() {
    long[] state = layout.start();
    skipCertain(state);
    return state;
  }

  /** Whether a player can move more than once in a round. */
  public boolean movesAgain() {
    return game.movesAgain();
  }

  public Weights<W> numbers() {
    return numbers.get();
  }

  /** Whether finitely many rounds matter, so that the round is part of a state. */
  public boolean countsRounds() {
    return countsRounds;
  }

  /** Whether the round is part of a state although nothing is known to bound it. */
  boolean countsEveryRound() {
    return countsRounds && !game.rules().hasLastRound() && cycle.isEmpty();
  }

  /** Whether a step can depend on the round. */
  public boolean readsRound() {
    return game.usesRound();
  }

  /** Whether a stock might rise. */
  public boolean mayRise() {
    return !game.isBasic() || game.mayGiveBack();
  }

  /** Whether stocks that are too many to follow together could be followed apart. */
  public boolean isSeparable() {
    return Independent.of(game).isPresent();
  }

  /** How many different steps have been worked out. That is the slow part of following a game. */
  public long workedOut() {
    return workedOut;
  }

  /** States with the same key have the same step. The array is used again by the next call. */
  public long[] key(long[] state) {
    return keyOf.of(state);
  }

  /** The step from a state. Where a player is to choose, its ways are her options. */
  public Step<W> step(long[] state) {
    long[] key = keyOf.of(state);
    int known = keys.find(key);
    if (known >= 0) {
      return steps.get(known);
    }
    Weights<W> weights = numbers.get();
    Step<W> step =
        new Step<>(
            moves.decider(state) >= 0
                ? moves.options(state, weights)
                : moves.roll(
                    state,
                    new Rolling.Exactly<>(layout, weights, player -> keyOf.cap(state, player))),
            layout,
            weights.budget().spent());
    workedOut++;
    waysKept += step.size();
    if (waysKept > MAX_WAYS_KEPT) {
      keys = new StateIndex(key.length);
      steps.clear();
      waysKept = step.size();
    }
    keys.add(key);
    steps.add(step);
    return step;
  }

  /** Writes the state after one way of a step to {@code next}, and returns its {@link Ending}. */
  public int follow(long[] state, Step<W> step, int way, long[] next) {
    int ending = moves.landing.follow(state, step.ways[way], next);
    return ending == Ending.NONE ? skipCertain(next) : ending;
  }

  /**
   * In the long run the rewards are rolled after each round too. If this state begins such a look,
   * it writes that of the next round to {@code next}.
   */
  public boolean resumes(long[] state, long[] next) {
    boolean isLook = moves.landing.isLook(state);
    if (isLook) {
      moves.landing.resume(state, next);
    }
    return isLook;
  }

  /** Steps that are no move, can go only one way and pay nothing are taken at once. */
  private int skipCertain(long[] state) {
    int ending = Ending.NONE;
    while (ending == Ending.NONE && !moves.isMove(state) && !layout.isOver(state)) {
      Step<W> step = step(state);
      if (step.size() > 1 || step.pays()) {
        break;
      }
      System.arraycopy(state, 0, skipped, 0, state.length);
      ending = moves.landing.follow(skipped, step.ways[0], state);
    }
    return ending;
  }

  /** The rules that it follows, to play them a die at a time. */
  public Moves moves() {
    return moves;
  }
}
