package mmgame.internal.game.roll;

import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * The value that is listed for a roll, or else the roll itself. After the roll, the arguments are
 * keys and values by turns.
 */
final class MapRoll extends WordForm {
  MapRoll() {
    super("map(ROLL, 4: 14, 17: 7)", 3, Role.VALUE, Role.TEST, Role.VALUE);
  }

  @Override
  public Role role(int argument) {
    return argument % 2 == 0 ? Role.VALUE : Role.TEST;
  }

  @Override
  public String text(List<Expression> arguments) {
    StringJoiner text = new StringJoiner(",", "map(", ")").add(arguments.get(0).toString());
    for (int i = 1; i < arguments.size(); i += 2) {
      text.add(arguments.get(i) + ":" + arguments.get(i + 1));
    }
    return text.toString();
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    List<Expression> keys =
        IntStream.range(0, arguments.size() / 2).mapToObj(i -> arguments.get(2 * i + 1)).toList();
    double pastKeys =
        keys.stream().mapToDouble(key -> Cap.above(rolls.range(key))).max().orElseThrow();
    Distribution<List<Expression>, W> rolledKeys = rolls.all(keys.stream().map(rolls::of).toList());
    return rolls
        .of(arguments.get(0), Math.max(cap, pastKeys))
        .flatMap(
            value ->
                rolledKeys.flatMap(
                    known -> {
                      OptionalInt found =
                          IntStream.range(0, known.size())
                              .filter(i -> Numbers.compare(known.get(i), value) == 0)
                              .findFirst();
                      return found.isPresent()
                          ? rolls.of(arguments.get(2 * found.getAsInt() + 2), cap)
                          : rolls.certain(value);
                    }));
  }

  @Override
  public Expression sample(List<Expression> arguments, Roller rolls) {
    Expression value = rolls.value(arguments.get(0));
    for (int i = 1; i < arguments.size(); i += 2) {
      if (Numbers.compare(rolls.value(arguments.get(i)), value) == 0) {
        return rolls.value(arguments.get(i + 1));
      }
    }
    return value;
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    return IntStream.range(0, ranges.size())
        .filter(i -> i % 2 == 0)
        .mapToObj(ranges::get)
        .reduce(Range::or)
        .orElseThrow();
  }
}
