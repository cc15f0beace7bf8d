package mmgame.internal.game.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.EndTest;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.StateKey;
import mmgame.internal.number.Expression;

/** What the step from a state depends on. States with the same key have the same step. */
final class StepKeys {
  /** A bite that can be larger than this is cut at the stock before its values are listed. */
  private static final int LONG_BITE = 24;

  private final Game game;
  private final Moves moves;
  private final Layout layout;

  /**
   * What is read by the rolls of the table, of each reward, and of each player's tests and verdict.
   */
  private final List<ToLongFunction<long[]>> shared;

  private final List<List<ToLongFunction<long[]>>> rewards;
  private final List<List<ToLongFunction<long[]>>> tests = new ArrayList<>();
  private final List<List<ToLongFunction<long[]>>> verdicts = new ArrayList<>();

  /** The same for each stage of each player's move. One who has no choices has one stage. */
  private final List<List<List<ToLongFunction<long[]>>>> stages = new ArrayList<>();

  private final long[] caps;
  private final long[] key;

  StepKeys(Moves moves) {
    this.game = moves.layout.game;
    this.moves = moves;
    this.layout = moves.layout;
    shared = partsOf(game.rules().shared().stream().map(Named::roll).toList(), 0);
    rewards =
        game.rules().scoring().rolls().stream().map(roll -> partsOf(List.of(roll), 0)).toList();
    caps = new long[layout.players()];
    int ofMove = 2 + shared.size();
    int ofTests = 1;
    int widest = 3 + rewards.stream().mapToInt(List::size).max().orElse(-3);
    for (int player = 0; player < caps.length; player++) {
      Hand hand = layout.seat(player).hand();
      stages.add(stagesOf(player));
      verdicts.add(partsOf(moves.afterMove.verdictRolls(player), player));
      tests.add(partsOf(hand.tests().stream().map(EndTest::roll).toList(), player));
      ofTests += layout.hasEndTests ? 1 + tests.get(player).size() : 0;
      // Cutting a chooser's bite saves nothing unless it rolls dice, and costs a step for each
      // stock.
      boolean uncut =
          hand.largestBite() <= LONG_BITE || (hand.chooses() && !RollTraits.isRandom(hand.bite()));
      caps[player] = uncut ? 0 : (long) hand.largestBite();
      int width = 1 + stages.get(player).stream().mapToInt(List::size).max().orElseThrow();
      ofMove =
          game.rules().inTurns() ? Math.max(ofMove, 2 + shared.size() + width) : ofMove + width;
      widest = Math.max(widest, 3 + verdicts.get(player).size());
    }
    key = new long[Math.max(Math.max(ofMove, ofTests), widest)];
  }

  private List<List<ToLongFunction<long[]>>> stagesOf(int player) {
    List<Named> names = moves.stages.names(player);
    List<List<ToLongFunction<long[]>>> all = new ArrayList<>();
    for (int stage = 0; stage <= 2 * Stages.waiting(names); stage++) {
      List<Expression> rolls = moves.stages.rolls(stage, player);
      List<ToLongFunction<long[]>> parts = partsOf(rolls, player);
      for (int name = 0; name < Stages.settled(stage); name++) {
        String word = names.get(name).name();
        int slot = moves.stages.slot(name);
        if ((moves.stages.isLast(stage, player) && layout.slot(word, player) >= 0)
            || rolls.stream().anyMatch(roll -> roll.names().contains(word))) {
          parts.add(state -> state[slot]);
        }
      }
      all.add(parts);
    }
    return all;
  }

  /** The parts of the state that some rolls read: what they make of the stocks, and whole slots. */
  private List<ToLongFunction<long[]>> partsOf(List<Expression> rolls, int player) {
    List<ToLongFunction<long[]>> parts =
        new ArrayList<>(StateKey.of(rolls, variable -> layout.reader(variable, player)));
    rolls.stream()
        .flatMap(roll -> roll.names().stream())
        .map(name -> layout.slot(name, player))
        .filter(slot -> slot >= 0)
        .distinct()
        .forEach(slot -> parts.add(state -> state[slot]));
    return parts;
  }

  int width() {
    return key.length;
  }

  /** The size at which a player's bites are cut. */
  long cap(long[] state, int player) {
    long stock = state[game.rules().target(player)];
    return stock > caps[player] ? Long.MAX_VALUE : stock;
  }

  /** The array is used again by the next call. */
  long[] of(long[] state) {
    Arrays.fill(key, 0);
    key[0] = state[layout.phase];
    if (moves.isMove(state)) {
      ofMove(state);
    } else if (layout.isOver(state)) {
      key[1] = state[layout.ending];
      key[2] = state[layout.reward];
      fill(rewards.get((int) key[2]), state, 3);
    } else if (key[0] == Phase.VERDICT.slot()) {
      int mover = moves.landing.mover(state);
      key[1] = mover;
      key[2] = Math.min(1, state[mover]);
      fill(verdicts.get(mover), state, 3);
    } else if (layout.isTests(state)) {
      for (int player = 0, at = 1; player < caps.length; at += 1 + tests.get(player++).size()) {
        if (moves.landing.tests(state, player)) {
          key[at] = 1;
          fill(tests.get(player), state, at + 1);
        }
      }
    }
    return key;
  }

  private void ofMove(long[] state) {
    int chooser = moves.chooser(state);
    int stage = chooser < 0 ? 0 : moves.stages.of(state, chooser);
    if (layout.opensRound(state)) {
      fill(shared, state, 2);
    }
    int at = 2 + shared.size();
    if (game.rules().inTurns()) {
      int mover = moves.landing.mover(state);
      key[1] = (long) stage * caps.length + mover;
      key[at] = cap(state, mover);
      fill(stages.get(mover).get(stage), state, at + 1);
      return;
    }
    key[1] = stage;
    for (int player = 0; player < caps.length; player++) {
      List<ToLongFunction<long[]>> parts = stages.get(player).get(player == chooser ? stage : 0);
      // A player who is out has a cap of 0, which no other has.
      if (moves.moves(state, player)) {
        key[at] = cap(state, player);
        fill(parts, state, at + 1);
      }
      at += 1 + parts.size();
    }
  }

  private void fill(List<ToLongFunction<long[]>> parts, long[] state, int from) {
    for (int i = 0; i < parts.size(); i++) {
      key[from + i] = parts.get(i).applyAsLong(state);
    }
  }
}
