package mmgame.internal.game.roll;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * One item of a list, written {@code FIRST[..LAST][: AMOUNT]}.
 *
 * @param last the end of a range of whole numbers, if it is one
 * @param amount the weight of each face, the copies of each member, or the value for a key
 */
public record Entry(Expression first, Optional<Expression> last, Expression amount) {
  public Entry(Expression first, Expression amount) {
    this(first, Optional.empty(), amount);
  }

  /** The entries of faces, pool, map or choose. Anything else has none. */
  public static List<Entry> listOf(Expression roll) {
    return roll instanceof Roll call ? call.entries : List.of();
  }

  public boolean isRange() {
    return last.isPresent();
  }

  public List<Expression> parts() {
    return isRange() ? List.of(first, last.orElseThrow(), amount) : List.of(first, amount);
  }

  Entry map(UnaryOperator<Expression> change) {
    return new Entry(change.apply(first), last.map(change), change.apply(amount));
  }

  /** The whole number that an end of a range was rolled to. */
  static long end(Expression value) {
    return Numbers.whole(value, "number at the end of a range", -Numbers.LARGEST);
  }

  @Override
  public String toString() {
    return first
        + last.map(end -> ".." + end).orElse("")
        + (amount.equals(Expression.Constant.ONE) ? "" : ":" + amount);
  }
}
