package mmgame.internal.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.Named;
import mmgame.internal.number.Expression;

/**
 * Where a pool is put together, matched or rolled again, 2d6 could be two faces or one total. This
 * refuses it there.
 */
record MemberCheck(
    Syntax game,
    Predicate<String> mayBeDefined,
    BiFunction<Expression, String, BadInputException> errorAt) {
  void check() {
    List<Expression> slots = new ArrayList<>();
    game.rolls().forEach(roll -> addMemberSlots(roll, slots));
    game.counts().forEach(count -> addMemberSlots(count, slots));
    List<Named> names = Stream.concat(game.named().stream(), game.locals().stream()).toList();
    Stream.concat(game.rolls().stream(), game.counts().stream())
        .flatMap(roll -> Roll.within(roll).stream())
        .filter(roll -> roll.is(Form.REROLL))
        .forEach(reroll -> checkReroll(reroll, names));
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

  private void checkReroll(Roll reroll, List<Named> names) {
    Expression roll = reroll.first();
    if (!RollTraits.isRandom(roll) && roll.names().stream().noneMatch(mayBeDefined)) {
      throw errorAt.apply(
          reroll,
          "reroll needs the dice themselves, as in reroll(d6, it = 1): a name is rolled once, and"
              + " stays. For each member of a named pool r, write each(r, if(it = 1, d6, it)).");
    }
    Set<String> behind = Named.behind(names, List.of(roll));
    if (Stream.concat(
            Stream.of(roll),
            names.stream()
                .filter(named -> behind.contains(named.name()))
                .flatMap(named -> named.rolls().stream()))
        .anyMatch(MemberCheck::mayBeSeveral)) {
      throw errorAt.apply(
          reroll,
          "reroll tests one number, and this can be a pool of several. Write times(4, reroll(d6, it"
              + " = 1)) for each die, or reroll(sum(2d6), it = 7) for the total.");
    }
  }

  /** Whether it can have several members. A name that it may simply be is looked at apart. */
  private static boolean mayBeSeveral(Expression roll) {
    return RollTraits.branches(roll).stream().anyMatch(MemberCheck::isSeveral);
  }

  private static boolean isSeveral(Expression roll) {
    if (roll.isAny(Form.OF_DICE) || roll.is(Form.DRAW)) {
      return roll.first().wholeIn(0, 1).isEmpty();
    }
    return roll.isAny(Form.OF_POOLS) || roll.is(Form.SOME_OF);
  }
}
