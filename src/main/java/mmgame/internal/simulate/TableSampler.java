package mmgame.internal.simulate;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.model.Traps;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.StateIndex;
import mmgame.internal.simulate.random.RandomStream;
import mmgame.internal.simulate.totals.GameScore;
import org.jspecify.annotations.Nullable;

/**
 * Any game, a step to a draw: from an alias table of the ways in which that step can go. States are
 * linked as they are met, so a game soon only follows references.
 */
final class TableSampler extends WholeGameSampler {
  /** A game whose first steps can go more ways than this is quicker by the plain player. */
  private static final int MAX_WAYS = 3000;

  private static final int TRIAL_STEPS = 5000;
  private static final int TRIAL_WAYS = 30_000;
  private static final List<Form> NEWER_FORMS =
      List.of(
          Form.LET,
          Form.HABIT,
          Form.WHERE,
          Form.EACH,
          Form.REROLL,
          Form.GROUPS,
          Form.UNIQUE,
          Form.STRAIGHT);

  /** The room for states that are kept, counted in references. */
  private static final int MAX_LINKS = 6_000_000;

  /** Finding a state, and working out a new step, take about as long as so many draws. */
  private static final int WORK_PER_STATE = 40;

  private static final int WORK_PER_STEP = 4000;

  /**
   * The last round is counted here, so that it need not be part of a state. A reward needs it
   * there.
   */
  private final Tallies endless;

  private final Map<Thread, Graph> graphs = new ConcurrentHashMap<>();
  private final Cancellation building;

  /** A state with its table, or an ending. */
  private static final class Node {
    final long[] state;
    final int ending;
    final boolean opensRound;
    final @Nullable Step<BigInteger> step;
    final StepTable table;
    final @Nullable Node[] next;

    Node(
        long[] state,
        int ending,
        boolean opensRound,
        @Nullable Step<BigInteger> step,
        StepTable table) {
      this.state = state;
      this.ending = ending;
      this.opensRound = opensRound;
      this.step = step;
      this.table = table;
      this.next = new Node[step == null ? 0 : step.size()];
    }
  }

  /** Refuses a game whose first round is past what tables can hold. */
  TableSampler(Game game, Cancellation cancellation) {
    super(game);
    endless =
        game.needsWholeChain() ? tallied : Tallies.none(game.withLastRound(Rules.NO_LAST_ROUND));
    building = cancellation;
    GameModel<BigInteger> model = model();
    long[] state = model.start();
    int steps = 0;
    do {
      Step<BigInteger> step = model.step(state);
      if (step.size() > MAX_WAYS) {
        throw new LimitException("A step of this game can go too many ways for a table.");
      }
      long[] next = state.clone();
      state = model.follow(state, step, 0, next) == Ending.NONE ? next : model.start();
    } while (!model.layout.opensRound(state) && ++steps < 2 * game.players() + 1);
    if (!model.layout.remembered.isEmpty()) {
      checkStepsRecur(
          GameModel.of(tallied, BiteTable.CHANCE_DIGITS, cancellation),
          hasOldStreams(game) ? Long.MAX_VALUE : TRIAL_WAYS);
    }
  }

  /**
   * Whether release 1.3.0 could play it. Its trial had no limit of ways, and the streams must stay.
   */
  private static boolean hasOldStreams(Game game) {
    return !game.hasEndTests()
        && game.seats().stream().allMatch(Seat::hasStock)
        && game.rolls().stream().noneMatch(roll -> roll.contains(part -> part.isAny(NEWER_FORMS)));
  }

  /** Refuses a game that remembers so much that most of its steps are met only once. */
  private static void checkStepsRecur(GameModel<BigInteger> model, long mostWays) {
    // The walk is the same in every run, since it decides the sampler.
    RandomStream random = new RandomStream(1, 1);
    long[] state = model.start();
    long ways = 0;
    for (int i = 0; i < TRIAL_STEPS; i++) {
      long workedOut = model.workedOut();
      Step<BigInteger> step = model.step(state);
      ways += model.workedOut() > workedOut ? step.size() : 0;
      if (ways > mostWays || model.workedOut() > TRIAL_STEPS / 4 || step.size() > MAX_WAYS) {
        throw new LimitException("This game has too many different steps for tables.");
      }
      long[] next = new long[state.length];
      state =
          model.follow(state, step, (int) random.below(step.size()), next) == Ending.NONE
              ? next
              : model.start();
    }
  }

  private GameModel<BigInteger> model() {
    return GameModel.of(endless, BiteTable.CHANCE_DIGITS, building);
  }

