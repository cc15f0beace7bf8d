package mmgame.internal.game.roll.pass;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.roll.named.LetRoll;
import mmgame.internal.number.Expression;

/**
 * Finds the pools of some rolls that can be gone through by their values, and all that is read of
 * them. Each random pool becomes a source, which is rolled before the first of those rolls.
 *
 * <p>It accepts dice and draws, and what highest, lowest, where, unique, without and pool make of
 * them. Each count and test on the way must be fixed: not left to chance, and known before the
 * sources are rolled. Whatever else is done with such a pool reads all its members.
 */
public final class Gathering {
  private static final List<Form> SHAPING =
      List.of(Form.HIGHEST, Form.LOWEST, Form.WHERE, Form.UNIQUE, Form.WITHOUT, Form.POOL);

  private static final Map<Form, PoolReading.Kind> SUMMARIES =
      Map.of(
          Form.ALIKE,
          PoolReading.Kind.ALIKE,
          Form.STRAIGHT,
          PoolReading.Kind.STRAIGHT,
          Form.GROUPS,
          PoolReading.Kind.GROUPS);

  private final Supplier<String> newName;
  private final Map<String, Expression> sources = new LinkedHashMap<>();
  private final Map<String, Expression> aliases = new LinkedHashMap<>();
  private final Set<PoolReading> readings = new LinkedHashSet<>();

  /** Whether a name has the value that it had before the sources were rolled. */
  private Predicate<String> isSteady = name -> true;

  /**
   * Whether the roll at hand is made at most once, right after the sources. Only then can it add
   * one.
   */
  private boolean isOnce = true;

  /** {@code newName} gives names that nothing else has. */
  public Gathering(Supplier<String> newName) {
    this.newName = newName;
  }

  /** Whether a roll is a random pool that may have several members. */
  public static boolean isSeveral(Expression roll) {
    return (roll.isAny(Form.OF_DICE)
            || roll.isAny(Form.OF_POOLS)
            || roll.isAny(List.of(Form.DRAW, Form.IF, Form.LET)))
        && roll.contains(part -> isDice(part) && RollTraits.isRandom(part));
  }

  private static boolean isDice(Expression roll) {
    return (roll.is(Form.TIMES) || roll.is(Form.DRAW))
        && !roll.first().equals(Expression.Constant.ONE);
  }

  /** Whether a pass is worth looking for at a roll. */
  static boolean mayBegin(Expression roll, boolean asPool) {
    if (roll.is(Form.LET)) {
      return keepsMembers(roll, 0, asPool) && isSeveral(roll.first());
    }
    boolean readsPool =
        roll.isAny(Form.COUNTING)
            ? roll.parts().stream().anyMatch(Gathering::isSeveral)
            : !roll.is(Form.IF) && isSeveral(roll);
    Expression dice =
        roll.is(Form.COUNT) && roll.parts().size() == 1 && roll.first().is(Form.WHERE)
            ? roll.first()
            : roll;
    while (!asPool && (dice.is(Form.HIGHEST) || dice.is(Form.LOWEST))) {
      dice = dice.last();
    }
    while (dice.is(Form.WHERE) || dice.is(Form.EACH)) {
      dice = dice.first();
    }
    // The sum of some of one kind of dice has a formula, and so has the count of those that pass.
    return readsPool && !dice.is(Form.TIMES);
  }

  /** Whether the members of a part matter, given whether those of the whole do. */
  static boolean keepsMembers(Expression roll, int place, boolean asPool) {
    return Roll.role(roll, place) == Form.Role.POOL
        || (asPool && (roll.is(Form.LET) || (roll.is(Form.IF) && place > 0)));
  }

  static Expression mapParts(Expression roll, BiFunction<Expression, Integer, Expression> change) {
    Iterator<Integer> places = IntStream.range(0, roll.parts().size()).iterator();
    return roll.map(part -> change.apply(part, places.next()));
  }

  /**
   * Takes in a name that is made anew, and gives its roll with the names of the sources in it.
   *
   * @param asPool whether its members matter
   */
  public Expression fresh(String name, Expression roll, boolean asPool) {
    if ((readsSource(roll) || (asPool && isSeveral(roll))) && isStream(roll)) {
      Expression stream = stream(roll);
      aliases.put(name, stream);
      return stream;
    }
    return set(name, roll, asPool);
  }

  /** The same for a name whose value is kept, and may be read in any way. */
  public Expression set(String name, Expression roll, boolean asPool) {
    Expression rest = next(roll, asPool);
    isSteady = isSteady.and(other -> !other.equals(name));
    return rest;
  }

  /** Takes in a roll that is made once, in the same step. */
  public Expression next(Expression roll, boolean asPool) {
    return readsSource(roll) ? first(roll, asPool) : roll;
  }

  /**
   * From here on the rolls are made at other times, at which only these names are still the same.
   */
  public void later(Set<String> steady) {
    isOnce = false;
    isSteady = isSteady.and(steady::contains);
  }

