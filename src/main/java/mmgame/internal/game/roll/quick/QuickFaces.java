package mmgame.internal.game.roll.quick;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** Compiles a die with listed faces, if they are whole and its weights and ranges are fractions. */
final class QuickFaces {
  private static final Rational UNIFORM_STEPS = Rational.of(1L << 53);

  private QuickFaces() {}

  private static boolean isFixed(Entry entry) {
    return entry.amount().rational().filter(weight -> weight.signum() > 0).isPresent()
        && (entry.isRange()
            ? Stream.of(entry.first(), entry.last().orElseThrow())
                .allMatch(end -> end.wholeIn(-Numbers.LARGEST, Numbers.LARGEST).isPresent())
            : QuickRolls.isWhole(entry.first()));
  }

  private static long facesOf(Entry entry) {
    return entry
        .last()
        .map(
            last -> Unfit.unless(1, Bag.whole(last) - Bag.whole(entry.first()) + 1, Long.MAX_VALUE))
        .orElse(1L);
  }

  static Optional<LongSupplier> of(Roll roll, QuickRolls rolls) {
    List<Entry> entries = Entry.listOf(roll);
    if (!entries.stream().allMatch(QuickFaces::isFixed)) {
      return Optional.empty();
    }
    List<Rational> upTo = new ArrayList<>();
    Rational total = Rational.ZERO;
    for (Entry entry : entries) {
      total =
          total.plus(entry.amount().rational().orElseThrow().times(Rational.of(facesOf(entry))));
      upTo.add(total);
    }
    if (total.bitLength() > 60) {
      return Optional.empty();
    }
    // Equal faces are counted off. Else a uniform number is held against each entry's share.
    boolean counted =
        entries.stream().allMatch(entry -> entry.amount().equals(Expression.Constant.ONE));
    Rational scale = counted ? Rational.ONE : UNIFORM_STEPS.over(total);
    long[] ends =
        upTo.stream().mapToLong(end -> -end.times(scale).negate().floor().longValue()).toArray();
    long[] faces = entries.stream().mapToLong(QuickFaces::facesOf).toArray();
    LongSupplier[] firsts =
        entries.stream().map(entry -> rolls.number(entry.first())).toArray(LongSupplier[]::new);
    Roller.Source dice = rolls.dice();
    return Optional.of(
        () -> {
          long drawn =
              counted ? dice.below(ends[ends.length - 1]) : (long) (dice.uniform() * 0x1p53);
          int at = 0;
          while (drawn >= ends[at]) {
            at++;
          }
          long further =
              counted
                  ? drawn - (ends[at] - faces[at])
                  : entries.get(at).isRange() ? dice.below(faces[at]) : 0;
          long face = firsts[at].getAsLong() + further;
          dice.counts();
          return face;
        });
  }
}