  @Override
  public double draws() {
    return Math.min(1e6, 20.0 * game.players() * (double) game.seats().get(0).fewestRounds() + 100);
  }

  @Override
  Function<RandomStream, End> player(Cancellation cancellation) {
    Graph own = graphs.computeIfAbsent(Thread.currentThread(), unused -> new Graph());
    return random -> own.play(random, cancellation);
  }

  /** The states that one thread has met. What is kept here saves time, and never changes a draw. */
  private final class Graph {
    private GameModel<BigInteger> model = model();
    private Traps traps = new Traps(model);
    private final int width =
        model.layout.round + (model.readsRound() || model.countsRounds() ? 1 : 0);
    private StateIndex index = new StateIndex(width);
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Step<BigInteger>, StepTable> tables = new HashMap<>();
    private long links;
    private Node start = node(model.start());

    /** Lets go of all that was met so far, and gives the same state in a new model. */
    private Node forgetAllBut(Node kept) {
      Layout old = model.layout;
      model = model.fresh();
      traps = new Traps(model);
      index = new StateIndex(width);
      nodes.clear();
      tables.clear();
      links = 0;
      start = node(model.start());
      return node(model.layout.adopt(kept.state, old));
    }

    End play(RandomStream random, Cancellation cancellation) {
      long lastRound = game.rules().lastRound();
      long round = 0;
      long look = FIRST_LOOK;
      long work = 0;
      long steps = 0;
      GameScore[] paid = unpaid();
      Node node = model.layout.isFillingUp() ? forgetAllBut(start) : start;
      while (node.ending == Ending.NONE) {
        if (node.opensRound) {
          if (round == lastRound) {
            return new End(Ending.UNFINISHED, round, paid);
          }
          if (round == look) {
            // With a last round, a trap may still hold a round for ever, or may not.
            if ((lastRound == Rules.NO_LAST_ROUND || !model.movesAgain())
                && traps.holds(node.state)) {
              return lastRound == Rules.NO_LAST_ROUND
                  ? End.trapped(paid)
                  : new End(Ending.UNFINISHED, lastRound, paid);
            }
            look *= 8;
          }
          round++;
          steps = 0;
        } else if (isLong(++steps) && traps.holdsRound(node.state)) {
          return End.trapped(paid);
        }
        int way = node.table.draw(random, paid);
        Node next = node.next[way];
        if (next == null) {
          // Within a game it waits longer, since its states may well come again.
          node = model.layout.isHalfFull() ? forgetAllBut(node) : node;
          long workedOut = model.workedOut();
          next = follow(node, way, round == lastRound);
          work += WORK_PER_STATE;
          if (model.workedOut() > workedOut) {
            // A game's rolls may cost as much as those of an exact result.
            double share = (next.step == null ? 0 : next.step.cost()) / Budget.LIMIT;
            work += Math.max(WORK_PER_STEP, (long) (share * MAX_WORK));
          }
          cancellation.check();
        }
        if (++work > MAX_WORK) {
          throw tooLong();
        }
        node = next;
      }
      return new End(node.ending, round, paid);
    }

    private Node follow(Node from, int way, boolean inLastRound) {
      long[] state = new long[from.state.length];
      int ending = model.follow(from.state, requireNonNull(from.step), way, state);
      Node next;
      try {
        next =
            ending == Ending.NONE ? node(state) : new Node(state, ending, false, null, from.table);
      } catch (BadInputException e) {
        if (!inLastRound || !model.layout.opensRound(state)) {
          throw e;
        }
        // That roll would come after the last round. No link is kept, since other games may roll
        // it.
        return new Node(state, Ending.UNFINISHED, false, null, from.table);
      }
      if (links < MAX_LINKS) {
        from.next[way] = next;
      }
      return next;
    }

    private Node node(long[] state) {
      int known = index.find(state);
      if (known >= 0) {
        return nodes.get(known);
      }
      Step<BigInteger> step;
      try {
        step = model.step(state);
      } catch (LimitException e) {
        // The advice of that message is to simulate.
        throw new LimitException(
            "A simulated game reached a roll with too many values. If a stock or a remembered value"
                + " grows, stop the game at a size, as in until (left >= 100), or add 'for N"
                + " rounds'.");
      }
      if (links >= MAX_LINKS && tables.size() > MAX_WAYS) {
        tables.clear();
      }
      StepTable table = tables.computeIfAbsent(step, StepTable::new);
      Node node = new Node(state, Ending.NONE, model.layout.opensRound(state), step, table);
      links += step.size() + 20;
      if (links < MAX_LINKS) {
        index.add(state);
        nodes.add(node);
      }
      return node;
    }
  }
}
