package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Draws;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Expression;

/**
 * A player's choice, which is the whole of a name's roll. The first argument is the condition after
 * {@code where}. It is never rolled: the model lists its {@link #options}.
 */
public enum ChoiceRoll implements Form {
  /** Each entry is two arguments: a number and {@link Forms#SINGLE}, or the ends of a range. */
  LISTED(""),
  ONE_OF("one of "),
  SOME_OF("some of ");

  private static final int MAX_OPTIONS = 200_000;

  private final String lead;

  ChoiceRoll(String lead) {
    this.lead = lead;
  }

  public static boolean isChoice(Expression roll) {
    return roll instanceof Expression.Call call && call.callee() instanceof ChoiceRoll;
  }

  @Override
  public String word() {
    return "choose";
  }

  @Override
  public String usage() {
    return "choose(0, 1), choose(1..N), choose(one of POOL) or choose(some of POOL)";
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.TEST, this == LISTED ? Role.VALUE : Role.POOL, Role.COUNT);
  }

  @Override
  public Role role(int argument) {
    return roles().get(argument == 0 ? 0 : 2 - argument % 2);
  }

  @Override
  public String text(List<Expression> arguments) {
    StringJoiner text = new StringJoiner(",", word() + "(" + lead, ")");
    for (int i = 1; i < arguments.size(); i += 2) {
      text.add(arguments.get(i) + (isRange(arguments, i) ? ".." + arguments.get(i + 1) : ""));
    }
    Expression where = arguments.get(0);
    return text + (where.equals(Expression.Constant.ONE) ? "" : " where " + where);
  }

  private boolean isRange(List<Expression> arguments, int entry) {
    return this == LISTED && !arguments.get(entry + 1).equals(Forms.SINGLE);
  }

  /**
   * The options of a choice, each once: listed ones as they are written, members from low to high,
   * and parts with the fewest of the highest members first.
   */
  public static List<List<Expression>> options(
      String name, Expression choice, Enumerator<?> rolls) {
    List<Expression> arguments = choice.parts();
    Collection<List<Expression>> all =
        ((ChoiceRoll) ((Expression.Call) choice).callee()).candidates(arguments, rolls);
    List<List<Expression>> allowed = new ArrayList<>();
    Function<Scope, Expression> where = rolls.withoutDice(arguments.get(0));
    for (List<Expression> option : all) {
      if (Numbers.sign(where.apply(rolls.scope().with(name, option))) != 0) {
        allowed.add(option);
      }
    }
    return allowed;
  }

  private Collection<List<Expression>> candidates(List<Expression> arguments, Enumerator<?> rolls) {
    if (this == LISTED) {
      return listed(arguments, rolls);
    }
    List<Expression> pool = rolls.named(arguments.get(1), true).values().iterator().next();
    List<List<Expression>> groups = new ArrayList<>(Draws.groups(pool));
    Collections.reverse(groups);
    if (this == ONE_OF) {
      return groups.stream().map(group -> group.subList(0, 1)).toList();
    }
    List<List<Expression>> parts = new ArrayList<>(List.of(List.of()));
    for (List<Expression> group : groups) {
      int without = parts.size();
      // Long parts take the room of many.
      check(without * (group.size() + 1.0) * Math.max(1, pool.size() / 50.0));
      for (int copies = 1; copies <= group.size(); copies++) {
        for (int i = 0; i < without; i++) {
          List<Expression> part = new ArrayList<>(group.subList(0, copies));
          part.addAll(parts.get(i));
          parts.add(part);
        }
      }
    }
    return parts;
  }

  private Collection<List<Expression>> listed(List<Expression> arguments, Enumerator<?> rolls) {
    Set<List<Expression>> options = new LinkedHashSet<>();
    for (int i = 1; i < arguments.size(); i += 2) {
      Expression first = rolls.withoutDice(arguments.get(i)).apply(rolls.scope());
      if (isRange(arguments, i)) {
        long from = end(first);
        long to = end(rolls.withoutDice(arguments.get(i + 1)).apply(rolls.scope()));
        check((double) options.size() + (double) (to - from + 1));
        for (long value = from; value <= to; value++) {
          options.add(List.of(Numbers.of(value)));
        }
      } else {
        options.add(List.of(first));
      }
    }
    return options;
  }

  private static long end(Expression value) {
    return Numbers.whole(value, "number at the end of a range", -Numbers.LARGEST);
  }

  private static void check(double options) {
    if (options > MAX_OPTIONS) {
      throw new LimitException("A choice is limited to 200,000 options.", true);
    }
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    throw neverRolled();
  }

  @Override
  public Expression sample(List<Expression> arguments, Roller rolls) {
    throw neverRolled();
  }

  private static IllegalStateException neverRolled() {
    return new IllegalStateException("A choice is made, and never rolled.");
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    return Range.ANY;
  }
}
