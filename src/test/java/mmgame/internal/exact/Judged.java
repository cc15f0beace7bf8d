package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import mmgame.internal.Reference;
import mmgame.internal.exact.referee.Referee;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;

/** The referee's answer for a typed game, to hold other answers against. */
public record Judged(String text, Game game, Referee.Solved ruling) {
  public static final long SEED = Long.getLong("grammar.seed", 1);
  private static final double EFFORT = Integer.getInteger("grammar.effort", 15_000);
  private static final long NANOS = Long.getLong("grammar.seconds", 0) * 1_000_000_000;

  /** The share of a long run that one property gets. */
  private static final int PROPERTIES = 26;

  /** Draws cases until so many were compared, and in a long run until its time is up. */
  public static void repeat(String what, int cases, BooleanSupplier compared) {
    long end = System.nanoTime() + NANOS / PROPERTIES;
    long drawn = 0;
    long done = 0;
    List<AssertionError> faults = new ArrayList<>();
    while (done < cases || System.nanoTime() < end) {
      try {
        done += compared.getAsBoolean() ? 1 : 0;
      } catch (AssertionError e) {
        faults.add(e);
        System.out.println(e.getMessage());
      }
      assertThat(++drawn).as("cases drawn").isLessThan(10 * (done + cases));
    }
    if (NANOS > 0) {
      System.out.printf("%s: %,d compared of %,d, %d faults%n", what, done, drawn, faults.size());
    }
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
  }

  /**
   * Runs {@code check}, unless the game breaks a rule or is too large for the referee. An exploding
   * die that no stock cuts off may be refused.
   */
  public static boolean check(String text, Consumer<Judged> check) {
    return check(text, EFFORT, check);
  }

  public static boolean check(String text, double effort, Consumer<Judged> check) {
    return check(text, effort, judged -> true, check);
  }

  /** The same for a check that suits only some games. The others do not count as compared. */
  public static boolean checkIf(String text, Predicate<Judged> suits, Consumer<Judged> check) {
    return check(text, EFFORT, suits, check);
  }

  private static boolean check(
      String text, double effort, Predicate<Judged> suits, Consumer<Judged> check) {
    Judged judged;
    try {
      Game game = Reference.game(text);
      if (!(Referee.judge(game, effort, new Cancellation()) instanceof Referee.Solved ruling)) {
        return false;
      }
      judged = new Judged(text, game, ruling);
    } catch (BadInputException e) {
      return false;
    }
    try {
      if (!suits.test(judged)) {
        return false;
      }
      check.accept(judged);
      return true;
    } catch (RuntimeException | AssertionError e) {
      if (e instanceof LimitException && judged.ruling.rounded()) {
        return false;
      }
      throw new AssertionError(text + "\n" + e, e);
    }
  }

  public Solution solution() {
    return Solution.ofFractions(ruling.values(), "referee", ruling.endless());
  }

  /** Whether following it round by round is quick. */
  public boolean isShort() {
    return ruling.values().get(Measure.ROUNDS).doubleValue() < 100;
  }

  /** The distribution of its length, for a game that {@link #isShort}. */
  public DurationDistribution length() {
    return Exact.duration(game, new Cancellation());
  }

  /** Within its own error, and what the referee lost by cutting an exploding die off. */
  void assertNear(Solution found) {
    if (!ruling.rounded()) {
      Solving.assertAgree(text, found, solution());
      return;
    }
    List<Quantity> expected = solution().values().values();
    for (int i = 0; i < expected.size(); i++) {
      double value = expected.get(i).doubleValue();
      assertThat(found.values().values().get(i).doubleValue())
          .as(text)
          .isCloseTo(value, within(1e-20 + value * (1e-15 + found.error().doubleValue())));
    }
  }
}
