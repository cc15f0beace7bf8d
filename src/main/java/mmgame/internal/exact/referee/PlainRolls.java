package mmgame.internal.exact.referee;

import static java.util.Objects.requireNonNull;
import static mmgame.internal.exact.referee.Odds.sure;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** Every way in which a roll can fall. A value is a pool, sorted from high to low. */
final class PlainRolls {
  /** An exploding die is followed until it goes on with a chance below this. */
  private static final Rational NEGLIGIBLE = Rational.of(10).pow(-30);

  private final Odds odds;
  private final Map<String, List<Rational>> names;
  private final Runnable onRounding;

  /** {@code onRounding} hears when an exploding die was cut off. */
  PlainRolls(Odds odds, Map<String, List<Rational>> names, Runnable onRounding) {
    this.odds = odds;
    this.names = names;
    this.onRounding = onRounding;
  }

  /** The same with one more name. */
  PlainRolls with(String name, List<Rational> pool) {
    Map<String, List<Rational>> more = new HashMap<>(names);
    more.put(name, pool);
    return new PlainRolls(odds, more, onRounding);
  }

  private static String word(Expression roll) {
    return roll instanceof Expression.Operation operation
        ? operation.operator().name()
        : ((Roll) roll).form().word();
  }

  Map<List<Rational>, Rational> pools(Expression roll) {
    if (roll instanceof Expression.Constant constant) {
      return sure(List.of(constant.value()));
    }
    if (roll instanceof Expression.Name name) {
      return sure(requireNonNull(names.get(name.name())));
    }
    List<Expression> parts = roll.parts();
    return switch (word(roll)) {
      case "times" -> with(parts.get(0), count -> times(whole(count, 0), parts.get(1)));
      case "highest", "lowest" ->
          with(
              parts.get(0),
              count ->
                  odds.then(
                      pools(parts.get(1)), pool -> sure(PlainPools.kept(word(roll), count, pool))));
      case "pool" -> gathered(Entry.listOf(roll));
      case "draw" ->
          with(
              parts.get(0),
              count -> odds.then(pools(parts.get(1)), pool -> drawn(whole(count, 0), pool)));
      case "without" ->
          odds.then(
              pools(parts.get(0)),
              pool ->
                  odds.then(pools(parts.get(1)), taken -> sure(PlainPools.without(pool, taken))));
      case "alike" -> odds.then(pools(parts.get(0)), pool -> sure(PlainPools.alike(pool)));
      case "groups" -> odds.then(pools(roll.first()), pool -> sure(PlainPools.groups(pool)));
      case "unique" -> odds.then(pools(roll.first()), pool -> sure(PlainPools.unique(pool)));
      case "straight" -> odds.then(pools(roll.first()), pool -> sure(PlainPools.straight(pool)));
      case "where", "each" -> odds.then(pools(roll.first()), pool -> byMember(roll, pool));
      case "with" ->
          odds.then(
              pools(roll.first()),
              pool -> with(((Roll) roll).bound().orElseThrow(), pool).pools(roll.last()));
      case "if" -> with(parts.get(0), test -> pools(parts.get(test.signum() != 0 ? 1 : 2)));
      default -> odds.then(single(roll), value -> sure(List.of(value)));
    };
  }

  /** Where a number is needed, a pool is its sum. */
  Map<Rational, Rational> numbers(Expression roll) {
    return odds.then(
        pools(roll), pool -> sure(pool.stream().reduce(Rational.ZERO, Rational::plus)));
  }

  /** Rolls a number, and goes on from it. */
  private <A> Map<A, Rational> with(Expression roll, Function<Rational, Map<A, Rational>> next) {
    return odds.then(numbers(roll), next);
  }

  private Map<Rational, Rational> single(Expression roll) {
    String word = word(roll);
    List<Expression> parts = roll.parts();
    Expression first = roll.first();
    Expression last = roll.last();
    return switch (word) {
      case "coin" ->
          parts.size() == 1 ? coin(first, Rational.HALF) : with(last, p -> coin(first, p));
      case "die" -> with(first, sides -> die(whole(sides, 1)));
      case "sum" -> numbers(first);
      case "count" ->
          odds.then(
              pools(first),
              pool ->
                  odds.then(
                      parts.size() == 1 ? sure(pool) : pools(last),
                      among -> sure(Rational.of(pool.stream().filter(among::contains).count()))));
      case "faces" -> faces(Entry.listOf(roll), Map.of());
      case "beats" ->
          odds.then(pools(first), a -> odds.then(pools(last), b -> sure(PlainPools.beats(a, b))));
      case "explode" ->
          parts.size() == 1
              ? exploded(numbers(first), Long.MAX_VALUE)
              : with(last, most -> exploded(numbers(first), whole(most, 0)));
      case "reroll" ->
          parts.size() == 2
              ? untilItStands(roll)
              : with(last, most -> rerolled(roll, whole(most, 0)));
      case "hold" -> with(first, target -> held(numbers(last), target));
      case "map" -> with(first, value -> mapped(value, Entry.listOf(roll)));
      default -> {
        Map<Rational, Rational> seconds = parts.size() == 1 ? sure(Rational.ZERO) : numbers(last);
        yield with(first, a -> odds.then(seconds, b -> sure(worked(word, a, b))));
      }
    };
  }

