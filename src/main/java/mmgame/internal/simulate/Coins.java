package mmgame.internal.simulate;

import mmgame.internal.game.Chance;
import mmgame.internal.number.Rational;

/** A coin's two chances as doubles. A chance that is not 0 never becomes 0. */
record Coins(double heads, double tails) {
  static Coins of(Chance chance, long eaten, long left) {
    if (chance.isRational()) {
      Rational heads = chance.exactlyAt(eaten, left);
      return new Coins(
          positive(heads.signum(), heads.doubleValue()), heads.complement().doubleValue());
    }
    Chance.Odds odds = chance.oddsAt(eaten, left, 20);
    return new Coins(
        positive(odds.heads().signum(), odds.heads().doubleValue()), odds.tails().doubleValue());
  }

  /** The evolving game's coin for the k-th sweet. */
  static Coins evolving(double rate, long k) {
    return new Coins(
        positive(1, -StrictMath.expm1(-rate * (double) k)), StrictMath.exp(-rate * (double) k));
  }

  private static double positive(int sign, double value) {
    return sign == 0 ? 0 : Math.max(value, Double.MIN_NORMAL);
  }
}
