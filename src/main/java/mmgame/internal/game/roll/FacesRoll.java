package mmgame.internal.game.roll;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/**
 * A die with listed faces. Each entry is three arguments: a first face, a last face, and the weight
 * of each. The last face of an entry that is no range is {@link Forms#SINGLE}.
 */
final class FacesRoll extends WordForm {
  /** An irrational weight is drawn to more digits than a double has. */
  private static final int SAMPLED_DIGITS = 20;

  FacesRoll() {
    super("faces(0, 2..6) or faces(0: 5, 3: 0.5)", 3, Role.VALUE, Role.COUNT, Role.CHANCE);
  }

  @Override
  public Role role(int argument) {
    return roles().get(argument % 3);
  }

  @Override
  public String text(List<Expression> arguments) {
    return entriesText(word(), arguments);
  }

  static String entriesText(String word, List<Expression> arguments) {
    StringJoiner text = new StringJoiner(",", word + "(", ")");
    for (int i = 0; i < arguments.size(); i += 3) {
      text.add(
          arguments.get(i)
              + (isRange(arguments, i) ? ".." + arguments.get(i + 1) : "")
              + (arguments.get(i + 2).equals(Expression.Constant.ONE)
                  ? ""
                  : ":" + arguments.get(i + 2)));
    }
    return text.toString();
  }

  private static boolean isRange(List<Expression> arguments, int entry) {
    return !arguments.get(entry + 1).equals(Forms.SINGLE);
  }

  /**
   * An entry once its ends and its weight are rolled. One that is no range has a single face, which
   * is rolled only if it comes up.
   */
  private record Entry(int place, long first, long faces, Expression weight) {
    /** The weight of all its faces, to so many digits. */
    Rational whole(int digits) {
      return Numbers.fraction(Numbers.weight(weight), digits).times(Rational.of(faces));
    }
  }

  private static Entry entry(List<Expression> arguments, int place, List<Expression> rolled) {
    Expression weight = rolled.get(0);
    if (!isRange(arguments, place)) {
      return new Entry(place, 0, 1, weight);
    }
    long first = Numbers.whole(rolled.get(1), "face at the end of a range", -Numbers.LARGEST);
    return new Entry(
        place, first, Numbers.whole(rolled.get(2), "range's last face", first) - first + 1, weight);
  }

  /** What must be rolled to know an entry: its weight, and the ends of a range. */
  private static List<Expression> toRoll(List<Expression> arguments, int place) {
    return isRange(arguments, place)
        ? List.of(arguments.get(place + 2), arguments.get(place), arguments.get(place + 1))
        : List.of(arguments.get(place + 2));
  }

  private static BadInputException noWeight() {
    return new BadInputException("faces(...) needs a weight above 0.");
  }

  @Override
  public void check(List<Expression> arguments) {
    for (int i = 0; i < arguments.size(); i += 3) {
      if (toRoll(arguments, i).stream().allMatch(Forms::isConstant)) {
        Numbers.weight(entry(arguments, i, toRoll(arguments, i)).weight);
      }
    }
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    List<Distribution<Entry, W>> entries = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i += 3) {
      int place = i;
      entries.add(
          rolls
              .all(toRoll(arguments, place).stream().map(rolls::of).toList())
              .map(rolled -> entry(arguments, place, rolled)));
    }
    return rolls
        .all(entries)
        .flatMap(known -> oneOf(known, rolls.numbers()))
        .flatMap(
            entry -> {
              if (!isRange(arguments, entry.place)) {
                return rolls.of(arguments.get(entry.place), cap);
              }
              return run(rolls.numbers(), entry.first, entry.first + entry.faces - 1, cap);
            })
        .reduced();
  }

  private static <W> Distribution<Entry, W> oneOf(List<Entry> entries, Weights<W> numbers) {
    Map<Entry, Weights.Ratio<W>> weights = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Weights.Ratio<W> each = numbers.weight(entry.weight);
      weights.put(
          entry,
          new Weights.Ratio<>(numbers.times(each.top(), numbers.of(entry.faces)), each.bottom()));
    }
    Distribution<Entry, W> one = Distribution.ofRatios(numbers, weights);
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
  public Expression sample(List<Expression> arguments, Roller rolls) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i += 3) {
      entries.add(entry(arguments, i, toRoll(arguments, i).stream().map(rolls::value).toList()));
    }
    List<Rational> weights = entries.stream().map(entry -> entry.whole(SAMPLED_DIGITS)).toList();
    Rational total = weights.stream().reduce(Rational.ZERO, Rational::plus);
    if (total.signum() == 0) {
      throw noWeight();
    }
    boolean countable =
        total.bitLength() < 62
            && entries.stream()
                .allMatch(entry -> entry.whole(SAMPLED_DIGITS).equals(Rational.of(entry.faces)));
    Rational drawn =
        countable
            ? Rational.of(rolls.source().below(total.longValue()))
            : total.times(Rational.of(new BigDecimal(rolls.source().uniform())));
    int at = 0;
    for (; drawn.compareTo(weights.get(at)) >= 0; at++) {
      drawn = drawn.minus(weights.get(at));
    }
    Entry entry = entries.get(at);
    Expression face =
        isRange(arguments, entry.place)
            ? Numbers.of(
                entry.first + (countable ? drawn.longValue() : rolls.source().below(entry.faces)))
            : rolls.value(arguments.get(entry.place));
    rolls.source().shows(face);
    return face;
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    return IntStream.range(0, arguments.size())
        .filter(i -> i % 3 == 0 || (i % 3 == 1 && isRange(arguments, i - 1)))
        .mapToObj(ranges::get)
        .reduce(Range::or)
        .orElseThrow();
  }
}
