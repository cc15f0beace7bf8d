package mmgame.internal.game.roll;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** On its highest value a roll is made again and added, at most so many more times. */
final class ExplodeForm implements Form {

  @Override
  public String word() {
    return "explode";
  }

  @Override
  public String usage() {
    return "explode(ROLL [, MOST])";
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.VALUE, Role.COUNT);
  }

  @Override
  public int least() {
    return 1;
  }

  private static long most(Expression value) {
    return Numbers.whole(value, "number of explosions", 0);
  }

  @Override
  public Distribution<Expression> distribution(
      List<Expression> arguments, Enumerator rolls, double cap) {
    Distribution<Expression> die = rolls.of(arguments.get(0)).reduced();
    Expression top = Collections.max(die.weights().keySet(), Numbers::compare);
    double lowest =
        Math.min(0, Numbers.toDouble(Collections.min(die.weights().keySet(), Numbers::compare)));
    // After so many explosions the sum is past the cap, whatever follows.
    double enough =
        Numbers.sign(top) > 0 && die.size() > 1
            ? Math.max(0, Math.ceil((cap - lowest) / Numbers.toDouble(top)))
            : Enumerator.NO_CAP;
    if (arguments.size() == 1 && enough == Enumerator.NO_CAP) {
      throw die.size() == 1
          ? endless()
          : new LimitException(
              "Here an exploding die has endless values. Limit it, as in explode(1d6, 10), or use"
                  + " simulate.");
    }
    Distribution<Double> limits =
        arguments.size() == 1
            ? Distribution.certain(enough)
            : rolls.of(arguments.get(1)).map(value -> Math.min(enough, (double) most(value)));
    return limits.flatMap(limit -> exploded(die, top, limit, cap, rolls.cancellation()));
  }

  private static Distribution<Expression> exploded(
      Distribution<Expression> die,
      Expression top,
      double limit,
      double cap,
      Cancellation cancellation) {
    Distribution.checkValues(limit * die.size());
    int most = (int) limit;
    PoolSum.checkDigits(die, most, limit * die.size());
    BigInteger topWeight = requireNonNull(die.weights().get(top));
    Map<Expression, BigInteger> sums = new LinkedHashMap<>();
    BigInteger reaching = die.total().pow(most);
    for (int explosions = 0; explosions <= most; explosions++) {
      cancellation.check();
      Expression before = Numbers.apply(Operator.TIMES, top, Numbers.of(explosions));
      for (Map.Entry<Expression, BigInteger> face : die.weights().entrySet()) {
        if (explosions == most || !face.getKey().equals(top)) {
          sums.merge(
              Enumerator.capped(Numbers.apply(Operator.PLUS, before, face.getKey()), cap),
              reaching.multiply(face.getValue()),
              BigInteger::add);
        }
      }
      reaching = reaching.multiply(topWeight).divide(die.total());
    }
    return Distribution.of(sums);
  }

  private static BadInputException endless() {
    return new BadInputException(
        "This roll always shows its highest value, or nearly, so it explodes without end. Limit it,"
            + " as in explode(1d6, 10).");
  }

  @Override
  public Expression sample(List<Expression> arguments, Roller rolls) {
    long most = arguments.size() == 1 ? Long.MAX_VALUE : most(rolls.value(arguments.get(1)));
    Expression roll = arguments.get(0);
    Expression top = rolls.highest(roll);
    Expression last = rolls.value(roll);
    Expression sum = last;
    for (long explosions = 0; explosions < most && Numbers.compare(last, top) == 0; explosions++) {
      if (explosions == Forms.MAX_REPEATS) {
        throw endless();
      }
      last = rolls.value(roll);
      sum = Numbers.apply(Operator.PLUS, sum, last);
    }
    return sum;
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    return new Range(
            1,
            ranges.size() == 1 ? Double.POSITIVE_INFINITY : 1 + Math.max(0, ranges.get(1).high()))
        .times(ranges.get(0));
  }
}
