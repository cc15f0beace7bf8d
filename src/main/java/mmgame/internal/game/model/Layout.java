package mmgame.internal.game.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mmgame.internal.fault.LimitException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.roll.Range;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Expression;
import org.jspecify.annotations.Nullable;

/**
 * How the state of a game is written: an array with a slot for each player's stock, the turn, a
 * slot for each value that is kept from one step to another, and last the round. An instance
 * belongs to one thread.
 */
public final class Layout {
  /** The model follows each player apart. */
  private static final int MAX_PLAYERS = 10_000;

  /** The owner of a slot that belongs to no player. */
  static final int TABLE = -1;

  /** In the turn's slot: a round begins, or the starts and first values are still to be rolled. */
  static final long OPENING = 0;

  static final long SETUP = Long.MIN_VALUE;

  /** There too, plus the {@link Ending}: the game is over, but for rolling its score. */
  static final long OVER = SETUP + 1;

  /** The name under which a start that was rolled is kept. No roll can spell it. */
  static final String START = "(start)";

  private final Game game;
  private final List<Seat> players = new ArrayList<>();
  private final List<Integer> seatOfPlayer = new ArrayList<>();
  private final Map<String, Optional<Variable>> variables = new HashMap<>();
  private final Map<Slot, Integer> slots = new HashMap<>();
  private final List<Slot> inOrder = new ArrayList<>();
  private final Map<String, int[]> slotsByName = new HashMap<>();
  private final PoolIndex pools = new PoolIndex();
  private final Map<Slot, Expression> tallies = new HashMap<>();
  public final boolean hasScore;

  /** The slots that are cleared when a round is over, and when a move is. */
  final List<Integer> ofRound = new ArrayList<>();

  final List<Integer> ofMove = new ArrayList<>();

  /** The slots of the remembered names. */
  public final List<Integer> remembered = new ArrayList<>();

  /** The names whose single members matter. Of any other, only the sum is kept. */
  final Set<String> usedAsPools;

  /**
   * The slot of the turn. Within a round it holds p + 1 if p is to move, and -(p + 1) just after.
   */
  final int turn;

  /** The slot of the {@link Stages stage}, or -1 if nobody chooses. The waiting names follow it. */
  final int stage;

  /** The slot of the round's number. It comes last, so that a state can do without it. */
  public final int round;

  /** What a slot holds, and whose it is. */
  record Slot(String name, int owner) {}

  public Layout(Game game) {
    if (game.isEndless()) {
      throw new LimitException(
          "A start of inf is only for the evolving game, under the paper's rules.");
    }
    if (game.players() > MAX_PLAYERS) {
      throw new LimitException("A game like this is limited to 10,000 players.");
    }
    this.game = game;
    this.hasScore = game.hasScore();
    for (int seat = 0; seat < game.seats().size(); seat++) {
      players.addAll(Collections.nCopies(game.seats().get(seat).count(), game.seats().get(seat)));
      seatOfPlayer.addAll(Collections.nCopies(game.seats().get(seat).count(), seat));
    }
    usedAsPools = Named.usedAsPools(game.named(), game.rolls());
    turn = players.size();
    addSlots();
    stage = game.chooses() ? add("(stage)", TABLE) : -1;
    int waiting =
        game.seats().stream().mapToInt(seat -> Stages.waiting(seat.hand().names())).max().orElse(0);
    IntStream.range(0, waiting).forEach(name -> add("(" + name + ")", TABLE));
    round = turn + 1 + slots.size();
  }

  private void addSlots() {
    Set<String> readAfter = new HashSet<>();
    game.rules().until().ifPresent(until -> readAfter.addAll(until.names()));
    game.rules().score().ifPresent(score -> readAfter.addAll(score.roll().names()));
    game.seats()
        .forEach(seat -> seat.hand().again().ifPresent(again -> readAfter.addAll(again.names())));
    for (Named named : game.rules().shared()) {
      if (named.isRemembered()) {
        remember(named.name(), TABLE);
      } else if (game.rules().inTurns()
          || game.movesAgain()
          || game.chooses()
          || readAfter.contains(named.name())) {
        ofRound.add(add(named.name(), TABLE));
      }
    }
    boolean usesEaten = game.usesEaten();
    for (int player = 0; player < players(); player++) {
      if (seat(player).rolledStart().isPresent() && usesEaten) {
        add(START, player);
      }
      for (Named named : seat(player).hand().names()) {
        if (named.isRemembered()) {
          remember(named.name(), player);
        } else if (readAfter.contains(named.name()) && lookUp(named.name(), player) < 0) {
          ofMove.add(add(named.name(), player));
        }
      }
    }
  }

