package mmgame.internal.exact.stepping;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import mmgame.internal.exact.model.Workspace;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Score;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/**
 * A score that is a constant plus a multiple of the game's length. Its mean follows from the mean
 * length, which stepping finds even where no two rounds are alike and the chain has no end.
 */
public record LengthScore(Game unscored, Rational perRound, Rational offset) {
  private static final MathContext UPWARD = new MathContext(2, RoundingMode.UP);

  /** Present only for a game without choices whose rolls keep changing with the round. */
  public static Optional<LengthScore> of(Game game) {
    if (game.chooses() || !game.hasScore() || Tallies.unscored(game).isFinite()) {
      return Optional.empty();
    }
    Score score = Tallies.takenOut(Tallies.withoutUnread(game)).rules().score().orElseThrow();
    return score.factors().size() == 1
            && score.factors().get(Tallies.ROUNDS) instanceof Expression.Constant factor
            && score.roll() instanceof Expression.Constant rest
        ? Optional.of(new LengthScore(Tallies.unscored(game), factor.value(), rest.value()))
        : Optional.empty();
  }

  /** In decimals. It gives nothing if the offset cancels too many digits. */
  public Optional<Solution> solve(Workspace work) {
    Solution found = new SteppingSolver(unscored, work).solve(false);
    if (!(found.outcomes().rounds() instanceof Quantity.Decimal rounds)) {
      return Optional.of(found.withScore(Quantity.UNKNOWN, found.error()));
    }
    MathContext digits = new MathContext(5 - Decimals.exponent(found.error()));
    Rational gained = perRound.times(Rational.of(rounds.value()));
    BigDecimal mean = gained.plus(offset).toDecimal(digits);
    if (mean.signum() == 0) {
      return Optional.empty();
    }
    // The length's error grows by what the offset cancels. A hundredth more covers the rounding.
    BigDecimal growth =
        gained.toDecimal(digits).divide(mean, UPWARD).abs().add(new BigDecimal("0.01"));
    BigDecimal error = found.error().multiply(growth.max(BigDecimal.ONE), UPWARD);
    return error.compareTo(BigDecimal.ONE.movePointLeft(work.accuracy.promised())) <= 0
        ? Optional.of(found.withScore(new Quantity.Decimal(mean), error))
        : Optional.empty();
  }
}
