package mmgame.internal.game;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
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
    named =
        Stream.concat(game.named().stream(), game.locals().stream())
            .collect(Collectors.groupingBy(Named::name));
    game.counts().forEach(count -> open.add(new Part(count, Use.COUNT)));
    for (SeatRule seat : game.written()) {
      open.add(new Part(seat.roll(), Use.COUNT));
      seat.afterMove().forEach(test -> open.add(new Part(test, Use.TEST)));
    }
    game.until().ifPresent(test -> open.add(new Part(test, Use.TEST)));
    game.scoring().rolls().forEach(roll -> open.add(new Part(roll, Use.SCORE)));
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
      open.add(new Part(part.roll.parts().get(i), useOf(part, i)));
    }
    // The start of a range must be whole, whatever else it is for.
    Entry.listOf(part.roll).stream()
        .filter(Entry::isRange)
        .forEach(range -> open.add(new Part(range.first(), Use.COUNT)));
  }

  private void follow(Named name, Use use) {
    name.rolls().forEach(roll -> open.add(new Part(roll, use)));
  }

  /** The use of what stands at a place in the whole. */
  private static Use useOf(Part whole, int place) {
    return switch (whole.roll.is(Form.LET) && place == 0
        ? Form.Role.NAME
        : Roll.role(whole.roll, place)) {
      case NAME -> Use.NONE;
      case COUNT -> Use.COUNT;
      case CHANCE -> Use.CHANCE;
      case TEST -> Use.TEST;
      case VALUE, POOL -> whole.roll.isAny(Form.COUNTING) ? Use.TEST : whole.use;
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
