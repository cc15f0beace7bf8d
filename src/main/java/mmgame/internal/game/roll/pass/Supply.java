package mmgame.internal.game.roll.pass;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import mmgame.internal.game.roll.Cap;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import org.jspecify.annotations.Nullable;

/** So many separate rolls of one die, or so many cards from one deck. */
final class Supply<W> {
  final int size;

  /**
   * The weight of each face of the die, or else the copies of each card. One of the two is empty.
   */
  private final Map<Expression, W> weights;

  private final Map<Expression, Integer> copies = new HashMap<>();
  private final Weights<W> numbers;

  /** The rows of {@link #binomials}, by their arguments. */
  private final Map<List<Object>, List<W>> rows = new HashMap<>();

  private Supply(int size, Map<Expression, W> weights, List<Expression> deck, Weights<W> numbers) {
    this.size = size;
    this.weights = weights;
    this.numbers = numbers;
    deck.forEach(card -> copies.merge(card, 1, Integer::sum));
  }

  /**
   * The supplies that a roll can be. A pool that is neither dice nor a draw is a deck, all drawn.
   */
  static <W> Distribution<Supply<W>, W> of(Expression roll, Enumerator<W> rolls) {
    Weights<W> numbers = rolls.numbers();
    BiFunction<Long, List<Expression>, Supply<W>> drawn =
        (count, deck) -> new Supply<>((int) Math.min(count, deck.size()), Map.of(), deck, numbers);
    if (roll.is(Form.DRAW)) {
      return rolls
          .of(roll.first())
          .map(count -> Numbers.whole(count, "number to draw", 0))
          .and(rolls.named(roll.last(), true), drawn);
    }
    return rolls
        .pools(roll, Cap.NONE)
        .flatMap(
            pool -> {
              if (pool instanceof Pool.Rolled<W> dice && dice.size() == dice.rolls()) {
                dice.die().checkDigits(dice.rolls(), dice.rolls());
                return rolls.certain(
                    new Supply<>(dice.rolls(), dice.die().weights(), List.of(), numbers));
              }
              return pool.values().map(all -> drawn.apply((long) all.size(), all));
            });
  }

  Set<Expression> faces() {
    return weights.isEmpty() ? copies.keySet() : weights.keySet();
  }

  /** What it has at each of these values, which include all its own. */
  List<Stand> along(List<Expression> values) {
    Deque<Stand> stands = new ArrayDeque<>(List.of(new Stand()));
    for (int place = values.size() - 1; place >= 0; place--) {
      stands.push(new Stand(values.get(place), stands.element()));
    }
    return List.copyOf(stands);
  }

  /** C(n, k) times the k-th power of a weight, for k from 0 to {@code most}. */
  private List<W> binomials(int n, int most, W weight) {
    return rows.computeIfAbsent(
        List.of(n, most, weight),
        unused -> {
          List<W> row = new ArrayList<>(List.of(numbers.of(1)));
          for (int k = 1; k <= most; k++) {
            W factor = numbers.times(weight, numbers.of(n - k + 1L));
            row.add(numbers.over(numbers.times(row.get(k - 1), factor), numbers.of(k)));
          }
          return row;
        });
  }

  /** The supply at one value, with those that come after it. */
  final class Stand {
    private final Expression value;
    private final @Nullable Stand next;

    /** The most members that can show this value, and this or a later one. */
    final int room;

    final int roomOnward;

    /** The weight of this face and the later ones, or the number of such cards. */
    private final W weightOnward;

    private final int cardsOnward;
    private final Map<Integer, W> rests = new HashMap<>();

    /** After the last value. */
    private Stand() {
      this.value = Numbers.ZERO;
      this.next = null;
      this.room = 0;
      this.roomOnward = 0;
      this.weightOnward = numbers.of(0);
      this.cardsOnward = 0;
    }

    private Stand(Expression value, Stand next) {
      this.value = value;
      this.next = next;
      W weight = weights.get(value);
      int cards = copies.getOrDefault(value, 0);
      this.room = weight == null ? Math.min(cards, size) : size;
      this.roomOnward = Math.min(size, room + next.roomOnward);
      this.weightOnward =
          weight == null ? next.weightOnward : numbers.plus(weight, next.weightOnward);
      this.cardsOnward = cards + next.cardsOnward;
    }

    /** Entry k is the weight with which k of the members that are left show this value. */
    List<W> ways(int left) {
      W weight = weights.get(value);
      return weight == null
          ? binomials(copies.getOrDefault(value, 0), room, numbers.of(1))
          : binomials(left, left, weight);
    }

    /** The weight with which all that are left show this value or later ones. */
    W rest(int left) {
      return rests.computeIfAbsent(
          left,
          unused ->
              weights.isEmpty()
                  ? binomials(cardsOnward, Math.min(size, cardsOnward), numbers.of(1)).get(left)
                  : numbers.pow(weightOnward, left));
    }

    /** Adds so many members, which show this value as far as they can, and then later ones. */
    void fill(int members, List<Expression> pool) {
      int missing = members;
      for (Stand stand = this; missing > 0; stand = requireNonNull(stand.next)) {
        pool.addAll(Collections.nCopies(Math.min(missing, stand.room), stand.value));
        missing -= Math.min(missing, stand.room);
      }
    }
  }
}
