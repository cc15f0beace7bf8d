package mmgame.internal.game.roll;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/**
 * A die with listed faces. Each entry is three arguments: a first face, a last face, and the weight
 * of each. The last face of an entry that is no range is {@link Forms#SINGLE}.
 */
final class FacesForm implements Form {

  @Override
  public String word() {
    return "faces";
  }

  @Override
  public String usage() {
    return "faces(0, 2..6) or faces(0: 5, 3: 0.5)";
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.VALUE, Role.COUNT, Role.CHANCE);
  }

  @Override
  public boolean isRandom() {
    return true;
  }

  @Override
  public Role role(int argument) {
    return roles().get(argument % 3);
  }

  @Override
  public String text(List<Expression> arguments) {
    StringJoiner text = new StringJoiner(",", "faces(", ")");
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
  private record Entry(int place, long first, long faces, Rational weight) {
    Rational whole() {
      return weight.times(Rational.of(faces));
    }
  }

  private static Entry entry(
      List<Expression> arguments, int place, List<Expression> rolled, int digits) {
    if (Numbers.sign(rolled.get(0)) < 0) {
      throw new BadInputException(
          "A weight must be at least 0, not " + Spelling.shorten(rolled.get(0).toString()) + ".");
    }
    Rational weight = Numbers.fraction(rolled.get(0), digits);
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

  private static Rational total(List<Entry> entries) {
    Rational total = entries.stream().map(Entry::whole).reduce(Rational.ZERO, Rational::plus);
    if (total.signum() == 0) {
      throw new BadInputException("faces(...) needs a weight above 0.");
    }
    return total;
  }

  @Override
  public void check(List<Expression> arguments) {
    for (int i = 0; i < arguments.size(); i += 3) {
      if (toRoll(arguments, i).stream().allMatch(Forms::isConstant)) {
        entry(arguments, i, toRoll(arguments, i), 5);
      }
    }
  }

  @Override
  public Distribution<Expression> distribution(
      List<Expression> arguments, Enumerator rolls, double cap) {
    List<Distribution<Entry>> entries = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i += 3) {
      int place = i;
      entries.add(
          Forms.all(toRoll(arguments, place).stream().map(rolls::of).toList())
              .map(rolled -> entry(arguments, place, rolled, rolls.digits())));
    }
    return Forms.all(entries)
        .flatMap(
            known -> {
              total(known);
              Map<Entry, Rational> weights = new LinkedHashMap<>();
              known.forEach(entry -> weights.put(entry, entry.whole()));
              return Distribution.ofFractions(weights);
            })
        .flatMap(
            entry -> {
              if (!isRange(arguments, entry.place)) {
                return rolls.of(arguments.get(entry.place), cap);
              }
              return run(entry.first, entry.first + entry.faces - 1, cap);
            })
        .reduced();
  }

  /** The faces from first to last, all equally likely. Those from {@code cap} up become one. */
  static Distribution<Expression> run(long first, long last, double cap) {
    long top = (long) Math.max((double) first, Math.min((double) last, cap));
    Distribution.checkValues((double) (top - first));
    Map<Expression, BigInteger> faces = new LinkedHashMap<>();
    LongStream.range(first, top).forEach(face -> faces.put(Numbers.of(face), BigInteger.ONE));
    faces.put(Numbers.of(top), BigInteger.valueOf(last - top + 1));
    return Distribution.of(faces);
  }

  @Override
  public Expression sample(List<Expression> arguments, Roller rolls) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i += 3) {
      entries.add(
          entry(arguments, i, toRoll(arguments, i).stream().map(rolls::value).toList(), 20));
    }
    Rational total = total(entries);
    boolean countable =
        total.bitLength() < 62
            && entries.stream().allMatch(entry -> entry.weight.equals(Rational.ONE));
    Rational drawn =
        countable
            ? Rational.of(rolls.source().below(total.longValue()))
            : total.times(Rational.of(new BigDecimal(rolls.source().uniform())));
    int at = 0;
    for (; drawn.compareTo(entries.get(at).whole()) >= 0; at++) {
      drawn = drawn.minus(entries.get(at).whole());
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
