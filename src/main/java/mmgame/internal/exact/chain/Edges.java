package mmgame.internal.exact.chain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mmgame.internal.game.model.Step;
import org.jspecify.annotations.Nullable;

/** The step of each state of a chain, and where each of its ways leads, in flat arrays. */
public final class Edges<W> {
  private final List<@Nullable Step<W>> steps = new ArrayList<>();
  private int[] firstEdges = new int[16];

  /** A state's number, or -1 - ending where the game ends. */
  private int[] targets = new int[16];

  private int count;

  public int count() {
    return count;
  }

  /** Adds the next edge. */
  public void add(int target) {
    targets = Growing.atLeast(targets, count + 1);
    targets[count++] = target;
  }

  /** Gives a state a step, whose ways are the edges from number {@code first} on. */
  public void set(int state, Step<W> step, int first) {
    while (steps.size() <= state) {
      steps.add(null);
    }
    firstEdges = Growing.atLeast(firstEdges, state + 1);
    firstEdges[state] = first;
    steps.set(state, step);
  }

  boolean has(int state) {
    return state < steps.size() && steps.get(state) != null;
  }

  public Step<W> step(int state) {
    return requireNonNull(steps.get(state));
  }

  public int target(int state, int way) {
    return targets[firstEdges[state] + way];
  }

  int[] targets() {
    return targets;
  }

  /** A copy in which a state has another step, whose ways lead to these targets. */
  Edges<W> with(int state, Step<W> step, int[] others) {
    Edges<W> copy = new Edges<>();
    copy.steps.addAll(steps);
    copy.firstEdges = firstEdges.clone();
    copy.targets = Arrays.copyOf(targets, count + others.length);
    copy.count = count;
    copy.set(state, step, count);
    Arrays.stream(others).forEach(copy::add);
    return copy;
  }

  /** The same edges, with no steps yet. Neither may get more. */
  Edges<W> withoutSteps() {
    Edges<W> copy = new Edges<>();
    copy.targets = targets;
    copy.firstEdges = new int[firstEdges.length];
    return copy;
  }
}
