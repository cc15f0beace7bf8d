package mmgame.internal.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.Named;
import mmgame.internal.number.Expression;

/**
 * Where a pool is put together or matched, 2d6 could be two faces or one total. This refuses it
 * there.
 */
record MemberCheck(Syntax game, BiFunction<Expression, String, BadInputException> errorAt) {
  void check() {
    List<Expression> slots = new ArrayList<>();
    game.rolls().forEach(roll -> addMemberSlots(roll, slots));
    game.counts().forEach(count -> addMemberSlots(count, slots));
    List<Named> names = Stream.concat(game.named().stream(), game.locals().stream()).toList();
    Set<String> behind = Named.behind(names, slots);
    names.stream()
        .filter(named -> behind.contains(named.name()))
        .forEach(named -> slots.addAll(named.rolls()));
    for (Expression slot : slots) {
      for (Expression dice : RollTraits.branches(slot)) {
        if (RollTraits.isPlainDice(dice)) {
          throw errorAt.apply(
              dice,
              dice
                  + " could mean its faces or its total here. Write times("
                  + dice.first()
                  + ", d"
                  + dice.last().first()
                  + ") for the faces, or sum("
                  + dice
                  + ") for the total.");
        }
      }
    }
  }

  private static void addMemberSlots(Expression roll, List<Expression> slots) {
    if (roll.is(Form.POOL)) {
      for (Entry entry : Entry.listOf(roll)) {
        if (!entry.isRange()) {
          slots.add(entry.first());
        }
        entry.parts().forEach(part -> addMemberSlots(part, slots));
      }
      return;
    }
    for (int i = 0; i < roll.parts().size(); i++) {
      if (i == 1 && (roll.is(Form.WITHOUT) || roll.is(Form.COUNT))) {
        slots.add(roll.last());
      }
      addMemberSlots(roll.parts().get(i), slots);
    }
  }
}
