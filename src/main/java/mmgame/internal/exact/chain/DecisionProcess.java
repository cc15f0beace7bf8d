package mmgame.internal.exact.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Step;

/**
 * All states of a game, and what can be done at each. A state has one action for each option, or
 * just one where nobody chooses. An action is a step, whose edges lead to the next states. As a
 * graph, it has the edges of all actions. Only the {@link Exploration} that makes it changes it,
 * and that lists actions only if the game has choices.
 */
public final class DecisionProcess<W> implements Graph {
  private final Exploration<W> explored;

  /** The different steps, and the place of each in that list. */
  private final List<Step<W>> steps = new ArrayList<>();

  private final IdentityHashMap<Step<W>, Integer> places = new IdentityHashMap<>();

  /** By action: the place of its step, and its first edge. One more entry ends the last action. */
  private int[] stepPlaces = new int[16];

  private int[] firstEdges = new int[16];

  /** By state. */
  private int[] firstActions = new int[16];

  private int[] endActions = new int[16];
  private int[] deciders = new int[16];

  /** For each look at a game that goes on for ever, the state in which the next round begins. */
  final Map<Integer, Integer> resumed = new HashMap<>();

  private int count;
  private int closed;

  DecisionProcess(Exploration<W> explored) {
    this.explored = explored;
  }

  /** The chain of the actions that a strategy takes. */
  public MarkovChain<W> under(Strategy strategy) {
    Edges<W> edges = count == 0 ? explored.edges() : explored.edges().withoutSteps();
    for (int state = 0; count > 0 && state < size(); state++) {
      edges.set(state, step(strategy.action(state)), firstEdges[strategy.action(state)]);
    }
    return new MarkovChain<>(this, strategy, edges);
  }

  public GameModel<W> model() {
    return explored.model();
  }

  /** Where the game goes on after the look that begins at a state, or -1 if none does. */
  public int resumed(int state) {
    return resumed.getOrDefault(state, -1);
  }

  /** The state that has this number. */
  public long[] state(int number) {
    return explored.state(number);
  }

  /** The number of a state, or -1. */
  public int find(long[] state) {
    return explored.find(state);
  }

  /** Whether a step from this state begins a round. */
  public boolean opensRound(int state) {
    return explored.opensRound(state);
  }

  /** The size of the largest amount that a step adds to a reward, or takes off. */
  public double largestGain() {
    return explored.largestGain();
  }

  /** Where each edge leads, by its number. Do not change them. */
  public int[] targets() {
    return explored.edges().targets();
  }

  /** Adds an action of the state that is in work. Its edges end before this number. */
  void add(Step<W> step, int endOfEdges) {
    Integer place = places.get(step);
    if (place == null) {
      place = steps.size();
      places.put(step, place);
      steps.add(step);
    }
    stepPlaces = Growing.atLeast(stepPlaces, count + 1);
    firstEdges = Growing.atLeast(firstEdges, count + 2);
    stepPlaces[count++] = place;
    firstEdges[count] = endOfEdges;
  }

  /** Gives a state the actions that were added since the last was closed. */
  void close(int state, int decider) {
    firstActions = Growing.atLeast(firstActions, state + 1);
    endActions = Growing.atLeast(endActions, state + 1);
    deciders = Growing.atLeast(deciders, state + 1);
    firstActions[state] = closed;
    endActions[state] = count;
    deciders[state] = decider;
    closed = count;
  }

  public int count() {
    return count;
  }

  /** The player who chooses at a state, or -1. */
  public int decider(int state) {
    return deciders[state];
  }

  public int first(int state) {
    return firstActions[state];
  }

  /** One more than a state's last action. */
  public int end(int state) {
    return endActions[state];
  }

  /** The different steps of all actions. Do not change them. */
  public List<Step<W>> steps() {
    return steps;
  }

  /** The place of an action's step among the {@link #steps}. */
  public int placeOfStep(int action) {
    return stepPlaces[action];
  }

  public Step<W> step(int action) {
    return steps.get(stepPlaces[action]);
  }

  /** The number of an action's first edge. That of the next action is where its edges end. */
  public int firstEdge(int action) {
    return firstEdges[action];
  }

  @Override
  public int size() {
    return explored.size();
  }

  @Override
  public int degree(int state) {
    return firstEdges[endActions[state]] - firstEdges[firstActions[state]];
  }

  @Override
  public int target(int state, int edge) {
    return targets()[firstEdges[firstActions[state]] + edge];
  }
}
