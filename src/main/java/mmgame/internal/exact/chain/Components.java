package mmgame.internal.exact.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import mmgame.internal.fault.Cancellation;

/**
 * The strongly connected components of a graph, by Tarjan's algorithm. They are listed so that each
 * comes after all that it leads to.
 */
public final class Components {
  /** The states, a component after another. Within one, those found last come first. */
  private final int[] order;

  private final int[] ends;
  private final int[] componentOf;
  private final int[] places;
  private int count;

  /** Those of the states that can be reached from the first. */
  public Components(Graph graph, Cancellation cancellation) {
    this(graph, first(1), cancellation);
  }

  /** So many states, from number 0 on. */
  public static BitSet first(int count) {
    BitSet states = new BitSet();
    states.set(0, count);
    return states;
  }

  /** Only the states that can be reached from the roots have a component. */
  public Components(Graph graph, BitSet roots, Cancellation cancellation) {
    int size = graph.size();
    order = new int[size];
    ends = new int[size];
    componentOf = new int[size];
    Arrays.fill(componentOf, -1);
    int[] visit = new int[size];
    int[] low = new int[size];
    int[] nextWay = new int[size];
    int[] path = new int[size];
    // The open states grow down from the end of the order, as the finished ones grow up.
    int open = size;
    int visits = 0;
    for (int root = roots.nextSetBit(0); root >= 0; root = roots.nextSetBit(root + 1)) {
      int depth = visit[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int state = path[depth];
        if (visit[state] == 0) {
          cancellation.check();
          visit[state] = ++visits;
          low[state] = visits;
          order[--open] = state;
        }
        if (nextWay[state] < graph.degree(state)) {
          int target = graph.target(state, nextWay[state]++);
          if (target >= 0 && visit[target] == 0) {
            path[++depth] = target;
          } else if (target >= 0 && componentOf[target] < 0) {
            low[state] = Math.min(low[state], visit[target]);
          }
          continue;
        }
        if (low[state] == visit[state]) {
          open = close(state, open);
        }
        if (--depth >= 0) {
          low[path[depth]] = Math.min(low[path[depth]], low[state]);
        }
      }
    }
    places = visit;
    for (int place = states() - 1; place >= 0; place--) {
      places[order[place]] = place;
    }
  }

  /** Makes a component of the open states up to {@code root}, and returns where the rest begin. */
  private int close(int root, int open) {
    int from = start(count);
    int to = from;
    int at = open;
    int state;
    do {
      state = order[at++];
      order[to++] = state;
      componentOf[state] = count;
    } while (state != root);
    ends[count++] = to;
    // In the reverse of breadth-first order, elimination keeps the rows of a line or a grid short.
    Arrays.sort(order, from, to);
    for (int low = from, high = to - 1; low < high; low++, high--) {
      int lower = order[low];
      order[low] = order[high];
      order[high] = lower;
    }
    return at;
  }

  /** How many states have a component. */
  public int states() {
    return start(count);
  }

  public int count() {
    return count;
  }

  /** The place in the order at which a component starts. */
  public int start(int component) {
    return component == 0 ? 0 : ends[component - 1];
  }

  public int end(int component) {
    return ends[component];
  }

  public int state(int place) {
    return order[place];
  }

  /** The place of a state in the order. */
  public int place(int state) {
    return places[state];
  }

  public int of(int state) {
    return componentOf[state];
  }

  /** How many states lie on cycles of two or more. */
  public int cyclic() {
    return IntStream.range(0, count)
        .map(component -> end(component) - start(component))
        .filter(size -> size > 1)
        .sum();
  }
}
