package mmgame.internal.game.roll.named;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.roll.ChoiceRoll;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.GivesPool;
import mmgame.internal.game.roll.Range;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.game.value.Scope;
import mmgame.internal.number.Expression;

/**
 * A habit that takes the place of a choice. Its parts are the choice, and the roll that must give
 * one of its options.
 */
public final class HabitRoll extends GivesPool {
  private static final int OPTIONS_SHOWN = 8;

  private final String name;

  public HabitRoll(String name, Expression choice, Expression habit) {
    super(Form.HABIT, List.of(choice, habit), List.of());
    this.name = name;
  }

  /** Only a part of a pool has members to compare. */
  private boolean picksPart() {
    return first().is(Form.SOME_OF);
  }

  @Override
  protected Form.Role role(int place) {
    return place == 1 && !picksPart() ? Form.Role.TEST : super.role(place);
  }

  @Override
  public Expression map(UnaryOperator<Expression> change) {
    return new HabitRoll(name, change.apply(first()), change.apply(last()));
  }

  private List<List<Expression>> options(Roller rolls) {
    List<List<Expression>> options = ((ChoiceRoll) first()).options(name, rolls);
    if (options.isEmpty()) {
      throw new BadInputException(
          "There is no option for " + name + ". Leave one that is always open, such as 0.");
    }
    return options;
  }

  private List<Expression> taken(
      List<Expression> value, List<List<Expression>> options, Scope scope) {
    List<Expression> wanted = picksPart() ? Numbers.sorted(value) : List.of(Numbers.sum(value));
    for (List<Expression> option : options) {
      if (option.size() == wanted.size()
          && IntStream.range(0, option.size())
              .allMatch(i -> Numbers.compare(option.get(i), wanted.get(i)) == 0)) {
        return option;
      }
    }
    StringJoiner seen = new StringJoiner(" ", " where ", "").setEmptyValue("");
    last()
        .names()
        .forEach(read -> seen.add(read + "=" + Pool.text(Numbers.sorted(scope.pool(read)))));
    throw new BadInputException(
        "The habit gives %s = %s%s, and that is no option. There are %s%s."
            .formatted(
                name,
                Pool.text(wanted),
                Spelling.shorten(seen.toString(), 100),
                options.stream()
                    .limit(OPTIONS_SHOWN)
                    .map(Pool::text)
                    .collect(Collectors.joining(", ")),
                options.size() > OPTIONS_SHOWN ? " and more" : ""));
  }

  @Override
  protected <W> Distribution<Pool<W>, W> pools(Enumerator<W> rolls, double cap) {
    List<List<Expression>> options = options(rolls.withoutDice());
    Distribution<List<Expression>, W> taken =
        options.size() == 1
            ? rolls.certain(options.get(0))
            : rolls.named(last(), picksPart()).map(value -> taken(value, options, rolls.scope()));
    return taken.map(option -> new Pool.Listed<>(option, rolls.numbers()));
  }

  @Override
  protected List<Expression> samplePool(Roller rolls) {
    List<List<Expression>> options = options(rolls);
    return options.size() == 1 ? options.get(0) : taken(rolls.pool(last()), options, rolls.scope());
  }

  @Override
  protected Range range(List<Range> ranges) {
    return Range.ANY;
  }

  @Override
  public String toString() {
    return first() + " playing " + last();
  }
}
