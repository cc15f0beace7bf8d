package mmgame.internal.game.roll;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/**
 * Rolls are added up until they reach a target. A roll of 0 ends that with nothing, as in the game
 * Pig.
 */
final class HoldRoll extends Roll {
  HoldRoll(List<Expression> arguments) {
    super(Form.HOLD, arguments);
  }

  private static Expression step(Expression value) {
    if (Numbers.sign(value) < 0) {
      throw new BadInputException(
          "hold(...) needs a roll that is never below 0, not "
              + Spelling.shorten(value.toString())
              + ".");
    }
    return value;
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    Distribution<Expression, W> die = rolls.of(arguments.get(1)).map(HoldRoll::step).reduced();
    return rolls.of(first()).flatMap(target -> held(die, target));
  }

  /**
   * Goes through the totals in rising order. Each weight is out of the total of the most rolls that
   * can be needed.
   */
  private static <W> Distribution<Expression, W> held(
      Distribution<Expression, W> die, Expression target) {
    Weights<W> numbers = die.numbers();
    double least =
        die.weights().keySet().stream()
            .mapToDouble(Numbers::toDouble)
            .filter(face -> face > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double most = Math.max(0, Math.ceil(Numbers.toDouble(target) / least)) + 1;
    Distribution.checkPairs(most * die.size());
    die.checkDigits((int) most, most / 10);
    NavigableMap<Expression, W> open = new TreeMap<>(Numbers::compare);
    open.put(Numbers.ZERO, numbers.pow(die.total(), (int) most));
    Map<Expression, W> done = new LinkedHashMap<>();
    for (long work = 0;
        !open.isEmpty() && Numbers.compare(open.firstKey(), target) < 0;
        work += die.size()) {
      Distribution.checkPairs((double) work);
      Map.Entry<Expression, W> total = open.pollFirstEntry();
      W share = numbers.over(total.getValue(), die.total());
      die.weights()
          .forEach(
              (face, weight) -> {
                boolean lost = Numbers.sign(face) == 0;
                (lost ? done : open)
                    .merge(
                        lost ? Numbers.ZERO : Numbers.apply(Operator.PLUS, total.getKey(), face),
                        numbers.times(share, weight),
                        numbers::plus);
              });
    }
    open.forEach((total, weight) -> done.merge(total, weight, numbers::plus));
    return Distribution.of(numbers, done).reduced();
  }

  @Override
  protected Expression sample(Roller rolls) {
    Expression target = rolls.value(first());
    Expression total = Numbers.ZERO;
    for (int count = 0; Numbers.compare(total, target) < 0; count++) {
      if (count == MAX_REPEATS) {
        throw new BadInputException("hold(...) is limited to 100,000 rolls. Use a lower target.");
      }
      Expression face = step(rolls.value(arguments.get(1)));
      if (Numbers.sign(face) == 0) {
        return Numbers.ZERO;
      }
      total = Numbers.apply(Operator.PLUS, total, face);
    }
    return total;
  }

  @Override
  protected Range range(List<Range> ranges) {
    return new Range(0, Math.max(0, ranges.get(0).plus(ranges.get(1)).high()));
  }
}
