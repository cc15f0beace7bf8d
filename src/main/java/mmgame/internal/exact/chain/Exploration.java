package mmgame.internal.exact.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.GrowthWatch;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.model.Stocks;
import mmgame.internal.game.model.Unbounded;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.value.StateIndex;

/**
 * The search for the states that a game can reach. As a chain it grows as it is read, for a game
 * that is followed only so far. Once it is {@link #complete}, it gives way to a {@link
 * DecisionProcess}.
 */
public final class Exploration<W> implements GameChain<W> {
  private static final int MAX_STATES = 4_000_000;
  private static final int MAX_EDGES = 40_000_000;
  static final int MAX_STEPS = 300_000;

  /** Beyond those, each option of the widest choice may have its move, verdict and score. */
  private static final int STEPS_PER_OPTION = 3;

  /** A game that remembers is forecast once its rolls have cost so much. */
  private static final double COST_BEFORE_WALK = 5e7;

  /** The number of all states is estimated only once so many are found. */
  private static final int SAMPLE = 50_000;

  private static final double HEAP = (double) Runtime.getRuntime().maxMemory();

  /**
   * The heap, less what the rest of the program needs. Past this, Java would spend minutes looking
   * for room before it ran out of memory.
   */
  static final double MAX_WEIGHT_BYTES = Math.max(HEAP / 4, 0.85 * HEAP - 1e8);

  private final GameModel<W> model;
  private final DecisionProcess<W> actions = new DecisionProcess<>(this);
  private final Layout layout;
  private final Cancellation cancellation;
  private final StateIndex states;
  private final GrowthWatch watch;

  private final BitSet opening = new BitSet();
  private final long[] start;
  private final long[] state;
  private final long[] next;
  private final long[] chosen;
  private final long[] lowest;
  private final long[] highest;
  private Edges<W> edges = new Edges<>();
  private double weightBytes;
  private double largestGain;
  private int mostOptions;
  private final Budget rolling;

  public Exploration(GameModel<W> model, Cancellation cancellation) {
    this.model = model;
    this.layout = model.layout;
    this.cancellation = cancellation;
    this.states = new StateIndex(layout.round + (model.countsRounds() ? 1 : 0));
    this.watch = new GrowthWatch(model, states);
    this.rolling = new Budget(cancellation);
    this.start = model.start();
    this.state = model.start();
    this.next = model.start();
    this.chosen = model.start();
    this.lowest = model.start();
    this.highest = model.start();
    add(state);
  }

  @Override
  public GameModel<W> model() {
    return model;
  }

  /** The size of the largest amount that a step so far adds to a reward, or takes off. */
  double largestGain() {
    return largestGain;
  }

  @Override
  public int size() {
    return states.size();
  }

  /** The number of a state. The game's own start has 0. */
  public int add(long[] added) {
    int known = size();
    int number = states.add(added);
    if (number == known) {
      opening.set(number, layout.opensRound(added));
      for (int player = 0; player < layout.players(); player++) {
        lowest[player] = Math.min(lowest[player], added[player]);
        highest[player] = Math.max(highest[player], added[player]);
      }
      // With more than two players, fewer states fit.
      if ((number & 0xfff) == 0
          && ((long) number * (layout.players() + 3) > 5L * MAX_STATES
              || bytes() > MAX_WEIGHT_BYTES)) {
        throw tooLarge();
      }
    }
    return number;
  }

  /** About the memory that it will take to solve what is found so far. */
  private double bytes() {
    return 2 * states.bytes()
        + 70.0 * size()
        + 6.0 * edges.count()
        + 16.0 * actions.count()
        + weightBytes
        + layout.bytes();
  }

  @Override
  public boolean opensRound(int number) {
    return opening.get(number);
  }

  /** Finds all states. It gives up early if what it has seen shows that they are too many. */
  public DecisionProcess<W> complete() {
    return completeWithin(Integer.MAX_VALUE, Long.MAX_VALUE).orElseThrow();
  }

  /** The same, but nothing as soon as it has found more than so many states, or rounds. */
  public Optional<DecisionProcess<W>> completeWithin(int most, long mostRounds) {
    if (model.mayRise()) {
      Forecast.ofAllStates(model)
          .refusal()
          .ifPresent(
              refusal -> {
                throw refusal;
              });
    }
    boolean mayWalk = most > MAX_STATES && !layout.remembered.isEmpty();
    WorkList waiting = new WorkList();
    for (int done = 0; done < size(); done++) {
      int number = waiting.next();
      int known = size();
      step(number);
      if (model.chooses()) {
        hurryWithSameStocks(known, waiting);
      }
      // Of the states that wait, half are taken to have rolls like the latest.
      rolling.spend(0, (size() - done) / 2.0);
      watch.check(number, known);
      if (size() > most || state[layout.round] > mostRounds) {
        return Optional.empty();
      }
      if (mayWalk && rolling.spent() > COST_BEFORE_WALK) {
        mayWalk = false;
        // The search itself may pass the limit a little between two of its checks.
        if (Forecast.findsMoreRolls(model, mostSteps() + mostSteps() / 20)) {
          throw tooLarge();
        }
      }
      if ((done & 0xfff) == 0xfff) {
        double growth = growth();
        if (size() * growth > 2.0 * MAX_STATES
            || (double) model.workedOut() * (model.workedOut() > size() / 4 ? growth : 1)
                > mostSteps()) {
          throw tooLarge();
        }
      }
    }
    return Optional.of(actions);
  }

