package mmgame.internal.game;

import static mmgame.internal.game.ShortRolls.isTest;
import static mmgame.internal.game.ShortRolls.replaced;
import static mmgame.internal.game.ShortRolls.sides;
import static mmgame.internal.game.ShortRolls.single;
import static mmgame.internal.game.ShortRolls.whole;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.number.Expression;

/**
 * Pools that are legal as written, but that other dice rollers read differently. Each warning gives
 * the roll for the other reading.
 */
record PoolWarnings(ShortRolls game) {
  /** The forms whose first pool is seldom meant to be one number. */
  private static final List<Form> ON_MEMBERS =
      List.of(
          Form.COUNT,
          Form.ALIKE,
          Form.GROUPS,
          Form.UNIQUE,
          Form.STRAIGHT,
          Form.EACH,
          Form.WHERE,
          Form.WITHOUT,
          Form.DRAW,
          Form.ONE_OF,
          Form.SOME_OF);

  /** The first warning of each kind. */
  Stream<String> all() {
    return Stream.of(
            game.first(call -> countedTest(call).or(() -> comparedSum(call))),
            game.first(this::summedMembers),
            game.first(this::explodingMembers),
            game.first(PoolWarnings::copiedDie))
        .flatMap(Optional::stream);
  }

  /** As in {@code count(6d6 >= 5)}. */
  private Optional<String> countedTest(Roll call) {
    if (call.form() != Form.COUNT && call.form() != Form.SUM) {
      return Optional.empty();
    }
    return call.parts().stream()
        .map(game::written)
        .filter(test -> isTest(test) && holdsPool(test))
        .findFirst()
        .map(
            test ->
                "In %s, the test is of the sum of the dice, and is one number. To count the dice that pass, %s."
                    .formatted(
                        call,
                        passing((Roll) test)
                            .map(roll -> "write " + roll)
                            .orElse("filter them, as in count(6d6 where it >= 5)")));
  }

  /** As in {@code 5d10 > 7}, where one die can pass by itself and their sum hardly fails. */
  private Optional<String> comparedSum(Roll test) {
    if (test.form() != Form.ABOVE && test.form() != Form.AT_LEAST) {
      return Optional.empty();
    }
    Expression pool = game.written(test.first());
    long bar = whole(test.parts().get(1));
    Expression die = pool.is(Form.TIMES) ? single(pool.last()) : pool;
    long sides = sides(die.is(Form.EXPLODE) ? die.first() : die);
    return pool.is(Form.TIMES) && whole(pool.first()) > 2 && bar > 0 && bar <= sides
        ? passing(test)
            .map(
                count ->
                    "%s tests the sum of the dice. To count the dice that pass, write %s."
                        .formatted(test, count))
        : Optional.empty();
  }

  /** The roll that counts the members of a pool that pass a test of it. */
  private Optional<String> passing(Roll test) {
    Expression bar = test.last();
    return Form.COMPARISONS.contains(test.form())
            && isPool(test.first())
            && !RollTraits.isRandom(bar)
        ? Optional.of("count(%s where it %s %s)".formatted(test.first(), test.form().word(), bar))
        : Optional.empty();
  }

  /** As in {@code count(2d6 + d8, 6)}. */
  private Optional<String> summedMembers(Roll call) {
    return pools(call)
        .limit(ON_MEMBERS.contains(call.form()) ? 1 : 0)
        .map(game::written)
        .filter(pool -> pool instanceof Expression.Operation && holdsPool(pool))
        .findFirst()
        .map(
            pool ->
                "%s sees %s as one number, and not as dice. To add to each die, write times(2, 1d6 + 1); to join dice, pool(times(2, 1d6), 1d8)."
                    .formatted(call.form().word(), pool));
  }

  /**
   * As in {@code 4d6!kh3}. If each explosion adds a die, the pool has one die below the highest
   * face for each that was rolled at first, and one highest face for each explosion.
   */
  private Optional<String> explodingMembers(Roll call) {
    for (Expression slot : pools(call).toList()) {
      Expression pool = game.written(slot);
      if (call.form() == Form.POOL || !pool.is(Form.TIMES) || RollTraits.isRandom(pool.first())) {
        continue;
      }
      Expression die = single(pool.parts().get(1));
      long sides = die.is(Form.EXPLODE) && die.parts().size() == 1 ? sides(die.first()) : 0;
      if (sides < 2) {
        continue;
      }
      // Where K dice are kept, more than K explosions of one die change nothing.
      boolean keeps = (call.is(Form.HIGHEST) || call.is(Form.LOWEST)) && slot.equals(pool);
      long kept = keeps ? whole(call.first()) : 0;
      String added =
          "pool(times(%1$s, 1d%2$s), %3$s: times(%1$s, floor(explode(1d%3$s, %4$s)/%3$s)))"
              .formatted(pool.first(), sides - 1, sides, kept > 0 ? kept - 1 : 9);
      return Optional.of(
          "An exploding die is one member of its pool, worth all its rolls, as with Roll20's !!. For each explosion to add a die%s, write %s."
              .formatted(
                  kept > 0 ? "" : ", up to ten for each",
                  slot.equals(pool) ? replaced(call, slot, added) : slot + " = " + added));
    }
    return Optional.empty();
  }

  /** As in {@code pool(d6: 3)}. */
  private static Optional<String> copiedDie(Roll call) {
    return Entry.listOf(call).stream()
        .filter(entry -> call.is(Form.POOL) && single(entry.first()).is(Form.DIE))
        .filter(entry -> !entry.isRange() && !entry.amount().equals(Expression.Constant.ONE))
        .findFirst()
        .map(
            entry ->
                "In %s, %s is rolled once and then copied. To roll each apart, write times(%s, %2$s)."
                    .formatted(call, entry.first(), entry.amount()));
  }

  private static Stream<Expression> pools(Roll call) {
    return IntStream.range(0, call.parts().size())
        .filter(i -> Roll.role(call, i) == Form.Role.POOL)
        .mapToObj(call.parts()::get);
  }

  private boolean isPool(Expression roll) {
    Expression pool = game.written(roll);
    return RollTraits.mayBeSeveral(pool) || pool.is(Form.DRAW) || pool.isAny(Form.OF_POOLS);
  }

  /** Whether arithmetic or a test takes the sum of a pool. */
  private boolean holdsPool(Expression roll) {
    return roll.parts().stream()
        .anyMatch(
            part ->
                isPool(part)
                    || ((isTest(part) || part instanceof Expression.Operation) && holdsPool(part)));
  }
}
