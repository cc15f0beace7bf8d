package mmgame.internal.game.roll;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;

/** A coin: its bite on heads, and else 0. The chance of heads is 1/2 unless it is given. */
final class CoinRoll extends WordForm {
  CoinRoll() {
    super("coin(BITE [, CHANCE])", 1, Role.VALUE, Role.CHANCE);
  }

  @Override
  public Expression call(List<Expression> arguments) {
    return new Expression.Call(
        this, chance(arguments).equals(Forms.FAIR) ? arguments.subList(0, 1) : arguments);
  }

  private static Expression chance(List<Expression> arguments) {
    return arguments.size() > 1 ? arguments.get(1) : Forms.FAIR;
  }

  @Override
  public void check(List<Expression> arguments) {
    if (Forms.isConstant(chance(arguments))) {
      Numbers.chance(chance(arguments));
    }
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    return rolls
        .of(chance(arguments))
        .flatMap(
            chance -> {
              Weights.Ratio<W> odds = rolls.numbers().odds(chance);
              Map<Boolean, W> sides = new LinkedHashMap<>();
              sides.put(false, odds.bottom());
              sides.put(true, odds.top());
              return Distribution.of(rolls.numbers(), sides);
            })
        .flatMap(heads -> heads ? rolls.of(arguments.get(0), cap) : rolls.certain(Numbers.ZERO));
  }

  @Override
  public Expression sample(List<Expression> arguments, Roller rolls) {
    double chance = rolls.source().chance(rolls.value(chance(arguments)));
    boolean heads = rolls.source().uniform() < chance;
    rolls.source().shows(heads ? "H" : "T");
    return heads ? rolls.value(arguments.get(0)) : Numbers.ZERO;
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    return ranges.get(0).or(Range.ZERO);
  }
}
