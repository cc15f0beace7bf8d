package mmgame.internal.game.roll.pass;

import mmgame.internal.game.roll.Roll;
import mmgame.internal.number.Expression;

/**
 * One thing that the rules ask of a pool. Two ways for the dice to fall are as good as the same if
 * every reading gives the same for both.
 *
 * @param other the second pool, or for a sum what the member {@code it} is worth
 */
record PoolReading(Kind kind, Expression pool, Expression other) {
  enum Kind {
    COUNT,
    /** How many members equal one of the other pool. */
    COUNT_AMONG,
    SUM,
    BEATS,
    ALIKE,
    SIZE_OF_ALIKE,
    STRAIGHT,
    SIZE_OF_STRAIGHT,
    GROUPS,
    /** All its members. */
    MEMBERS
  }

  PoolReading(Kind kind, Expression pool) {
    this(kind, pool, new Expression.Name(Roll.IT));
  }
}
