package mmgame.internal.game.rules;

import java.util.List;
import java.util.Optional;
import mmgame.internal.number.Rational;
import org.jspecify.annotations.Nullable;

/** What one player tosses in a round. She eats the sum of what it shows. */
public final class Hand {
  /** The hand of a player who never eats. */
  public static final Hand EMPTY = new Hand(List.of(new Toss.Faces(List.of(0L))));

  private final List<Toss> tosses;

  // Solvers ask these of every point of a sweep, so they are worked out once.
  private final boolean fixed;
  private final boolean rational;
  private final Optional<Rational> evolvingRate;
  private final long largestBite;
  private final int hash;

  public Hand(List<Toss> tosses) {
    List<Chance> chances =
        tosses.stream()
            .filter(Toss.Coin.class::isInstance)
            .map(toss -> ((Toss.Coin) toss).chance())
            .toList();
    this.tosses = tosses;
    this.fixed = chances.stream().allMatch(Chance::isFixed);
    this.rational = chances.stream().allMatch(Chance::isRational);
    this.evolvingRate =
        fixed
            ? Optional.empty()
            : onlyCoin()
                .filter(coin -> coin.bite() == 1)
                .flatMap(coin -> coin.chance().evolvingRate());
    this.largestBite = tosses.stream().mapToLong(Toss::largest).sum();
    this.hash = tosses.hashCode();
  }

  public List<Toss> tosses() {
    return tosses;
  }

  /** Whether no chance depends on the state. */
  public boolean isFixed() {
    return fixed;
  }

  public boolean isRational() {
    return rational;
  }

  /** The rounds that so many sweets last if every toss shows its largest bite. */
  public long fewestRounds(long sweets) {
    return (sweets - 1) / Math.max(1, largestBite) + 1;
  }

  /** The coin, if that is all there is. */
  public Optional<Toss.Coin> onlyCoin() {
    return tosses.size() == 1 && tosses.get(0) instanceof Toss.Coin coin
        ? Optional.of(coin)
        : Optional.empty();
  }

  /** The rate λ, if this is the hand of the evolving game. */
  public Optional<Rational> evolvingRate() {
    return evolvingRate;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hand that && tosses.equals(that.tosses);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
