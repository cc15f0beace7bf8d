package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Draws;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * A player's choice, which is the whole of a name's roll. It is never rolled: the model lists its
 * {@link #options}.
 */
public final class ChoiceRoll extends Roll {
  private static final int MAX_OPTIONS = 200_000;

  private final Expression condition;

  /** The offer is a list of numbers and ranges, or else the one pool to choose from. */
  ChoiceRoll(Form form, List<Entry> offer, Expression condition) {
    super(form, List.of(condition), offer);
    this.condition = condition;
  }

  public List<Entry> offer() {
    return entries;
  }

  /** The test after {@code where}, in which the name of the choice stands for the option. */
  public Expression condition() {
    return condition;
  }

  @Override
  public String toString() {
    String lead =
        switch (form) {
          case ONE_OF -> "one of ";
          case SOME_OF -> "some of ";
          default -> "";
        };
    return "choose("
        + lead
        + commaJoined(entries)
        + ")"
        + (condition.equals(Expression.Constant.ONE) ? "" : " where " + condition);
  }

  /**
   * The options, each once: listed ones as they are written, members from low to high, and parts
   * with the fewest of the highest members first.
   */
  public List<List<Expression>> options(String name, Roller rolls) {
    List<List<Expression>> allowed = new ArrayList<>();

    for (List<Expression> option : form == Form.CHOOSE ? listed(rolls) : fromPool(rolls)) {
      if (Numbers.sign(rolls.with(name, option).value(condition)) != 0) {
        allowed.add(option);
      }
    }
    return allowed;
  }

  private List<List<Expression>> fromPool(Roller rolls) {
    List<Expression> pool = Numbers.sorted(rolls.pool(entries.get(0).first()));
    List<List<Expression>> groups = new ArrayList<>(Draws.groups(pool));
    Collections.reverse(groups);
    if (form == Form.ONE_OF) {
      return groups.stream().map(group -> group.subList(0, 1)).toList();
    }
    List<List<Expression>> parts = new ArrayList<>(List.of(List.of()));
    for (List<Expression> group : groups) {
      int without = parts.size();
      // Long parts take the room of many.
      checkOptions(without * (group.size() + 1.0) * Math.max(1, pool.size() / 50.0));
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

  private Set<List<Expression>> listed(Roller rolls) {
    Set<List<Expression>> options = new LinkedHashSet<>();
    for (Entry entry : entries) {
      Expression first = rolls.value(entry.first());
      if (entry.isRange()) {
        long from = Entry.end(first);
        long to = Entry.end(rolls.value(entry.last().orElseThrow()));
        checkOptions((double) options.size() + (double) (to - from + 1));
        for (long value = from; value <= to; value++) {
          options.add(List.of(Numbers.of(value)));
        }
      } else {
        options.add(List.of(first));
      }
    }
    return options;
  }

  private static void checkOptions(double options) {
    if (options > MAX_OPTIONS) {
      throw new LimitException("A choice is limited to 200,000 options.", true);
    }
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    throw neverRolled();
  }

  @Override
  protected Expression sample(Roller rolls) {
    throw neverRolled();
  }

  private static IllegalStateException neverRolled() {
    return new IllegalStateException("A choice is made, and never rolled.");
  }

  @Override
  protected Range range(List<Range> ranges) {
    return Range.ANY;
  }
}
