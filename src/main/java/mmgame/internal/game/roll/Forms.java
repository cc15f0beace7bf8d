package mmgame.internal.game.roll;

import java.util.List;
import java.util.Optional;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** All forms of roll. */
public final class Forms {
  public static final Form COIN = new CoinRoll();
  public static final Form DIE = new DieRoll();
  public static final Form FACES = new FacesRoll();
  public static final Form TIMES = PoolRoll.TIMES;
  public static final Form HIGHEST = PoolRoll.HIGHEST;
  public static final Form LOWEST = PoolRoll.LOWEST;
  public static final Form BEATS = new BeatsRoll();
  public static final Form EXPLODE = new ExplodeRoll();
  public static final Form HOLD = new HoldRoll();
  public static final Form MAP = new MapRoll();
  public static final Form IF = new IfRoll();

  /** Those that are called by a word, in the order in which help lists them. */
  public static final List<Form> ALL =
      List.of(
          COIN,
          DIE,
          FACES,
          TIMES,
          HIGHEST,
          LOWEST,
          BEATS,
          EXPLODE,
          HOLD,
          MAP,
          IF,
          BagRoll.POOL,
          BagRoll.WITHOUT,
          BagRoll.DRAW,
          BagRoll.COUNT,
          BagRoll.ALIKE,
          BagRoll.SUM,
          FunctionRoll.FLOOR,
          FunctionRoll.CEIL,
          FunctionRoll.ABS,
          FunctionRoll.MOD);

  public static final Expression FAIR = new Expression.Constant(Rational.HALF);

  /**
   * Stands for the last face of an entry of {@code faces} that is no range. No range can end in it.
   */
  public static final Expression SINGLE = new Expression.Constant(Rational.of(Long.MIN_VALUE));

  /** The most times that one roll is repeated, by exploding or holding. */
  static final int MAX_REPEATS = 100_000;

  private Forms() {}

  public static Optional<Form> named(String word) {
    return ALL.stream().filter(form -> form.word().equals(word)).findFirst();
  }

  /** Whether it is a number already, with no name and no form in it. */
  public static boolean isConstant(Expression roll) {
    return roll instanceof Expression.Constant
        || !roll.contains(
            part -> part instanceof Expression.Name || part instanceof Expression.Call);
  }
}