  private void remember(String name, int owner) {
    game.rules()
        .score()
        .map(score -> score.factors().get(fullName(new Slot(name, owner))))
        .ifPresentOrElse(
            factor -> tallies.put(new Slot(name, owner), factor),
            () -> remembered.add(add(name, owner)));
  }

  /** What a unit of a name that this player sets adds to the score, or null if it is no tally. */
  @Nullable Expression factor(String name, int player) {
    return tallies.isEmpty()
        ? null
        : tallies.getOrDefault(new Slot(name, player), tallies.get(new Slot(name, TABLE)));
  }

  private int add(String name, int owner) {
    int slot = turn + 1 + slots.size();
    slots.put(new Slot(name, owner), slot);
    inOrder.add(new Slot(name, owner));
    return slot;
  }

  /** The slot that a name stands for, as one player sees it, or -1 if it has none. */
  int slot(String name, int player) {
    if (slots.isEmpty()) {
      return -1;
    }
    int[] known = slotsByName.get(name);
    if (known == null) {
      known = new int[players() + 1];
      slotsByName.put(name, known);
    }
    // An entry of 0 is not looked up yet, since that slot is a stock.
    known[player + 1] = known[player + 1] == 0 ? lookUp(name, player) : known[player + 1];
    return known[player + 1];
  }

  private int lookUp(String name, int player) {
    Integer own = slots.get(new Slot(Named.bare(name), whose(Variable.seatOf(name), player)));
    return own != null ? own : slots.getOrDefault(new Slot(name, TABLE), -1);
  }

  private int whose(int seat, int player) {
    return switch (seat) {
      case Variable.OWN -> player;
      case Variable.OTHER -> 1 - player;
      default -> firstAt(seat);
    };
  }

  public int players() {
    return players.size();
  }

  public int seats() {
    return game.seats().size();
  }

  Seat seat(int player) {
    return players.get(player);
  }

  /** The number of a player's seat. */
  public int seatOf(int player) {
    return seatOfPlayer.get(player);
  }

  /** The number of a seat's first player. */
  public int firstAt(int seat) {
    return seatOfPlayer.indexOf(seat);
  }

  public long[] start() {
    long[] state = new long[round + 1];
    boolean rolled = !remembered.isEmpty() || !tallies.isEmpty();
    for (int player = 0; player < players(); player++) {
      state[player] = seat(player).start();
      rolled |= seat(player).rolledStart().isPresent();
    }
    state[turn] = rolled ? SETUP : OPENING;
    state[round] = 1;
    return state;
  }

  /** Whether a step from this state begins a round. */
  public boolean opensRound(long[] state) {
    return state[turn] == OPENING && !isMidMove(state);
  }

  /** Whether a move with choices has begun, and is not finished. */
  public boolean isMidMove(long[] state) {
    return stage >= 0 && state[stage] != 0;
  }

  /** Whether all that is left is to roll the score. */
  public boolean isOver(long[] state) {
    return state[turn] >= OVER && state[turn] < Integer.MIN_VALUE;
  }

  /** Reads a variable off a state, as one player sees it. */
  ToLongFunction<long[]> reader(Variable variable, int player) {
    int whose = whose(variable.seat(), player);
    long start = seat(whose).start();
    int rolled = slot(START, whose);
    return switch (variable.kind()) {
      case SWEETS_LEFT -> state -> state[whose];
      case SWEETS_EATEN -> state -> (rolled < 0 ? start : state[rolled]) - state[whose];
      case ROUND_NUMBER -> state -> state[round];
    };
  }

