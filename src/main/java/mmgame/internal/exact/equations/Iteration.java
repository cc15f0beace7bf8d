package mmgame.internal.exact.equations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.DoubleArithmetic;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.exact.chain.MarkovChain;
import mmgame.internal.fault.Budget;
import org.apache.commons.numbers.core.DD;

/**
 * Solves a cycle of states that elimination would fill in, by van der Vorst's BiCGSTAB, and then
 * proves the result. If the residual, worked out in pairs of doubles, is at most r at every state,
 * then the error is at most r times the mean number of moves that are left in the cycle.
 */
final class Iteration<T> {
  /** Up to about so many products, elimination is quick. */
  private static final double QUICK = 5e7;

  private static final int REFINEMENTS = 5;

  /** Bounds the relative error of one operation on pairs of doubles. */
  private static final double UNIT = 0x1p-100;

  private final Absorption<T> values;
  private final RealArithmetic<T> reals;
  private final MarkovChain<?> chain;
  private final Components components;
  private final int component;
  private final int first;
  private final int size;

  /**
   * For each row: the other rows that it leads to, their chances, and that of leaving the cycle.
   */
  private int[][] targets = {};

  private DD[][] chances = {};
  private DD[] exits = {};

  /** The same as doubles, given that the state is left, and the chance of that. */
  private double[][] shares = {};

  private double[] moving = {};
  private double allowed;

  Iteration(Absorption<T> values, RealArithmetic<T> reals, int component) {
    this.values = values;
    this.reals = reals;
    this.chain = values.shape.chain;
    this.components = values.shape.components;
    this.component = component;
    this.first = components.start(component);
    this.size = components.end(component) - first;
  }

  private int state(int row) {
    return components.state(first + row);
  }

  /** The row of the state that a way leads to, or -1 if it leaves the cycle. */
  private int row(int state, int way) {
    int target = chain.target(state, way);
    return target >= 0 && components.of(target) == component
        ? components.place(target) - first
        : -1;
  }

  /** Elimination fills each row from its first entry to its last. */
  private double costOfElimination() {
    double cost = 0;
    for (int row = 0; row < size; row++) {
      int low = row;
      int high = row;
      for (int way = chain.step(state(row)).size() - 1; way >= 0; way--) {
        int other = row(state(row), way);
        low = other < 0 ? low : Math.min(low, other);
        high = Math.max(high, other);
      }
      cost += (double) (row - low) * (high - row);
    }
    return cost;
  }

  /**
   * Gives false, and leaves the cycle unsolved, if it is quick to eliminate or nothing was proved.
   */
  boolean solve() {
    allowed = size < 200 || !reals.hasRangeOfDouble() ? 0 : costOfElimination();
    if (allowed < QUICK) {
      return false;
    }
    allowed = Math.min(allowed, Budget.LIMIT / 20);
    double inherited = load();
    DD[] ones = new DD[size];
    Arrays.fill(ones, DD.ONE);
    Found moves = solve(ones);
    // The rounding of one operation in the solver's own numbers, and the error to stay within.
    double unit = reals instanceof DoubleArithmetic ? 0x1p-53 : 0x1p-102;
    double tolerated = reals instanceof DoubleArithmetic ? 1e-14 : 1e-21;
    double worst = moves.residual < 0.5 ? 0 : Double.NaN;
    Map<Integer, DD[]> columns = new HashMap<>();
    for (int column = 0; column < values.shape.payoffs.size() && worst <= tolerated; column++) {
      if (values.shape.reaches(state(0), column)) {
        Found found = solve(gains(column));
        for (int row = 0; row < size; row++) {
          double error = 2 * moves.values[row].hi() * found.residual;
          worst =
              Math.max(
                  worst,
                  found.values[row].hi() > 1e-250 ? error / found.values[row].hi() : Double.NaN);
        }
        columns.put(column, found.values);
      }
    }
    if (!(worst <= tolerated)) {
      return false;
    }
    for (int row = 0; row < size; row++) {
      int at = row;
      columns.forEach(
          (column, found) ->
              values.set(state(at), column, reals.from(found[at].bigDecimalValue())));
      // The rounding of each row's chances changes a result by the Markov chain tree theorem.
      values.roundings[state(row)] = inherited + 8.0 * size + worst / unit + 2;
    }
    return true;
  }

  private DD pair(T value) {
    return reals instanceof DoubleArithmetic
        ? DD.of(reals.toDouble(value))
        : DD.from(reals.toDecimal(value));
  }

