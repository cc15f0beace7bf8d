package mmgame.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongFunction;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.Hand;
import mmgame.internal.game.Seat;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The states that one player can be in while she has sweets, numbered by what she has eaten. She
 * starts at 0, only climbs, and is out at {@link #size}.
 */
sealed interface Ladder<T> {
  int MAX_RATIONAL_STATES = 100_000;
  int MAX_IRRATIONAL_STATES = 5_000;

  /** The number of states, capped at what no solver will take on. */
  int size();

  BiteLaw<T> law(int state);

  /** The state after the bite numbered {@code move} of this state's law. */
  int next(int state, int move);

  static <T> Ladder<T> of(Arithmetic<T> numbers, Seat seat, Cancellation cancellation) {
    Hand hand = seat.hand();
    if (!hand.isFixed()) {
      int limit = hand.isRational() ? MAX_RATIONAL_STATES : MAX_IRRATIONAL_STATES;
      LongFunction<BiteLaw<T>> lawAt =
          eaten -> {
            cancellation.check();
            return BiteLaw.of(numbers, hand, eaten, seat.start() - eaten);
          };
      return Listed.explore(seat.start(), lawAt, limit)
          .orElseThrow(
              () ->
                  new LimitException(
                      String.format(
                          Locale.ROOT,
                          "With a chance like this, exact is limited to %,d states a player, and 2"
                              + " million moves between them. Use a smaller start, or simulate.",
                          limit)));
    }
    BiteLaw<T> law = BiteLaw.of(numbers, hand, 0, seat.start());
    Even<T> even = Even.of(law, seat.start());
    // With only long bites, most multiples of the step are never reached.
    boolean gaps = !law.isStuck() && even.steps[0] > 8;
    return gaps
        ? Listed.explore(seat.start(), eaten -> law, MAX_RATIONAL_STATES).orElse(even)
        : even;
  }

  /** A fixed hand: a state for each multiple of the greatest common divisor of its bites. */
  final class Even<T> implements Ladder<T> {
    private static final int CAP = 1 << 30;

    private final BiteLaw<T> law;
    private final int[] steps;
    private final int size;

    private Even(BiteLaw<T> law, int[] steps, int size) {
      this.law = law;
      this.steps = steps;
      this.size = size;
    }

    static <T> Even<T> of(BiteLaw<T> law, long start) {
      long unit =
          law.bites().stream()
              .filter(bite -> bite < start)
              .reduce(ArithmeticUtils::gcd)
              .orElse(start);
      int[] steps =
          law.bites().stream()
              .mapToInt(bite -> (int) Math.min(CAP - 1, (bite - 1) / unit + 1))
              .toArray();
      return new Even<>(law, steps, (int) Math.min(CAP, (start - 1) / unit + 1));
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public BiteLaw<T> law(int state) {
      return law;
    }

    @Override
    public int next(int state, int move) {
      return Math.min(state + steps[move], size);
    }
  }

  /** The reachable states, each with its own law. */
  record Listed<T>(List<BiteLaw<T>> laws, List<int[]> targets) implements Ladder<T> {
    private static final int MAX_MOVES = 2_000_000;

    static <T> Optional<Ladder<T>> explore(long start, LongFunction<BiteLaw<T>> lawAt, int limit) {
      NavigableSet<Long> reached = new TreeSet<>(List.of(0L));
      List<BiteLaw<T>> laws = new ArrayList<>();
      long moves = 0;
      for (Long eaten = 0L; eaten != null; eaten = reached.higher(eaten)) {
        BiteLaw<T> law = lawAt.apply(eaten);
        laws.add(law);
        for (long bite : law.bites()) {
          if (eaten + bite < start) {
            reached.add(eaten + bite);
          }
        }
        moves += law.size();
        if (reached.size() > limit || moves > MAX_MOVES) {
          return Optional.empty();
        }
      }
      long[] states = reached.stream().mapToLong(Long::longValue).toArray();
      List<int[]> targets = new ArrayList<>();
      for (int i = 0; i < states.length; i++) {
        long eaten = states[i];
        targets.add(
            laws.get(i).bites().stream()
                .mapToInt(
                    bite ->
                        eaten + bite < start
                            ? Arrays.binarySearch(states, eaten + bite)
                            : states.length)
                .toArray());
      }
      return Optional.of(new Listed<>(laws, targets));
    }

    @Override
    public int size() {
      return laws.size();
    }

    @Override
    public BiteLaw<T> law(int state) {
      return laws.get(state);
    }

    @Override
    public int next(int state, int move) {
      return targets.get(state)[move];
    }
  }
}
