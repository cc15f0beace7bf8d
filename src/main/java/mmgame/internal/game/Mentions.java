package mmgame.internal.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.named.Locals;
import mmgame.internal.number.Expression;
import org.jspecify.annotations.Nullable;

/** Writes out the defined rolls that one statement mentions. */
final class Mentions {
  private static final int MAX_LENGTH = 1_000_000;

  private final DefinedRolls source;
  private final Locals locals;
  private @Nullable Map<String, DefinedRoll> fetched;

  /** How many characters have been written out. */
  private long length;

  Mentions(DefinedRolls source, Locals locals) {
    this.source = source;
    this.locals = locals;
  }

  private Map<String, DefinedRoll> all() {
    fetched = fetched == null ? source.byName() : fetched;
    return fetched;
  }

  Optional<DefinedRoll> find(String name) {
    return Optional.ofNullable(all().get(name));
  }

  List<String> names() {
    return List.copyOf(all().keySet());
  }

  /** Whether any roll was written out. */
  boolean isUsed() {
    return length > 0;
  }

  /** Each argument is rolled once, and keeps its pool. */
  Expression writtenOut(DefinedRoll roll, List<Expression> arguments) {
    length += roll.text().length();
    if (length > MAX_LENGTH) {
      throw new BadInputException(
          "With its defined rolls written out, this is past the limit of 1,000,000 characters.");
    }
    List<Map.Entry<String, Expression>> named = new ArrayList<>();
    arguments.forEach(value -> named.add(Map.entry(DefinedRoll.argument(named.size()), value)));
    return locals.with(named, locals.renumbered(roll.body()), false);
  }

  /** The roll with those of these names written out that are defined rolls. */
  Expression writtenOut(Expression roll, Set<String> names) {
    if (roll instanceof Expression.Name name && names.contains(name.name())) {
      return find(name.name())
          .map(found -> writtenOut(found.taking(name.name(), 0), List.of()))
          .orElse(roll);
    }
    return roll.map(part -> writtenOut(part, names));
  }
}