  /** Takes in a roll, even if it reads no source yet. */
  Expression first(Expression roll, boolean asPool) {
    if (roll instanceof LetRoll let) {
      String name = let.bound().orElseThrow();
      Expression value = fresh(name, let.first(), keepsMembers(let, 0, asPool));
      return new LetRoll(name, value, next(let.last(), asPool));
    }
    return reading(roll, asPool)
        .orElseGet(
            () -> {
              if (!isStream(roll)) {
                return mapParts(roll, (part, place) -> inside(roll, place, asPool));
              }
              Expression stream = stream(roll);
              readings.add(
                  new PoolReading(
                      asPool ? PoolReading.Kind.MEMBERS : PoolReading.Kind.SUM, stream));
              return stream;
            });
  }

  private Expression inside(Expression roll, int place, boolean asPool) {
    boolean wasOnce = isOnce;
    Predicate<String> wasSteady = isSteady;
    isOnce &= !RollTraits.repeats(roll);
    Roll.boundAt(roll, place)
        .ifPresent(bound -> isSteady = wasSteady.and(name -> !name.equals(bound)));
    Expression rest = next(roll.parts().get(place), keepsMembers(roll, place, asPool));
    isOnce = wasOnce;
    isSteady = wasSteady;
    return rest;
  }

  /** Takes in a form that reads pools, if it is one that a pass can follow. */
  private Optional<Expression> reading(Expression roll, boolean asPool) {
    if (!(roll instanceof Roll call)
        || !(call.isAny(Form.COUNTING)
            || SUMMARIES.containsKey(call.form())
            || (call.is(Form.EACH) && !asPool))) {
      return Optional.empty();
    }
    Expression inner = call.first();
    if (call.is(Form.COUNT)
        && call.parts().size() == 1
        && (inner.is(Form.ALIKE) || inner.is(Form.STRAIGHT))
        && takesStreams(inner)) {
      Expression summary = withStreams(inner);
      readings.add(
          new PoolReading(
              inner.is(Form.ALIKE)
                  ? PoolReading.Kind.SIZE_OF_ALIKE
                  : PoolReading.Kind.SIZE_OF_STRAIGHT,
              summary.first()));
      return Optional.of(call.map(part -> summary));
    }
    if (!takesStreams(call)) {
      return Optional.empty();
    }
    Expression rest = withStreams(call);
    boolean ofTwo = call.parts().size() == 2;
    PoolReading.Kind kind =
        switch (call.form()) {
          case COUNT -> ofTwo ? PoolReading.Kind.COUNT_AMONG : PoolReading.Kind.COUNT;
          case BEATS -> PoolReading.Kind.BEATS;
          case EACH -> PoolReading.Kind.SUM;
          default -> requireNonNull(SUMMARIES.get(call.form()));
        };
    readings.add(
        ofTwo
            ? new PoolReading(kind, rest.first(), rest.last())
            : new PoolReading(kind, rest.first()));
    return Optional.of(rest);
  }

  private boolean isGathered(String name) {
    return aliases.containsKey(name) || sources.containsKey(name);
  }

  private boolean readsSource(Expression roll) {
    return roll.names().stream().anyMatch(this::isGathered);
  }

  /** Whether each name that it reads, but for one that the whole gives it, is known beforehand. */
  private boolean readsOnlySteady(Expression roll, Optional<String> bound) {
    return roll.names().stream()
        .allMatch(
            name -> bound.equals(Optional.of(name)) || (!isGathered(name) && isSteady.test(name)));
  }

  private boolean isFixed(Expression roll, Optional<String> bound) {
    return !RollTraits.isRandom(roll) && readsOnlySteady(roll, bound);
  }

  /** Whether the count of a pool at each value follows from those of the sources. */
  private boolean isStream(Expression roll) {
    return (roll instanceof Expression.Name name && isGathered(name.name()))
        || isFixed(roll, Optional.empty())
        || isShaped(roll)
        || (isOnce && readsOnlySteady(roll, Optional.empty()));
  }

  private boolean isShaped(Expression roll) {
    return roll.isAny(SHAPING)
        && takesStreams(roll)
        && Entry.listOf(roll).stream()
            .noneMatch(entry -> entry.isRange() && !isFixed(entry.first(), Optional.empty()));
  }

  /** Whether each pool that a form takes is a stream, and each other part is fixed. */
  private boolean takesStreams(Expression form) {
    return IntStream.range(0, form.parts().size())
        .allMatch(
            place ->
                Roll.role(form, place) == Form.Role.POOL
                    ? isStream(form.parts().get(place))
                    : isFixed(form.parts().get(place), Roll.boundAt(form, place)));
  }

  private Expression withStreams(Expression form) {
    return mapParts(
        form, (part, place) -> Roll.role(form, place) == Form.Role.POOL ? stream(part) : part);
  }

  /** A stream, with a name in place of each source. */
  private Expression stream(Expression roll) {
    if (!RollTraits.isRandom(roll)) {
      return roll;
    }
    if (isShaped(roll)) {
      return withStreams(roll);
    }
    String name = newName.get();
    sources.put(name, roll);
    return new Expression.Name(name);
  }

  /** The passes that roll all sources. There are none unless one of them saves work. */
  public List<Pass> passes() {
    return new PassGroups(sources, aliases, newName).of(readings);
  }
}
