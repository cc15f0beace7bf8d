package mmgame.internal.game.roll;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** On its highest value a roll is made again and added, at most so many more times. */
final class ExplodeRoll extends Roll {
  ExplodeRoll(List<Expression> arguments) {
    super(Form.EXPLODE, arguments);
  }

  private static long most(Expression value) {
    return Numbers.whole(value, "number of explosions", 0);
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    Distribution<Expression, W> written = rolls.of(first()).reduced();
    Expression top = Collections.max(written.values(), Numbers::compare);
    Expression bottom = Collections.min(written.values(), Numbers::compare);
    // An irrational value can be written in several ways.
    Distribution<Expression, W> die =
        written.map(face -> Numbers.compare(face, top) == 0 ? top : face);
    // After so many explosions the sum is past the cap, whatever follows. The 1 covers the
    // rounding.
    double enough =
        Numbers.sign(top) > 0 && die.size() > 1 && cap != Cap.NONE
            ? 1
                + Math.max(
                    0,
                    Math.ceil(
                        (cap - Math.min(0, Numbers.toDouble(bottom))) / Numbers.toDouble(top)))
            : Double.POSITIVE_INFINITY;
    if (arguments.size() == 1 && enough == Double.POSITIVE_INFINITY) {
      throw die.size() == 1
          ? endless()
          : new LimitException(
              "Here an exploding die has endless values. Limit it, as in explode(1d6, 10), or use"
                  + " simulate.");
    }
    Distribution<Double, W> limits =
        arguments.size() == 1
            ? rolls.certain(Double.POSITIVE_INFINITY)
            : rolls.of(arguments.get(1)).map(value -> (double) most(value));
    // Where it is cut short, one more roll of the lowest face gives a sum that can really occur.
    return limits.flatMap(
        limit ->
            limit <= enough
                ? exploded(die, top, limit, top, cap)
                : exploded(die, top, enough, Numbers.apply(Operator.PLUS, top, bottom), cap));
  }

  /** After the last explosion, the highest face counts as {@code lastTop}. */
  private static <W> Distribution<Expression, W> exploded(
      Distribution<Expression, W> die,
      Expression top,
      double limit,
      Expression lastTop,
      double cap) {
    Distribution.checkValues((limit - 1) * die.size());
    int most = (int) limit;
    die.checkDigits(most - 1, (limit - 1) * die.size());
    Weights<W> numbers = die.numbers();
    UnaryOperator<Expression> merging = Cap.merging(cap);
    Map<Expression, W> sums = new LinkedHashMap<>();
    W reaching = numbers.pow(die.total(), most);
    for (int explosions = 0; explosions <= most; explosions++) {
      Expression before = Numbers.apply(Operator.TIMES, top, Numbers.of(explosions));
      for (Map.Entry<Expression, W> face : die.weights().entrySet()) {
        boolean isTop = face.getKey().equals(top);
        if (explosions == most || !isTop) {
          sums.merge(
              merging.apply(Numbers.apply(Operator.PLUS, before, isTop ? lastTop : face.getKey())),
              numbers.times(reaching, face.getValue()),
              numbers::plus);
        }
      }
      if (explosions < most) {
        reaching =
            numbers.times(
                numbers.over(reaching, die.total()), requireNonNull(die.weights().get(top)));
      }
    }
    return Distribution.of(numbers, sums);
  }

  private static BadInputException endless() {
    return new BadInputException(
        "This roll always shows its highest value, or nearly, so it explodes without end. Limit it,"
            + " as in explode(1d6, 10).");
  }

  @Override
  protected Expression sample(Roller rolls) {
    long most = arguments.size() == 1 ? Long.MAX_VALUE : most(rolls.value(arguments.get(1)));
    Expression roll = first();
    Expression top = rolls.highest(roll);
    Expression last = rolls.value(roll);
    Expression sum = last;
    for (long explosions = 0; explosions < most && Numbers.compare(last, top) == 0; explosions++) {
      if (explosions == MAX_REPEATS) {
        throw endless();
      }
      last = rolls.value(roll);
      sum = Numbers.apply(Operator.PLUS, sum, last);
    }
    return sum;
  }

  @Override
  protected Range range(List<Range> ranges) {
    return new Range(
            1,
            ranges.size() == 1 ? Double.POSITIVE_INFINITY : 1 + Math.max(0, ranges.get(1).high()))
        .times(ranges.get(0));
  }
}
