package mmgame.internal.game.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.rules.Binding;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Site;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Expression;
import org.jspecify.annotations.Nullable;

/**
 * How the state of a game is written: an array with a slot for each player's stock, the {@link
 * Phase}, the mover, a slot for each value that is kept from one step to another, and last the
 * round. An instance belongs to one thread.
 */
public final class Layout {
  /** The model follows each player apart. */
  private static final int MAX_PLAYERS = 10_000;

  /** The name under which a start that was rolled is kept. No roll can spell it. */
  static final String START = "(start)";

  final Game game;
  private final Map<Binding, List<Expression>> tallies;
  private final List<Seat> players = new ArrayList<>();
  private final List<Integer> seatOfPlayer = new ArrayList<>();
  private final Map<Slot, Integer> slots = new HashMap<>();
  private final List<Slot> inOrder = new ArrayList<>();
  private final Map<String, @Nullable Place[]> places = new HashMap<>();
  private final PoolIndex pools = new PoolIndex();

  /** The names of the game's rewards, in the order in which they are numbered. */
  public final List<String> rewards;

  /** The slots that are cleared when a round is over, and when a move is. */
  final List<Integer> ofRound = new ArrayList<>();

  final List<Integer> ofMove = new ArrayList<>();

  /** The slots of the remembered names. */
  public final List<Integer> remembered = new ArrayList<>();

  /** The names whose single members matter. Of any other, only the sum is kept. */
  final Set<String> usedAsPools;

  final boolean hasEndTests;

  final int phase;

  /** The slot of the player whose move or verdict it is. It holds 0 in any other phase. */
  final int mover;

  /** The slots of the names begin here, and end before {@link #afterNames}. */
  final int firstName;

  final int afterNames;

  /** The slot of the {@link Stages stage}, or -1 if nobody chooses. The waiting names follow it. */
  final int stage;

  /**
   * While rewards are rolled, the slots of the game's {@link Ending} and of the next reward's
   * number.
   */
  final int ending;

  final int reward;

  /** The slot of the score as it was rolled, or -1 if no later reward reads it. */
  final int score;

  /** The number of the condition among the rewards, or -1. */
  public final int given;

  /** The slot of the round's number. It comes last, so that a state can do without it. */
  public final int round;

  /** What a slot holds, and whose it is: a player's, or {@link Binding#TABLE}'s. */
  record Slot(String name, int owner) {}

  /**
   * A name as one player's rolls see it.
   *
   * @param slot -1 if it has none
   * @param factors what a unit of it adds to each reward; empty unless it is a tally
   */
  record Place(int slot, List<Expression> factors, Function<long[], List<Expression>> value) {}

  public Layout(Tallies tallied) {
    this.game = tallied.rest();
    this.tallies = tallied.factors();
    if (game.isEndless()) {
      throw new LimitException(
          "A start of inf is only for the evolving game, under the paper's rules.");
    }
    if (game.players() > MAX_PLAYERS) {
      throw new LimitException("A game like this is limited to 10,000 players.");
    }
    this.rewards = game.rules().scoring().names();
    for (int seat = 0; seat < game.seats().size(); seat++) {
      players.addAll(Collections.nCopies(game.seats().get(seat).count(), game.seats().get(seat)));
      seatOfPlayer.addAll(Collections.nCopies(game.seats().get(seat).count(), seat));
    }
    usedAsPools = Named.usedAsPools(game.named(), game.rolls());
    hasEndTests = game.hasEndTests();
    phase = players.size();
    mover = phase + 1;
    firstName = mover + 1;
    addSlots();
    afterNames = firstName + slots.size();
    stage = game.chooses() ? add("(stage)", Binding.TABLE) : -1;
    int waiting =
        game.seats().stream().mapToInt(seat -> Stages.waiting(seat.hand().names())).max().orElse(0);
    IntStream.range(0, waiting).forEach(name -> add("(" + name + ")", Binding.TABLE));
    ending = rewards.isEmpty() ? -1 : add("(ending)", Binding.TABLE);
    reward = rewards.isEmpty() ? -1 : add("(reward)", Binding.TABLE);
    score = game.rules().scoring().readsScore() ? add(Reward.ROLLED_SCORE, Binding.TABLE) : -1;
    given = rewards.indexOf(Reward.GIVEN);
    round = firstName + slots.size();
  }

