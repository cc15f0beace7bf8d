package mmgame.internal.game.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;

/**
 * The ways in which one step can go, each with a weight. States that roll alike share it, so it is
 * compared by identity.
 */
public final class Step<W> {
  final long[][] ways;
  private final List<W> weights;
  private final W total;
  private final double cost;
  private final double bytes;

  /** For each reward, what each way adds to it; nothing if none adds anything. */
  private final List<List<Expression>> gains = new ArrayList<>();

  private final boolean pays;
  private final double largestGain;

  Step(Distribution<Way, W> distribution, Layout layout, double cost) {
    double largest = 0;
    for (int i = 0; i < layout.rewards.size(); i++) {
      int reward = i;
      gains.add(
          distribution.values().stream().anyMatch(way -> way.pays(reward))
              ? distribution.values().stream().map(way -> way.gain(reward, layout)).toList()
              : List.of());
      for (Expression gain : gains.get(reward)) {
        // A formula's gain can hold unset parameters.
        largest =
            gain.names().isEmpty() ? Math.max(largest, Math.abs(Numbers.toDouble(gain))) : largest;
      }
    }
    this.largestGain = largest;
    this.pays = !gains.stream().allMatch(List::isEmpty);
    this.ways = new long[distribution.size()][];
    int count = 0;
    double held = 250;
    for (Map.Entry<Way, W> way : distribution.weights().entrySet()) {
      ways[count++] = way.getKey().slots;
      held +=
          70 + 8.0 * way.getKey().slots.length + distribution.numbers().bits(way.getValue()) / 8.0;
    }
    this.weights = List.copyOf(distribution.weights().values());
    this.total = distribution.total();
    this.cost = cost + 200.0 * ways.length;
    this.bytes = held;
  }

  /** A step of so many ways that change nothing, for a solver that has their chances itself. */
  public static <W> Step<W> ofWays(int count, Layout layout, Weights<W> numbers) {
    Map<Way, W> ways = new LinkedHashMap<>();
    IntStream.range(0, count).forEach(way -> ways.put(new Way(layout).with(0, way), numbers.of(1)));
    return new Step<>(new Distribution<>(numbers, ways, numbers.of(count)), layout, 0);
  }

  public int size() {
    return ways.length;
  }

  public List<W> weights() {
    return weights;
  }

  public W total() {
    return total;
  }

  public int rewards() {
    return gains.size();
  }

  /** Whether some way changes some reward. */
  public boolean pays() {
    return pays;
  }

  public boolean pays(int reward) {
    return !gains.get(reward).isEmpty();
  }

  /** What a way adds to a reward. */
  public Expression gain(int reward, int way) {
    return pays(reward) ? gains.get(reward).get(way) : Numbers.ZERO;
  }

  /** The size of the largest amount that a way adds to a reward, or takes off. */
  public double largestGain() {
    return largestGain;
  }

  /** What it cost to work out. */
  public double cost() {
    return cost;
  }

  /** About how much memory it takes. */
  public double bytes() {
    return bytes;
  }
}
