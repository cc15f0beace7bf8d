package mmgame.internal.exact.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.player.PlayerChain;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Arithmetic;

/**
 * The recurrence run forward over the joint state of all players, with the idle round removed. It
 * suits any hands and any numbers, and its cost does not depend on the chances.
 *
 * <p>The mass that reaches a state is divided by the state's weight of moving, and then spread over
 * the moves. In a ring, a starting mass of {@link #denominators} makes each division exact.
 */
public final class JointLattice<T> {
  private final Arithmetic<T> numbers;
  private final Race game;
  private final List<PlayerChain<T>> players = new ArrayList<>();
  private final Cancellation cancellation;
  private final T zero;

  /** A state is the first player's state and a column that encodes the others'. */
  private final int[] stride;

  private final int columns;
  private final int[] state;
  private final Map<Integer, List<T>> rows = new HashMap<>();

  /** The rows that the first player's idling and each of her bites lead to. */
  private final List<List<T>> targets = new ArrayList<>();

  /** Sums over the current row: each player's win, then tie, shared, unfinished, rounds. */
  private final List<T> sums;

  public JointLattice(
      Arithmetic<T> numbers,
      Race game,
      Function<Seat, PlayerChain<T>> chains,
      Cancellation cancellation) {
    this.numbers = numbers;
    this.game = game;
    this.cancellation = cancellation;
    this.zero = numbers.of(0);
    game.seats()
        .forEach(seat -> players.addAll(Collections.nCopies(seat.count(), chains.apply(seat))));
    stride = new int[players.size()];
    state = new int[players.size()];
    int width = 1;
    for (int i = players.size() - 1; i > 0; i--) {
      stride[i] = width;
      width = Math.multiplyExact(width, players.get(i).size() + 1);
    }
    columns = width;
    sums = zeros(players.size() + 4);
  }

  /**
   * Factors whose product clears every division on any path. A path divides by each state's weight
   * of moving, and the sum of the players' states rises at every move. So a weight is listed once
   * for each such sum at which it occurs.
   */
  public List<T> denominators() {
    Map<Integer, Set<T>> byLevel = new TreeMap<>();
    for (int row = 0; row <= players.get(0).size(); row++) {
      cancellation.check();
      for (int column = 0; column < columns; column++) {
        if (enter(row, column) >= 2 && !numbers.isZero(moving())) {
          byLevel
              .computeIfAbsent(Arrays.stream(state).sum(), unused -> new LinkedHashSet<>())
              .add(moving());
        }
      }
    }
    return byLevel.values().stream().flatMap(Set::stream).toList();
  }

  /** The outcomes, each times {@code mass}. */
  public Outcomes<T> solve(T mass) {
    List<T> totals = zeros(sums.size());
    row(0).set(0, mass);
    for (int row = 0; row <= players.get(0).size(); row++) {
      List<T> masses = row(row);
      aim(row);
      for (int column = 0; column < columns; column++) {
        if (!numbers.isZero(masses.get(column))) {
          cancellation.check();
          leave(masses.set(column, zero), enter(row, column));
        }
      }
      rows.remove(row);
      for (int i = 0; i < sums.size(); i++) {
        totals.set(i, numbers.plus(totals.get(i), sums.set(i, zero)));
      }
    }
    List<T> wins = new ArrayList<>();
    int player = 0;
    for (Seat seat : game.seats()) {
      wins.add(totals.get(player));
      player += seat.count();
    }
    return new Outcomes<>(
        totals.get(player),
        wins,
        totals.get(player + 1),
        totals.get(player + 2),
        totals.get(player + 3));
  }

  private void aim(int row) {
    PlayerChain<T> first = players.get(0);
    targets.clear();
    targets.add(row(row));
    for (int move = 0; row < first.size() && move < first.distribution(row).size(); move++) {
      targets.add(row(first.next(row, move)));
    }
  }

  /** Sets the states, and counts the players who are still in. */
  private int enter(int row, int column) {
    int playing = 0;
    int rest = column;
    for (int i = 0; i < state.length; i++) {
      state[i] = i == 0 ? row : rest / stride[i];
      rest -= state[i] * stride[i];
      playing += state[i] < players.get(i).size() ? 1 : 0;
    }
    return playing;
  }

