package mmgame.internal.game.model;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.rules.Binding;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.value.Pool;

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
                + Pool.text(layout.pool(state[slot])));
      }
    }
    return text.toString();
  }

  /** A state in words, for an error. */
  String describe(long[] state) {
    StringJoiner text = new StringJoiner(" and ").setEmptyValue("the start of a round");
    if (layout.game.seats().stream().anyMatch(Seat::hasStock)) {
      text.add(
          Arrays.stream(state, 0, Math.min(layout.players(), Game.MAX_SEATS))
              .mapToObj(String::valueOf)
              .collect(Collectors.joining(", ", "the stocks ", "")));
    }
    if (!layout.remembered.isEmpty()) {
      text.add(Spelling.shorten(memory(state, -1), 100));
    }
    return text + (layout.game.usesRound() ? " in round " + state[layout.round] : "");
  }
}
