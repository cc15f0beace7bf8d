package mmgame.internal.game.model;

import java.util.List;
import java.util.Optional;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.LateRounds;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.value.Numbers;

/** What the result of a step's rolls does to a state: the bites land, and the turn passes on. */
record Landing(Layout layout, Rules rules, Optional<LateRounds.Cycle> cycle) {
  /**
   * What the tests after a move decide. The way of such a step has its ordinal in the phase's slot.
   */
  enum Verdict {
    PASS,
    STOP,
    AGAIN;

    @SuppressWarnings("EnumOrdinal") // The number is never stored.
    long slot() {
      return ordinal();
    }
  }

  /**
   * In the way of a step of tests, the slot of a player's stock says whether she has won or lost.
   */
  static final long WON = 1;

  static final long LOST = 2;

  /** In the mover's slot while rewards are rolled: the game is not over. */
  private static final int LOOK = 1;

  /** Whether a player tries her tests in the step from this state, which is one of tests. */
  boolean tests(long[] state, int player) {
    return state[player] > 0 && (!rules.inTurns() || player == mover(state));
  }

  /** The player whose move or verdict it is. Where all move at once, it is the first. */
  int mover(long[] state) {
    return state[layout.phase] == Phase.OPENING.slot()
        ? firstIn(state, 0)
        : (int) state[layout.mover];
  }

  /** The first player from this one on who has sweets, or the number of players. */
  private int firstIn(long[] state, int from) {
    int player = from;
    while (player < layout.players() && state[player] == 0) {
      player++;
    }
    return player;
  }

  /** Writes the state after a way to {@code next}, and returns its {@link Ending}. */
  int follow(long[] state, long[] way, long[] next) {
    if (layout.isOver(state)) {
      System.arraycopy(state, 0, next, 0, state.length);
      if (layout.score >= 0 && way[layout.score] != Way.KEEP) {
        next[layout.score] = way[layout.score];
      }
      return ++next[layout.reward] < layout.rewards.size()
              && way[layout.phase] != Verdict.STOP.slot()
          ? Ending.NONE
          : (int) state[layout.ending];
    }
    int ending = layout.isTests(state) ? judge(state, way, next) : advance(state, way, next);
    if (ending == Ending.NONE || layout.rewards.isEmpty()) {
      return ending;
    }
    next[layout.ending] = ending;
    return enter(Phase.PAYMENT, 0, next);
  }

  /** In the long run: whether the game is only looked at here, after a round, and then goes on. */
  boolean isLook(long[] state) {
    return layout.isOver(state) && state[layout.mover] == LOOK && state[layout.reward] == 0;
  }

  /** Writes the state that follows a look to {@code next}. */
  void resume(long[] look, long[] next) {
    System.arraycopy(look, 0, next, 0, look.length);
    next[layout.ending] = 0;
    clear(layout.ofMove, next);
    clear(layout.ofRound, next);
    enter(Phase.OPENING, 0, next);
  }

  private int enter(Phase phase, int mover, long[] next) {
    next[layout.phase] = phase.slot();
    next[layout.mover] = mover;
    return Ending.NONE;
  }

  private int advance(long[] state, long[] way, long[] next) {
    for (int player = 0; player < layout.players(); player++) {
      // A stock stops at 0, and a player at 0 is out for good.
      next[player] = state[player] == 0 ? 0 : Math.max(0, state[player] - way[player]);
      if (next[player] > Numbers.LARGEST) {
        throw Unbounded.stock();
      }
    }
    for (int slot = layout.firstName; slot < layout.round; slot++) {
      next[slot] = way[slot] == Way.KEEP ? state[slot] : way[slot];
    }
    next[layout.round] = state[layout.round];
    Phase phase = layout.phase(state);
    if (phase == Phase.SETUP) {
      return enter(Phase.OPENING, 0, next);
    }
    if (layout.isMidMove(next)) {
      return enter(phase, (int) state[layout.mover], next);
    }
    int mover = mover(state);
    if (phase == Phase.VERDICT) {
      return way[layout.phase] == Verdict.STOP.slot()
          ? Ending.UNFINISHED
          : passOn(mover, way[layout.phase] == Verdict.AGAIN.slot(), next);
    }
    int ending = rules.ending(state, next, layout.players());
    if (ending != Ending.NONE) {
      return ending;
    }
    if (!layout.hasEndTests) {
      return afterTests(mover, next);
    }
    boolean wereAllIn = true;
    for (int player = 0; player < layout.players(); player++) {
      wereAllIn &= state[player] > 0;
    }
    return enter(wereAllIn || rules.inTurns() ? Phase.TESTS : Phase.LATE_TESTS, mover, next);
  }

  /** A win ends the game. Else the losers are out, which ends it unless two are left. */
  private int judge(long[] state, long[] way, long[] next) {
    System.arraycopy(state, 0, next, 0, state.length);
    int players = layout.players();
    int winners = 0;
    int winner = 0;
    int in = 0;
    int lastIn = 0;
    for (int player = 0; player < players; player++) {
      if (way[player] == WON) {
        winners++;
        winner = player;
      } else if (state[player] > 0 && way[player] != LOST) {
        in++;
        lastIn = player;
      }
    }
    if (winners > 0) {
      return winners == 1 ? Ending.win(winner) : winners == players ? Ending.TIE : Ending.SHARED;
    }
    if (in == 0) {
      return players == 1
          ? Ending.LOSS
          : layout.phase(state) == Phase.TESTS ? Ending.TIE : Ending.SHARED;
    }
    if (in == 1 && players > 1) {
      return Ending.win(lastIn);
    }
    for (int player = 0; player < players; player++) {
      next[player] = way[player] == LOST ? 0 : next[player];
    }
    return afterTests(mover(state), next);
  }

  private int afterTests(int mover, long[] next) {
    return rules.until().isEmpty() && layout.seat(mover).hand().again().isEmpty()
        ? passOn(mover, false, next)
        : enter(Phase.VERDICT, mover, next);
  }

  /** Gives the turn to the same player, to the next, or to a new round. */
  private int passOn(int mover, boolean again, long[] next) {
    int following = rules.inTurns() ? firstIn(next, mover + 1) : layout.players();
    long round = next[layout.round];
    if (!again && following == layout.players() && round == rules.lastRound()) {
      return Ending.UNFINISHED;
    }
    if (!again && following == layout.players() && rules.scoring().isLongRun()) {
      next[layout.ending] = Ending.UNFINISHED;
      return enter(Phase.PAYMENT, LOOK, next);
    }
    clear(layout.ofMove, next);
    if (again || following < layout.players()) {
      return enter(Phase.MOVE, again ? mover : following, next);
    }
    clear(layout.ofRound, next);
    next[layout.round] = cycle.isPresent() ? cycle.get().fold(round + 1) : round + 1;
    return enter(Phase.OPENING, 0, next);
  }

  private static void clear(List<Integer> slots, long[] state) {
    for (int i = 0; i < slots.size(); i++) {
      state[slots.get(i)] = 0;
    }
  }
}
