package mmgame.internal.game.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.rules.Binding;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reads;
import mmgame.internal.game.rules.Site;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.StateIndex;
import mmgame.internal.number.Expression;

/**
 * Watches a search of a game's states for a proof that they have no end.
 *
 * <p>A slot is passive if no step depends on it: the stocks or the round if only rewards read them,
 * and a remembered value that is only added to. Suppose that one state leads to another, that the
 * two differ only in passive slots, and that no stock has fallen. Then the same moves can be made
 * again and again, and lead to a new state each time.
 */
public final class GrowthWatch {
  /** The most moves between two states that are compared. */
  private static final int LONGEST_LOOP = 1024;

  /** Past the first states only one in so many looks back, so that the watch costs little. */
  private static final int ALL_WATCHED = 256;

  private static final int WATCHED_LATER = 1021;

  private final Layout layout;
  private final StateIndex states;
  private final boolean countsEveryRound;
  private final int width;
  private final BitSet passive = new BitSet();
  private final long[] earlier;
  private final long[] later;

  /** For each state, 1 more than the number of the one that it was found from; 0 for a start. */
  private int[] parents = new int[0];

  private final boolean mayFindProof;

  /** {@code states} is filled by the search. */
  public GrowthWatch(GameModel<?> model, StateIndex states) {
    Game game = model.game;
    this.layout = model.layout;
    this.states = states;
    this.countsEveryRound = model.countsEveryRound();
    this.width = layout.round + (model.countsRounds() ? 1 : 0);
    this.earlier = layout.start();
    this.later = layout.start();
    passive.set(0, layout.players(), !playReads(game, kind -> kind != Variable.Kind.ROUND_NUMBER));
    passive.set(
        layout.round,
        countsEveryRound && !playReads(game, kind -> kind == Variable.Kind.ROUND_NUMBER));
    Reads reads = new Reads(game);
    for (int slot : layout.remembered) {
      Binding value = layout.binding(layout.named(slot));
      passive.set(slot, reads.onlyGrows(value) || reads.onlyGathers(value));
    }
    this.mayFindProof = passive.nextSetBit(game.mayGiveBack() ? 0 : layout.players()) >= 0;
  }

  /** Whether any roll but a reward reads such a variable. */
  private static boolean playReads(Game game, Predicate<Variable.Kind> kind) {
    return game.sites().stream()
        .filter(site -> site.role() != Site.Role.REWARD)
        .flatMap(site -> site.roll().names().stream())
        .flatMap(name -> Variable.named(name).stream())
        .map(Variable::kind)
        .anyMatch(kind);
  }

  /**
   * Notes that a state led to those from {@code firstNew} on, and refuses the game if that state
   * completes a proof.
   */
  public void check(int number, int firstNew) {
    if (!mayFindProof) {
      return;
    }
    parents = states.size() <= parents.length ? parents : Arrays.copyOf(parents, 2 * states.size());
    Arrays.fill(parents, firstNew, states.size(), number + 1);
    if (number > ALL_WATCHED && number % WATCHED_LATER != 0) {
      return;
    }
    states.read(number, later);
    if (layout.isMidMove(later) || layout.isOver(later)) {
      return;
    }
    int moves = LONGEST_LOOP;
    for (int at = parents[number] - 1; at >= 0 && moves-- > 0; at = parents[at] - 1) {
      states.read(at, earlier);
      int slot = grownSlot();
      if (slot >= 0) {
        throw Unbounded.slot(layout, slot);
      }
    }
  }

  /** A slot that grows if the moves from the earlier state to the later are repeated, or -1. */
  private int grownSlot() {
    int grown = -1;
    for (int slot = width - 1; slot >= 0; slot--) {
      if (earlier[slot] == later[slot]) {
        continue;
      }
      if (!passive.get(slot) || (slot < layout.players() && later[slot] < earlier[slot])) {
        return -1;
      }
      // A pool that is added to becomes its sum, which is another state with the same value.
      boolean gathered =
          layout.pool(later[slot]).size() > Math.max(1, layout.pool(earlier[slot]).size());
      grown = gathered || Numbers.compare(sum(earlier[slot]), sum(later[slot])) != 0 ? slot : grown;
    }
    return grown;
  }

  private Expression sum(long pool) {
    return Numbers.sum(layout.pool(pool));
  }

  /**
   * For a search that has reached a limit: the refusal that names a value which was still rising.
   * It only chooses the words.
   */
  public Optional<LimitException> ofRisingValue() {
    for (int slot : layout.remembered) {
      if (largest(slot, states.size() / 2, states.size()) > largest(slot, 0, states.size() / 2)) {
        return Optional.of(Unbounded.slot(layout, slot));
      }
    }
    return countsEveryRound ? Optional.of(Unbounded.slot(layout, layout.round)) : Optional.empty();
  }

  /** The largest size in a slot, among some thousands of the states with these numbers. */
  private double largest(int slot, int from, int to) {
    double largest = 0;
    for (int number = to - 1; number >= from; number -= 1 + (to - from) / 10_000) {
      states.read(number, later);
      largest = Math.max(largest, layout.size(later, slot));
    }
    return largest;
  }
}
