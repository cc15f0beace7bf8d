package mmgame.internal.exact.player;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongFunction;
import mmgame.internal.exact.arithmetic.Weighing;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Seat;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The states that one player can be in while she has sweets, numbered by what she has eaten. She
 * starts at 0, only climbs, and is out at {@link #size}.
 */
public sealed interface PlayerChain<T> {
  int MAX_RATIONAL_STATES = 100_000;
  int MAX_IRRATIONAL_STATES = 5_000;

  /** The number of states, capped at what no solver will take on. */
  int size();

  BiteDistribution<T> distribution(int state);

  /** The state after the bite numbered {@code move} of this state's distribution. */
  int next(int state, int move);

  public static <T> PlayerChain<T> of(Weighing<T> numbers, Seat seat, Cancellation cancellation) {
    Hand hand = seat.hand();
    Budget budget = new Budget(cancellation);
    if (!hand.isFixed()) {
      int limit = hand.isRational() ? MAX_RATIONAL_STATES : MAX_IRRATIONAL_STATES;
      LongFunction<BiteDistribution<T>> distributionAt =
          eaten -> BiteDistribution.of(numbers, hand, eaten, seat.start() - eaten, budget);
      return Listed.explore(seat.start(), distributionAt, limit, budget)
          .orElseThrow(() -> tooManyStates(limit));
    }
    BiteDistribution<T> distribution = BiteDistribution.of(numbers, hand, 0, seat.start(), budget);
    Even<T> even = Even.of(distribution, seat.start());
    // With only long bites, most multiples of the step are never reached.
    boolean gaps = !distribution.isStuck() && even.steps[0] > 8;
    return gaps
        ? Listed.explore(seat.start(), eaten -> distribution, MAX_RATIONAL_STATES, budget)
            .orElse(even)
        : even;
  }

  private static LimitException tooManyStates(int limit) {
    return new LimitException(
        String.format(
            Locale.ROOT,
            "With a hand that depends on the state, exact is limited to %,d states a player, and 2"
                + " million moves between them. Use a smaller start, or simulate.",
            limit));
  }

  /** A fixed hand: a state for each multiple of the greatest common divisor of its bites. */
  @SuppressWarnings("ArrayRecordComponent") // Chains are never compared.
  record Even<T>(BiteDistribution<T> everywhere, int[] steps, int size) implements PlayerChain<T> {
    private static final int CAP = 1 << 30;

    static <T> Even<T> of(BiteDistribution<T> distribution, long start) {
      long unit =
          distribution.bites().stream()
              .filter(bite -> bite < start)
              .reduce(ArithmeticUtils::gcd)
              .orElse(start);
      int[] steps =
          distribution.bites().stream()
              .mapToInt(bite -> (int) Math.min(CAP - 1, (bite - 1) / unit + 1))
              .toArray();
      return new Even<>(distribution, steps, (int) Math.min(CAP, (start - 1) / unit + 1));
    }

    @Override
    public BiteDistribution<T> distribution(int state) {
      return everywhere;
    }

    @Override
    public int next(int state, int move) {
      return Math.min(state + steps[move], size);
    }
  }

  /** The reachable states, each with its own distribution. */
  record Listed<T>(List<BiteDistribution<T>> distributions, List<int[]> targets)
      implements PlayerChain<T> {
    private static final int MAX_MOVES = 2_000_000;

    static <T> Optional<PlayerChain<T>> explore(
        long start, LongFunction<BiteDistribution<T>> distributionAt, int limit, Budget budget) {
      NavigableSet<Long> reached = new TreeSet<>(List.of(0L));
      List<BiteDistribution<T>> distributions = new ArrayList<>();
      long moves = 0;
      for (Long eaten = 0L; eaten != null; eaten = reached.higher(eaten)) {
        BiteDistribution<T> distribution = distributionAt.apply(eaten);
        distributions.add(distribution);
        for (long bite : distribution.bites()) {
          if (eaten + bite < start) {
            reached.add(eaten + bite);
          }
        }
        moves += distribution.size();
        // The states so far show how densely the rest lie. Rolls tend to shrink with the stock.
        double toCome =
            distributions.size() < 8 ? 0 : distributions.size() * (start / (eaten + 1.0) - 1);
        budget.spend(0, Math.min(limit, toCome) / 4);
        if (reached.size() > limit || moves > MAX_MOVES) {
          return Optional.empty();
        }
      }
      long[] states = reached.stream().mapToLong(Long::longValue).toArray();
      List<int[]> targets = new ArrayList<>();
      for (int i = 0; i < states.length; i++) {
        List<Long> bites = distributions.get(i).bites();
        int[] next = new int[bites.size()];
        for (int move = 0; move < next.length; move++) {
          long eaten = states[i] + bites.get(move);
          next[move] = eaten < start ? Arrays.binarySearch(states, eaten) : states.length;
        }
        targets.add(next);
      }
      return Optional.of(new Listed<>(distributions, targets));
    }

    @Override
    public int size() {
      return distributions.size();
    }

    @Override
    public BiteDistribution<T> distribution(int state) {
      return distributions.get(state);
    }

    @Override
    public int next(int state, int move) {
      return targets.get(state)[move];
    }
  }
}
