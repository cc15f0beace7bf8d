package mmgame.internal.game.roll.named;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mmgame.internal.fault.Attempt;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.number.Expression;

/**
 * Makes rolls with local names. Each such name gets a number of its own, so that how it was spelled
 * does not matter.
 */
public final class Locals {
  private static final Pattern NUMBER = Pattern.compile(Expression.Name.MARK + "\\d++");

  private int count;

  /**
   * A name that no other has. Until {@link #renumbered}, it keeps its spelling after its number.
   */
  private Expression.Name fresh(String spelling) {
    return new Expression.Name(Expression.Name.MARK + ++count + spelling);
  }

  /** How a local name was typed. It is empty for one that was never typed. */
  public static String spelling(String name) {
    return NUMBER.matcher(name).replaceAll("");
  }

  /** Whether it has made any name. */
  public boolean isUsed() {
    return count > 0;
  }

  /**
   * The body with these names. A name for a fraction or for another name is only written out.
   *
   * @param inOrder whether each roll sees the names before it. Arguments do not.
   */
  public Expression with(
      List<Map.Entry<String, Expression>> names, Expression body, boolean inOrder) {
    Map<String, Expression> meanings = new HashMap<>();
    Deque<Map.Entry<String, Expression>> rolled = new ArrayDeque<>();
    for (Map.Entry<String, Expression> name : names) {
      Expression.Name local = fresh(inOrder ? name.getKey() : "");
      Expression value = inOrder ? folded(replaced(name.getValue(), meanings)) : name.getValue();
      meanings.put(name.getKey(), canBeCopied(value) ? value : local);
      if (!canBeCopied(value)) {
        rolled.push(Map.entry(local.name(), value));
      }
    }
    Expression whole = folded(replaced(body, meanings));
    for (Map.Entry<String, Expression> local : rolled) {
      whole = new LetRoll(local.getKey(), local.getValue(), whole);
    }
    return whole;
  }

  /** What {@code next} makes of a value that is rolled only once, however often it reads it. */
  public Expression once(Expression value, UnaryOperator<Expression> next) {
    if (canBeCopied(value)) {
      return next.apply(value);
    }
    Expression.Name local = fresh("");
    return new LetRoll(local.name(), value, next.apply(local));
  }

  /** A marked name, or "it", could mean something else where it is copied to. */
  private static boolean canBeCopied(Expression value) {
    return value instanceof Expression.Name name
        ? !name.name().startsWith(Expression.Name.MARK) && !name.name().equals("it")
        : value.rational().isPresent();
  }

  /** What cannot be worked out stays, since it may lie in a branch that is never taken. */
  private static Expression folded(Expression roll) {
    return Attempt.of(() -> roll.bind(Map.of())).value().orElse(roll);
  }

  /** The roll with these in place of its free names. Nothing is worked out. */
  public static Expression replaced(Expression roll, Map<String, Expression> meanings) {
    if (roll instanceof Expression.Name name) {
      return meanings.getOrDefault(name.name(), roll);
    }
    if (!(roll instanceof Roll call && call.bound().filter(meanings::containsKey).isPresent())) {
      return roll.map(part -> replaced(part, meanings));
    }
    Map<String, Expression> inside = new HashMap<>(meanings);
    inside.remove(call.bound().orElseThrow());
    Iterator<Integer> place = IntStream.range(0, roll.parts().size()).iterator();
    return roll.map(part -> replaced(part, place.next() == 1 ? inside : meanings));
  }

  /** The roll with the next numbers for its local names, in the order in which they are rolled. */
  public Expression renumbered(Expression roll) {
    return renumbered(roll, new HashMap<>());
  }

  private Expression renumbered(Expression roll, Map<String, Expression> meanings) {
    if (!(roll instanceof LetRoll let)) {
      return roll instanceof Expression.Name name
          ? meanings.getOrDefault(name.name(), roll)
          : roll.map(part -> renumbered(part, meanings));
    }
    Expression value = renumbered(let.first(), meanings);
    Expression.Name local = fresh("");
    Map<String, Expression> inside = new HashMap<>(meanings);
    inside.put(let.bound().orElseThrow(), local);
    return new LetRoll(local.name(), value, renumbered(let.last(), inside));
  }
}
