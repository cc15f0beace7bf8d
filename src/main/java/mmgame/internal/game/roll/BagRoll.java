package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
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

/** Puts pools together, takes them apart or counts them. A number is a pool of one. */
final class BagRoll extends GivesPool {
  private static final int MAX_MEMBERS = 100_000;

  /** All results are held at once, in two copies of four bytes a member, in half of the heap. */
  private static final long MAX_MEMBERS_HELD = Runtime.getRuntime().maxMemory() / 16;

  private static final double NANOS_PER_MEMBER = 30;

  BagRoll(Form form, List<Expression> arguments, List<Entry> entries) {
    super(form, arguments, entries);
  }

  @Override
  protected void check() {
    if (form == Form.POOL && parts().stream().allMatch(Expression::isConstant)) {
      joined(parts().stream().map(List::of).toList());
    }
  }

  @Override
  protected <W> Distribution<Pool<W>, W> pools(Enumerator<W> rolls, double cap) {
    List<Distribution<List<Expression>, W>> parts = new ArrayList<>();
    for (int i = 0; i < parts().size(); i++) {
      parts.add(rolls.named(parts().get(i), role(this, i) == Form.Role.POOL));
    }
    Weights<W> numbers = rolls.numbers();
    foresee(parts, numbers.budget());
    return rolls
        .all(parts)
        .flatMap(
            known ->
                form == Form.DRAW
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
    if ((form == Form.POOL || form == Form.WITHOUT) && combinations * members > MAX_MEMBERS_HELD) {
      throw new LimitException(
          "The pools that this roll can give do not fit in memory. Use smaller pools, or simulate.",
          true);
    }
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    if (form == Form.COUNT && arguments.size() == 1 && first().is(Form.WHERE)) {
      return ((MemberRoll) first()).passing(rolls);
    }
    return form == Form.SUM ? rolls.of(first(), cap) : super.distribution(rolls, cap);
  }

  @Override
  protected List<Expression> samplePool(Roller rolls) {
    List<List<Expression>> known = new ArrayList<>();
    for (int i = 0; i < parts().size(); i++) {
      Expression argument = parts().get(i);
      known.add(
          role(this, i) == Form.Role.POOL
              ? Numbers.sorted(rolls.pool(argument))
              : List.of(rolls.value(argument)));
    }
    if (form != Form.DRAW) {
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

  /** The value, once the parts are rolled. Each pool among them is sorted from high to low. */
  private List<Expression> worked(List<List<Expression>> known) {
    return switch (form) {
      case POOL -> joined(known);
      case WITHOUT -> without(known.get(0), known.get(1));
      case COUNT ->
          List.of(
              Numbers.of(
                  known.size() == 1 ? known.get(0).size() : count(known.get(0), known.get(1))));
      case ALIKE ->
          Draws.groups(known.get(0)).stream()
              .reduce(List.of(), (best, next) -> next.size() > best.size() ? next : best);
      case GROUPS ->
          Draws.groups(known.get(0)).stream().map(group -> Numbers.of(group.size())).toList();
      case UNIQUE -> unique(known.get(0));
      case STRAIGHT -> straight(unique(known.get(0)));
      case SUM -> known.get(0);
      default -> throw new IllegalStateException("A draw is random.");
    };
  }

  private List<Expression> joined(List<List<Expression>> known) {
    List<Expression> members = new ArrayList<>();
    Iterator<List<Expression>> rolled = known.iterator();
    for (Entry entry : entries) {
      List<Expression> first = rolled.next();
      List<Expression> last = entry.isRange() ? rolled.next() : first;
      long copies = Numbers.whole(rolled.next().get(0), "number of copies", 0);
      List<Expression> copied = first;
      if (entry.isRange()) {
        long from = Entry.end(Numbers.sum(first));
        long to = Entry.end(last.get(0));
        checkSize((double) (to - from + 1) * (double) copies);
        copied =
            copies == 0
                ? List.of()
                : LongStream.rangeClosed(from, to).mapToObj(Numbers::of).toList();
      }
      checkSize(members.size() + (double) copied.size() * (double) copies);
      copied.forEach(member -> members.addAll(Collections.nCopies((int) copies, member)));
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

  private static List<Expression> unique(List<Expression> pool) {
    return Draws.groups(pool).stream().map(group -> group.get(0)).toList();
  }

  /** The first of the longest runs among values that fall. */
  private static List<Expression> straight(List<Expression> values) {
    List<Expression> best = List.of();
    int from = 0;
    long previous = 0;
    for (int at = 0; at < values.size(); at++) {
      long value = Numbers.whole(values.get(at), "member of a straight", -Numbers.LARGEST);
      from = value == previous - 1 ? from : at;
      best = at + 1 - from > best.size() ? values.subList(from, at + 1) : best;
      previous = value;
    }
    return best;
  }

  private static long count(List<Expression> pool, List<Expression> among) {
    long count = 0;
    for (Expression member : pool) {
      count += Collections.binarySearch(among, member, Numbers.HIGHEST_FIRST) >= 0 ? 1 : 0;
    }
    return count;
  }

  @Override
  protected Range range(List<Range> ranges) {
    return switch (form) {
      case POOL ->
          select(ranges, Form.Role.POOL).allMatch(range -> range.low() >= 0)
              ? Range.NOT_NEGATIVE
              : Range.ANY;
      case WITHOUT, ALIKE, UNIQUE, STRAIGHT -> ranges.get(0).ofPart();
      case DRAW -> ranges.get(1).ofPart();
      case COUNT, GROUPS -> Range.NOT_NEGATIVE;
      default -> ranges.get(0);
    };
  }
}