  /** Reads the rows, and returns the roundings in what they gain from outside. */
  private double load() {
    targets = new int[size][];
    chances = new DD[size][];
    shares = new double[size][];
    exits = new DD[size];
    moving = new double[size];
    double inherited = 0;
    for (int row = 0; row < size; row++) {
      int state = state(row);
      int own = row;
      List<T> ways = values.chances.of(state);
      int[] inside =
          IntStream.range(0, ways.size() - 1)
              .filter(way -> row(state, way) >= 0 && row(state, way) != own)
              .toArray();
      targets[row] = Arrays.stream(inside).map(way -> row(state, way)).toArray();
      chances[row] = Arrays.stream(inside).mapToObj(way -> pair(ways.get(way))).toArray(DD[]::new);
      exits[row] = DD.ZERO;
      for (int way = 0; way < ways.size() - 1; way++) {
        exits[row] = row(state, way) < 0 ? exits[row].add(pair(ways.get(way))) : exits[row];
      }
      inherited = Math.max(inherited, values.inherited(state) + 2.0 * ways.size());
      moving[row] = exits[row].hi() + Arrays.stream(chances[row]).mapToDouble(DD::hi).sum();
      shares[row] =
          Arrays.stream(chances[row]).mapToDouble(chance -> chance.hi() / moving[own]).toArray();
    }
    return inherited;
  }

  private DD[] gains(int column) {
    DD[] gains = new DD[size];
    Arrays.setAll(gains, row -> pair(values.fromOutside(state(row), column)));
    return gains;
  }

  /** Values, and a bound on their residual at any state. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Found(DD[] values, double residual) {}

  /** Solves in doubles, and then again and again for what the residual lacks. */
  private Found solve(DD[] gains) {
    DD[] found = new DD[size];
    Arrays.fill(found, DD.ZERO);
    for (int round = 0; ; round++) {
      double[] lacking = new double[size];
      double residual = 0;
      double floor = 0;
      for (int row = 0; row < size; row++) {
        DD sum = gains[row].subtract(exits[row].multiply(found[row]));
        double terms = gains[row].hi() + Math.abs(found[row].hi());
        for (int i = 0; i < targets[row].length; i++) {
          sum = sum.add(chances[row][i].multiply(found[targets[row][i]].subtract(found[row])));
          terms += chances[row][i].hi() * Math.abs(found[targets[row][i]].hi());
        }
        lacking[row] = sum.doubleValue() / moving[row];
        residual = Math.max(residual, Math.abs(sum.doubleValue()));
        floor = Math.max(floor, (targets[row].length + 3) * 2 * UNIT * terms);
      }
      if (round == REFINEMENTS || residual <= 100 * floor || allowed < 0) {
        return new Found(found, residual + floor);
      }
      double[] step = krylov(lacking);
      for (int row = 0; row < size; row++) {
        found[row] = found[row].add(step[row]);
      }
    }
  }

  /** About the x for which x less the mean of x after a move is {@code wanted}. */
  private double[] krylov(double[] wanted) {
    double[] x = new double[size];
    double[] rest = wanted.clone();
    double[] direction = wanted.clone();
    // Any vector will do that is not at right angles to the rest, and a fixed one keeps runs alike.
    double[] shadow = new SplittableRandom(1).doubles(size).toArray();
    double enough = 1e-20 * dot(wanted, wanted);
    double rho = dot(shadow, rest);
    while (dot(rest, rest) > enough && allowed >= 0) {
      double[] moved = apply(direction);
      double alpha = rho / dot(shadow, moved);
      double[] half = plus(rest, -alpha, moved);
      double[] turned = apply(half);
      double omega = dot(turned, half) / Math.max(Double.MIN_NORMAL, dot(turned, turned));
      if (!Double.isFinite(alpha + omega)) {
        break;
      }
      x = plus(plus(x, alpha, direction), omega, half);
      rest = plus(half, -omega, turned);
      double next = dot(shadow, rest);
      direction = plus(rest, next / rho * alpha / omega, plus(direction, -omega, moved));
      rho = next;
    }
    return x;
  }

  private double[] apply(double[] x) {
    double[] result = x.clone();
    double products = 10.0 * size;
    for (int row = 0; row < size; row++) {
      for (int i = 0; i < targets[row].length; i++) {
        result[row] -= shares[row][i] * x[targets[row][i]];
      }
      products += targets[row].length;
    }
    allowed -= products;
    values.budget.spend(2 * products);
    return result;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + factor * b[i]);
    return sum;
  }
}
