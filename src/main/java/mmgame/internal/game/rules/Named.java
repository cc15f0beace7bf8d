package mmgame.internal.game.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.game.roll.ChoiceRoll;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.roll.pass.Pass;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Expression;

/**
 * A roll that is made once and given a name, by {@code with} or {@code sharing}.
 *
 * @param from the first value of a name that is remembered from move to move
 * @param pass only in a game that was regrouped for exact work: the pass whose first source it is
 */
public record Named(String name, Expression roll, Optional<Expression> from, Optional<Pass> pass) {
  public Named(String name, Expression roll, Optional<Expression> from) {
    this(name, roll, from, Optional.empty());
  }

  public Named(String name, Expression roll) {
    this(name, roll, Optional.empty());
  }

  public boolean isRemembered() {
    return from.isPresent();
  }

  public boolean isChoice() {
    return roll instanceof ChoiceRoll;
  }

  /** Its roll, and any first value. */
  public List<Expression> rolls() {
    return from.isPresent() ? List.of(roll, from.get()) : List.of(roll);
  }

  public static List<Named> map(List<Named> names, UnaryOperator<Expression> change) {
    return names.stream()
        .map(named -> new Named(named.name, change.apply(named.roll), named.from.map(change)))
        .toList();
  }

  /** The remembered names, each with its first value as its roll. */
  public static List<Named> firstValues(List<Named> names) {
    return names.stream()
        .flatMap(named -> named.from.map(first -> new Named(named.name, first)).stream())
        .toList();
  }

  /** The name without its seat: t for a.t. */
  public static String bare(String name) {
    return name.substring(name.indexOf('.') + 1);
  }

  /** The canonical text of a list after its word, or nothing for an empty one. */
  public static String text(String word, List<Named> names) {
    return names.isEmpty()
        ? ""
        : names.stream()
            .map(Named::toString)
            .collect(Collectors.joining(", ", " " + word + " ", ""));
  }

  @Override
  public String toString() {
    boolean unchanged = from.isPresent() && roll.equals(new Expression.Name(name));
    return name + (unchanged ? "" : "=" + roll) + from.map(first -> " from " + first).orElse("");
  }

  /** Rolls the names in order, each in sight of those before. */
  public static List<List<Expression>> sample(
      List<Named> names, Scope scope, Roller.Source source) {
    List<List<Expression>> values = new ArrayList<>(names.size());
    for (Named named : names) {
      values.add(new Roller(scope(names, values, scope), source).pool(named.roll));
    }
    return values;
  }

  public static Scope scope(List<Named> names, List<List<Expression>> values, Scope scope) {
    Scope grown = scope;
    for (int i = 0; i < values.size(); i++) {
      grown = grown.with(names.get(i).name, values.get(i));
    }
    return grown;
  }

  /**
   * Rolls the names in all ways, and goes on from their values. Only those in {@code pools} keep
   * their single dice.
   */
  public static <R, W> Distribution<R, W> then(
      List<Named> names,
      Set<String> pools,
      Enumerator<W> rolls,
      Function<List<List<Expression>>, Distribution<R, W>> next) {
    if (names.stream().anyMatch(named -> named.pass.isPresent())) {
      return depthFirst(names, List.of(), pools, rolls, next);
    }
    // Whether this listing is past a limit decides how a game is simulated, so it must stay.
    Distribution<List<List<Expression>>, W> values = rolls.certain(List.of());
    for (int i = 0; i < names.size(); i++) {
      values = values.flatMap(earlier -> longer(names, earlier, pools, rolls));
    }
    return values.flatMap(next);
  }

  /** Only the different results take room. */
  private static <R, W> Distribution<R, W> depthFirst(
      List<Named> names,
      List<List<Expression>> earlier,
      Set<String> pools,
      Enumerator<W> rolls,
      Function<List<List<Expression>>, Distribution<R, W>> next) {
    return earlier.size() == names.size()
        ? next.apply(earlier)
        : longer(names, earlier, pools, rolls)
            .flatMap(values -> depthFirst(names, values, pools, rolls, next));
  }

  /**
   * The earlier values with that of the next name, or with those of all the sources of its pass.
   */
  private static <W> Distribution<List<List<Expression>>, W> longer(
      List<Named> names, List<List<Expression>> earlier, Set<String> pools, Enumerator<W> rolls) {
    Named named = names.get(earlier.size());
    Enumerator<W> seeing = rolls.in(scope(names, earlier, rolls.scope()));
    Distribution<List<List<Expression>>, W> next =
        named
            .pass
            .filter(pass -> pass.leads(names.stream().skip(earlier.size()).map(Named::name)))
            .map(pass -> pass.values(seeing))
            .orElseGet(() -> seeing.named(named.roll, pools.contains(named.name)).map(List::of));
    return next.map(values -> Stream.concat(earlier.stream(), values.stream()).toList());
  }

  /** The names whose single dice matter to these rolls, directly or through other names. */
  public static Set<String> usedAsPools(List<Named> names, List<Expression> rolls) {
    Set<String> pools =
        behind(
            names,
            Stream.concat(rolls.stream(), names.stream().flatMap(named -> named.rolls().stream()))
                .flatMap(roll -> RollTraits.slots(roll, Form.Role.POOL).stream())
                .toList());
    for (Named named : names) {
      // The part that was chosen is shown, even where only its sum matters.
      if (named.roll.is(Form.SOME_OF)) {
        pools.add(named.name);
      }
    }
    return pools;
  }

  /** The names whose pool one of these rolls may be, directly or through other names. */
  public static Set<String> behind(List<Named> names, List<Expression> rolls) {
    Set<String> found = new HashSet<>();
    for (Deque<Expression> open = new ArrayDeque<>(rolls); !open.isEmpty(); ) {
      for (String name : RollTraits.poolNames(open.remove())) {
        if (found.add(bare(name))) {
          names.stream()
              .filter(named -> named.name.equals(bare(name)))
              .forEach(named -> open.addAll(named.rolls()));
        }
      }
    }
    return found;
  }

  /**
   * The traits of rolls that use these names. A name is whole, or a fraction, if all that it can be
   * set to is, given that the names are. So none is struck off for reading itself.
   */
  public static RollTraits traits(List<Named> names) {
    Set<String> notWhole = new HashSet<>();
    Set<String> irrational = new HashSet<>();
    RollTraits traits =
        new RollTraits(
            name -> !notWhole.contains(bare(name)), name -> !irrational.contains(bare(name)));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Named named : names) {
        changed |= !named.rolls().stream().allMatch(traits::isWhole) && notWhole.add(named.name);
        changed |=
            !named.rolls().stream().allMatch(traits::isRational) && irrational.add(named.name);
      }
    }
    return traits;
  }
}
