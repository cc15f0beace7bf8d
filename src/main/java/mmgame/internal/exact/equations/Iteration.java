package mmgame.internal.exact.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.exact.arithmetic.DoubleArithmetic;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.chain.Chain;
import mmgame.internal.exact.chain.Components;
import mmgame.internal.fault.Budget;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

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

  private final Chances<?, T> ways;
  private final RealArithmetic<T> reals;
  private final Chain<?> chain;
  private final Components components;
  private final Budget budget;
  private final int component;
  private final int first;
  private final int size;

  /**
   * For each row: the other rows in its equation, their chances, and the chance that its state is
   * left.
   */
  private int[][] targets = {};

  private DD[][] chances = {};
  private DD[] moving = {};

  /** The same chances as doubles, over the last. */
  private double[][] shares = {};

  private int mostWays;
  private double allowed;

  /** The solution where each state gains 1, once the rows are read. */
  private @Nullable Found moves;

  /** The largest relative error that was proved. */
  private double worst;

  Iteration(
      Components components,
      int component,
      Chances<?, T> ways,
      RealArithmetic<T> reals,
      Budget budget) {
    this.ways = ways;
    this.reals = reals;
    this.chain = ways.chain;
    this.components = components;
    this.budget = budget;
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

  /** Whether it is worth a try, since elimination would be slow. */
  boolean pays() {
    double cost = size < 200 || !reals.hasRangeOfDouble() ? 0 : costOfElimination();
    // A product here takes under a tenth of the time of one there.
    allowed = Math.min(4 * cost, Budget.LIMIT / 20);
    return cost >= QUICK;
  }

  /**
   * Solves in place, always in one direction. If nothing was proved, it changes nothing and gives
   * false.
   */
  boolean solve(Field.Cells<T> values, Cycle.Direction direction) {
    if (moves == null) {
      load(direction);
      moves = solve(Stream.generate(() -> DD.ONE).limit(size).toArray(DD[]::new), 0.25);
    }
    if (!(moves.residual < 0.5)) {
      return false;
    }
    Found found =
        solve(
            IntStream.range(0, size)
                .mapToObj(row -> pair(values.get(state(row))))
                .toArray(DD[]::new),
            0);
    double error = worst;
    for (int row = 0; row < size; row++) {
      double value = found.values[row].hi();
      error =
          Math.max(
              error,
              value > 1e-250 ? 2 * moves.values[row].hi() * found.residual / value : Double.NaN);
    }
    if (!(error <= (reals instanceof DoubleArithmetic ? 1e-14 : 1e-21))) {
      return false;
    }
    worst = error;
    for (int row = 0; row < size; row++) {
      values.set(state(row), reals.from(found.values[row].bigDecimalValue()));
    }
    return true;
  }

  /** Bounds the relative error that solving has added to a value. */
  double roundings() {
    // The rounding of each row's chances changes a result by the Markov chain tree theorem.
    return 2.0 * (mostWays + 1)
        + 8.0 * size
        + worst / (reals instanceof DoubleArithmetic ? 0x1p-53 : 0x1p-102)
        + 2;
  }

  private DD pair(T value) {
    return value instanceof DD pair ? pair : DD.of(reals.toDouble(value));
  }

  /**
   * Reads the rows. A state's visits come from those that lead to it, and its value from those that
   * it leads to.
   */
  private void load(Cycle.Direction direction) {
    record Entry(int row, DD chance) {}
    List<List<Entry>> rows = Stream.<List<Entry>>generate(ArrayList::new).limit(size).toList();
    boolean forward = direction == Cycle.Direction.FORWARD;
    moving = new DD[size];
    for (int row = 0; row < size; row++) {
      List<T> own = ways.of(state(row));
      mostWays = Math.max(mostWays, own.size() - 1);
      moving[row] = DD.ZERO;
      for (int way = 0; way < own.size() - 1; way++) {
        int other = row(state(row), way);
        DD chance = other == row ? DD.ZERO : pair(own.get(way));
        moving[row] = moving[row].add(chance);
        if (other >= 0 && other != row) {
          rows.get(forward ? other : row).add(new Entry(forward ? row : other, chance));
        }
      }
    }
    targets =
        rows.stream().map(row -> row.stream().mapToInt(Entry::row).toArray()).toArray(int[][]::new);
    chances =
        rows.stream()
            .map(row -> row.stream().map(Entry::chance).toArray(DD[]::new))
            .toArray(DD[][]::new);
    shares = new double[size][];
    Arrays.setAll(
        shares,
        row ->
            Arrays.stream(chances[row])
                .mapToDouble(chance -> chance.hi() / moving[row].hi())
                .toArray());
  }

  /** Values, and a bound on their residual at any state. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Found(DD[] values, double residual) {}

  /**
   * Solves in doubles, and then again and again for what the residual lacks, unless that is small
   * {@code enough}.
   */
  private Found solve(DD[] gains, double enough) {
    DD[] found = new DD[size];
    Arrays.fill(found, DD.ZERO);
    for (int round = 0; ; round++) {
      double[] lacking = new double[size];
      double residual = 0;
      double floor = 0;
      for (int row = 0; row < size; row++) {
        DD sum = gains[row].subtract(moving[row].multiply(found[row]));
        double terms = gains[row].hi() + Math.abs(found[row].hi());
        for (int i = 0; i < targets[row].length; i++) {
          sum = sum.add(chances[row][i].multiply(found[targets[row][i]]));
          terms += chances[row][i].hi() * Math.abs(found[targets[row][i]].hi());
        }
        lacking[row] = sum.doubleValue() / moving[row].hi();
        residual = Math.max(residual, Math.abs(sum.doubleValue()));
        floor = Math.max(floor, (targets[row].length + mostWays + 3) * 2 * UNIT * terms);
      }
      if (round == REFINEMENTS || residual <= Math.max(enough, 100 * floor) || allowed < 0) {
        return new Found(found, residual + floor);
      }
      double[] step = krylov(lacking, enough / 2);
      for (int row = 0; row < size; row++) {
        found[row] = found[row].add(step[row]);
      }
    }
  }

  /** About the x for which x less the mean of x after a move is {@code wanted}. */
  private double[] krylov(double[] wanted, double slack) {
    double[] x = new double[size];
    double[] rest = wanted.clone();
    double[] direction = wanted.clone();
    // Any vector will do that is not at right angles to the rest, and a fixed one keeps runs alike.
    double[] shadow = new SplittableRandom(1).doubles(size).toArray();
    double enough = Math.max(slack * slack, 1e-20 * dot(wanted, wanted));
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
    budget.spendOnce(2 * products);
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
