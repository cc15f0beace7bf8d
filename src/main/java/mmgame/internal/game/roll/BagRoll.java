package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Draws;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;

/** The forms that put pools together, take them apart and count them. A number is a pool of one. */
public enum BagRoll implements GivesPool {
  /**
   * Each entry is three arguments, as in {@code faces}: a pool or a first number, a last, and
   * copies.
   */
  POOL("pool(1..9), pool(0: 48, 1: 4) or pool(POOL, POOL)", Role.POOL, Role.COUNT, Role.COUNT),
  WITHOUT("without(POOL, POOL)", Role.POOL, Role.POOL),
  DRAW("draw(K, POOL)", Role.COUNT, Role.POOL),
  COUNT("count(POOL [, POOL])", Role.POOL, Role.POOL),
  ALIKE("alike(POOL)", Role.POOL),
  SUM("sum(POOL)", Role.VALUE);

  private static final int MAX_MEMBERS = 100_000;

  /** All results are held at once, in two copies of four bytes a member, in half of the heap. */
  private static final long MAX_MEMBERS_HELD = Runtime.getRuntime().maxMemory() / 16;

  private static final double NANOS_PER_MEMBER = 30;

  private final String usage;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<Role> roles;

  BagRoll(String usage, Role... roles) {
    this.usage = usage;
    this.roles = List.of(roles);
  }

  @Override
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String usage() {
    return usage;
  }

  @Override
  public List<Role> roles() {
    return roles;
  }

  @Override
  public Role role(int argument) {
    return roles.get(argument % roles.size());
  }

  @Override
  public int least() {
    return switch (this) {
      case POOL -> 0;
      case COUNT, ALIKE, SUM -> 1;
      case WITHOUT, DRAW -> 2;
    };
  }

  @Override
  public String text(List<Expression> arguments) {
    return this == POOL
        ? FacesRoll.entriesText(word(), arguments)
        : GivesPool.super.text(arguments);
  }

  @Override
  public void check(List<Expression> arguments) {
    if (this == POOL && arguments.stream().allMatch(Forms::isConstant)) {
      joined(arguments.stream().map(List::of).toList());
    }
  }

