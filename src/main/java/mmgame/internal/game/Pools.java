package mmgame.internal.game;

import java.util.List;
import java.util.Locale;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;

/** Reads pools that are typed by themselves, as an answer or in a filter. */
public final class Pools {
  private Pools() {}

  /** The members of "3", "1 2 4", "1,2,4" or "pool(1..4)", from high to low. */
  public static List<Expression> read(String text) {
    String typed = text.strip();
    String pool =
        typed.toLowerCase(Locale.ROOT).startsWith("pool(")
            ? typed
            : "pool(" + typed.replaceAll("[\\s,]+", ",") + ")";
    Cursor cursor = new Cursor(pool);
    Expression roll = new RollParser(cursor, DefinedRolls.NONE).bite();
    if (!cursor.atEnd() || !roll.names().isEmpty() || RollTraits.isRandom(roll)) {
      throw new BadInputException(
          Spelling.quote(typed) + " is not a number or a pool, such as 3 or pool(1, 2).");
    }
    return Enumerator.brief(Scope.EMPTY).named(roll, true).only();
  }
}
