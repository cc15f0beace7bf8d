package mmgame.internal.game.roll.quick;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import mmgame.internal.number.Expression;

/** A name with its roll. It keeps its value until it is rolled again. */
public final class QuickName {
  public final Cell cell;
  private final Runnable roll;
  private long number;
  private Bag pool = new Bag();

  /** Only the sum is kept, unless {@code asPool}. */
  public QuickName(Expression roll, boolean asPool, QuickRolls rolls) {
    if (asPool) {
      Supplier<Bag> members = rolls.pool(roll);
      this.roll = () -> pool = members.get();
      this.cell = Cell.ofPool(() -> pool);
    } else {
      LongSupplier sum = rolls.number(roll);
      this.roll = () -> number = sum.getAsLong();
      this.cell = Cell.ofNumber(() -> number);
    }
  }

  public void roll() {
    roll.run();
  }
}
