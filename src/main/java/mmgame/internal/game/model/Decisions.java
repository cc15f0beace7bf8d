package mmgame.internal.game.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import mmgame.internal.game.rules.Binding;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;

/** Reads what a player knows, and what she can do, off a state in which she is to choose. */
public record Decisions(Moves moves) {
  /** The name that is to be chosen. */
  public String name(long[] state) {
    int player = moves.decider(state);
    return moves.stages.names(player).get(Stages.settled(moves.stages.of(state, player))).name();
  }

  /** What one way of the decision's step chooses. */
  public List<Expression> option(long[] state, Step<?> step, int way) {
    int stage = moves.stages.of(state, moves.decider(state));
    return moves.layout.pool(step.ways[way][moves.stages.slot(Stages.settled(stage))]);
  }

  /** The names of this move that are settled, and still matter. */
  public Map<String, List<Expression>> earlier(long[] state) {
    int player = moves.decider(state);
    int stage = moves.stages.of(state, player);
    List<List<Expression>> values = moves.stages.values(state, stage);
    Map<String, List<Expression>> earlier = new LinkedHashMap<>();
    moves.stages.needed(stage, player).stream()
        .forEach(
            name -> earlier.put(moves.stages.names(player).get(name).name(), values.get(name)));
    return earlier;
  }

  /** The same as in ", with r=3", or nothing. */
  String earlierInWords(long[] state) {
    StringJoiner text = new StringJoiner(" ", ", with ", "").setEmptyValue("");
    earlier(state).forEach((name, value) -> text.add(name + "=" + Pool.text(value)));
    return text.toString();
  }

  /**
   * All that she knows, by the names that her rolls would use: the stocks by seat, the round if it
   * matters, the table's names and her own, and by seat whatever else is remembered.
   */
  public Map<String, List<Expression>> known(long[] state, boolean withRound) {
    Layout layout = moves.layout;
    int player = moves.decider(state);
    Map<String, List<Expression>> known = new LinkedHashMap<>();
    for (int each = 0; each < layout.players(); each++) {
      // Of three or more, one without a stock can be out while the game goes on.
      boolean hasStock = layout.seat(each).hasStock();
      if (hasStock || layout.players() > 2) {
        known.put(
            layout.nameOf(each) + "." + (hasStock ? Variable.LEFT : "in"),
            List.of(Numbers.of(state[each])));
      }
    }
    if (withRound) {
      known.put(Variable.ROUND, List.of(Numbers.of(state[layout.round])));
    }
    Map<String, List<Expression>> earlier = earlier(state);
    for (int slot = layout.firstName; slot < layout.afterNames; slot++) {
      Layout.Slot named = layout.named(slot);
      String name = named.name().equals(Layout.START) ? "start" : named.name();
      boolean plain = named.owner() == Binding.TABLE || named.owner() == player;
      if (plain && !earlier.containsKey(name) && !layout.ofMove.contains(slot)) {
        known.put(name, layout.pool(state[slot]));
      } else if (named.owner() != Binding.TABLE && !layout.ofMove.contains(slot)) {
        known.put(layout.nameOf(named.owner()) + "." + name, layout.pool(state[slot]));
      }
    }
    known.putAll(earlier);
    return known;
  }
}
