package mmgame.internal.game.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mmgame.internal.game.roll.CoinRoll;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** One coin or die of a hand that is a plain sum of them, with whole bites that are not below 0. */
public sealed interface Toss {
  /** Eats {@code bite} on heads. */
  record Coin(long bite, Chance chance) implements Toss {}

  /** Eats 1 to {@code sides}, all equally likely. */
  record Die(long sides) implements Toss {}

  /** Eats one of {@code bites}, all equally likely. */
  record Faces(List<Long> bites) implements Toss {}

  /** The tosses of a roll, if it is such a sum. Only a coin's chance may use left and eaten. */
  static Optional<List<Toss>> listOf(Expression roll) {
    if (!roll.is(Operator.PLUS)) {
      return of(roll).map(List::of);
    }
    return listOf(roll.first())
        .flatMap(
            first ->
                listOf(roll.last())
                    .map(last -> Stream.concat(first.stream(), last.stream()).toList()));
  }

  private static Optional<Toss> of(Expression roll) {
    if (roll instanceof CoinRoll coin) {
      boolean plain =
          Roll.within(coin.chance()).isEmpty()
              && coin.chance().names().stream()
                  .allMatch(name -> !name.contains(".") && !name.equals(Variable.ROUND));
      return coin.first()
          .wholeIn(1, Numbers.LARGEST)
          .filter(bite -> plain)
          .map(bite -> new Coin(bite, Chance.of(coin.chance())));
    }
    if (roll.is(Form.DIE)) {
      return roll.first().wholeIn(1, Numbers.LARGEST).map(Die::new);
    }
    List<Long> bites =
        Entry.listOf(roll).stream()
            .filter(entry -> !entry.isRange() && entry.amount().equals(Expression.Constant.ONE))
            .flatMap(entry -> entry.first().wholeIn(0, Numbers.LARGEST).stream())
            .toList();
    return roll.is(Form.FACES) && bites.size() == Entry.listOf(roll).size()
        ? Optional.of(new Faces(bites))
        : Optional.empty();
  }
}
