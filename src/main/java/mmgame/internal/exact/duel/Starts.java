package mmgame.internal.exact.duel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import mmgame.internal.game.rules.Race;

/** Pairs of starts for two players, numbered. */
public final class Starts {
  private final long[] a;
  private final long[] b;
  private final NavigableMap<Long, List<Integer>> byA = new TreeMap<>();
  private final long[] distinctB;

  private Starts(long[] a, long[] b) {
    this.a = a;
    this.b = b;
    this.distinctB = Arrays.stream(b).distinct().sorted().toArray();
    for (int i = 0; i < a.length; i++) {
      byA.computeIfAbsent(a[i], unused -> new ArrayList<>()).add(i);
    }
  }

  public static Starts of(List<Race> games) {
    return new Starts(
        games.stream().mapToLong(game -> game.first().start()).toArray(),
        games.stream().mapToLong(game -> game.last().start()).toArray());
  }

  int size() {
    return a.length;
  }

  long a(int pair) {
    return a[pair];
  }

  long b(int pair) {
    return b[pair];
  }

  long mostA() {
    return byA.lastKey();
  }

  long mostB() {
    return distinctB[distinctB.length - 1];
  }

  long[] distinctA() {
    return byA.keySet().stream().mapToLong(Long::longValue).toArray();
  }

  long[] distinctB() {
    return distinctB.clone();
  }

  /** The indices of the pairs in which A has this start. */
  List<Integer> withA(long start) {
    return byA.getOrDefault(start, List.of());
  }
}
