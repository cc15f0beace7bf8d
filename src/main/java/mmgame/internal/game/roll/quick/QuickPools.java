package mmgame.internal.game.roll.quick;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.GivesPool;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.number.Expression;

/**
 * The part of {@link QuickRolls} for pools. The bag that a compiled pool gives is good until that
 * pool is rolled again, and nobody else may change it.
 */
record QuickPools(QuickRolls rolls) {
  Supplier<Bag> of(Expression roll) {
    if (roll instanceof Expression.Name name) {
      return rolls.names().apply(name.name()).members();
    }
    if (!(roll instanceof GivesPool call) || roll.isAny(List.of(Form.COUNT, Form.SUM))) {
      return Cell.ofNumber(rolls.number(roll)).members();
    }
    Bag own = new Bag();
    Roller roller = rolls.roller(roll);
    if (roll.is(Form.POOL) && roll.parts().stream().allMatch(Expression::isWhole)) {
      own.set(roller.pool(roll));
      return () -> own;
    }
    return (QuickRolls.hasWholeParts(roll) ? compiled(call, own) : Optional.<Supplier<Bag>>empty())
        .orElse(() -> own.set(roller.pool(roll)));
  }

  /** A form on pools as a number. Its parts are whole. */
  Optional<LongSupplier> number(Roll roll) {
    if (!roll.is(Form.COUNT) && !roll.is(Form.BEATS)) {
      return compiled(roll, new Bag()).map(pool -> Cell.ofPool(pool).number());
    }
    Supplier<Bag> first = of(roll.first());
    if (roll.parts().size() == 1) {
      return Optional.of(() -> first.get().size());
    }
    Supplier<Bag> second = of(roll.last());
    return Optional.of(
        roll.is(Form.COUNT)
            ? () -> among(first.get(), second.get())
            : () -> beats(first.get(), second.get()));
  }

  private Optional<Supplier<Bag>> compiled(Roll roll, Bag own) {
    return switch (roll.form()) {
      case TIMES -> Optional.of(times(rolls.number(roll.first()), rolls.number(roll.last()), own));
      case HIGHEST, LOWEST, DRAW ->
          Optional.of(some(roll.form(), rolls.number(roll.first()), of(roll.last()), own));
      case WITHOUT -> Optional.of(without(of(roll.first()), of(roll.last()), own));
      case WHERE, EACH -> Optional.of(byMember(roll, own));
      case POOL -> joined(Entry.listOf(roll), own);
      case IF ->
          Optional.of(either(rolls.number(roll.first()), of(roll.parts().get(1)), of(roll.last())));
      case LET -> Optional.of(local(roll));
      default -> Optional.empty();
    };
  }

  private static int count(LongSupplier count) {
    return (int) Unfit.unless(0, count.getAsLong(), Bag.MAX_MEMBERS);
  }

  private static Supplier<Bag> times(LongSupplier count, LongSupplier die, Bag own) {
    return () -> {
      own.clear();
      for (int left = count(count); left > 0; left--) {
        own.add(die.getAsLong());
      }
      return own.sorted();
    };
  }

  private Supplier<Bag> some(Form form, LongSupplier count, Supplier<Bag> pool, Bag own) {
    Roller.Source dice = rolls.dice();
    return () -> {
      int wanted = count(count);
      Bag all = pool.get();
      int taken = Math.min(wanted, all.size());
      if (form == Form.DRAW) {
        return own.set(all).drawn(taken, dice);
      }
      int from = form == Form.HIGHEST ? 0 : all.size() - taken;
      return own.clear().add(all, from, from + taken);
    };
  }

  private static Supplier<Bag> without(Supplier<Bag> pool, Supplier<Bag> taken, Bag own) {
    return () -> {
      Bag all = pool.get();
      Bag out = taken.get();
      own.clear();
      int from = 0;
      for (int i = 0; i < out.size(); i++) {
        int place = all.skipAbove(from, out.get(i));
        own.add(all, from, place);
        from = all.isAt(place, out.get(i)) ? place + 1 : place;
      }
      return own.add(all, from, all.size());
    };
  }

  private static long among(Bag pool, Bag others) {
    long count = 0;
    int place = 0;
    for (int i = 0; i < pool.size(); i++) {
      place = others.skipAbove(place, pool.get(i));
      count += others.isAt(place, pool.get(i)) ? 1 : 0;
    }
    return count;
  }

  private static long beats(Bag first, Bag second) {
    long wins = 0;
    for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
      wins += first.get(i) > second.get(i) ? 1 : 0;
    }
    return wins;
  }

  private Supplier<Bag> byMember(Roll roll, Bag own) {
    Supplier<Bag> pool = of(roll.first());
    long[] it = new long[1];
    LongSupplier body = rolls.with(Roll.IT, Cell.ofNumber(() -> it[0])).number(roll.last());
    boolean replaces = roll.is(Form.EACH);
    return () -> {
      Bag all = pool.get();
      own.clear();
      for (int i = 0; i < all.size(); i++) {
        it[0] = all.get(i);
        long value = body.getAsLong();
        if (replaces || value != 0) {
          own.add(replaces ? value : it[0]);
        }
      }
      return replaces ? own.sorted() : own;
    };
  }

  /** It takes no range. */
  private Optional<Supplier<Bag>> joined(List<Entry> entries, Bag own) {
    if (entries.stream().anyMatch(Entry::isRange)) {
      return Optional.empty();
    }
    List<Supplier<Bag>> parts = entries.stream().map(entry -> of(entry.first())).toList();
    List<LongSupplier> copies =
        entries.stream().map(entry -> rolls.number(entry.amount())).toList();
    return Optional.of(
        () -> {
          own.clear();
          for (int i = 0; i < parts.size(); i++) {
            Bag part = parts.get(i).get();
            for (int left = count(copies.get(i)); left > 0; left--) {
              own.add(part, 0, part.size());
            }
          }
          return own.sorted();
        });
  }

  private static Supplier<Bag> either(
      LongSupplier test, Supplier<Bag> first, Supplier<Bag> second) {
    return () -> test.getAsLong() != 0 ? first.get() : second.get();
  }

  private Supplier<Bag> local(Roll roll) {
    QuickName name = new QuickName(roll.first(), true, rolls);
    Supplier<Bag> body = rolls.with(roll.bound().orElseThrow(), name.cell).pool(roll.last());
    return () -> {
      name.roll();
      return body.get();
    };
  }
}
