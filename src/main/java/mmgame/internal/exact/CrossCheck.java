package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.equations.ChainSolver;
import mmgame.internal.exact.referee.Referee;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.stepping.SteppingSolver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.EarlyEnd;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.query.Plan;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.query.Regrouping;
import mmgame.internal.game.rules.Aim;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Independent;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/**
 * Checks the answer for a small game in two ways. Two solvers are compared: one works backward
 * through the Markov chain of all players, and the other is the fast path of a race, or else goes
 * forward round by round. They share the working-out of rolls, so the {@link Referee} is asked too.
 * Any number of threads may share an instance.
 */
public final class CrossCheck {
  /** What a game that is followed for a limited time may leave undecided. */
  private static final BigDecimal UNDECIDED = new BigDecimal("1e-25");

  private static final Accuracy ACCURACY = new Accuracy(true, Accuracy.DEFAULT_DIGITS);

  private final AtomicLong judged = new AtomicLong();

  /** For the mean of each reward, in how many games it was checked. */
  private final Map<Measure, Long> checked = new ConcurrentHashMap<>();

  private volatile String reason = "it is too large";

  /** The first value in which two answers differ by more than their errors. */
  public record Difference(Rational first, Rational second) {
    private boolean isWithin(Rational error, Rational scale) {
      Rational slack = error.signum() == 0 ? error : Rational.of(UNDECIDED);
      return first.minus(second).abs().compareTo(scale.times(error).plus(slack)) <= 0;
    }
  }

  public static String methods(Game game) {
    return game.isLongRun()
        ? ChainSolver.METHOD
        : (RaceForm.of(game).isPresent() ? "race" : SteppingSolver.METHOD)
            + " "
            + ChainSolver.METHOD;
  }

  public static Optional<Difference> ofSolvers(Game game, Cancellation cancellation) {
    if (game.isLongRun()) {
      return Optional.empty();
    }
    // Only the chain gives the means of rewards, so those have a check of their own.
    Game unpaid = Query.of().narrow(game);
    return Plan.first(
            List.of(
                Plan.of("apart", 0, () -> compare(unpaid, Independent.of(unpaid), cancellation)),
                EarlyEnd.together(
                    unpaid,
                    cancellation,
                    cutOff -> compare(cutOff, Optional.empty(), cancellation))))
        .orElseThrow();
  }

  private static Optional<Difference> compare(
      Game game, Optional<Independent> apart, Cancellation cancellation) {
    Workspace work = new Workspace(ACCURACY, cancellation);
    Query query = Query.ofOutcomes(game);
    if (game.chooses()) {
      Solution chain = BestPlay.chainOf(game, work).solve(query, false).get(0);
      return difference(new SteppingSolver(game, work).solve(query, false), chain);
    }
    Game finite = game;
    Solution first;
    if (RaceForm.of(game).isPresent()) {
      first = Exact.inDecimals(cancellation).solve(game);
    } else {
      SteppingSolver stepping = new SteppingSolver(game, apart, work);
      first = stepping.solve(query, false);
      if ((game.usesRound() || game.rules().hasLastRound())
          && !(game.movesAgain() && game.isFinite())) {
        finite = game.withLastRound(stepping.roundsFollowed());
        // A length that is infinite or unknown is not that of the game which is cut off.
        if (!Double.isFinite(first.get(Measure.ROUNDS).doubleValue())) {
          first = new SteppingSolver(finite, work).solve(query, false);
        }
      }
    }
    return difference(first, ChainSolver.of(finite, work).solve(query, false).get(0));
  }

  /**
   * Compares an answer with the referee's. The means that it cannot judge are held against {@link
   * ForwardMean} instead.
   */
  public Optional<Difference> withRefereeOrForward(
      Game game, Supplier<Solution> answer, double effort, Cancellation cancellation) {
    List<Measure> means = Query.ofAll(game).means();
    Optional<Referee.Solved> solved = judge(game, effort, cancellation);
    if (solved.isPresent()
        && (solved.get().isUnique() || List.of(Measure.SCORE).containsAll(means))) {
      means.forEach(this::countChecked);
      return fromReferee(game, answer.get(), solved.get());
    }
    return solved
        .flatMap(found -> fromReferee(game, answer.get(), found))
        .or(
            () ->
                means.isEmpty() || game.hasGiven() || game.isLongRun()
                    ? Optional.empty()
                    : Attempt.of(() -> forward(game, answer, cancellation))
                        .value()
                        .flatMap(found -> found));
  }

  private void countChecked(Measure mean) {
    checked.merge(mean, 1L, Long::sum);
  }

  private Optional<Difference> forward(
      Game game, Supplier<Solution> answer, Cancellation cancellation) {
    ChainSolver solver =
        Regrouping.pastALimit(
            game, same -> BestPlay.chainOf(same, new Workspace(ACCURACY, cancellation)));
    List<Measure> means = Query.ofAll(game).means();
    if (solver.shape().mayNeverEnd(0)) {
      // There is no mean to check.
      means.forEach(this::countChecked);
      return Optional.empty();
    }
    Solution solution = answer.get();
    for (Measure mean : means) {
      double claimed = solution.get(mean).doubleValue();
      OptionalDouble found =
          Double.isFinite(claimed)
              ? new ForwardMean(solver.chain, mean).check(claimed, cancellation)
              : OptionalDouble.empty();
      found.ifPresent(unused -> countChecked(mean));
      if (found.isPresent() && found.getAsDouble() != claimed) {
        return Optional.of(
            new Difference(
                Rational.of(BigDecimal.valueOf(found.getAsDouble())),
                Rational.of(BigDecimal.valueOf(claimed))));
      }
    }
    return Optional.empty();
  }

