package mmgame.internal.game.roll;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** A die with listed faces. */
final class FacesRoll extends Roll {
  /** An irrational weight is drawn to more digits than a double has. */
  private static final int SAMPLED_DIGITS = 20;

  FacesRoll(List<Entry> entries) {
    super(Form.FACES, List.of(), entries);
  }

  /**
   * The entry at a place, once its weight and the ends of its range are rolled. One that is no
   * range has a single face, which is rolled only if it comes up.
   */
  private record Rolled(int place, long first, long faces, Expression weight) {
    /** The weight of all its faces. */
    Rational whole() {
      return Numbers.fraction(Numbers.weight(weight), SAMPLED_DIGITS).times(Rational.of(faces));
    }
  }

  /** What must be rolled to know an entry: its weight, and the ends of a range. */
  private List<Expression> toRoll(int place) {
    Entry entry = entries.get(place);
    return entry.isRange()
        ? List.of(entry.amount(), entry.first(), entry.last().orElseThrow())
        : List.of(entry.amount());
  }

  /** The entry, given the values of what {@link #toRoll} lists. */
  private Rolled rolled(int place, List<Expression> values) {
    if (!entries.get(place).isRange()) {
      return new Rolled(place, 0, 1, values.get(0));
    }
    long first = Numbers.whole(values.get(1), "face at the end of a range", -Numbers.LARGEST);
    long last = Numbers.whole(values.get(2), "range's last face", first);
    return new Rolled(place, first, last - first + 1, values.get(0));
  }

  private static BadInputException noWeight() {
    return new BadInputException("faces(...) needs a weight above 0.");
  }

  @Override
  protected void check() {
    for (int i = 0; i < entries.size(); i++) {
      if (toRoll(i).stream().allMatch(Expression::isConstant)) {
        Numbers.weight(rolled(i, toRoll(i)).weight);
      }
    }
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    List<Distribution<Rolled, W>> each = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      int place = i;
      List<Distribution<Expression, W>> parts = toRoll(place).stream().map(rolls::of).toList();
      each.add(rolls.all(parts).map(values -> rolled(place, values)));
    }
    return rolls
        .all(each)
        .flatMap(known -> oneOf(known, rolls.numbers()))
        .flatMap(
            entry ->
                entries.get(entry.place).isRange()
                    ? run(rolls.numbers(), entry.first, entry.first + entry.faces - 1, cap)
                    : rolls.of(entries.get(entry.place).first(), cap))
        .reduced();
  }

  private static <W> Distribution<Rolled, W> oneOf(List<Rolled> known, Weights<W> numbers) {
    Map<Rolled, Weights.Ratio<W>> weights = new LinkedHashMap<>();
    for (Rolled entry : known) {
      Weights.Ratio<W> each = numbers.weight(entry.weight);
      weights.put(
          entry,
          new Weights.Ratio<>(numbers.times(each.top(), numbers.of(entry.faces)), each.bottom()));
    }
    Distribution<Rolled, W> one = Distribution.ofRatios(numbers, weights);
    if (numbers.isZero(one.total())) {
      throw noWeight();
    }
    return one;
  }

  /** The faces from first to last, all equally likely. Those from {@code cap} up become one. */
  static <W> Distribution<Expression, W> run(
      Weights<W> numbers, long first, long last, double cap) {
    long top = (long) Math.max((double) first, Math.min((double) last, cap));
    Distribution.checkValues((double) (top - first));
    Map<Expression, W> faces = new LinkedHashMap<>();
    LongStream.range(first, top).forEach(face -> faces.put(Numbers.of(face), numbers.of(1)));
    faces.put(Numbers.of(top), numbers.of(last - top + 1));
    return Distribution.of(numbers, faces);
  }

  @Override
  protected Expression sample(Roller rolls) {
    List<Rolled> known = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      known.add(rolled(i, toRoll(i).stream().map(rolls::value).toList()));
    }
    List<Rational> weights = known.stream().map(Rolled::whole).toList();
    Rational total = weights.stream().reduce(Rational.ZERO, Rational::plus);
    if (total.signum() == 0) {
      throw noWeight();
    }
    boolean countable =
        total.bitLength() < 62
            && known.stream().allMatch(entry -> entry.whole().equals(Rational.of(entry.faces)));
    Rational drawn =
        countable
            ? Rational.of(rolls.source().below(total.longValue()))
            : total.times(Rational.of(new BigDecimal(rolls.source().uniform())));
    int at = 0;
    for (; drawn.compareTo(weights.get(at)) >= 0; at++) {
      drawn = drawn.minus(weights.get(at));
    }
    Rolled entry = known.get(at);
    Expression face =
        entries.get(entry.place).isRange()
            ? Numbers.of(
                entry.first + (countable ? drawn.longValue() : rolls.source().below(entry.faces)))
            : rolls.value(entries.get(entry.place).first());
    rolls.source().shows(face);
    return face;
  }

  @Override
  protected Range range(List<Range> ranges) {
    return select(ranges, Form.Role.VALUE, Form.Role.COUNT).reduce(Range::or).orElseThrow();
  }
}
