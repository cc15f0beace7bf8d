package mmgame.internal.game.roll.pass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/** Turns the pools of a {@link Pass} into strands: the sources, and what the forms make of them. */
final class Strands {
  private static final long MAX_MEMBERS = 100_000;

  private final Pass pass;
  private final List<? extends Supply<?>> supplies;
  private final Wiring wiring;
  private final Roller known;
  private final Map<String, Strand> named = new HashMap<>();

  /** A source, with the register of the number of its members that are still to be placed. */
  record Source(int index, Strand strand, int left) {}

  /** In the order in which they were first read, which is that of the stages. */
  final List<Source> sources = new ArrayList<>();

  /** The members of the pools that are not left to chance. */
  final Set<Expression> constants = new HashSet<>();

  /** Whether some members are kept from the end at which the walk starts, or from the other. */
  boolean keepsNear;

  boolean keepsFar;

  /** Whether that is the other end of a pool of unknown size, which the walk cannot find. */
  boolean isStuck;

  Strands(Pass pass, List<? extends Supply<?>> supplies, Wiring wiring, Roller known) {
    this.pass = pass;
    this.supplies = supplies;
    this.wiring = wiring;
    this.known = known;
  }

  private boolean isKnown(Expression pool) {
    return pool.names().stream()
        .noneMatch(name -> pass.sources().containsKey(name) || pass.aliases().containsKey(name));
  }

  Strand of(Expression pool) {
    if (isKnown(pool)) {
      return constant(known.pool(pool));
    }
    if (pool instanceof Expression.Name name) {
      Strand strand = named.get(name.name());
      if (strand == null) {
        Expression alias = pass.aliases().get(name.name());
        strand = alias == null ? source(name.name()) : of(alias);
        named.put(name.name(), strand);
      }
      return strand;
    }
    return switch (((Roll) pool).form()) {
      case HIGHEST, LOWEST ->
          kept(count(pool.first()), of(pool.last()), pool.is(Form.HIGHEST) == wiring.downward);
      case WHERE ->
          filtered(of(pool.first()), value -> Numbers.sign(worth(pool.last(), value)) != 0);
      case UNIQUE -> unique(of(pool.first()));
      case WITHOUT ->
          less(of(pool.first()), of(pool.last()), (own, taken) -> Math.max(0, own - taken));
      case POOL -> joined(Entry.listOf(pool));
      default -> throw Pass.declined();
    };
  }

  /** The value of a roll in which "it" is this member. */
  Expression worth(Expression roll, Expression member) {
    return known.with(Roll.IT, List.of(member)).value(roll);
  }

  /** The members of a pool that equal one of another. */
  Strand among(Expression pool, Expression others) {
    if (!isKnown(others)) {
      return less(of(pool), of(others), (own, equal) -> equal > 0 ? own : 0);
    }
    List<Expression> wanted = Numbers.sorted(known.pool(others));
    return filtered(
        of(pool), value -> Collections.binarySearch(wanted, value, Numbers.HIGHEST_FIRST) >= 0);
  }

  private long count(Expression roll) {
    return known.value(roll).wholeIn(0, MAX_MEMBERS).orElseThrow(Pass::declined);
  }

  private Strand source(String name) {
    int index = List.copyOf(pass.sources().keySet()).indexOf(name);
    int left = wiring.register();
    Strand strand =
        wiring.strand(
            sources.size(), supplies.get(index).size, List.of(), (r, place, most) -> r[left]);
    sources.add(new Source(index, strand, left));
    return strand;
  }

  private Strand constant(List<Expression> members) {
    constants.addAll(members);
    Map<Expression, Long> copies =
        members.stream().collect(Collectors.groupingBy(member -> member, Collectors.counting()));
    long[] counts = wiring.table(value -> copies.getOrDefault(value, 0L));
    long[] onward = Wiring.onward(counts);
    Strand strand = wiring.strand(0, members.size(), List.of(), (r, place, most) -> onward[place]);
    int out = strand.count();
    wiring.after(List.of(), (r, place) -> r[out] = counts[place]);
    return strand;
  }

  /** So many from the near end, or else all but the first few. */
  private Strand kept(long count, Strand pool, boolean near) {
    keepsNear |= near;
    keepsFar |= !near;
    isStuck |= !near && pool.size() < 0;
    long from = near ? 0 : Math.max(0, pool.size() - count);
    long to = from + count;
    int seen = wiring.register();
    int input = pool.number();
    Strand strand =
        wiring.strand(
            0,
            Math.min(count, pool.size()),
            List.of(pool),
            (r, place, most) ->
                Math.max(0, Math.min(to, r[seen] + most[input]) - Math.max(from, r[seen])));
    int in = pool.count();
    int out = strand.count();
    wiring.after(
        List.of(pool),
        (r, place) -> {
          long reached = Math.min(to, r[seen] + r[in]);
          r[out] = Math.max(0, reached - Math.max(from, r[seen]));
          r[seen] = reached;
        });
    return strand;
  }

  private Strand filtered(Strand pool, Predicate<Expression> test) {
    long[] passes = wiring.table(value -> test.test(value) ? 1 : 0);
    long[] onward = Wiring.onward(passes);
    Strand strand =
        wiring.strand(
            0, -1, List.of(pool), (r, place, most) -> onward[place] > 0 ? most[pool.number()] : 0);
    wiring.after(List.of(pool), (r, place) -> r[strand.count()] = r[pool.count()] * passes[place]);
    return strand;
  }

  private Strand unique(Strand pool) {
    Strand strand = wiring.strand(0, -1, List.of(pool), (r, place, most) -> most[pool.number()]);
    wiring.after(List.of(pool), (r, place) -> r[strand.count()] = Math.min(1, r[pool.count()]));
    return strand;
  }

  /** A part of a pool that depends on another. */
  private Strand less(Strand pool, Strand other, LongBinaryOperator left) {
    List<Strand> both = List.of(pool, other);
    Strand strand = wiring.strand(0, -1, both, (r, place, most) -> most[pool.number()]);
    wiring.after(
        both,
        (r, place) -> r[strand.count()] = left.applyAsLong(r[pool.count()], r[other.count()]));
    return strand;
  }

  private Strand joined(List<Entry> entries) {
    List<Strand> parts = new ArrayList<>();
    long[] copies = new long[entries.size()];
    for (Entry entry : entries) {
      copies[parts.size()] = entry.isRange() ? 1 : count(entry.amount());
      parts.add(of(entry.isRange() ? Form.POOL.roll(List.of(), List.of(entry)) : entry.first()));
    }
    ToLongFunction<ToLongFunction<Strand>> total =
        each -> {
          long sum = 0;
          for (int i = 0; i < copies.length; i++) {
            sum += copies[i] * each.applyAsLong(parts.get(i));
          }
          if (sum > MAX_MEMBERS) {
            throw Pass.declined();
          }
          return sum;
        };
    Strand strand =
        wiring.strand(
            0,
            parts.stream().anyMatch(part -> part.size() < 0) ? -1 : total.applyAsLong(Strand::size),
            parts,
            (r, place, most) -> total.applyAsLong(part -> most[part.number()]));
    for (int i = 0; i < copies.length; i++) {
      long times = copies[i];
      int in = parts.get(i).count();
      wiring.after(List.of(parts.get(i)), (r, place) -> r[strand.count()] += times * r[in]);
    }
    return strand;
  }
}