  /** Compares an answer with the referee's, if it can judge the game with so much effort. */
  public Optional<Difference> withReferee(
      Game game, Supplier<Solution> answer, double effort, Cancellation cancellation) {
    return judge(game, effort, cancellation)
        .flatMap(solved -> fromReferee(game, answer.get(), solved));
  }

  private Optional<Referee.Solved> judge(Game game, double effort, Cancellation cancellation) {
    Referee.Ruling ruling = Referee.judge(game, effort, cancellation);
    if (!(ruling instanceof Referee.Solved solved)) {
      passOver(((Referee.Passed) ruling).reason());
      return Optional.empty();
    }
    judged.incrementAndGet();
    return Optional.of(solved);
  }

  private static Optional<Difference> fromReferee(
      Game game, Solution answer, Referee.Solved solved) {
    if (!solved.isUnique() || (game.chooses() && solved.rounded())) {
      return inBestPlay(game, answer, solved);
    }
    Solution expected = Solution.ofFractions(solved.values(), "referee", solved.endless());
    return difference(
        answer,
        solved.rounded() ? expected.rounded(ACCURACY) : expected,
        measure -> scale(solved, measure));
  }

  /** What an error is relative to. Dice that the referee cut off may hide any digit of a mean. */
  private static Rational scale(Referee.Solved solved, Measure measure) {
    return solved.rounded() ? solved.size(measure) : solved.values().get(measure).abs();
  }

  /** Only what is played for is the same under every best strategy. */
  static Optional<Difference> inBestPlay(Game game, Solution answer, Referee.Solved solved) {
    Measured<Rational> found = answer.values().map(CrossCheck::number);
    Measured<Rational> expected = solved.values();
    Rational error =
        Rational.of(answer.error().add(solved.rounded() ? UNDECIDED : BigDecimal.ZERO));
    Aim aim = Aim.of(game);
    Rational scale =
        aim.isScore()
            ? scale(solved, Measure.SCORE)
            : expected.wins().stream().reduce(Rational.ZERO, Rational::plus);
    Difference played =
        new Difference(Referee.playedFor(game, found), Referee.playedFor(game, expected));
    if (!aim.isScore()
        && game.players() == 1
        && played.second.equals(Rational.ONE)
        && played.isWithin(error, scale)) {
      played = new Difference(found.get(Measure.ROUNDS), expected.get(Measure.ROUNDS));
      scale = expected.get(Measure.ROUNDS);
    }
    return played.isWithin(error, scale) ? Optional.empty() : Optional.of(played);
  }

  /** Notes why the referee did not judge some game. */
  public void passOver(String why) {
    reason = why;
  }

  /** Says how many of so many games the referee has judged. */
  public String report(long games) {
    if (judged.get() == games) {
      return "The referee, which reads the rules by brute force, judged "
          + (games == 1 ? "it" : "them all")
          + " too.";
    }
    return games == 1
        ? "The referee did not judge this game: " + reason + "."
        : String.format(
            Locale.ROOT,
            "The referee judged %,d of %,d games. It passes over a game where %s.",
            judged.get(),
            games,
            reason);
  }

  /** Says what this run has left unchecked in so many games like this one. */
  public List<String> gaps(Game game, long games) {
    List<String> gaps = new ArrayList<>();
    for (Measure mean : Query.ofAll(game).means()) {
      long count = checked.getOrDefault(mean, 0L);
      if (count < games) {
        gaps.add("This run did not check the " + mean.column() + inGames(count, games) + ".");
      }
    }
    if (game.hasGiven() && !game.isLongRun() && judged.get() < games) {
      gaps.add(
          "This run checked the outcomes only without the condition"
              + inGames(judged.get(), games)
              + ".");
    }
    if (game.chooses() && judged.get() < games) {
      gaps.add(
          "This run did not check that the strategy is the best"
              + inGames(judged.get(), games)
              + ": both methods follow the same one, and only the referee tries others.");
    }
    return gaps;
  }

  private static String inGames(long checked, long games) {
    return games == 1
        ? ""
        : String.format(Locale.ROOT, " in %,d of %,d games", games - checked, games);
  }

  static Optional<Difference> difference(Solution first, Solution second) {
    return difference(first, second, measure -> number(second.get(measure)).abs());
  }

  private static Optional<Difference> difference(
      Solution first, Solution second, Function<Measure, Rational> scale) {
    Rational error = Rational.of(first.error().add(second.error()));
    for (Measure measure : first.values().query().measures()) {
      Difference found = new Difference(number(first.get(measure)), number(second.get(measure)));
      if (!found.isWithin(error, scale.apply(measure))) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  /** A chance that is tiny counts as 0, and an infinite length as -1. */
  private static Rational number(Quantity value) {
    if (value instanceof Quantity.Fraction exact) {
      return exact.value();
    }
    if (value instanceof Quantity.Decimal known && Decimals.exponent(known.value()) > -1000) {
      return Rational.of(known.value());
    }
    return value.equals(Quantity.INFINITY) ? Rational.of(-1) : Rational.ZERO;
  }
}
