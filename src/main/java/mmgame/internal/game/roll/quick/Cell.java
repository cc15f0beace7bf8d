package mmgame.internal.game.roll.quick;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/** What a name stands for: a number, and a pool if its members matter. */
public record Cell(LongSupplier number, Optional<Supplier<Bag>> pool) {
  public static Cell ofNumber(LongSupplier number) {
    return new Cell(number, Optional.empty());
  }

  public static Cell ofPool(Supplier<Bag> pool) {
    return new Cell(() -> pool.get().sum(), Optional.of(pool));
  }

  /** A number is a pool of one. */
  public Supplier<Bag> members() {
    Bag single = new Bag();
    return pool.orElse(() -> single.set(number.getAsLong()));
  }

  List<Expression> values() {
    return pool.isPresent() ? pool.get().get().values() : List.of(Numbers.of(number.getAsLong()));
  }
}
