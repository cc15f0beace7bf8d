package mmgame.internal.exact.referee;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.number.Rational;

/** What the forms do to pools that have been rolled. Each is sorted from high to low. */
final class PlainPools {
  private PlainPools() {}

  static List<Rational> joined(List<Rational> a, List<Rational> b) {
    return Stream.concat(a.stream(), b.stream()).sorted(Comparator.reverseOrder()).toList();
  }

  static List<Rational> kept(String end, Rational count, List<Rational> pool) {
    int kept = (int) Math.min(PlainRolls.whole(count, 0), pool.size());
    return end.equals("highest")
        ? pool.subList(0, kept)
        : pool.subList(pool.size() - kept, pool.size());
  }

  static List<Rational> without(List<Rational> pool, List<Rational> taken) {
    List<Rational> rest = new ArrayList<>(pool);
    taken.forEach(rest::remove);
    return rest;
  }

  static List<Rational> alike(List<Rational> pool) {
    return pool.stream()
        .max(
            Comparator.<Rational>comparingInt(member -> Collections.frequency(pool, member))
                .thenComparing(Comparator.naturalOrder()))
        .map(member -> Collections.nCopies(Collections.frequency(pool, member), member))
        .orElse(List.of());
  }

  static Rational beats(List<Rational> a, List<Rational> b) {
    return Rational.of(
        IntStream.range(0, Math.min(a.size(), b.size()))
            .filter(i -> a.get(i).compareTo(b.get(i)) > 0)
            .count());
  }

  static List<Rational> unique(List<Rational> pool) {
    return pool.stream().distinct().toList();
  }

  static List<Rational> groups(List<Rational> pool) {
    return joined(
        List.of(),
        unique(pool).stream()
            .map(member -> Rational.of(Collections.frequency(pool, member)))
            .toList());
  }

  static List<Rational> straight(List<Rational> pool) {
    List<Rational> best = List.of();
    for (Rational top : pool) {
      PlainRolls.check(top.isWhole(), top);
      List<Rational> run =
          Stream.iterate(top, pool::contains, member -> member.minus(Rational.ONE)).toList();
      best = run.size() > best.size() ? run : best;
    }
    return best;
  }
}
