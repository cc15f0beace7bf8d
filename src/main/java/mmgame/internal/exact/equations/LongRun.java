package mmgame.internal.exact.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.chain.Chain;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.chain.MarkovChain;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.value.Weights;

/**
 * Where a game stands in the long run. A game that ends stays as it ended. One that goes on for
 * ever comes into a closed class of states, and is then seen at each of its looks in proportion to
 * how often it comes there between two visits to one state. See "Forever" in docs/mathematics.md.
 */
public final class LongRun<W> {
  /** The chain that goes from its start straight to those looks and endings, and then pays. */
  public final MarkovChain<W> chain;

  private final MarkovChain<W> whole;
  private final Cancellation cancellation;

  /** The states in which rewards begin to be rolled, after the game has ended. */
  private final Map<Integer, Integer> endings = new LinkedHashMap<>();

  private final Rounds rounds;
  private final Components classes;

  /** The first state of each closed class, and the class of each look that is made in one. */
  private final BitSet firsts = new BitSet();

  private final Map<Integer, Integer> looks = new LinkedHashMap<>();
  private final BitSet closed = new BitSet();

  /** The game without its rewards. An edge into one of the {@code stops} ends it. */
  private final class Rounds implements Chain<W> {
    private final int[] onward;
    private final BitSet stops;

    /** {@code onward} has for each state the target that stands for it. */
    Rounds(int[] onward, BitSet stops) {
      this.onward = onward;
      this.stops = stops;
    }

    @Override
    public int size() {
      return whole.size();
    }

    @Override
    public Step<W> step(int state) {
      return whole.step(state);
    }

    @Override
    public int target(int state, int way) {
      int target = onward[whole.target(state, way)];
      return target >= 0 && stops.get(target) ? -1 : target;
    }

    @Override
    public Weights<W> numbers() {
      return whole.numbers();
    }
  }

  public LongRun(MarkovChain<W> whole, Cancellation cancellation) {
    this.whole = whole;
    this.cancellation = cancellation;
    int[] onward = new int[whole.size()];
    BitSet over = new BitSet();
    for (int state = 0; state < onward.length; state++) {
      over.set(state, whole.layout().isOver(whole.process.state(state)));
      int resumed = whole.process.resumed(state);
      onward[state] = resumed >= 0 ? resumed : state;
    }
    for (int state = 0; state < onward.length; state++) {
      for (int way = over.get(state) ? -1 : whole.degree(state) - 1; way >= 0; way--) {
        int target = whole.target(state, way);
        if (onward[target] == target && over.get(target)) {
          onward[target] = -1 - endings.size();
          endings.put(target, endings.size());
        }
      }
    }
    this.rounds = new Rounds(onward, new BitSet());
    this.classes = new Components(rounds, cancellation);
    IntStream.range(0, classes.count()).filter(this::isClosed).forEach(this::addClass);
    this.chain =
        whole.startingAt(
            Stream.concat(endings.keySet().stream(), looks.keySet().stream())
                .mapToInt(state -> state)
                .toArray());
  }

  private IntStream statesOf(int component) {
    return IntStream.range(classes.start(component), classes.end(component)).map(classes::state);
  }

  private boolean isClosed(int component) {
    return statesOf(component)
        .flatMap(
            state -> IntStream.range(0, rounds.degree(state)).map(way -> rounds.target(state, way)))
        .allMatch(target -> target >= 0 && classes.of(target) == component);
  }

  private void addClass(int component) {
    int known = looks.size();
    statesOf(component)
        .flatMap(
            state -> IntStream.range(0, whole.degree(state)).map(way -> whole.target(state, way)))
        .filter(target -> whole.process.resumed(target) >= 0)
        .forEach(look -> looks.put(look, component));
    if (looks.size() == known) {
      throw new BadInputException(
          "'forever' needs rounds that end, and here a player may move again for ever.");
    }
    closed.set(component);
    firsts.set(statesOf(component).min().orElseThrow());
  }

  /** Gives the first step of {@link #chain} its chances, in a solver's own numbers. */
  public <T> Chances<W, T> chances(Chain<W> paying, BiFunction<W, W, T> ratio, Field<T> numbers) {
    Field.Cells<T> entering = numbers.cells(classes.count());
    ObjIntConsumer<T> enters =
        (mass, state) -> {
          if (closed.get(classes.of(state))) {
            entering.set(classes.of(state), numbers.plus(entering.get(classes.of(state)), mass));
          }
        };
    Flow<T> early =
        new Flow<>(
            new Chances<>(rounds, ratio),
            classes,
            Components.first(1),
            endings.size(),
            numbers,
            enters,
            cancellation);
    Field.Cells<T> seen = numbers.cells(whole.size());
    int[] terms = new int[whole.size()];
    Rounds trips = new Rounds(rounds.onward, firsts);
    Chances<W, T> ways = new Chances<>(trips, ratio);
    ObjIntConsumer<T> sees =
        (visits, state) -> {
          for (int way = 0; way < whole.degree(state); way++) {
            if (looks.containsKey(whole.target(state, way))) {
              seen.addProduct(numbers, whole.target(state, way), visits, ways.of(state).get(way));
              terms[whole.target(state, way)]++;
            }
          }
        };
    Flow<T> late =
        new Flow<>(
            ways,
            new Components(trips, firsts, cancellation),
            firsts,
            1,
            numbers,
            sees,
            cancellation);
    Field.Cells<T> allSeen = numbers.cells(classes.count());
    looks.forEach(
        (look, component) ->
            allSeen.set(component, numbers.plus(allSeen.get(component), seen.get(look))));
    List<T> shares = new ArrayList<>();
    endings.values().forEach(ending -> shares.add(early.chance(ending)));
    looks.forEach(
        (look, component) ->
            shares.add(
                numbers.times(
                    entering.get(component),
                    numbers.over(seen.get(look), allSeen.get(component)))));
    double ofALook = late.roundings() + Arrays.stream(terms).max().orElse(0) + 4;
    Chances<W, T> chances = new Chances<>(paying, ratio);
    chances.fix(chain.step(0), shares, early.roundings() + 2 * ofALook + looks.size());
    return chances;
  }
}
