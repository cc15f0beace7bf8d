package mmgame.internal.game.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.rules.Binding;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Expression;

/** The states of a game, as people read them. */
public record StateText(Layout layout) {

  /**
   * What is remembered, as in "t=5 deck=pool(0,1:2)": by the table and one player, or for -1 by
   * all.
   */
  public String memory(long[] state, int player) {
    StringJoiner text = new StringJoiner(" ");
    for (int slot : layout.remembered) {
      Layout.Slot named = layout.named(slot);
      if (player < 0 || named.owner() == Binding.TABLE || named.owner() == player) {
        text.add(
            (player < 0 ? layout.label(named) : named.name())
                + "="
                + text(layout.pool(state[slot])));
      }
    }
    return text.toString();
  }

  /** A pool as it is typed, from low to high. */
  public static String text(List<Expression> pool) {
    if (pool.size() == 1) {
      return pool.get(0).toString();
    }
    Map<Expression, Integer> copies = new LinkedHashMap<>();
    IntStream.range(0, pool.size())
        .forEach(i -> copies.merge(pool.get(pool.size() - 1 - i), 1, Integer::sum));
    StringJoiner text = new StringJoiner(",", "pool(", ")");
    copies.forEach((member, count) -> text.add(member + (count == 1 ? "" : ":" + count)));
    return text.toString();
  }

  /** A state in words, for an error. */
  String describe(long[] state) {
    return "the stocks "
        + Arrays.stream(state, 0, Math.min(layout.players(), Game.MAX_SEATS))
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(", "))
        + (layout.remembered.isEmpty() ? "" : " and " + Spelling.shorten(memory(state, -1), 100))
        + (layout.game.usesRound() ? " in round " + state[layout.round] : "");
  }
}
