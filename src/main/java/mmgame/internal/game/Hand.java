package mmgame.internal.game;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mmgame.internal.number.Rational;

/** What one player tosses in a round. She eats the sum of what it shows. */
public record Hand(List<Toss> tosses) {
  public boolean isFixed() {
    return coins().allMatch(coin -> coin.chance().isFixed());
  }

  public boolean isRational() {
    return coins().allMatch(coin -> coin.chance().isRational());
  }

  /** The coin, if that is all there is. */
  public Optional<Toss.Coin> onlyCoin() {
    return tosses.size() == 1 && tosses.get(0) instanceof Toss.Coin coin
        ? Optional.of(coin)
        : Optional.empty();
  }

  /** The rate λ, if this is the hand of the evolving game. */
  public Optional<Rational> evolvingRate() {
    return onlyCoin()
        .filter(coin -> coin.bite() == 1)
        .flatMap(coin -> coin.chance().evolvingRate());
  }

  private Stream<Toss.Coin> coins() {
    return tosses.stream().filter(Toss.Coin.class::isInstance).map(Toss.Coin.class::cast);
  }
}