  @Override
  public <W> Distribution<Pool<W>, W> pools(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    List<Distribution<List<Expression>, W>> parts = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      parts.add(rolls.named(arguments.get(i), role(i) == Role.POOL));
    }
    Weights<W> numbers = rolls.numbers();
    foresee(parts, numbers.budget());
    return rolls
        .all(parts)
        .flatMap(
            known ->
                this == DRAW
                    ? new Draws<>(numbers, known.get(1)).of(drawn(known))
                    : rolls.certain(worked(known)))
        .map(
            members -> {
              numbers.budget().spend(100.0 * members.size());
              return new Pool.Listed<>(members, numbers);
            });
  }

  /**
   * Refuses at once if the pools are too long to be gone through for each of their combinations.
   */
  private <W> void foresee(List<Distribution<List<Expression>, W>> parts, Budget budget) {
    double combinations = 1;
    double members = 0;
    for (Distribution<List<Expression>, W> part : parts) {
      combinations *= part.size();
      members += part.values().stream().mapToInt(List::size).average().orElse(0);
    }
    Distribution.checkPairs(combinations);
    budget.foresee(NANOS_PER_MEMBER * combinations * members);
    if ((this == POOL || this == WITHOUT) && combinations * members > MAX_MEMBERS_HELD) {
      throw new LimitException(
          "The pools that this roll can give do not fit in memory. Use smaller pools, or simulate.",
          true);
    }
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    return this == SUM
        ? rolls.of(arguments.get(0), cap)
        : pools(arguments, rolls, Cap.NONE).flatMap(pool -> pool.sum(cap));
  }

  @Override
  public List<Expression> samplePool(List<Expression> arguments, Roller rolls) {
    List<List<Expression>> known = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Expression argument = arguments.get(i);
      known.add(
          role(i) == Role.POOL
              ? Numbers.sorted(rolls.pool(argument))
              : List.of(rolls.value(argument)));
    }
    if (this != DRAW) {
      List<Expression> value = worked(known);
      rolls.source().handles(value.size() + (known.isEmpty() ? 0 : known.get(0).size()));
      return value;
    }
    List<Expression> deck = new ArrayList<>(known.get(1));
    int count = drawn(known);
    for (int i = 0; i < count; i++) {
      Collections.swap(deck, i, i + (int) rolls.source().below(deck.size() - (long) i));
      rolls.source().shows(deck.get(i));
    }
    return deck.subList(0, count);
  }

  private static int drawn(List<List<Expression>> known) {
    return (int)
        Math.min(known.get(1).size(), Numbers.whole(known.get(0).get(0), "number to draw", 0));
  }

  /** The value, once the arguments are rolled. Each pool among them is sorted from high to low. */
  private List<Expression> worked(List<List<Expression>> known) {
    return switch (this) {
      case POOL -> joined(known);
      case WITHOUT -> without(known.get(0), known.get(1));
      case COUNT ->
          List.of(
              Numbers.of(
                  known.size() == 1 ? known.get(0).size() : count(known.get(0), known.get(1))));
      case ALIKE ->
          Draws.groups(known.get(0)).stream()
              .reduce(List.of(), (best, next) -> next.size() > best.size() ? next : best);
      case SUM -> known.get(0);
      case DRAW -> throw new IllegalStateException("A draw is random.");
    };
  }

  private static List<Expression> joined(List<List<Expression>> entries) {
    List<Expression> members = new ArrayList<>();
    for (int i = 0; i < entries.size(); i += 3) {
      long copies = Numbers.whole(entries.get(i + 2).get(0), "number of copies", 0);
      List<Expression> entry = entries.get(i);
      if (!entries.get(i + 1).get(0).equals(Forms.SINGLE)) {
        long first =
            Numbers.whole(Numbers.sum(entry), "number at the end of a range", -Numbers.LARGEST);
        long last =
            Numbers.whole(
                entries.get(i + 1).get(0), "number at the end of a range", -Numbers.LARGEST);
        checkSize((double) (last - first + 1) * (double) copies);
        entry =
            copies == 0
                ? List.of()
                : LongStream.rangeClosed(first, last).mapToObj(Numbers::of).toList();
      }
      checkSize(members.size() + (double) entry.size() * (double) copies);
      entry.forEach(member -> members.addAll(Collections.nCopies((int) copies, member)));
    }
    return members;
  }

  private static void checkSize(double members) {
    if (members > MAX_MEMBERS) {
      throw new BadInputException(
          "A pool is limited to 100,000 members. Where only a count matters, remember the count, as"
              + " in n = n - 1 from 1e6.");
    }
  }

  private static List<Expression> without(List<Expression> pool, List<Expression> taken) {
    List<Expression> rest = new ArrayList<>(pool.size());
    int next = 0;
    for (Expression member : pool) {
      while (next < taken.size() && Numbers.compare(taken.get(next), member) > 0) {
        next++;
      }
      if (next < taken.size() && Numbers.compare(taken.get(next), member) == 0) {
        next++;
      } else {
        rest.add(member);
      }
    }
    return rest;
  }

  private static long count(List<Expression> pool, List<Expression> among) {
    long count = 0;
    for (Expression member : pool) {
      count += Collections.binarySearch(among, member, Numbers.HIGHEST_FIRST) >= 0 ? 1 : 0;
    }
    return count;
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    Range notNegative = new Range(0, Double.POSITIVE_INFINITY);
    return switch (this) {
      case POOL ->
          IntStream.range(0, ranges.size() / 3).allMatch(entry -> ranges.get(3 * entry).low() >= 0)
              ? notNegative
              : Range.ANY;
      case WITHOUT, ALIKE -> ranges.get(0).ofPart();
      case DRAW -> ranges.get(1).ofPart();
      case COUNT -> notNegative;
      case SUM -> ranges.get(0);
    };
  }
}