  /** The weight of all rounds in which someone eats, added up without a subtraction. */
  private T moving() {
    T moving = zero;
    T idle = numbers.of(1);
    for (int i = 0; i < state.length; i++) {
      if (state[i] < players.get(i).size()) {
        BiteDistribution<T> distribution = players.get(i).distribution(state[i]);
        moving =
            numbers.plus(
                numbers.times(moving, distribution.total()),
                numbers.times(idle, distribution.eating()));
        idle = numbers.times(idle, distribution.idle());
      }
    }
    return moving;
  }

  private void leave(T mass, int playing) {
    T moving = moving();
    if (numbers.isZero(moving)) {
      add(state.length + 2, mass);
    } else {
      spread(0, numbers.over(mass, moving), new Move<>(targets.get(0), 0, 0, 0, false), playing);
    }
  }

  /** The tosses so far of one round: where they lead, how many are left in, and the last such. */
  private record Move<T>(List<T> row, int column, int staying, int lastStaying, boolean eaten) {}

  /** Follows each toss of this player and of those after her. */
  private void spread(int player, T weight, Move<T> move, int playing) {
    if (player == state.length) {
      arrive(weight, move, playing);
      return;
    }
    PlayerChain<T> chain = players.get(player);
    int from = state[player];
    if (from == chain.size()) {
      spread(player + 1, weight, then(move, player, -1, from), playing);
      return;
    }
    BiteDistribution<T> distribution = chain.distribution(from);
    if (!numbers.isZero(distribution.idle())) {
      spread(
          player + 1,
          numbers.times(weight, distribution.idle()),
          then(move, player, -1, from),
          playing);
    }
    for (int bite = 0; bite < distribution.size(); bite++) {
      spread(
          player + 1,
          numbers.times(weight, distribution.weights().get(bite)),
          then(move, player, bite, chain.next(from, bite)),
          playing);
    }
  }

  private Move<T> then(Move<T> move, int player, int bite, int to) {
    boolean stays = to < players.get(player).size();
    return new Move<>(
        player == 0 ? targets.get(bite + 1) : move.row,
        move.column + to * stride[player],
        move.staying + (stays ? 1 : 0),
        stays ? player : move.lastStaying,
        move.eaten || bite >= 0);
  }

  /** Every move, the idle one too, is a round played. */
  private void arrive(T weight, Move<T> move, int playing) {
    add(state.length + 3, weight);
    int ending = Ending.of(false, state.length, playing, move.staying, move.lastStaying, 0);
    if (ending != Ending.NONE) {
      add(Ending.winner(ending) >= 0 ? Ending.winner(ending) : state.length + ending, weight);
    } else if (move.eaten) {
      move.row.set(move.column, numbers.plus(move.row.get(move.column), weight));
    }
  }

  private void add(int sum, T weight) {
    sums.set(sum, numbers.plus(sums.get(sum), weight));
  }

  private List<T> row(int row) {
    return rows.computeIfAbsent(row, unused -> zeros(columns));
  }

  private List<T> zeros(int length) {
    return new ArrayList<>(Collections.nCopies(length, zero));
  }

  /** The size of a game's lattice. {@code moves} counts those of one state. */
  record Size(double states, double columns, double levels, double moves, double heldRows) {
    static Size of(Race game, Function<Seat, PlayerSummary> summaries) {
      double states = 1;
      double levels = 0;
      double moves = 1;
      for (Seat seat : game.seats()) {
        PlayerSummary summary = summaries.apply(seat);
        states *= Math.pow(summary.states() + 1, seat.count());
        levels += summary.states() * seat.count();
        moves *= Math.pow(summary.moves() + 1.0, seat.count());
      }
      PlayerSummary first = summaries.apply(game.first());
      double reach = first.moves() <= 1 ? 1 : first.states() / (double) first.earliest();
      return new Size(
          states,
          states / (first.states() + 1),
          levels,
          moves,
          Math.min(first.states(), 2 * reach + 1) + 1);
    }

    /** The time if each product and sum costs {@code step}, on numbers of this length. */
    double cost(double step, double bits) {
      return Cost.ifHeld(heldRows * columns + levels, bits, states * (2 * moves + 4) * step);
    }
  }
}
