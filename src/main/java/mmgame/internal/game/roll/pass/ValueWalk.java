package mmgame.internal.game.roll.pass;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.StateIndex;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the values, and at each decides how many of the members that are left show it. Equal
 * states of the {@link Circuit} are merged, so the work is polynomial. The method is from A. J.
 * Liu, "Icepool: Efficient Computation of Dice Pool Probabilities" (2022).
 */
final class ValueWalk<W> {
  private static final double MAX_BYTES = Math.min(2e9, Runtime.getRuntime().maxMemory() / 6.0);

  /** The cost of a move, without its arithmetic, and about what that adds. */
  private static final double MOVE_COST = 50;

  private static final double ARITHMETIC_COST = 150;

  private final Circuit circuit;
  private final Weights<W> numbers;
  private final List<List<Supply<W>.Stand>> stands;
  private final long[] registers;
  private final int[] results;
  private final Layer done;

  /**
   * How the first to reach a state fell: so many of a source from this place on, and the earlier.
   */
  private record Trail(int source, int place, int members, @Nullable Trail earlier) {}

  /** States, each with its weight and a way to reach it. */
  private final class Layer {
    final StateIndex states;
    final List<W> weights = new ArrayList<>();
    final List<@Nullable Trail> trails = new ArrayList<>();
    private double bytes;

    Layer(int width) {
      this.states = new StateIndex(width);
    }

    /** True if the state is new. It then needs a trail. */
    boolean add(long[] state, W weight) {
      int number = states.add(state);
      if (number < weights.size()) {
        weights.set(number, numbers.plus(weights.get(number), weight));
        return false;
      }
      weights.add(weight);
      bytes += 150 + numbers.bits(weight) / 8.0;
      if (bytes > MAX_BYTES) {
        throw Pass.declined();
      }
      return true;
    }
  }

  ValueWalk(Circuit circuit, List<Supply<W>> supplies, Weights<W> numbers) {
    this.circuit = circuit;
    this.numbers = numbers;
    this.stands = supplies.stream().map(supply -> supply.along(circuit.wiring.values)).toList();
    this.registers = new long[circuit.wiring.width()];
    this.results = circuit.results();
    this.done = new Layer(results.length);
  }

  /** For each result of the readings, one way for the sources to fall. */
  Distribution<List<List<Expression>>, W> run() {
    circuit.sources.forEach(source -> registers[source.left()] = source.strand().size());
    Layer open = new Layer(registers.length);
    open.add(registers, numbers.of(1));
    open.trails.add(null);
    int places = circuit.wiring.values.size();
    for (int place = 0; place <= places && !open.weights.isEmpty(); place++) {
      open = settled(open, place);
      for (int stage = 0; place < places && stage < circuit.sources.size(); stage++) {
        open = placed(open, stage, place);
      }
    }
    double members = circuit.sources.stream().mapToLong(source -> source.strand().size()).sum();
    if (8 * members * done.weights.size() > MAX_BYTES) {
      throw Pass.declined();
    }
    numbers.budget().spend(100 * members * done.weights.size());
    Map<List<List<Expression>>, W> ways = new LinkedHashMap<>();
    for (int result = 0; result < done.weights.size(); result++) {
      ways.put(pools(done.trails.get(result)), done.weights.get(result));
    }
    return Distribution.of(numbers, ways);
  }

  /**
   * Sums out the members that no reading needs any more, and takes out the states that are done.
   */
  private Layer settled(Layer open, int place) {
    Layer next = new Layer(registers.length);
    long[] result = new long[results.length];
    for (int state = 0; state < open.weights.size(); state++) {
      open.states.read(state, registers);
      boolean isOpen = circuit.isOpen(registers, place);
      W weight = open.weights.get(state);
      Trail trail = open.trails.get(state);
      for (Strands.Source source : circuit.sources) {
        int left = (int) registers[source.left()];
        if (left > 0 && !circuit.needs(source)) {
          weight = numbers.times(weight, stands.get(source.index()).get(place).rest(left));
          trail = new Trail(source.index(), place, left, trail);
          registers[source.left()] = 0;
        }
      }
      for (int i = 0; i < results.length; i++) {
        result[i] = registers[results[i]];
      }
      Layer into = isOpen ? next : done;
      if (into.add(isOpen ? registers : result, weight)) {
        into.trails.add(trail);
      }
    }
    numbers.budget().spend(MOVE_COST * (1 + open.weights.size()) * registers.length);
    return next;
  }

  /** Lets one source show its count at a value, in every way. */
  private Layer placed(Layer open, int stage, int place) {
    Strands.Source source = circuit.sources.get(stage);
    Supply<W>.Stand stand = stands.get(source.index()).get(place);
    int roomLater = stands.get(source.index()).get(place + 1).roomOnward;
    foresee(open, source, Math.min(stand.room, roomLater), circuit.wiring.values.size() - place);
    Wiring.Step[] steps = circuit.wiring.steps(stage);
    int[] spent = circuit.wiring.spentAfter(stage);
    int counted = source.strand().count();
    Layer next = new Layer(registers.length);
    long[] before = new long[registers.length];
    for (int state = 0; state < open.weights.size(); state++) {
      open.states.read(state, before);
      int left = (int) before[source.left()];
      int least = Math.max(0, left - roomLater);
      int most = Math.min(left, stand.room);
      List<W> ways = stand.ways(left);
      W weight = open.weights.get(state);
      Trail trail = open.trails.get(state);
      for (int count = least; count <= most; count++) {
        System.arraycopy(before, 0, registers, 0, before.length);
        registers[source.left()] -= count;
        registers[counted] = count;
        for (Wiring.Step step : steps) {
          step.run(registers, place);
        }
        for (int register : spent) {
          registers[register] = 0;
        }
        if (next.add(registers, count == 0 ? weight : numbers.times(weight, ways.get(count)))) {
          next.trails.add(count == 0 ? trail : new Trail(source.index(), place, count, trail));
        }
      }
      numbers.budget().spend(MOVE_COST * (most - least + 1));
    }
    return next;
  }

  /**
   * Refuses at once if half of the places that are left would cost too much, at this one's price.
   */
  private void foresee(Layer open, Strands.Source source, int choices, int places) {
    double moves = 0;
    for (int state = 0; state < open.weights.size(); state++) {
      open.states.read(state, registers);
      moves += 1 + Math.min(choices, registers[source.left()]);
    }
    numbers.budget().foresee((MOVE_COST + ARITHMETIC_COST) * moves * Math.max(1, places / 2));
  }

  private List<List<Expression>> pools(@Nullable Trail last) {
    List<List<Expression>> pools = new ArrayList<>();
    stands.forEach(unused -> pools.add(new ArrayList<>()));
    for (Trail trail = last; trail != null; trail = trail.earlier) {
      stands.get(trail.source).get(trail.place).fill(trail.members, pools.get(trail.source));
    }
    return pools.stream().map(Numbers::sorted).toList();
  }
}
