package mmgame.internal.exact.stepping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.chain.Exploration;
import mmgame.internal.exact.chain.Forecast;
import mmgame.internal.exact.chain.GameChain;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Independent;
import mmgame.internal.game.rules.LateRounds;
import mmgame.internal.game.rules.Reads;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.rules.Tallies;

/**
 * The chains that a game is followed in: one for each independent seat, or one for all. It proves
 * what it can of the rounds that are not followed. See "Round by round" in docs/mathematics.md.
 */
final class Parts {
  static final int MAX_ROUNDS = 2_000_000;

  /** A game with a longer mean wait than this would take too many rounds. */
  private static final double LONG_WAIT = MAX_ROUNDS / 4.0;

  /** A rising stock is foreseen for so many rounds, along ways that have this chance together. */
  private static final int ROUNDS_FORESEEN = 30;

  private static final double LEAST_FORESEEN = 1e-270;

  private final Game game;
  private final Workspace work;
  final Optional<Independent> apart;
  private final List<Part> parts = new ArrayList<>();

  /** Bounds the mean number of rounds, from any state, until the game ends or is trapped. */
  final double wait;

  /** The round after which the solver is to stop the game, if the chains do not. */
  final long lastRound;

  /** Whether the game is known to be able to reach a trap. */
  final boolean mayNeverEnd;

  /** A chain whose states are not all known has no traps, and an infinite wait. */
  private record Part(
      GameChain<BigInteger> chain, IntPredicate isTrap, boolean hasTrap, double longestWait) {}

  /** Refuses a game whose states are too many. */
  Parts(Game game, Optional<Independent> apart, Workspace work) {
    this.game = game;
    this.work = work;
    this.apart = apart;
    double proved = Double.POSITIVE_INFINITY;
    // A round in which a player can move again may never end, and only the whole chain shows that.
    // It also rolls any condition after the last round.
    this.lastRound =
        game.movesAgain() || game.chooses() || game.hasGiven()
            ? Rules.NO_LAST_ROUND
            : game.rules().lastRound();
    if (cutsOff()) {
      proved = (double) lastRound;
    } else if (game.readsEveryRound() && !game.chooses()) {
      proved = new LateRounds(game).longestWait();
    }
    List<Game> games =
        apart
            .map(Independent::solos)
            .orElseGet(() -> List.of(cutsOff() ? game.withLastRound(Rules.NO_LAST_ROUND) : game));
    double sum = 0;
    long trappable = 0;
    for (Game each : games) {
      int count = apart.isPresent() ? game.seats().get(parts.size()).count() : 1;
      Part part =
          cutsOff() || (each.usesRound() && proved <= LONG_WAIT) ? open(each) : explored(each);
      parts.add(part);
      sum += count * part.longestWait;
      trappable += part.hasTrap ? count : 0;
    }
    wait = Math.min(proved, sum);
    int needed = game.rules().endsAtFirst(game.players()) ? game.players() : 2;
    mayNeverEnd = trappable >= (apart.isPresent() ? needed : 1);
    if (cutsOff()) {
      refuseGrowth();
    } else if (parts.stream()
        .allMatch(
            part -> part.longestWait > LONG_WAIT && part.longestWait < Double.POSITIVE_INFINITY)) {
      throw tooLong();
    }
  }

  boolean cutsOff() {
    return lastRound != Rules.NO_LAST_ROUND;
  }

  private Part open(Game part) {
    return new Part(
        new Exploration<>(
            work.model(Tallies.takenOut(new Reads(part).withoutUnread()), Optional.empty()),
            work.cancellation),
        state -> false,
        false,
        Double.POSITIVE_INFINITY);
  }

  /** Rolls that read the round can still be followed where their states cannot all be found. */
  private Part explored(Game part) {
    if (!part.isFinite() && !part.chooses()) {
      return open(part);
    }
    Attempt<Part> found =
        Attempt.of(
            () -> {
              ChainSolver solver = BestPlay.chainOf(part, work);
              double longest = Math.min(Double.MAX_VALUE, solver.longestWait());
              return new Part(
                  solver.chain, solver.shape()::isTrap, solver.shape().mayNeverEnd(0), longest);
            });
    return part.readsEveryRound() && !part.chooses()
        ? found.value().orElseGet(() -> open(part))
        : found.orThrow();
  }

  /** Refuses at once if all parts can last until one of them is too large. */
  private void refuseGrowth() {
    if (game.mayGiveBack()) {
      long rounds = Math.min(game.rules().lastRound(), ROUNDS_FORESEEN);
      double each = Math.pow(LEAST_FORESEEN, 1.0 / (double) rounds / game.players());
      parts.stream()
          .map(part -> Forecast.ofLikelyStates(part.chain.model(), rounds, each))
          .min(
              Comparator.comparingLong(Forecast::rounds)
                  .thenComparing(forecast -> forecast.refusal().isEmpty()))
          .flatMap(Forecast::refusal)
          .ifPresent(
              refusal -> {
                throw refusal;
              });
    }
  }

  LimitException tooLong() {
    return new LimitException(
        game.readsEveryRound()
            ? "This game may go on for too long to follow. With round_number in a roll, add 'for N"
                + " rounds'."
            : "This game is too long to follow round by round: the limit is 2 million rounds, and"
                + " an estimated 2 minutes.");
  }

  /** With a {@code scale}, only the games that meet the condition count, each so many times. */
  <T> Course<T> course(Field<T> numbers, Predicate<T> isNegligible, Optional<T> scale) {
    List<StateDistribution<T>> states =
        parts.stream()
            .map(
                part ->
                    new StateDistribution<>(
                        part.chain,
                        part.isTrap,
                        numbers,
                        isNegligible,
                        scale,
                        new Budget(work.cancellation)))
            .toList();
    if (apart.isPresent()) {
      return new SeparateCourse<>(apart.get(), states, numbers);
    }
    Layout layout = parts.get(0).chain.layout();
    return new JointCourse<>(Query.ofOutcomes(game), layout, states.get(0), numbers);
  }
}
