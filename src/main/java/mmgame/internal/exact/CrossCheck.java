package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.joint.ChainSolver;
import mmgame.internal.exact.model.Workspace;
import mmgame.internal.exact.referee.Referee;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.stepping.SteppingSolver;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.EarlyEnd;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.game.rules.Tallies;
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
  private final AtomicLong scoresChecked = new AtomicLong();
  private volatile String reason = "it is too large";

  /** The first value in which two answers differ by more than their errors. */
  public record Difference(Rational first, Rational second) {
    private boolean isWithin(Rational error, Rational scale) {
      Rational slack = error.signum() == 0 ? error : Rational.of(UNDECIDED);
      return size(first.minus(second)).compareTo(scale.times(error).plus(slack)) <= 0;
    }
  }

  public static String methods(Game game) {
    return (RaceForm.of(game).isPresent() ? "race" : SteppingSolver.METHOD)
        + " "
        + ChainSolver.METHOD;
  }

  public static Optional<Difference> ofSolvers(Game game, Cancellation cancellation) {
    // Only the chain gives a score, so that has a check of its own.
    return EarlyEnd.orTogether(
        Tallies.unscored(game), cancellation, same -> compare(same, cancellation));
  }

  private static Optional<Difference> compare(Game game, Cancellation cancellation) {
    Workspace work = new Workspace(ACCURACY, cancellation);
    if (game.chooses()) {
      Solution chain = BestPlay.chainOf(game, work).solve(false).get(0);
      return difference(new SteppingSolver(game, work).solve(false), chain);
    }
    Game finite = game;
    Solution first;
    if (RaceForm.of(game).isPresent()) {
      first = new Exact(ACCURACY, Method.AUTO, cancellation).solve(game);
    } else {
      SteppingSolver stepping = new SteppingSolver(game, work);
      first = stepping.solve(false);
      if ((game.usesRound() || game.rules().hasLastRound())
          && !(game.movesAgain() && game.isFinite())) {
        finite = game.withLastRound(stepping.roundsFollowed());
        // A length that is infinite or unknown is not that of the game which is cut off.
        if (!Double.isFinite(first.outcomes().rounds().doubleValue())) {
          first = new SteppingSolver(finite, work).solve(false);
        }
      }
    }
    return difference(first, new ChainSolver(finite, work).solve(false).get(0));
  }

  /**
   * Compares an answer with the referee's. If the referee passes, a score is held against {@link
   * ForwardScore} instead.
   */
  public Optional<Difference> withRefereeOrForward(
      Game game, Supplier<Solution> answer, double effort, Cancellation cancellation) {
    Optional<Referee.Solved> solved = judge(game, effort, cancellation);
    if (solved.isPresent()) {
      scoresChecked.incrementAndGet();
      return fromReferee(game, answer.get(), solved.get());
    }
    return game.hasScore()
        ? Attempt.of(() -> inScore(game, answer, cancellation)).value().flatMap(found -> found)
        : Optional.empty();
  }

  private Optional<Difference> inScore(
      Game game, Supplier<Solution> answer, Cancellation cancellation) {
    ChainSolver solver = BestPlay.chainOf(game, new Workspace(ACCURACY, cancellation));
    if (solver.shape().mayNeverEnd(0)) {
      // There is no score to check.
      scoresChecked.incrementAndGet();
      return Optional.empty();
    }
    double claimed = answer.get().outcomes().score().orElseThrow().doubleValue();
    OptionalDouble found =
        Double.isFinite(claimed)
            ? new ForwardScore(solver.chain).check(claimed, cancellation)
            : OptionalDouble.empty();
    found.ifPresent(score -> scoresChecked.incrementAndGet());
    return found.orElse(claimed) == claimed || !Double.isFinite(claimed)
        ? Optional.empty()
        : Optional.of(
            new Difference(
                Rational.of(BigDecimal.valueOf(found.orElseThrow())),
                Rational.of(BigDecimal.valueOf(claimed))));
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
    if (game.chooses()) {
      return inBestPlay(game, answer, solved);
    }
    Solution expected = Solution.ofFractions(solved.outcomes(), "referee", solved.endless());
    return difference(
        answer, solved.rounded() ? expected.rounded(ACCURACY) : expected, scaleOfScore(solved));
  }

  /**
   * What a score's error is relative to. Dice that the referee cut off may hide any digit of it.
   */
  private static Rational scaleOfScore(Referee.Solved solved) {
    return solved.rounded()
        ? solved.sizeOfScore()
        : size(solved.outcomes().score().orElse(Rational.ZERO));
  }

  /** Only what is played for is the same under every best strategy. */
  static Optional<Difference> inBestPlay(Game game, Solution answer, Referee.Solved solved) {
    Outcomes<Rational> found = answer.outcomes().map(CrossCheck::number);
    Outcomes<Rational> expected = solved.outcomes();
    Rational error =
        Rational.of(answer.error().add(solved.rounded() ? UNDECIDED : BigDecimal.ZERO));
    Rational scale =
        game.hasScore()
            ? scaleOfScore(solved)
            : expected.wins().stream().reduce(Rational.ZERO, Rational::plus);
    Difference played =
        new Difference(Referee.playedFor(game, found), Referee.playedFor(game, expected));
    if (!game.hasScore()
        && game.players() == 1
        && played.second.equals(Rational.ONE)
        && played.isWithin(error, scale)) {
      played = new Difference(found.rounds(), expected.rounds());
      scale = expected.rounds();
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
    if (game.hasScore() && scoresChecked.get() < games) {
      gaps.add("This run did not check the score" + inGames(scoresChecked.get(), games) + ".");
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
    return difference(first, second, Rational.ZERO);
  }

  private static Optional<Difference> difference(
      Solution first, Solution second, Rational sizeOfScore) {
    List<Quantity> a = first.outcomes().all();
    List<Quantity> b = second.outcomes().all();
    Rational error = Rational.of(first.error().add(second.error()));
    for (int i = 0; i < a.size(); i++) {
      Rational one = number(a.get(i));
      Rational other = number(b.get(i));

      boolean isScore = i == a.size() - 1 && first.outcomes().score().isPresent();
      Rational scale = isScore ? sizeOfScore : size(other);
      if (!new Difference(one, other).isWithin(error, scale)) {
        return Optional.of(new Difference(one, other));
      }
    }
    return Optional.empty();
  }

  private static Rational size(Rational value) {
    return value.signum() < 0 ? value.negate() : value;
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
