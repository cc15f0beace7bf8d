package mmgame.internal.game;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.Named;
import mmgame.internal.number.Expression;

/** The warning for a name that is rolled once where it seems to be repeated. */
final class RepeatedName {
  /** The names that are left to chance and not remembered, in their order. */
  private final Map<String, Named> rolledOnce = new LinkedHashMap<>();

  RepeatedName(ShortRolls game) {
    for (Named named : game.names()) {
      if (!named.isRemembered()
          && !named.isChoice()
          && (RollTraits.isRandom(named.roll())
              || !Collections.disjoint(rolledOnce.keySet(), named.roll().names()))) {
        rolledOnce.put(named.name(), named);
      }
    }
  }

  /** As in {@code times(20, h > 3) with h = d6}. */
  Optional<String> in(Roll call) {
    boolean several = call.is(Form.TIMES) && RollTraits.mayBeSeveral(call);
    if (!several && !call.isAny(List.of(Form.HOLD, Form.EXPLODE, Form.EACH))) {
      return Optional.empty();
    }
    Expression repeated = call.is(Form.EXPLODE) ? call.first() : call.last();
    Set<String> free = repeated.names();
    Optional<String> local =
        free.stream()
            .filter(name -> name.startsWith(Expression.Name.MARK) && rolledOnce.containsKey(name))
            .findFirst();
    if (local.isPresent()) {
      return Optional.of(
          "As an argument or a local name, %s is rolled once, so all rolls of %s(...) share it. To roll it anew each time, put it inside."
              .formatted(requireNonNull(rolledOnce.get(local.get())).roll(), call.form().word()));
    }
    return asDice(repeated)
        .filter(free::contains)
        .findFirst()
        .map(
            name ->
                "%s is rolled once, so all rolls of %s(...) share it. To roll it anew each time, write %s."
                    .formatted(
                        name,
                        call.form().word(),
                        ShortRolls.replaced(call, repeated, withItsNames(repeated))));
  }

  /**
   * The names that are all the chance in the roll, in a branch of it or in a test in it. Beside
   * other dice a name is more likely a bonus or a target, as in {@code d20 + bonus}.
   */
  private Stream<String> asDice(Expression roll) {
    if (!RollTraits.isRandom(roll)) {
      return roll.names().stream().filter(rolledOnce::containsKey);
    }
    return roll.parts().stream()
        .filter(part -> roll.is(Form.IF) || ShortRolls.isTest(part) || RollTraits.isRandom(part))
        .flatMap(this::asDice);
  }

  /** The roll with the names that it reads as local ones. */
  private String withItsNames(Expression roll) {
    Set<String> read = roll.names();
    List<Named> names = new ArrayList<>(rolledOnce.values());
    for (int i = names.size() - 1; i >= 0; i--) {
      if (read.contains(names.get(i).name())) {
        names.get(i).roll().addNames(read);
      }
    }
    names.removeIf(named -> !read.contains(named.name()));
    return "(" + roll + Named.text(Words.WITH, names) + ")";
  }
}
