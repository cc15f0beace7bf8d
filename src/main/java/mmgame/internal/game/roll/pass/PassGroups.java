package mmgame.internal.game.roll.pass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Form;
import mmgame.internal.number.Expression;

/** Splits the sources of a {@link Gathering} into passes. Those that no reading joins go apart. */
final class PassGroups {
  private final Map<String, Expression> sources;
  private final Map<String, Expression> aliases;
  private final Supplier<String> newName;

  /** For each source and each alias, the sources that it is made from. */
  private final Map<String, Set<String>> madeFrom = new HashMap<>();

  PassGroups(
      Map<String, Expression> sources, Map<String, Expression> aliases, Supplier<String> newName) {
    this.sources = sources;
    this.aliases = aliases;
    this.newName = newName;
    sources.keySet().forEach(name -> madeFrom.put(name, Set.of(name)));
    aliases.forEach((name, pool) -> madeFrom.put(name, sourcesOf(pool)));
  }

  private Set<String> sourcesOf(Expression... pools) {
    return Stream.of(pools)
        .flatMap(pool -> pool.names().stream())
        .flatMap(name -> madeFrom.getOrDefault(name, Set.of()).stream())
        .collect(Collectors.toSet());
  }

  /** Nothing unless some pass saves work. */
  List<Pass> of(Set<PoolReading> readings) {
    List<Set<String>> groups = new ArrayList<>();
    sources.keySet().forEach(name -> groups.add(Set.of(name)));
    for (PoolReading reading : readings) {
      Set<String> joined = sourcesOf(reading.pool(), reading.other());
      List<Set<String>> touched =
          groups.stream().filter(group -> !Collections.disjoint(group, joined)).toList();
      if (touched.size() > 1) {
        groups.removeAll(touched);
        groups.add(touched.stream().flatMap(Set::stream).collect(Collectors.toSet()));
      }
    }
    Map<Set<String>, List<PoolReading>> followed = new LinkedHashMap<>();
    for (Set<String> group : groups) {
      List<PoolReading> own =
          readings.stream()
              .filter(
                  reading ->
                      !Collections.disjoint(group, sourcesOf(reading.pool(), reading.other())))
              .toList();
      followed.put(group, savesWork(group, own) ? own : List.of());
    }
    return followed.values().stream().allMatch(List::isEmpty)
        ? List.of()
        : followed.entrySet().stream()
            .map(group -> pass(group.getKey(), group.getValue()))
            .toList();
  }

  private Pass pass(Set<String> group, List<PoolReading> readings) {
    Map<String, Expression> own = new LinkedHashMap<>(sources);
    own.keySet().retainAll(group);
    own.replaceAll((name, roll) -> PassRoll.within(roll, true, newName));
    return new Pass(own, aliases, readings);
  }

  /** It does unless the sources are few members or summaries, or are to be told apart anyway. */
  private boolean savesWork(Set<String> group, List<PoolReading> readings) {
    return group.stream()
            .map(sources::get)
            .anyMatch(
                roll ->
                    Gathering.isSeveral(roll)
                        && !roll.isAny(List.of(Form.ALIKE, Form.STRAIGHT, Form.GROUPS)))
        && readings.stream()
            .noneMatch(
                reading ->
                    reading.kind() == PoolReading.Kind.MEMBERS
                        && !meaning(reading.pool())
                            .isAny(List.of(Form.HIGHEST, Form.LOWEST, Form.WHERE, Form.UNIQUE)))
        && !readings.stream().allMatch(this::isPlainSum);
  }

  /** The sum of a source by itself needs no pass, unless that is a draw. */
  private boolean isPlainSum(PoolReading reading) {
    Expression source =
        meaning(reading.pool()) instanceof Expression.Name name ? sources.get(name.name()) : null;
    return reading.equals(new PoolReading(PoolReading.Kind.SUM, reading.pool()))
        && source != null
        && !source.is(Form.DRAW);
  }

  private Expression meaning(Expression pool) {
    Expression alias = pool instanceof Expression.Name name ? aliases.get(name.name()) : null;
    return alias == null ? pool : meaning(alias);
  }
}