  private int mostSteps() {
    return MAX_STEPS + STEPS_PER_OPTION * mostOptions;
  }

  /**
   * Hurries those of the newest states that have the stocks of the one that led to them. The states
   * of a turn then lie together in memory, which speeds up the many passes of best play.
   */
  private void hurryWithSameStocks(int firstNew, WorkList waiting) {
    for (int found = firstNew; found < size(); found++) {
      states.read(found, next);
      if (Arrays.equals(next, 0, layout.players(), state, 0, layout.players())) {
        waiting.hurry(found);
      }
    }
  }

  /**
   * How many times more states there will be. Where stocks only fall and the states so far fill a
   * box, the rest are taken to fill the box down to 0 likewise.
   */
  private double growth() {
    double box = 1;
    double whole = 1;
    for (int player = 0; player < layout.players(); player++) {
      box *= (double) (highest[player] - lowest[player] + 1);
      whole *= highest[player] == lowest[player] ? 1 : (double) (highest[player] + 1);
    }
    boolean filled = size() > box / Math.pow(4, layout.players());
    boolean falling =
        IntStream.range(0, layout.players()).allMatch(player -> highest[player] <= start[player]);
    return filled && falling && size() > SAMPLE && !model.countsRounds()
        ? Math.max(1, whole / box / 4)
        : 1;
  }

  /** The step from a state. Its edges are found on first use. */
  @Override
  public Step<W> step(int number) {
    if (edges.has(number)) {
      return edges.step(number);
    }
    cancellation.check();
    states.read(number, state);
    int first = edges.count();
    Step<W> step = workOut(state);
    int decider = model.moves().decider(state);
    if (decider < 0) {
      addEdges(state, step);
    } else {
      mostOptions = Math.max(mostOptions, step.size());
      for (int option = 0; option < step.size(); option++) {
        // Each option counts as a step, so that the states to come are not priced like all of them.
        rolling.spend(0, 0);
        model.follow(state, step, option, chosen);
        addEdges(chosen, workOut(chosen));
      }
    }
    if (model.chooses()) {
      actions.close(number, decider);
    }
    edges.set(number, step, first);
    if (model.resumes(state, next)) {
      actions.resumed.put(number, add(next));
    }
    return step;
  }

  private Step<W> workOut(long[] from) {
    long workedOut = model.workedOut();
    Step<W> step = model.step(from);
    if (model.workedOut() > workedOut) {
      keepWeights(step);
    }
    return step;
  }

  private void addEdges(long[] from, Step<W> step) {
    largestGain = Math.max(largestGain, step.largestGain());
    if (edges.count() + step.size() > MAX_EDGES) {
      throw tooLarge();
    }

    for (int way = 0; way < step.size(); way++) {
      int ending = model.follow(from, step, way, next);
      edges.add(ending == Ending.NONE ? add(next) : -1 - ending);
    }
    if (model.chooses()) {
      actions.add(step, edges.count());
    }
  }

  Edges<W> edges() {
    return edges;
  }

  /** The number of a state, or -1. */
  int find(long[] wanted) {
    return states.find(wanted);
  }

  /** The state that has this number. */
  long[] state(int number) {
    long[] read = start.clone();
    states.read(number, read);
    return read;
  }

  private void keepWeights(Step<W> step) {
    rolling.spend(step.cost());
    weightBytes += step.bytes();
    if (weightBytes > MAX_WEIGHT_BYTES) {
      throw hasGrown() || !layout.remembered.isEmpty()
          ? tooLarge()
          : new LimitException(
              "The chances of this game's rolls do not fit in memory. Use smaller starts or fewer"
                  + " dice, or simulate.");
    }
  }

  /** Where one way of a state's step leads: to a state's number, or to -1 - ending. */
  @Override
  public int target(int number, int way) {
    return edges.target(number, way);
  }

  /** For rolls that depend on the round: drops all edges, to find them anew for this one. */
  public void moveTo(long round) {
    edges = new Edges<>();
    weightBytes = 0;
    state[layout.round] = round;
  }

  /** Whether some stock has risen far above all starts together. */
  private boolean hasGrown() {
    return new Stocks(layout).haveGrown(highest);
  }

  /** The refusal that names a stock or a value which kept rising, if there is one. */
  public Optional<LimitException> refusalByName() {
    return hasGrown() ? Optional.of(Unbounded.stock()) : watch.ofRisingValue();
  }

  private LimitException tooLarge() {
    return refusalByName()
        .orElse(
            new LimitException(
                "This game has too many states: exact is limited to 4 million, with 40 million"
                    + " moves between them and 300,000 different rolls, and to what fits in memory."
                    + " Use smaller starts or fewer players, "
                    + (layout.remembered.isEmpty() ? "" : "remember less, ")
                    + (model.chooses() ? "or offer fewer options." : "or simulate."),
                !model.isSeparable()));
  }
}
