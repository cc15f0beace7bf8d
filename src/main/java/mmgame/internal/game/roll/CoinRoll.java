package mmgame.internal.game.roll;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** A coin: its bite on heads, and else 0. The chance of heads is 1/2 unless it is given. */
public final class CoinRoll extends Roll {
  private static final Expression FAIR = new Expression.Constant(Rational.HALF);

  CoinRoll(List<Expression> arguments) {
    super(Form.COIN, arguments);
  }

  @Override
  public Expression folded() {
    return arguments.size() > 1 && chance().equals(FAIR) ? new CoinRoll(List.of(first())) : this;
  }

  public Expression chance() {
    return arguments.size() > 1 ? last() : FAIR;
  }

  @Override
  protected void check() {
    if (chance().isConstant()) {
      Numbers.chance(chance());
    }
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    return rolls
        .of(chance())
        .flatMap(
            chance -> {
              Weights.Ratio<W> odds = rolls.numbers().odds(chance);
              Map<Boolean, W> sides = new LinkedHashMap<>();
              sides.put(false, odds.bottom());
              sides.put(true, odds.top());
              return Distribution.of(rolls.numbers(), sides);
            })
        .flatMap(heads -> heads ? rolls.of(first(), cap) : rolls.certain(Numbers.ZERO));
  }

  @Override
  protected Expression sample(Roller rolls) {
    double chance = rolls.source().chance(rolls.value(chance()));
    boolean heads = rolls.source().uniform() < chance;
    rolls.source().shows(heads ? "H" : "T");
    return heads ? rolls.value(first()) : Numbers.ZERO;
  }

  @Override
  protected Range range(List<Range> ranges) {
    return ranges.get(0).or(Range.ZERO);
  }
}
