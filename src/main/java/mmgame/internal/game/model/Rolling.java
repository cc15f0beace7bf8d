package mmgame.internal.game.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Scope;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;

/**
 * How the rolls of a step are made: in all their ways, or just once. {@link Moves} is written
 * against this, so that both follow the same rules. A player of -1 is the table.
 *
 * @param <R> what a part of a step gives: a distribution of ways, or one way
 */
interface Rolling<R> {
  /** Rolls names in order, and goes on with their values. */
  R names(List<Named> names, int player, Scope scope, Function<List<List<Expression>>, R> next);

  /** Rolls a number, and goes on with it. */
  R number(Expression roll, int player, Scope scope, Function<Expression, R> next);

  /** Rolls a player's bite, which leads to a way. */
  R bite(int player, Scope scope, LongFunction<Way> way);

  R certain(Way way);

  /** Two parts that are independent, as one. */
  R both(R first, R second);

  /** In all ways. {@code caps} tells at what size each player's bites are cut. */
  record Exactly<W>(Layout layout, Weights<W> numbers, IntToLongFunction caps)
      implements Rolling<Distribution<Way, W>> {
    @Override
    public Distribution<Way, W> names(
        List<Named> names,
        int player,
        Scope scope,
        Function<List<List<Expression>>, Distribution<Way, W>> next) {
      return Named.then(names, layout.usedAsPools, new Enumerator<>(scope, numbers), next)
          .reduced();
    }

    @Override
    public Distribution<Way, W> number(
        Expression roll, int player, Scope scope, Function<Expression, Distribution<Way, W>> next) {
      return new Enumerator<>(scope, numbers).of(roll).flatMap(next);
    }

    @Override
    public Distribution<Way, W> bite(int player, Scope scope, LongFunction<Way> way) {
      return layout
          .seat(player)
          .hand()
          .bitesGiven(new Enumerator<>(scope, numbers), caps.applyAsLong(player))
          .map(way::apply);
    }

    @Override
    public Distribution<Way, W> certain(Way way) {
      return Distribution.certain(numbers, way);
    }

    @Override
    public Distribution<Way, W> both(Distribution<Way, W> first, Distribution<Way, W> second) {
      return first.and(second, (a, b) -> a.then(b, layout));
    }
  }

  /** Once, a die at a time, with each player's own dice. */
  record Once(Layout layout, IntFunction<Roller.Source> dice) implements Rolling<Way> {
    @Override
    public Way names(
        List<Named> names, int player, Scope scope, Function<List<List<Expression>>, Way> next) {
      return next.apply(Named.sample(names, scope, dice.apply(player)));
    }

    @Override
    public Way number(Expression roll, int player, Scope scope, Function<Expression, Way> next) {
      return next.apply(new Roller(scope, dice.apply(player)).value(roll));
    }

    @Override
    public Way bite(int player, Scope scope, LongFunction<Way> way) {
      return way.apply(layout.seat(player).hand().sample(new Roller(scope, dice.apply(player))));
    }

    @Override
    public Way certain(Way way) {
      return way;
    }

    @Override
    public Way both(Way first, Way second) {
      return first.then(second, layout);
    }
  }
}
