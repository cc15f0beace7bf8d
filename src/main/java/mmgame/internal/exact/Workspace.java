package mmgame.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Game;
import mmgame.internal.game.Seat;
import mmgame.internal.number.Rational;

/** What the solvers share while they work on related games. It belongs to one thread. */
final class Workspace {
  /** Decimal results are right down to this size. */
  static final BigDecimal SMALLEST = new BigDecimal("1e-280");

  private static final int CAPACITY = 1024;

  final Accuracy accuracy;
  final Cancellation cancellation;
  final Integers integers;
  final Doubles doubles = new Doubles();
  final DoubleDoubles doubleDoubles = new DoubleDoubles();
  final LongDecimals decimals;

  private final Memo<Seat, Outlook> outlooks = new Memo<>(CAPACITY);
  private final Memo<Seat, Ladder<BigInteger>> wholeLadders = new Memo<>(4);
  private final Memo<Seat, BiteLaw<BigInteger>> wholeLaws = new Memo<>(CAPACITY);
  private final Memo<Rational, EvolvingCoin> coins = new Memo<>(4);
  private final LongDecimals rough = new LongDecimals(new MathContext(6));

  Workspace(Accuracy accuracy, Cancellation cancellation) {
    this.accuracy = accuracy;
    this.cancellation = cancellation;
    this.integers = new Integers(accuracy.working().getPrecision());
    this.decimals = new LongDecimals(accuracy.working());
  }

  Outlook outlook(Seat seat) {
    return outlooks.get(seat, () -> Outlook.of(seat, () -> Ladder.of(rough, seat, cancellation)));
  }

  Possibility possibility(Game game) {
    return new Possibility(game, game.seats().stream().map(this::outlook).toList());
  }

  Ladder<BigInteger> wholeLadder(Seat seat) {
    return wholeLadders.get(seat, () -> Ladder.of(integers, seat, cancellation));
  }

  /** The law of a fixed hand in whole numbers. */
  BiteLaw<BigInteger> wholeLaw(Seat seat) {
    return wholeLaws.get(seat, () -> BiteLaw.of(integers, seat.hand(), 0, seat.start()));
  }

  EvolvingCoin evolvingCoin(Rational rate) {
    return coins.get(rate, () -> new EvolvingCoin(rate, decimals.precision()));
  }

  /** A player's ladder in floating point. The evolving coin's is built without exponentials. */
  <T> Ladder<T> ladder(Reals<T> reals, Seat seat) {
    return seat.hand()
        .evolvingRate()
        .map(rate -> evolvingCoin(rate).ladder(reals, (int) seat.start()))
        .orElseGet(() -> Ladder.of(reals, seat, cancellation));
  }
}