  private static Rational worked(String word, Rational a, Rational b) {
    return switch (word) {
      case "PLUS" -> a.plus(b);
      case "MINUS" -> a.minus(b);
      case "TIMES" -> a.times(b);
      case "OVER" -> a.over(b);
      case "NEGATE" -> a.negate();
      case "MIN" -> a.compareTo(b) < 0 ? a : b;
      case "MAX" -> a.compareTo(b) > 0 ? a : b;
      case "POWER" -> power(a, b);
      case "EXP", "LN", "SQRT" -> throw irrational();
      case "floor" -> a.floor();
      case "ceil" -> a.negate().floor().negate();
      case "abs" -> a.signum() < 0 ? a.negate() : a;
      case "mod" -> a.minus(b.times(a.over(b).floor()));
      case "and" -> truth(a.signum() != 0 && b.signum() != 0);
      case "or" -> truth(a.signum() != 0 || b.signum() != 0);
      case "=" -> truth(a.equals(b));
      case "!=" -> truth(!a.equals(b));
      case "<" -> truth(a.compareTo(b) < 0);
      case "<=" -> truth(a.compareTo(b) <= 0);
      case ">" -> truth(a.compareTo(b) > 0);
      case ">=" -> truth(a.compareTo(b) >= 0);
      default -> throw new Odds.Declined("it does not know " + word);
    };
  }

  private static Rational truth(boolean holds) {
    return holds ? Rational.ONE : Rational.ZERO;
  }

  private static Odds.Declined irrational() {
    return new Odds.Declined("it has values that are no fractions");
  }

  private static Rational power(Rational base, Rational exponent) {
    if (!exponent.isWhole()) {
      throw irrational();
    }
    if (Math.abs(exponent.doubleValue()) * base.bitLength() > 10_000) {
      throw new Odds.Declined("it is too large");
    }
    return base.pow((int) exponent.longValue());
  }

  static long whole(Rational value, long least) {
    check(value.isWhole() && value.compareTo(Rational.of(least)) >= 0, value);
    if (value.bitLength() > 60) {
      throw new Odds.Declined("it is too large");
    }
    return value.longValue();
  }

  static void check(boolean legal, Object value) {
    if (!legal) {
      throw new BadInputException("The rules do not allow " + value + " here.");
    }
  }

  private Map<List<Rational>, Rational> times(long count, Expression roll) {
    Map<Rational, Rational> die = count == 0 ? Map.of() : numbers(roll);
    Map<List<Rational>, Rational> pools = sure(List.of());
    for (long i = 0; i < count; i++) {
      odds.spend((double) pools.size() * die.size() * (double) i / 4);
      pools =
          odds.then(
              pools, pool -> odds.then(die, face -> sure(PlainPools.joined(pool, List.of(face)))));
    }
    return pools;
  }

  /** The second part of a roll, with this value for "it". */
  private Map<Rational, Rational> about(Rational it, Expression roll) {
    return with(Roll.IT, List.of(it)).numbers(roll.parts().get(1));
  }

  private Map<List<Rational>, Rational> byMember(Expression roll, List<Rational> pool) {
    Map<List<Rational>, Rational> pools = sure(List.of());
    for (Rational member : pool) {
      Map<List<Rational>, Rational> left =
          odds.then(
              about(member, roll),
              value ->
                  sure(
                      word(roll).equals("each")
                          ? List.of(value)
                          : value.signum() == 0 ? List.of() : List.of(member)));
      pools =
          odds.then(pools, some -> odds.then(left, more -> sure(PlainPools.joined(some, more))));
    }
    return pools;
  }

  private Map<Rational, Rational> rerolled(Expression roll, long most) {
    Map<Rational, Rational> die = numbers(roll.first());
    Map<Rational, Rational> values = die;
    for (long i = 0; i < most; i++) {
      Map<Rational, Rational> again = values;
      values =
          odds.then(
              die, it -> odds.then(about(it, roll), test -> test.signum() == 0 ? sure(it) : again));
    }
    return values;
  }

  private Map<Rational, Rational> untilItStands(Expression roll) {
    Map<Rational, Rational> standing =
        with(
            roll.first(),
            it -> odds.then(about(it, roll), test -> test.signum() == 0 ? sure(it) : Map.of()));
    check(!standing.isEmpty(), roll);
    return odds.scaled(standing);
  }

  /** The whole numbers of a range, for each way in which its ends can fall. */
  Map<List<Rational>, Rational> range(Expression first, Expression last) {
    return with(
        first,
        from ->
            with(last, to -> sure(wholes(whole(from, Long.MIN_VALUE), whole(to, Long.MIN_VALUE)))));
  }

  private List<Rational> wholes(long first, long last) {
    odds.spend((double) Math.max(0, last - first));
    return LongStream.rangeClosed(first, last).mapToObj(Rational::of).toList();
  }

