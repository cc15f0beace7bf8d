package mmgame.internal.exact.independent;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.player.PlayerGroups;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Solver;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Rational;

/**
 * Fractions for any number of players with fixed hands, from their separate distributions.
 *
 * <p>A player's chance s(t) to outlast round t is a polynomial in t times q^t, so a product of such
 * chances has a known denominator, and finitely many terms give its infinite sum. Wins and length
 * follow by inclusion and exclusion over the sets of players who are still in. See "Players are
 * independent" in docs/mathematics.md.
 */
public record SeriesSolver(Workspace work) implements Solver {
  private static final int MAX_ZEROS = 100_000;

  @Override
  public double cost(Race game) {
    if (!game.isFixed() || game.seats().stream().anyMatch(this::hasVanishingChance)) {
      return Cost.NEVER;
    }
    List<Seat> groups = PlayerGroups.of(game).groups();
    double terms = 1;
    double roundBits = 0;
    double subsets = 1;
    for (Seat group : groups) {
      BiteDistribution<BigInteger> distribution = work.wholeBites(group);
      terms += group.count() * meals(group);
      roundBits += group.count() * (double) distribution.total().bitLength();
      subsets *= group.count() + 1;
    }
    double distributions = 0;
    for (Seat group : groups) {
      PlayerSummary summary = work.summary(group);
      double window = summary.moves() > 1 ? summary.states() * summary.moves() : 1;
      distributions +=
          summary.states()
              + meals(group)
                  * (terms + window)
                  * Cost.linear(terms * work.wholeBites(group).total().bitLength() / 2);
    }
    double bits = terms * roundBits;
    double sums =
        (1 + game.players() / 30.0)
            * subsets
            * (groups.size() + 1)
            * terms
            * Cost.product(bits / 3);
    double totalBits = subsets * bits / 3;
    double adding =
        (groups.size() + 3)
            * (4 * subsets * Math.sqrt(subsets) * Cost.product(bits) + Cost.finishing(totalBits));
    double states =
        groups.stream().mapToDouble(group -> work.summary(group).states()).max().orElseThrow();
    return Cost.ifHeld(
        3 * terms + states * 60 / (60 + bits / 8), bits, distributions + sums + adding);
  }

  /** Whether a chance such as exp(-1e8) would take too long even to write as a fraction. */
  private boolean hasVanishingChance(Seat seat) {
    if (seat.hand().isRational()) {
      return false;
    }
    BiteDistribution<BigDecimal> distribution = work.decimalBites(seat);
    return Stream.concat(distribution.weights().stream(), Stream.of(distribution.idle()))
        .anyMatch(weight -> Decimals.exponent(weight) < -MAX_ZEROS);
  }

  private double meals(Seat seat) {
    BiteDistribution<BigInteger> distribution = work.wholeBites(seat);
    return distribution.isStuck() ? 1 : (double) distribution.mostMeals(seat.start());
  }

  @Override
  public Optional<Solution> solve(Race game) {
    PlayerGroups groups = PlayerGroups.of(game);
    int terms =
        1 + (int) groups.groups().stream().mapToDouble(group -> group.count() * meals(group)).sum();
    List<Survival> players =
        groups.groups().stream()
            .map(group -> Survival.of(group, work.wholeChain(group), terms, work.cancellation))
            .toList();
    Outcomes<Rational> outcomes = new SubsetSums(players, work.cancellation).outcomes();
    return Optional.of(
        Solution.ofFractions(outcomes.withWins(groups.bySeat(outcomes.wins())), "series"));
  }
}
