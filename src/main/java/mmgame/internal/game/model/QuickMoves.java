package mmgame.internal.game.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.roll.quick.Bag;
import mmgame.internal.game.roll.quick.Cell;
import mmgame.internal.game.roll.quick.QuickName;
import mmgame.internal.game.roll.quick.QuickRolls;
import mmgame.internal.game.roll.quick.Unfit;
import mmgame.internal.game.rules.Binding;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * {@link Moves#play} for a game without choices, with compiled rolls and the same draws. It accepts
 * whole numbers only, but for a reward, and throws as {@link QuickRolls} does on any other. An
 * instance belongs to one thread.
 */
public final class QuickMoves {
  /**
   * In a slot: its value is a pool, which is kept in a bag. A plain number is below half of this.
   */
  private static final long IN_BAG = 1L << 60;

  /** The longest fraction that a reward may be. */
  private static final int MAX_BITS = 1000;

  /**
   * The state, which {@link #play} changes in place. Only its stocks and phase mean what they say.
   */
  public final long[] state;

  private final Layout layout;
  private final Moves moves;
  private final Rules rules;
  private final Roller.Source dice;
  private final long[] first;
  private final long[] before;
  private final long[] nothing;
  private final long[] way;
  private final long[] gains;

  /** For each slot its pool, and the one that it gets when the step lands. */
  private final Bag[] bags;

  private final Bag[] nextBags;

  /** All that is compiled for the table, and for each player. */
  private final Runnable setup;

  private final Runnable opening;
  private final List<Player> players = new ArrayList<>();
  private final List<Supplier<Expression>> rewards = new ArrayList<>();

  /** A player's rolls. A move that opens a round sees the shared names as they were just rolled. */
  private record Player(
      Runnable opening,
      Runnable move,
      List<LongSupplier> tests,
      LongSupplier until,
      LongSupplier again) {}

  public QuickMoves(Moves moves, Roller.Source dice) {
    this.moves = moves;
    this.layout = moves.layout;
    this.rules = layout.game.rules();
    this.dice = dice;
    this.first = layout.start();
    this.state = first.clone();
    this.before = first.clone();
    this.nothing = new Way(layout).slots;
    this.way = nothing.clone();
    this.gains = new long[layout.rewards.size()];
    this.bags = Stream.generate(Bag::new).limit(layout.round).toArray(Bag[]::new);
    this.nextBags = Stream.generate(Bag::new).limit(layout.round).toArray(Bag[]::new);
    this.setup = setup();
    List<Runnable> shared = new ArrayList<>();
    UnaryOperator<QuickRolls> withShared = names(rules.shared(), Binding.TABLE, rolls(0), shared);
    this.opening = inOrder(shared);
    for (int player = 0; player < layout.players(); player++) {
      QuickRolls rolls = rolls(player);
      Hand hand = layout.seat(player).hand();
      Runnable opens = move(player, withShared.apply(rolls));
      players.add(
          new Player(
              opens,
              rules.shared().isEmpty() ? opens : move(player, rolls),
              hand.tests().stream().map(test -> test(test.roll(), rolls)).toList(),
              test(rules.until().orElse(Numbers.ZERO), rolls),
              test(hand.again().orElse(Numbers.ZERO), rolls)));
    }
    rules.scoring().rolls().forEach(roll -> rewards.add(value(roll, rolls(0))));
  }

  private static LongSupplier test(Expression roll, QuickRolls rolls) {
    return rolls.number(QuickRolls.isWhole(roll) ? roll : Form.UNEQUAL.of(roll, Numbers.ZERO));
  }

  private static Supplier<Expression> value(Expression roll, QuickRolls rolls) {
    if (QuickRolls.isWhole(roll)) {
      LongSupplier number = rolls.number(roll);
      return () -> Numbers.of(Unfit.unless(-IN_BAG, number.getAsLong(), IN_BAG));
    }
    Roller roller = rolls.roller(roll);
    return () ->
        Optional.of(roller.value(roll)).filter(QuickMoves::isShort).orElseThrow(Unfit::new);
  }

  private static boolean isShort(Expression value) {
    return value.rational().filter(known -> known.bitLength() <= MAX_BITS).isPresent();
  }

  /** The names of the state, as one player sees them. */
  private QuickRolls rolls(int player) {
    return new QuickRolls(
        name -> {
          Optional<Variable> variable = Variable.named(name);
          if (variable.isPresent()) {
            ToLongFunction<long[]> reader = layout.reader(variable.get(), player);
            return Cell.ofNumber(() -> reader.applyAsLong(state));
          }
          int slot = layout.slot(name, player);
          Bag single = new Bag();
          return layout.usedAsPools.contains(Named.bare(name))
              ? Cell.ofPool(() -> state[slot] == IN_BAG ? bags[slot] : single.set(state[slot]))
              : Cell.ofNumber(() -> Unfit.unless(-IN_BAG, state[slot], IN_BAG));
        },
        dice);
  }

  private static Runnable inOrder(List<Runnable> work) {
    Runnable[] steps = work.toArray(Runnable[]::new);
    return () -> {
      for (Runnable step : steps) {
        step.run();
      }
    };
  }

  /**
   * Adds the work of rolling, keeping and scoring these names. The result lets other rolls see
   * them.
   */
  private UnaryOperator<QuickRolls> names(
      List<Named> names, int owner, QuickRolls rolls, List<Runnable> work) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    UnaryOperator<QuickRolls> seeing =
        other -> {
          QuickRolls grown = other;
          for (Map.Entry<String, Cell> cell : cells.entrySet()) {
            grown = grown.with(cell.getKey(), cell.getValue());
          }
          return grown;
        };
    for (Named named : names) {
      QuickName name =
          new QuickName(
              named.roll(), layout.usedAsPools.contains(named.name()), seeing.apply(rolls));
      cells.put(named.name(), name.cell);
      work.add(name::roll);
      Layout.Place place = layout.place(named.name(), owner);
      if (place.slot() >= 0) {
        work.add(keeping(name.cell, place.slot()));
      }
      for (int i = 0; i < place.factors().size(); i++) {
        int reward = i;
        LongSupplier factor = rolls.number(place.factors().get(reward));
        LongSupplier amount = name.cell.number();
        work.add(
            () ->
                gains[reward] =
                    Math.addExact(
                        gains[reward], Math.multiplyExact(factor.getAsLong(), amount.getAsLong())));
      }
    }
    return seeing;
  }

  private Runnable keeping(Cell cell, int slot) {
    if (cell.pool().isEmpty()) {
      LongSupplier number = cell.number();
      return () -> way[slot] = Unfit.unless(-IN_BAG / 2, number.getAsLong(), IN_BAG / 2 - 1);
    }
    Supplier<Bag> pool = cell.members();
    return () -> {
      nextBags[slot].set(pool.get());
      way[slot] = IN_BAG;
    };
  }

  private Runnable setup() {
    List<Runnable> work = new ArrayList<>();
    QuickRolls table =
        names(Named.firstValues(rules.shared()), Binding.TABLE, rolls(0), work).apply(rolls(0));
    for (int i = 0; i < layout.players(); i++) {
      int player = i;
      Seat seat = layout.seat(player);
      if (seat.rolledStart().isPresent()) {
        LongSupplier rolled = table.number(seat.rolledStart().get());
        int slot = layout.slot(Layout.START, player);
        work.add(
            () -> {
              long start = Unfit.unless(1, rolled.getAsLong(), Numbers.LARGEST);
              way[player] = seat.start() - start;
              if (slot >= 0) {
                way[slot] = start;
              }
            });
      }
      names(Named.firstValues(seat.hand().names()), player, table, work);
    }
    return inOrder(work);
  }

  private Runnable move(int player, QuickRolls rolls) {
    List<Runnable> work = new ArrayList<>();
    Hand hand = layout.seat(player).hand();
    LongSupplier bite = names(hand.names(), player, rolls, work).apply(rolls).number(hand.bite());
    int target = rules.target(player);
    work.add(() -> way[target] = Unfit.unless(-Numbers.LARGEST, bite.getAsLong(), Numbers.LARGEST));
    return inOrder(work);
  }

  /** Goes back to the start of the game. */
  public void restart() {
    System.arraycopy(first, 0, state, 0, state.length);
  }

  /** The state as the layout writes it. */
  public long[] written() {
    long[] written = state.clone();
    for (int slot = layout.firstName; slot < layout.afterNames; slot++) {
      if (state[slot] == IN_BAG) {
        written[slot] = layout.number(layout.named(slot).name(), slot, bags[slot].values());
      }
    }
    return written;
  }

  /** Plays the next step, and returns its {@link Ending}. */
  public int play(ObjIntConsumer<Expression> paid) {
    System.arraycopy(nothing, 0, way, 0, way.length);
    switch (layout.phase(state)) {
      case SETUP -> setup.run();
      case OPENING, MOVE -> move();
      case TESTS, LATE_TESTS -> tests();
      case VERDICT -> way[layout.phase] = verdict().slot();
      case PAYMENT -> pay((int) state[layout.reward], paid);
    }
    for (int reward = 0; reward < gains.length; reward++) {
      if (gains[reward] != 0) {
        paid.accept(Numbers.of(Unfit.unless(-IN_BAG, gains[reward], IN_BAG)), reward);
        gains[reward] = 0;
      }
    }
    for (int slot = layout.firstName; slot < layout.afterNames; slot++) {
      if (way[slot] == IN_BAG) {
        Bag old = bags[slot];
        bags[slot] = nextBags[slot];
        nextBags[slot] = old;
      }
    }
    System.arraycopy(state, 0, before, 0, state.length);
    return moves.landing.follow(before, way, state);
  }

  private void pay(int number, ObjIntConsumer<Expression> paid) {
    Way paying = moves.afterMove.paying(number, rewards.get(number).get());
    System.arraycopy(paying.slots, 0, way, 0, way.length);
    paying.pay(layout, paid);
  }

  private void move() {
    boolean opens = layout.opensRound(state);
    if (opens) {
      opening.run();
    }
    for (int player = 0; player < players.size(); player++) {
      if (moves.moves(state, player)) {
        (opens ? players.get(player).opening : players.get(player).move).run();
      }
    }
  }

  private void tests() {
    for (int player = 0; player < players.size(); player++) {
      List<LongSupplier> tests =
          moves.landing.tests(state, player) ? players.get(player).tests : List.of();
      for (int i = 0; i < tests.size() && way[player] == 0; i++) {
        if (tests.get(i).getAsLong() != 0) {
          way[player] =
              layout.seat(player).hand().tests().get(i).wins() ? Landing.WON : Landing.LOST;
        }
      }
    }
  }

  private Landing.Verdict verdict() {
    int mover = moves.landing.mover(state);
    if (players.get(mover).until.getAsLong() != 0) {
      return Landing.Verdict.STOP;
    }
    return state[mover] > 0 && players.get(mover).again.getAsLong() != 0
        ? Landing.Verdict.AGAIN
        : Landing.Verdict.PASS;
  }
}
