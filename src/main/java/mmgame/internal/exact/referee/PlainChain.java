package mmgame.internal.exact.referee;

import static java.util.Objects.requireNonNull;
import static mmgame.internal.exact.referee.Odds.sure;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import mmgame.internal.exact.referee.PlainRules.Counted;
import mmgame.internal.exact.referee.PlainRules.End;
import mmgame.internal.exact.referee.PlainRules.Look;
import mmgame.internal.exact.referee.PlainRules.Node;
import mmgame.internal.exact.referee.PlainRules.Table;
import mmgame.internal.number.Rational;

/** Where a game without choices ends, by plain Gaussian elimination of its rows. */
record PlainChain(Map<Node, Map<Node, Rational>> rows, Odds odds) {
  static final End ENDLESS = new End("endless");

  /**
   * The chance of each {@link End}. For its {@link Counted} twin it has the mean number of rounds,
   * with 0 for the games that end otherwise.
   */
  Map<Node, Rational> ends(Map<Node, Rational> starts) {
    Map<Node, Map<Node, Rational>> all = new LinkedHashMap<>();
    rows.forEach(
        (node, row) -> {
          Map<Node, Rational> twin = odds.then(row, target -> sure(new Counted(target)));
          Map<Node, Rational> own = new LinkedHashMap<>(row);
          if (node instanceof Table table && table.mover() < 0) {
            own.putAll(twin);
          }
          all.put(node, own);
          all.put(new Counted(node), twin);
        });
    return after(starts, all);
  }

  /** The same where only the mean length of all games is needed, which is then under this end. */
  Map<Node, Rational> ends(Map<Node, Rational> starts, End rounds) {
    Map<Node, Map<Node, Rational>> all = copy(Set.of());
    all.forEach(
        (node, row) -> {
          if (node instanceof Table table && table.mover() < 0) {
            row.put(new Counted(rounds), Rational.ONE);
          }
        });
    return after(starts, all);
  }

  /** The share of each {@link End} among the looks at the game, in the long run. */
  Map<Node, Rational> longRun(Map<Node, Rational> starts) {
    Set<Node> firsts = new HashSet<>();
    for (Node node : rows.keySet()) {
      Set<Node> reached = node instanceof Look ? reachedFrom(node) : Set.of();
      if (node instanceof Look
          && Collections.disjoint(reached, firsts)
          && reached.stream().allMatch(other -> reachedFrom(other).contains(node))) {
        firsts.add(node);
      }
    }
    Map<Node, Rational> settled = after(starts, copy(firsts));
    if (settled.containsKey(ENDLESS)) {
      throw new Odds.Declined("a round may never end");
    }
    return odds.then(
        settled, node -> node instanceof Look look ? untilItComesAgain(look) : sure(node));
  }

  private Map<Node, Rational> untilItComesAgain(Look first) {
    Map<Node, Map<Node, Rational>> trip = copy(Set.of(first));
    trip.keySet().retainAll(reachedFrom(first));
    trip.forEach(
        (node, row) -> {
          if (node instanceof Look look) {
            row.put(look.end(), Rational.ONE);
          }
        });
    Map<Node, Rational> seen =
        after(Map.of(first.next(), Rational.ONE, first.end(), Rational.ONE), trip);
    seen.remove(first);
    return odds.scaled(seen);
  }

  private Set<Node> reachedFrom(Node node) {
    Set<Node> reached = new HashSet<>();
    for (Deque<Node> open = new ArrayDeque<>(List.of(node)); !open.isEmpty(); ) {
      odds.spend(0.1);
      rows.getOrDefault(open.remove(), Map.of()).keySet().stream()
          .filter(reached::add)
          .forEach(open::add);
    }
    return reached;
  }

  private Map<Node, Map<Node, Rational>> copy(Set<Node> without) {
    Map<Node, Map<Node, Rational>> copy = new LinkedHashMap<>();
    rows.forEach((node, row) -> copy.put(node, new LinkedHashMap<>(row)));
    copy.keySet().removeAll(without);
    return copy;
  }

  /** Replaces each state, in all other rows and in the result, by what it leads to. */
  private Map<Node, Rational> after(
      Map<Node, Rational> starts, Map<Node, Map<Node, Rational>> open) {
    Map<Node, Rational> result = new LinkedHashMap<>(starts);
    for (Node state : List.copyOf(open.keySet())) {
      Map<Node, Rational> row = requireNonNull(open.remove(state));
      Rational leaving = Objects.requireNonNullElse(row.remove(state), Rational.ZERO).complement();
      for (Map<Node, Rational> other :
          Stream.concat(open.values().stream(), Stream.of(result)).toList()) {
        Rational reach = other.remove(state);
        if (reach != null && leaving.signum() == 0) {
          odds.add(other, reach, sure(ENDLESS));
        } else if (reach != null) {
          odds.add(other, reach.over(leaving), row);
        }
      }
    }
    return result;
  }
}
