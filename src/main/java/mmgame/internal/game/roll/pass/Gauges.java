package mmgame.internal.game.roll.pass;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.StateIndex;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;

/** Turns each {@link PoolReading} into the registers and the steps that keep track of it. */
record Gauges(Wiring wiring, Strands strands) {
  /** Sums are kept in longs, in a unit of which each member is a whole number below 2^40. */
  private static final int MAX_BITS = 40;

  /**
   * A reading on its way.
   *
   * @param results the registers that decide it in the end
   * @param mayChange 0 once no further member can change those. That must then stay so, whichever
   *     members come within the bounds.
   */
  record Gauge(List<Strand> inputs, List<Integer> results, Strand.Bound mayChange) {}

  Gauge of(PoolReading reading) {
    Expression pool = reading.pool();
    return switch (reading.kind()) {
      case COUNT -> total(strands.of(pool), wiring.table(value -> 1));
      case COUNT_AMONG -> total(strands.among(pool, reading.other()), wiring.table(value -> 1));
      case SUM -> total(strands.of(pool), worths(reading.other()));
      case BEATS -> beats(strands.of(reading.other()), strands.of(pool));
      case ALIKE, SIZE_OF_ALIKE ->
          alike(strands.of(pool), reading.kind() == PoolReading.Kind.ALIKE);
      case STRAIGHT, SIZE_OF_STRAIGHT ->
          straight(strands.of(pool), reading.kind() == PoolReading.Kind.STRAIGHT);
      case GROUPS -> groups(strands.of(pool));
      case MEMBERS -> members(strands.of(pool));
    };
  }

  private static Gauge whileAnyIsLeft(Strand pool, int result) {
    return new Gauge(List.of(pool), List.of(result), (r, place, most) -> most[pool.number()]);
  }

  private long[] worths(Expression roll) {
    List<Rational> worths =
        wiring.values.stream()
            .map(value -> strands.worth(roll, value).rational().orElseThrow(Pass::declined))
            .toList();
    Rational scale = Rational.ONE;
    for (Rational worth : worths) {
      scale = small(scale.times(Rational.of(worth.times(scale).denominator())));
    }
    return worths.stream()
        .map(scale::times)
        .map(Gauges::small)
        .mapToLong(Rational::longValue)
        .toArray();
  }

  private static Rational small(Rational whole) {
    if (whole.bitLength() > MAX_BITS) {
      throw Pass.declined();
    }
    return whole;
  }

  private Gauge total(Strand pool, long[] worths) {
    int total = wiring.register();
    int in = pool.count();
    wiring.after(List.of(pool), (r, place) -> r[total] += r[in] * worths[place]);
    return whileAnyIsLeft(pool, total);
  }

  /**
   * From the top down, a member of the second pool is beaten if the first has shown more members at
   * higher values than the second has so far. {@code lead} is by how many.
   */
  private Gauge beats(Strand second, Strand first) {
    int wins = wiring.register();
    int lead = wiring.register();
    int beaten = second.count();
    int beating = first.count();
    wiring.after(
        List.of(second),
        (r, place) -> {
          r[wins] += Math.min(r[beaten], Math.max(0, r[lead]));
          r[lead] -= r[beaten];
        });
    List<Strand> both = List.of(first, second);
    wiring.at(Wiring.stageOf(both), List.of(first), (r, place) -> r[lead] += r[beating]);
    return new Gauge(
        both,
        List.of(wins),
        (r, place, most) ->
            Math.min(most[second.number()], Math.max(0, r[lead] + most[first.number()])));
  }

  /** The best so far: its size, and if that matters the place at which it was reached. */
  private final class Best {
    final int size = wiring.register();
    final int at = wiring.register();
    private final boolean placed;

    /** Of two that are equally long the higher counts. On the way up, that is the later. */
    private final int margin;

    Best(boolean placed) {
      this.placed = placed;
      this.margin = placed && !wiring.downward ? 0 : 1;
    }

    boolean isBeatenBy(long other, long[] r) {
      return other > 0 && other >= r[size] + margin;
    }

    void offer(long other, long[] r, int place) {
      if (isBeatenBy(other, r)) {
        r[size] = other;
        r[at] = placed ? place : 0;
      }
    }
  }

  private Gauge alike(Strand pool, boolean placed) {
    Best best = new Best(placed);
    int in = pool.count();
    wiring.after(List.of(pool), (r, place) -> best.offer(r[in], r, place));
    return new Gauge(
        List.of(pool),
        List.of(best.size, best.at),
        (r, place, most) -> best.isBeatenBy(most[pool.number()], r) ? 1 : 0);
  }

  private Gauge straight(Strand pool, boolean placed) {
    List<Expression> values = wiring.values;
    long[] whole =
        wiring.table(value -> value.wholeIn(-Numbers.LARGEST, Numbers.LARGEST).isPresent() ? 1 : 0);
    long[] wholeOnward = Wiring.onward(whole);
    // For each whole value, whether the one before it is its neighbor.
    Set<Expression> all = new HashSet<>(values);
    Expression back = Numbers.of(wiring.downward ? 1 : -1);
    long[] follows =
        wiring.table(value -> all.contains(Numbers.apply(Operator.PLUS, value, back)) ? 1 : 0);
    Best best = new Best(placed);
    int run = wiring.register();
    int in = pool.count();
    wiring.after(
        List.of(pool),
        (r, place) -> {
          if (whole[place] == 1) {
            r[run] = r[in] == 0 ? 0 : r[run] * follows[place] + 1;
            best.offer(r[run], r, place);
          } else if (r[in] > 0) {
            throw Pass.declined();
          }
        });
    return new Gauge(
        List.of(pool),
        List.of(best.size, best.at),
        (r, place, most) -> {
          long further = Math.min(most[pool.number()], wholeOnward[place]);
          boolean mayBeWrong = wholeOnward[place] < values.size() - place;
          return mayBeWrong || best.isBeatenBy(r[run] + further, r) ? most[pool.number()] : 0;
        });
  }

  /** The register has the number of a sorted list of sizes. */
  private Gauge groups(Strand pool) {
    int sizes = wiring.register();
    List<List<Long>> lists = new ArrayList<>(List.of(List.of()));
    Map<List<Long>, Integer> numbers = new HashMap<>();
    Map<List<Long>, Integer> grown = new HashMap<>();
    Function<List<Long>, Integer> grow =
        pair -> {
          List<Long> longer =
              Stream.concat(lists.get(pair.get(0).intValue()).stream(), Stream.of(pair.get(1)))
                  .sorted()
                  .toList();
          if (numbers.putIfAbsent(longer, lists.size()) == null) {
            lists.add(longer);
            Distribution.checkValues(lists.size());
          }
          return requireNonNull(numbers.get(longer));
        };
    wiring.after(
        List.of(pool),
        (r, place) -> {
          if (r[pool.count()] > 0) {
            r[sizes] = grown.computeIfAbsent(List.of(r[sizes], r[pool.count()]), grow);
          }
        });
    return whileAnyIsLeft(pool, sizes);
  }

  /** The register has a number for the members so far, from that for the earlier ones. */
  private Gauge members(Strand pool) {
    int members = wiring.register();
    StateIndex met = new StateIndex(3);
    wiring.after(
        List.of(pool),
        (r, place) -> {
          if (r[pool.count()] > 0) {
            r[members] = 1L + met.add(new long[] {r[members], place, r[pool.count()]});
            Distribution.checkValues(met.size() / 4.0);
          }
        });
    return whileAnyIsLeft(pool, members);
  }
}