  /** The names as one player sees them. One that the state lacks is a chance that is unset. */
  Scope scope(long[] state, int player) {
    return name -> {
      Optional<Variable> variable = variables.computeIfAbsent(name, Variable::named);
      if (variable.isPresent()) {
        return List.of(Numbers.of(reader(variable.get(), player).applyAsLong(state)));
      }
      int slot = slot(name, player);
      return slot < 0 ? List.of(new Expression.Name(name)) : pools.pool(state[slot]);
    };
  }

  /** What a name's slot holds for this value. */
  long number(String name, int slot, List<Expression> pool) {
    List<Expression> kept =
        usedAsPools.contains(name) ? Numbers.sorted(pool) : List.of(Numbers.sum(pool));
    return pools
        .number(kept)
        .orElseThrow(
            () ->
                stage >= 0 && slot > stage
                    ? Unbounded.name(name, Optional.empty(), hasScore)
                    : Unbounded.slot(this, slot));
  }

  /** The same for an amount of score. */
  long gain(Expression amount) {
    return pools.number(List.of(amount)).orElseThrow(Unbounded::score);
  }

  List<Expression> pool(long number) {
    return pools.pool(number);
  }

  /** How large the value in a slot is. It rises without bound if the value does. */
  double size(long[] state, int slot) {
    return pools.size(state[slot]);
  }

  /** About the memory that the pools take. */
  public double bytes() {
    return pools.bytes();
  }

  /** Whether so many pools have been met that a sampler should go on with a new layout. */
  public boolean isFillingUp() {
    return pools.isFillingUp();
  }

  /** Whether they take half of the memory that they may. */
  public boolean isHalfFull() {
    return pools.isHalfFull();
  }

  /** A copy of a state that was written by another layout of the same game. */
  public long[] adopt(long[] state, Layout other) {
    long[] own = state.clone();
    IntStream.range(turn + 1, round).forEach(i -> own[i] = pools.adopt(state[i], other.pools));
    return own;
  }

  public long largestStock(long[] state) {
    return Arrays.stream(state, 0, players()).max().orElseThrow();
  }

  /** Whether some stock has risen far above all starts together. */
  public boolean hasGrown(long[] state) {
    double starts =
        players.stream()
            .mapToDouble(
                seat -> seat.rolledStart().map(Layout::highest).orElse((double) seat.start()))
            .sum();
    return (double) largestStock(state) > 2 * starts + 20;
  }

  private static double highest(Expression start) {
    return Range.of(start, name -> Range.ANY).high();
  }

  Slot named(int slot) {
    return inOrder.get(slot - turn - 1);
  }

  /** A player's name in lower case: a, b, or a1, a2 at a seat of several. */
  public String nameOf(int player) {
    int seat = seatOf(player);
    return Game.letter(seat)
        + (seat(player).count() > 1 ? String.valueOf(player - firstAt(seat) + 1) : "");
  }

  /** A slot's name with its seat, as in "a.t", unless it is the table's. */
  String fullName(Slot slot) {
    return (slot.owner == TABLE ? "" : Game.letter(seatOf(slot.owner)) + ".") + slot.name;
  }

  /** A slot's name as the table would write it. */
  String label(Slot slot) {
    return players() == 1 ? slot.name : fullName(slot);
  }

  /**
   * What is remembered, as in "t=5 deck=pool(0,1:2)": by the table and one player, or for -1 by
   * all.
   */
  public String memory(long[] state, int player) {
    StringJoiner text = new StringJoiner(" ");
    for (int slot : remembered) {
      Slot named = named(slot);
      if (player < 0 || named.owner == TABLE || named.owner == player) {
        text.add((player < 0 ? label(named) : named.name) + "=" + text(pools.pool(state[slot])));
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
        + Arrays.stream(state, 0, Math.min(players(), Game.MAX_SEATS))
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(", "))
        + (remembered.isEmpty() ? "" : " and " + Spelling.shorten(memory(state, -1), 100))
        + (game.usesRound() ? " in round " + state[round] : "");
  }
}
