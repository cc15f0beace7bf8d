package mmgame.internal.game;

import static mmgame.internal.game.ShortRolls.isShort;
import static mmgame.internal.game.ShortRolls.replaced;
import static mmgame.internal.game.ShortRolls.sides;
import static mmgame.internal.game.ShortRolls.single;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** The warning for a name that is rolled once where it seems to be repeated. */
final class RepeatedName {
  private static final int MAX_FACES = 20;

  /** The names that are left to chance and not remembered, the last first. */
  private final List<Named> rolledOnce = new ArrayList<>();

  private final Set<String> names = new HashSet<>();

  RepeatedName(ShortRolls game) {
    for (Named named : game.names()) {
      if (!named.isRemembered()
          && !named.isChoice()
          && (RollTraits.isRandom(named.roll())
              || !Collections.disjoint(names, named.roll().names()))) {
        rolledOnce.add(0, named);
        names.add(named.name());
      }
    }
  }

  /** As in {@code times(20, h > 3) with h = d6}. */
  Optional<String> in(Roll call) {
    boolean several = call.is(Form.TIMES) && RollTraits.mayBeSeveral(call);
    if (!several && !call.is(Form.HOLD) && !call.is(Form.EXPLODE)) {
      return Optional.empty();
    }
    Expression repeated = call.is(Form.EXPLODE) ? call.first() : call.last();
    return asDice(repeated)
        .findFirst()
        .map(
            name ->
                "%s is rolled once, so all rolls of %s(...) share it. To roll it anew each time, %s."
                    .formatted(
                        name,
                        call.form().word(),
                        rolledApart(repeated)
                            .map(roll -> "write " + replaced(call, repeated, roll.toString()))
                            .orElse(
                                "put its dice inside, as in times(2, if(d6 = 1, d6,"
                                    + " faces(2..6)))")));
  }

  /**
   * The names that are all the chance in the roll, in a branch of it or in a test in it. Beside
   * other dice a name is more likely a bonus or a target, as in {@code d20 + bonus}.
   */
  private Stream<String> asDice(Expression roll) {
    if (!RollTraits.isRandom(roll)) {
      return roll.names().stream().filter(names::contains);
    }
    return roll.parts().stream()
        .filter(part -> roll.is(Form.IF) || ShortRolls.isTest(part) || RollTraits.isRandom(part))
        .flatMap(this::asDice);
  }

  /** The roll with dice of its own in place of the names that are rolled once. */
  private Optional<Expression> rolledApart(Expression roll) {
    Expression apart = roll;
    try {
      for (Named named : rolledOnce) {
        if (mentions(apart, named.name()) <= 1 || !RollTraits.isRandom(named.roll())) {
          apart = with(apart, named.name(), named.roll());
        } else {
          Optional<Expression> faces = byFaces(apart, named);
          if (faces.isEmpty()) {
            return faces;
          }
          apart = faces.get();
        }
        if (!isShort(apart)) {
          return Optional.empty();
        }
      }
    } catch (BadInputException e) {
      return Optional.empty();
    }
    return Optional.of(apart);
  }

  /** A roll that reads one die several times, as a list of what it is for each face. */
  private static Optional<Expression> byFaces(Expression roll, Named die) {
    long sides = single(die.roll()).is(Form.DIE) ? sides(die.roll()) : 0;
    if (sides == 0 || sides > MAX_FACES) {
      return Optional.empty();
    }
    Map<Expression, Long> weights =
        IntStream.rangeClosed(1, (int) sides)
            .mapToObj(face -> with(roll, die.name(), Numbers.of(face)))
            .collect(
                Collectors.groupingBy(face -> face, LinkedHashMap::new, Collectors.counting()));
    List<Entry> entries = new ArrayList<>();
    weights.forEach((face, n) -> entries.add(new Entry(face, Numbers.of(n))));
    // The entries of faces are solved together, so only a few may be random.
    return weights.keySet().stream().filter(RollTraits::isRandom).count() > 4
        ? Optional.empty()
        : Optional.of(Form.FACES.roll(List.of(), entries));
  }

  private static int mentions(Expression roll, String name) {
    return roll.equals(new Expression.Name(name))
        ? 1
        : roll.parts().stream().mapToInt(part -> mentions(part, name)).sum();
  }

  /** The roll with a value in place of a name, and without the branches that this rules out. */
  private static Expression with(Expression roll, String name, Expression value) {
    if (roll.parts().isEmpty()) {
      return roll.equals(new Expression.Name(name)) ? value : roll;
    }
    Expression known = roll.map(part -> with(part, name, value));
    Optional<Rational> test = known.is(Form.IF) ? known.first().rational() : Optional.empty();
    return test.isPresent() ? known.parts().get(test.get().signum() != 0 ? 1 : 2) : known.folded();
  }
}
