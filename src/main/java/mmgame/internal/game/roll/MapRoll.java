package mmgame.internal.game.roll;

import java.util.List;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/** The value that is listed for a roll, or else the roll itself. Each entry begins with a key. */
final class MapRoll extends Roll {
  MapRoll(Expression roll, List<Entry> entries) {
    super(Form.MAP, List.of(roll), entries);
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    List<Expression> keys = entries.stream().map(Entry::first).toList();
    double pastKeys =
        keys.stream().mapToDouble(key -> Cap.above(rolls.range(key))).max().orElseThrow();
    Distribution<List<Expression>, W> rolledKeys = rolls.all(keys.stream().map(rolls::of).toList());
    return rolls
        .of(first(), Math.max(cap, pastKeys))
        .flatMap(
            value ->
                rolledKeys.flatMap(
                    known -> {
                      for (int i = 0; i < known.size(); i++) {
                        if (Numbers.compare(known.get(i), value) == 0) {
                          return rolls.of(entries.get(i).amount(), cap);
                        }
                      }
                      return rolls.certain(value);
                    }));
  }

  @Override
  protected Expression sample(Roller rolls) {
    Expression value = rolls.value(first());
    for (Entry entry : entries) {
      if (Numbers.compare(rolls.value(entry.first()), value) == 0) {
        return rolls.value(entry.amount());
      }
    }
    return value;
  }

  @Override
  protected Range range(List<Range> ranges) {
    return select(ranges, Form.Role.VALUE).reduce(Range::or).orElseThrow();
  }

  /** A value is written even where it is 1. */
  @Override
  public String toString() {
    List<String> pairs =
        entries.stream().map(entry -> entry.first() + ":" + entry.amount()).toList();
    return "map(" + first() + "," + commaJoined(pairs) + ")";
  }
}
