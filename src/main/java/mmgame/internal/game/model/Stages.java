package mmgame.internal.game.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.number.Expression;

/**
 * The parts into which choices cut a move. The names that are settled so far wait in slots of their
 * own, so that the rest of the state stays as it was before the move. The stage is 0 until the move
 * has begun, 2i + 1 where name number i is to be chosen, and 2i + 2 just after.
 */
final class Stages {
  private final Layout layout;
  private final Rules rules;
  private final Map<Integer, BitSet> needed = new HashMap<>();

  Stages(Layout layout, Rules rules) {
    this.layout = layout;
    this.rules = rules;
  }

  /** How many of the names may have to wait: those up to the last choice. */
  static int waiting(List<Named> names) {
    int count = names.size();
    while (count > 0 && !names.get(count - 1).isChoice()) {
      count--;
    }
    return count;
  }

  List<Named> names(int player) {
    return layout.seat(player).hand().names();
  }

  /** The stage of a chooser's move. One that begins with a choice needs no roll to get there. */
  int of(long[] state, int player) {
    boolean rollsFirst =
        !names(player).get(0).isChoice() || (layout.opensRound(state) && !rules.shared().isEmpty());
    return state[layout.stage] == 0 && !rollsFirst ? 1 : (int) state[layout.stage];
  }

  static boolean isDecision(int stage) {
    return stage % 2 == 1;
  }

  /** How many names are settled. */
  static int settled(int stage) {
    return stage / 2;
  }

  /** The number of the next name to be chosen, or of all names if none is. */
  int nextChoice(int stage, int player) {
    int next = settled(stage);
    while (next < names(player).size() && !names(player).get(next).isChoice()) {
      next++;
    }
    return next;
  }

  boolean isLast(int stage, int player) {
    return nextChoice(stage, player) == names(player).size();
  }

  /** The rolls that are made in a stage. */
  List<Expression> rolls(int stage, int player) {
    List<Expression> all = layout.seat(player).hand().rolls();
    int to = nextChoice(stage, player);
    return all.subList(settled(stage), isDecision(stage) || isLast(stage, player) ? to + 1 : to);
  }

  /** Whether a name's value is still needed once so many names are settled. */
  private boolean isNeeded(int name, int settled, int player) {
    List<Expression> all = layout.seat(player).hand().rolls();
    String word = names(player).get(name).name();
    return layout.slot(word, player) >= 0
        || all.subList(settled, all.size()).stream().anyMatch(roll -> roll.names().contains(word));
  }

  /** The values of the names that are settled. One that is not needed any more is 0. */
  List<List<Expression>> values(long[] state, int stage) {
    List<List<Expression>> values = new ArrayList<>();
    for (int name = 0; name < settled(stage); name++) {
      values.add(layout.pool(state[slot(name)]));
    }
    return values;
  }

  /** The slot in which a name waits. */
  int slot(int name) {
    return layout.stage + 1 + name;
  }

  /** A way that also puts these names, from number {@code first} on, in their slots to wait. */
  Way waiting(Way way, int first, List<List<Expression>> values, int stage, int player) {
    long[] slots = way.slots.clone();
    slots[layout.stage] = stage;
    for (int name = 0; name < settled(stage); name++) {
      boolean justChosen = !isDecision(stage) && name == settled(stage) - 1;
      if (!justChosen && !needed(stage, player).get(name)) {
        slots[slot(name)] = 0;
      } else if (name >= first) {
        slots[slot(name)] =
            layout.number(names(player).get(name).name(), slot(name), values.get(name - first));
      }
    }
    return way.with(slots);
  }

  /** The settled names that are still needed. */
  BitSet needed(int stage, int player) {
    return needed.computeIfAbsent(
        stage * layout.players() + player,
        unused -> {
          BitSet names = new BitSet();
          for (int name = 0; name < settled(stage); name++) {
            names.set(name, isNeeded(name, settled(stage), player));
          }
          return names;
        });
  }

  /** A way that also ends the move, and empties the slots. */
  Way finishing(Way way, int player) {
    long[] slots = way.slots.clone();
    Arrays.fill(slots, layout.stage, slot(waiting(names(player))), 0);
    return way.with(slots);
  }
}
