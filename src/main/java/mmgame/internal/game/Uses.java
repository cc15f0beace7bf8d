package mmgame.internal.game;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mmgame.internal.game.roll.BagRoll;
import mmgame.internal.game.roll.ChoiceRoll;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Forms;
import mmgame.internal.game.rules.Named;
import mmgame.internal.number.Expression;

/**
 * Where the value of each name of a game ends up. A value is followed through named rolls, so in
 * {@code coin(1, q) with q = 1 - p} the parameter p goes into a chance.
 */
final class Uses {
  private enum Use {
    /** A start, a bite or a count, which must come out whole. */
    COUNT,
    CHANCE,
    SCORE,
    /** A comparison or a rounding. */
    TEST,
    /** The roll of a name, before it is known where the name is read. */
    NONE
  }

  private record Part(Expression roll, Use use) {}

  private final Map<String, Set<Use>> uses = new HashMap<>();
  private final Map<String, List<Named>> named;
  private final Deque<Part> open = new ArrayDeque<>();

  Uses(Syntax game) {
    named = game.named().stream().collect(Collectors.groupingBy(Named::name));
    game.counts().forEach(count -> open.add(new Part(count, Use.COUNT)));
    for (SeatRule seat : game.written()) {
      open.add(new Part(seat.roll(), Use.COUNT));
      seat.again().ifPresent(test -> open.add(new Part(test, Use.TEST)));
    }
    game.until().ifPresent(test -> open.add(new Part(test, Use.TEST)));
    game.score().ifPresent(score -> open.add(new Part(score.roll(), Use.SCORE)));
    game.named().forEach(each -> follow(each, Use.NONE));
    while (!open.isEmpty()) {
      follow(open.remove());
    }
  }

  private void follow(Part part) {
    if (part.roll instanceof Expression.Name name && part.use != Use.NONE) {
      String bare = Named.bare(name.name());
      if (uses.computeIfAbsent(bare, unused -> EnumSet.noneOf(Use.class)).add(part.use)) {
        named.getOrDefault(bare, List.of()).forEach(each -> follow(each, part.use));
      }
    }
    for (int i = 0; i < part.roll.parts().size(); i++) {
      Use use = part.roll instanceof Expression.Call call ? useOf(call, i, part.use) : part.use;
      open.add(new Part(part.roll.parts().get(i), use));
    }
  }

  private void follow(Named name, Use use) {
    name.rolls().forEach(roll -> open.add(new Part(roll, use)));
  }

  /** The use of an argument, in a call whose own value has the use {@code outer}. */
  private static Use useOf(Expression.Call call, int argument, Use outer) {
    Form form = (Form) call.callee();
    return switch (form.role(argument)) {
      case COUNT -> Use.COUNT;
      case CHANCE -> Use.CHANCE;
      case TEST -> Use.TEST;
      case VALUE, POOL -> {
        if (form == Forms.BEATS || form == BagRoll.COUNT) {
          yield Use.TEST;
        }
        boolean beginsRange =
            (form == Forms.FACES || form == BagRoll.POOL || form == ChoiceRoll.LISTED)
                && !call.arguments().get(argument + 1).equals(Forms.SINGLE);
        yield beginsRange ? Use.COUNT : outer;
      }
    };
  }

  /**
   * The kind of a parameter. It is {@code confined} if it stands only inside chances, or only bears
   * on the score.
   */
  Parameter.Kind kindOf(String parameter, boolean confined) {
    Set<Use> all = uses.getOrDefault(parameter, Set.of());
    if (all.contains(Use.COUNT)) {
      return Parameter.Kind.COUNT;
    }
    if (confined || all.equals(Set.of(Use.CHANCE))) {
      return Parameter.Kind.REAL;
    }
    return all.contains(Use.CHANCE) || all.contains(Use.SCORE)
        ? Parameter.Kind.EITHER
        : Parameter.Kind.COUNT;
  }
}
