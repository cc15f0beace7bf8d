package mmgame.internal.game;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.number.Expression;

/**
 * Refuses rules that do not go together, and names that are out of place.
 *
 * @param bareDice the dice that were written without a count, such as d6
 * @param errorAt makes an error that points at a roll
 */
record SyntaxCheck(
    Syntax game, Set<String> bareDice, BiFunction<Expression, String, BadInputException> errorAt) {
  Syntax checked() {
    if (game.written().stream().anyMatch(seat -> seat.hits() != game.hits())) {
      throw new BadInputException(
          "Either both players have 'hits' or neither has, as in: 12 hits d8 vs 9 hits 2d6.");
    }
    if (game.hits() && game.firstWins()) {
      throw new BadInputException(
          "'first wins' cannot go with 'hits': there the player who is left wins.");
    }
    game.counts().forEach(count -> checkNames(count, Set.of(), -1));
    Set<String> shared = remembered(game.shared());
    for (Named named : game.shared()) {
      if (named.roll().names().stream().anyMatch(SyntaxCheck::needsAPlayer)) {
        throw new BadInputException(
            "A shared roll belongs to no player, so it names a stock by its seat, as in a.left.");
      }
    }
    define(game.shared(), Set.of(), shared, -1);
    List<SeatRule> seats = game.seats();
    for (int seat = 0; seat < seats.size(); seat++) {
      checkSeat(seats.get(seat), seat, shared);
    }
    if (!isAlone()) {
      game.until().ifPresent(until -> checkAfterStep(Words.UNTIL, until, shared));
      game.scoring().rolls().forEach(roll -> checkAfterStep(game.scoreWord(), roll, shared));
    }
    checkDiceInPools();
    return game;
  }

  private static boolean needsAPlayer(String name) {
    return name.equals(Variable.LEFT) || name.equals(Variable.EATEN) || name.startsWith("other.");
  }

  private boolean isAlone() {
    return game.written().size() == 1
        && game.written().get(0).count().equals(Expression.Constant.ONE);
  }

  private static Set<String> remembered(List<Named> names) {
    return names.stream()
        .filter(Named::isRemembered)
        .map(Named::name)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private void checkSeat(SeatRule seat, int place, Set<String> shared) {
    boolean oneAtATime = game.inTurns() || isAlone();
    Set<String> tables = remembered(game.shared());
    for (Named named : seat.names()) {
      boolean sets = tables.contains(named.name());
      if (sets && named.isRemembered()) {
        throw errorAt.apply(
            named.from().orElseThrow(),
            named.name()
                + " is shared, and gets its first value after 'sharing'. To set it here, leave this"
                + " 'from' out.");
      }
      if (sets && !oneAtATime) {
        throw errorAt.apply(
            named.roll(),
            "Players who move at once cannot set the shared "
                + named.name()
                + ". Add 'in turns', or work it out after 'sharing'.");
      }
      if (shared.contains(named.name()) && !sets) {
        throw new BadInputException("Two rolls are named " + named.name() + ".");
      }
    }
    Set<String> known = new HashSet<>(shared);
    known.addAll(remembered(seat.names()));
    define(seat.names(), tables, known, place);
    checkNames(seat.roll(), known, place);
    if (seat.again().isPresent()) {
      if (!oneAtATime) {
        throw errorAt.apply(
            seat.again().get(), "'again if' needs one player to move at a time. Add 'in turns'.");
      }
      checkNames(seat.again().get(), known, place);
    }
    if (isAlone()) {
      game.afterSteps().forEach(roll -> checkNames(roll, known, place));
    }
  }

  /**
   * Adds the names to those that are {@code known}, in order. A first value sees only {@code
   * started}.
   */
  private void define(List<Named> names, Set<String> started, Set<String> known, int seat) {
    Set<String> earlier = new HashSet<>(started);
    Set<String> defined = new HashSet<>();
    for (Named named : names) {
      // In the condition of a choice, the name stands for the option.
      List<Expression> before =
          named.isChoice()
              ? Entry.listOf(named.roll()).stream()
                  .flatMap(entry -> entry.parts().stream())
                  .toList()
              : List.of(named.roll());
      if (before.stream().anyMatch(part -> part.names().contains(named.name()))
          && !known.contains(named.name())) {
        throw errorAt.apply(
            named.roll(),
            named.name()
                + " is used in its own roll. To remember it, give it a first value, as in "
                + named
                + " from 0.");
      }
      known.add(named.name());
      checkNames(named.roll(), known, seat);
      if (named.isRemembered()) {
        checkFirst(named.from().orElseThrow(), earlier, seat);
        earlier.add(named.name());
      }
      if (!defined.add(named.name())) {
        throw new BadInputException("Two rolls are named " + named.name() + ".");
      }
    }
  }

  private void checkFirst(Expression first, Set<String> earlier, int seat) {
    for (String name : first.names()) {
      if (!earlier.contains(name) && !game.isParameter(name)) {
        throw errorAt.apply(
            first,
            "A first value is rolled before the game, so it cannot use "
                + name
                + ". It can use dice, parameters, and shared or earlier names that have a 'from'.");
      }
    }
    checkNames(first, earlier, seat);
  }

  private void checkAfterStep(String rule, Expression roll, Set<String> shared) {
    for (String name : roll.names()) {
      boolean ofSeat =
          !name.contains(".")
              && !shared.contains(name)
              && !game.isParameter(name)
              && !name.equals(Variable.ROUND);
      if (needsAPlayer(name) || ofSeat) {
        String bare = Named.bare(name);
        boolean kept = Variable.named(name).isPresent() || remembered(game.named()).contains(bare);
        throw errorAt.apply(
            roll,
            "With several players, '"
                + rule
                + "' belongs to none of them, so it cannot use "
                + name
                + ". "
                + (kept ? "Name a seat" : "Remember it with 'from 0' and name its seat")
                + ", as in a."
                + bare
                + ".");
      }
    }
    checkNames(roll, shared, -1);
  }

  /** {@code seat} is the roller's, or -1. */
  private void checkNames(Expression roll, Set<String> known, int seat) {
    for (String name : roll.names()) {
      int whose = Variable.seatOf(name);
      if (whose >= game.seats().size()) {
        throw new BadInputException(
            name
                + " needs a seat "
                + name.substring(0, 1).toUpperCase(Locale.ROOT)
                + ", and this game has none.");
      }
      if (Variable.named(name).isPresent()) {
        continue;
      }
      if (whose != Variable.OWN) {
        int owner = whose == Variable.OTHER ? Math.floorMod(seat + 1, game.seats().size()) : whose;
        checkRemembers(owner, Named.bare(name), roll);
      } else if (!known.contains(name) && !game.isParameter(name)) {
        throw new BadInputException(
            name
                + " is used where it is not named. A name after 'with' belongs to its seat, and"
                + " comes before the names that use it; 'sharing' names a roll for all.");
      }
      if (bareDice.contains(name)) {
        throw new BadInputException(
            name
                + " is a die in one place and a parameter in another. Inside coin, die and faces,"
                + " write the die as 1"
                + name
                + ".");
      }
    }
  }

  private void checkRemembers(int seat, String name, Expression roll) {
    if (!remembered(game.seats().get(seat).names()).contains(name)) {
      boolean shared = game.shared().stream().anyMatch(named -> named.name().equals(name));
      throw errorAt.apply(
          roll,
          "Seat "
              + Game.letter(seat).toUpperCase(Locale.ROOT)
              + " remembers no "
              + name
              + ". "
              + (shared
                  ? "It is shared, so write just " + name + "."
                  : "A seat has left, eaten, and its names that have a first value, as in: with "
                      + name
                      + " = d6 from 0."));
    }
  }

  /** Where a pool is put together or matched, 2d6 could be two faces or one total. */
  private void checkDiceInPools() {
    List<Expression> slots = new ArrayList<>();
    game.rolls().forEach(roll -> addMemberSlots(roll, slots));
    game.counts().forEach(count -> addMemberSlots(count, slots));
    Set<String> behind = Named.behind(game.named(), slots);
    game.named().stream()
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