  private void addSlots() {
    Set<String> readAfter = new HashSet<>();
    game.sites().stream()
        .filter(Site::followsMove)
        .forEach(site -> readAfter.addAll(site.roll().names()));
    for (Named named : game.rules().shared()) {
      if (named.isRemembered()) {
        remember(named.name(), Binding.TABLE);
      } else if (game.rules().inTurns()
          || game.movesAgain()
          || game.chooses()
          || readAfter.contains(named.name())) {
        ofRound.add(add(named.name(), Binding.TABLE));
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
        } else if (readAfter.contains(named.name())
            && !slots.containsKey(new Slot(named.name(), Binding.TABLE))) {
          ofMove.add(add(named.name(), player));
        }
      }
    }
  }

  private void remember(String name, int owner) {
    if (!tallies.containsKey(binding(new Slot(name, owner)))) {
      remembered.add(add(name, owner));
    }
  }

  private int add(String name, int owner) {
    int slot = firstName + slots.size();
    slots.put(new Slot(name, owner), slot);
    inOrder.add(new Slot(name, owner));
    return slot;
  }

  Binding binding(Slot slot) {
    return new Binding(slot.owner == Binding.TABLE ? slot.owner : seatOf(slot.owner), slot.name);
  }

  /** Each name is resolved once for each player, and for the table. */
  Place place(String name, int player) {
    @Nullable Place[] known = places.computeIfAbsent(name, unused -> new Place[players() + 1]);
    Place place = known[player + 1];
    if (place == null) {
      place = resolve(name, Math.max(0, player));
      known[player + 1] = place;
    }
    return place;
  }

  private Place resolve(String name, int player) {
    Optional<Variable> variable = Variable.named(name);
    if (variable.isPresent()) {
      ToLongFunction<long[]> reader = reader(variable.get(), player);
      return new Place(-1, List.of(), state -> List.of(Numbers.of(reader.applyAsLong(state))));
    }
    Binding value = Binding.of(game, name, seatOf(player));
    int owner =
        value.seat() == Binding.TABLE ? Binding.TABLE : whose(Variable.seatOf(name), player);
    int slot = slots.getOrDefault(new Slot(value.name(), owner), -1);
    // A name that the state lacks is a chance that a formula leaves unset.
    return new Place(
        slot,
        tallies.getOrDefault(value, List.of()),
        state -> slot < 0 ? List.of(new Expression.Name(name)) : pools.pool(state[slot]));
  }

  /** The slot that a name stands for, as one player sees it, or -1 if it has none. */
  int slot(String name, int player) {
    return place(name, player).slot;
  }

  private int whose(int seat, int player) {
    return switch (seat) {
      case Variable.OWN -> player;
      case Variable.OTHER -> 1 - player;
      default -> firstAt(seat);
    };
  }

  /** Whether rewards are gathered along the way, and not only at the end. */
  public boolean hasTallies() {
    return !tallies.isEmpty();
  }

  public int players() {
    return players.size();
  }

  public int seats() {
    return game.seats().size();
  }

  public Seat seat(int player) {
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

  /** An {@link Ending} that counts seats, as one that counts players: the first stands for each. */
  public int byPlayers(int ending) {
    return Ending.winner(ending) < 0 ? ending : Ending.win(firstAt(Ending.winner(ending)));
  }

  public long[] start() {
    long[] state = new long[round + 1];
    boolean rolled = !remembered.isEmpty() || !tallies.isEmpty();
    for (int player = 0; player < players(); player++) {
      state[player] = seat(player).start();
      rolled |= seat(player).rolledStart().isPresent();
    }
    state[phase] = (rolled ? Phase.SETUP : Phase.OPENING).slot();
    state[round] = 1;
    return state;
  }

  /** Whether a step from this state begins a round. */
  public boolean opensRound(long[] state) {
    return state[phase] == Phase.OPENING.slot() && !isMidMove(state);
  }

  /** Whether a move with choices has begun, and is not finished. */
  public boolean isMidMove(long[] state) {
    return stage >= 0 && state[stage] != 0;
  }

  /** Whether all that is left is to roll the rewards. */
  public boolean isOver(long[] state) {
    return state[phase] == Phase.PAYMENT.slot();
  }

  /** Whether the movers try their 'wins if' and 'loses if' next. */
  public boolean isTests(long[] state) {
    return phase(state) == Phase.TESTS || phase(state) == Phase.LATE_TESTS;
  }

  Phase phase(long[] state) {
    return Phase.of(state[phase]);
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
      case ENDED -> {
        int asked = byPlayers(variable.ending());
        yield state -> state[ending] == asked ? 1 : 0;
      }
    };
  }

  /** The names as one player sees them. */
  Scope scope(long[] state, int player) {
    return name -> place(name, player).value.apply(state);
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
                    ? Unbounded.name(name, Optional.empty(), this)
                    : Unbounded.slot(this, slot));
  }

  /** The same for an amount of a reward. */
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
    IntStream.range(firstName, round).forEach(i -> own[i] = pools.adopt(state[i], other.pools));
    return own;
  }

  Slot named(int slot) {
    return inOrder.get(slot - firstName);
  }

  /** A player's name in lower case: a, b, or a1, a2 at a seat of several. */
  public String nameOf(int player) {
    int seat = seatOf(player);
    return Game.letter(seat)
        + (seat(player).count() > 1 ? String.valueOf(player - firstAt(seat) + 1) : "");
  }

  /** A slot's name as the table would write it. */
  String label(Slot slot) {
    return binding(slot).spelledIn(game);
  }
}