  private Map<List<Rational>, Rational> gathered(List<Entry> entries) {
    if (entries.isEmpty()) {
      return sure(List.of());
    }
    Entry next = entries.get(0);
    Map<List<Rational>, Rational> members =
        next.last().map(last -> range(next.first(), last)).orElseGet(() -> pools(next.first()));
    Map<List<Rational>, Rational> rest = gathered(entries.subList(1, entries.size()));
    return odds.then(
        members,
        entry ->
            with(
                next.amount(),
                copies -> {
                  odds.spend(copies.doubleValue() * (entry.size() + 1));
                  List<Rational> all =
                      Collections.nCopies((int) whole(copies, 0), entry).stream()
                          .flatMap(List::stream)
                          .toList();
                  return odds.then(rest, others -> sure(PlainPools.joined(all, others)));
                }));
  }

  /** One member after another, each of those that are left being as likely as any other. */
  private Map<List<Rational>, Rational> drawn(long count, List<Rational> pool) {
    Map<List<Rational>, Rational> hands = sure(List.of());
    for (int i = 0; i < Math.min(count, pool.size()); i++) {
      hands =
          odds.then(
              hands,
              hand -> {
                List<Rational> rest = PlainPools.without(pool, hand);
                Map<List<Rational>, Rational> next = new HashMap<>();
                rest.forEach(
                    member ->
                        odds.add(
                            next,
                            Rational.of(1, rest.size()),
                            sure(PlainPools.joined(hand, List.of(member)))));
                return next;
              });
    }
    return hands;
  }

  private Map<Rational, Rational> coin(Expression bite, Rational chance) {
    check(chance.signum() >= 0 && chance.complement().signum() >= 0, chance);
    return odds.then(
        Map.of(true, chance, false, chance.complement()),
        heads -> heads ? numbers(bite) : sure(Rational.ZERO));
  }

  private Map<Rational, Rational> die(long sides) {
    return wholes(1, sides).stream()
        .collect(Collectors.toMap(face -> face, face -> Rational.of(1, sides)));
  }

  /** The entries before these gave {@code listed}, which has the weight of each face. */
  private Map<Rational, Rational> faces(List<Entry> entries, Map<Expression, Rational> listed) {
    if (entries.isEmpty()) {
      return odds.then(odds.scaled(listed), this::numbers);
    }
    return with(
        entries.get(0).amount(),
        weight ->
            odds.then(
                facesOf(entries.get(0)),
                faces -> {
                  check(weight.signum() >= 0, weight);
                  Map<Expression, Rational> more = new HashMap<>(listed);
                  faces.forEach(face -> odds.add(more, weight, sure(face)));
                  return faces(entries.subList(1, entries.size()), more);
                }));
  }

  private Map<List<Expression>, Rational> facesOf(Entry entry) {
    if (!entry.isRange()) {
      return sure(List.of(entry.first()));
    }
    return odds.then(
        range(entry.first(), entry.last().orElseThrow()),
        faces -> {
          check(!faces.isEmpty(), entry);
          return sure(faces.stream().<Expression>map(Expression.Constant::new).toList());
        });
  }

  private Map<Rational, Rational> mapped(Rational value, List<Entry> entries) {
    if (entries.isEmpty()) {
      return sure(value);
    }
    List<Entry> rest = entries.subList(1, entries.size());
    return with(
        entries.get(0).first(),
        key -> key.equals(value) ? numbers(entries.get(0).amount()) : mapped(value, rest));
  }

  private Map<Rational, Rational> exploded(Map<Rational, Rational> die, long most) {
    Rational top = Collections.max(die.keySet());
    Map<Rational, Rational> sums = die;
    Rational goesOn = requireNonNull(die.get(top));
    for (long explosions = 0; explosions < most; explosions++) {
      if (most == Long.MAX_VALUE && goesOn.pow((int) explosions).compareTo(NEGLIGIBLE) < 0) {
        onRounding.run();
        break;
      }
      Map<Rational, Rational> further = odds.then(sums, sum -> sure(top.plus(sum)));
      sums = odds.then(die, face -> face.equals(top) ? further : sure(face));
    }
    return sums;
  }

  /** A total, and whether a 0 has wiped it out. */
  private record Total(Rational sum, boolean lost) {}

  private Map<Rational, Rational> held(Map<Rational, Rational> die, Rational target) {
    die.keySet().forEach(face -> check(face.signum() >= 0, face));
    Predicate<Total> rollsAgain = total -> !total.lost && total.sum.compareTo(target) < 0;
    BiFunction<Total, Rational, Total> add =
        (total, face) ->
            face.signum() == 0 ? new Total(face, true) : new Total(total.sum.plus(face), false);
    Map<Total, Rational> totals = sure(new Total(Rational.ZERO, false));
    while (totals.keySet().stream().anyMatch(rollsAgain)) {
      totals =
          odds.then(
              totals,
              total ->
                  rollsAgain.test(total)
                      ? odds.then(die, face -> sure(add.apply(total, face)))
                      : sure(total));
    }
    return odds.then(totals, total -> sure(total.sum));
  }
}
