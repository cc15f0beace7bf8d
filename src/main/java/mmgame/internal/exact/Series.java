package mmgame.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mmgame.internal.game.Game;
import mmgame.internal.game.Seat;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Rational;

/**
 * Fractions for any number of players with fixed hands, from their separate laws.
 *
 * <p>A player's chance s(t) to outlast round t is a polynomial in t times q^t, so a product of such
 * chances has a known denominator, and finitely many terms give its infinite sum. Wins and length
 * follow by inclusion and exclusion over the sets of players who are still in.
 */
record Series(Workspace work) implements Solver {
  private static final int MAX_ZEROS = 100_000;

  @Override
  public String method() {
    return "series";
  }

  @Override
  public boolean givesFractions() {
    return true;
  }

  @Override
  public double cost(Game game) {
    if (!game.isFixed() || game.seats().stream().anyMatch(this::hasVanishingChance)) {
      return Cost.NEVER;
    }
    List<Seat> groups = Crowd.of(game).groups();
    double terms = 1;
    double roundBits = 0;
    double subsets = 1;
    for (Seat group : groups) {
      BiteLaw<BigInteger> law = work.wholeLaw(group);
      terms += group.count() * meals(group);
      roundBits += group.count() * (double) law.total().bitLength();
      subsets *= group.count() + 1;
    }
    double laws = 0;
    for (Seat group : groups) {
      Outlook outlook = work.outlook(group);
      double window = outlook.moves() > 1 ? outlook.states() * outlook.moves() : 1;
      laws +=
          outlook.states()
              + meals(group)
                  * (terms + window)
                  * Cost.linear(terms * work.wholeLaw(group).total().bitLength() / 2);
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
        groups.stream().mapToDouble(group -> work.outlook(group).states()).max().orElseThrow();
    return Cost.ifHeld(3 * terms + states * 60 / (60 + bits / 8), bits, laws + sums + adding);
  }

  /** Whether a chance such as exp(-1e8) would take too long even to write as a fraction. */
  private boolean hasVanishingChance(Seat seat) {
    if (seat.hand().isRational()) {
      return false;
    }
    BiteLaw<BigDecimal> law = BiteLaw.of(work.decimals, seat.hand(), 0, seat.start());
    return Stream.concat(law.weights().stream(), Stream.of(law.idle()))
        .anyMatch(weight -> Decimals.exponent(weight) < -MAX_ZEROS);
  }

  private double meals(Seat seat) {
    BiteLaw<BigInteger> law = work.wholeLaw(seat);
    return law.isStuck() ? 1 : (double) law.mostMeals(seat.start());
  }

  @Override
  public Optional<Solution> solve(Game game) {
    Crowd crowd = Crowd.of(game);
    int terms =
        1 + (int) crowd.groups().stream().mapToDouble(group -> group.count() * meals(group)).sum();
    List<Survival> players =
        crowd.groups().stream()
            .map(group -> Survival.of(group, work.wholeLadder(group), terms, work.cancellation))
            .toList();
    Outcomes<Rational> outcomes = new SubsetSums(players, work.cancellation).outcomes();
    return Optional.of(
        Solution.ofFractions(outcomes.withWins(crowd.bySeat(outcomes.wins())), method()));
  }
}
