package mmgame.internal.game;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.rules.Chance;
import mmgame.internal.game.rules.Toss;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** A toss as written. Only a coin's {@code chance} is used. */
record TossRule(Kind kind, List<Expression> counts, Expression chance) {
  static final Expression FAIR = new Expression.Constant(Rational.HALF);

  /** The tosses of the language. */
  enum Kind {
    COIN,
    DIE,
    FACES;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Toss bind(Map<String, Rational> values) {
    return switch (kind) {
      case COIN -> new Toss.Coin(Slot.whole("bite", counts.get(0), values, 1), boundChance(values));
      case DIE -> new Toss.Die(Slot.whole("number of sides", counts.get(0), values, 1));
      case FACES ->
          new Toss.Faces(counts.stream().map(bite -> Slot.whole("bite", bite, values, 0)).toList());
    };
  }

  private Chance boundChance(Map<String, Rational> values) {
    try {
      Chance bound = Chance.of(chance.bind(values));
      if (bound.expression() instanceof Expression.Constant) {
        bound.exactlyAt(0, 1);
      } else if (bound.isFixed()) {
        bound.oddsAt(0, 1, 5);
      }
      return bound;
    } catch (BadInputException e) {
      throw new BadInputException(Slot.blame(chance, values) + e.reason());
    }
  }

  @Override
  public String toString() {
    String slots = counts.stream().map(Expression::toString).collect(Collectors.joining(","));
    return kind.word() + "(" + slots + (chance.equals(FAIR) ? "" : "," + chance) + ")";
  }
}
