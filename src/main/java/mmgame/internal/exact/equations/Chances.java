package mmgame.internal.exact.equations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import mmgame.internal.exact.chain.Chain;
import mmgame.internal.game.model.Step;

/** The weights of a chain's steps, as chances in a solver's own numbers. */
public final class Chances<W, T> {
  final Chain<W> chain;
  private final BiFunction<W, W, T> ratio;
  private final Map<Step<W>, List<T>> plain = new HashMap<>();
  private final Map<Step<W>, Map<W, List<T>>> leaving = new HashMap<>();

  /** Bounds the relative error of the chances that were {@link #fix fixed}, in roundings. */
  double roundings;

  public Chances(Chain<W> chain, BiFunction<W, W, T> ratio) {
    this.chain = chain;
    this.ratio = ratio;
  }

  /** Gives a step these chances, whatever its weights are. */
  void fix(Step<W> step, List<T> chances, double itsRoundings) {
    W one = chain.numbers().of(1);
    plain.put(step, Stream.concat(chances.stream(), Stream.of(ratio.apply(one, one))).toList());
    roundings = itsRoundings;
  }

  /** The chance of each way from a state, and last a 1. */
  public List<T> of(int state) {
    return of(chain.step(state));
  }

  public List<T> of(Step<W> step) {
    return plain.computeIfAbsent(step, unused -> over(step, step.total()));
  }

  /** The same given that the state is left, and last the mean number of tries that that takes. */
  List<T> ofLeaving(int state) {
    Step<W> step = chain.step(state);
    W moving = step.total();
    for (int way = 0; way < step.size(); way++) {
      if (chain.target(state, way) == state) {
        moving = chain.numbers().minus(moving, step.weights().get(way));
      }
    }
    if (moving.equals(step.total())) {
      return of(state);
    }
    return leaving
        .computeIfAbsent(step, unused -> new HashMap<>())
        .computeIfAbsent(moving, total -> over(step, total));
  }

  private List<T> over(Step<W> step, W total) {
    return Stream.concat(step.weights().stream(), Stream.of(step.total()))
        .map(weight -> ratio.apply(weight, total))
        .toList();
  }

  /** Lets go of all, once the chain has let go of its steps. */
  public void clear() {
    plain.clear();
  }
}
