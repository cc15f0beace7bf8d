package mmgame.internal.exact.stepping;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reads;
import mmgame.internal.game.rules.Scoring;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;

/**
 * Rewards that are each a constant plus a multiple of the game's length. Their means follow from
 * the mean length, which stepping finds even where no two rounds are alike and the chain has no
 * end.
 */
public record LengthRewards(Game unpaid, Tallies tallies) {
  private static final MathContext UPWARD = new MathContext(2, RoundingMode.UP);

  /** Present only for a game without choices whose rolls keep changing with the round. */
  public static Optional<LengthRewards> of(Game game) {
    Game unpaid = game.paying(reward -> false);
    if (game.chooses() || game.hasGiven() || game.isLongRun() || unpaid.isFinite()) {
      return Optional.empty();
    }
    return Optional.of(Tallies.takenOut(new Reads(game).withoutUnread()))
        .filter(tallies -> tallies.factors().keySet().equals(Set.of(Tallies.ROUNDS)))
        .map(tallies -> new LengthRewards(unpaid, tallies))
        .filter(
            found ->
                Stream.concat(found.factors().stream(), found.scoring().rolls().stream())
                    .allMatch(part -> part.rational().isPresent()));
  }

  private List<Expression> factors() {
    return requireNonNull(tallies.factors().get(Tallies.ROUNDS));
  }

  private Scoring scoring() {
    return tallies.rest().rules().scoring();
  }

  /** In decimals. It gives nothing if a constant cancels too many digits. */
  public Optional<Solution> solve(Query query, Workspace work) {
    Solution found = new SteppingSolver(unpaid, work).solve(Query.ofOutcomes(unpaid), false);
    Solution all = found;
    MathContext digits = new MathContext(5 - Decimals.exponent(found.error()));
    for (Measure measure : query.means()) {
      if (!(found.get(Measure.ROUNDS) instanceof Quantity.Decimal rounds)) {
        all = all.with(measure, Quantity.UNKNOWN, found.error());
        continue;
      }
      int reward = scoring().names().indexOf(measure.column());
      Rational gained =
          factors().get(reward).rational().orElseThrow().times(Rational.of(rounds.value()));
      BigDecimal mean =
          gained.plus(scoring().rolls().get(reward).rational().orElseThrow()).toDecimal(digits);
      if (mean.signum() == 0) {
        return Optional.empty();
      }
      // The length's error grows by what the constant cancels. A hundredth more covers the
      // rounding.
      BigDecimal growth =
          gained.toDecimal(digits).divide(mean, UPWARD).abs().add(new BigDecimal("0.01"));
      all =
          all.with(
              measure,
              new Quantity.Decimal(mean),
              found.error().multiply(growth.max(BigDecimal.ONE), UPWARD));
    }
    return Optional.of(all)
        .filter(
            answer ->
                answer.error().compareTo(BigDecimal.ONE.movePointLeft(work.accuracy.promised()))
                    <= 0);
  }
}
