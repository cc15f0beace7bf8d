package mmgame.internal.game.roll.pass;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Expression;

/**
 * Pools that are rolled together, and all that is read of them. It gives one way for them to fall
 * for each result of the readings, with the weight of all such ways. The rules are then applied to
 * that one way, as to any pool that was listed.
 *
 * @param sources the dice and the draws, by name. None reads another.
 * @param aliases names for pools that are made from the sources with no further chance
 * @param readings if there are none, the sources are listed
 */
public record Pass(
    Map<String, Expression> sources, Map<String, Expression> aliases, List<PoolReading> readings) {
  /** The pass of no pools. */
  public static final Pass NONE = new Pass(Map.of(), Map.of(), List.of());

  /** The values of the sources, in their order. */
  public <W> Distribution<List<List<Expression>>, W> values(Enumerator<W> rolls) {
    if (readings.isEmpty()) {
      return rolls.all(sources.values().stream().map(source -> rolls.named(source, true)).toList());
    }
    return rolls
        .all(sources.values().stream().map(source -> Supply.of(source, rolls)).toList())
        .flatMap(
            supplies ->
                new ValueWalk<>(
                        Circuit.of(this, supplies, rolls.withoutDice()), supplies, rolls.numbers())
                    .run());
  }

  /** Whether it has sources, and they are the first of these names. */
  public boolean leads(Stream<String> names) {
    return !sources.isEmpty()
        && names.limit(sources.size()).toList().equals(List.copyOf(sources.keySet()));
  }

  /** A scope in which the sources have these values. */
  Scope scope(List<List<Expression>> values, Scope outer) {
    Scope scope = outer;
    Iterator<List<Expression>> value = values.iterator();
    for (String name : sources.keySet()) {
      scope = scope.with(name, value.next());
    }
    return scope;
  }

  /** The refusal of what a pass does not accept. The pools are then listed. */
  static LimitException declined() {
    return new LimitException("These pools cannot be gone through by their values.", true);
  }
}
