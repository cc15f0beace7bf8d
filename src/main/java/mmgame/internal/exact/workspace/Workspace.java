package mmgame.internal.exact.workspace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mmgame.internal.exact.arithmetic.DecimalArithmetic;
import mmgame.internal.exact.arithmetic.DoubleArithmetic;
import mmgame.internal.exact.arithmetic.DoubleDoubleArithmetic;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.arithmetic.IntegerArithmetic;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.player.EvolvingCoin;
import mmgame.internal.exact.player.PlayerChain;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.player.PossibleOutcomes;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.LateRounds;
import mmgame.internal.game.rules.Race;
import mmgame.internal.game.rules.Reads;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.WholeWeights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** What the solvers share while they work on related games. It belongs to one thread. */
public final class Workspace {

  private static final int CAPACITY = 1024;

  public final Accuracy accuracy;
  public final Cancellation cancellation;
  public final IntegerArithmetic integers;
  public final DoubleArithmetic doubles = new DoubleArithmetic();
  public final DoubleDoubleArithmetic doubleDoubles = new DoubleDoubleArithmetic();
  public final DecimalArithmetic decimals;

  private final Cache<Seat, PlayerSummary> summaries = new Cache<>(CAPACITY);
  private final Cache<Seat, PlayerChain<BigInteger>> wholeChains = new Cache<>(4);
  private final Cache<Seat, BiteDistribution<BigInteger>> wholeBites = new Cache<>(CAPACITY);
  private final Cache<Rational, EvolvingCoin> coins = new Cache<>(4);
  private final DecimalArithmetic rough = new DecimalArithmetic(new MathContext(6));

  public Workspace(Accuracy accuracy, Cancellation cancellation) {
    this.accuracy = accuracy;
    this.cancellation = cancellation;
    this.integers = new IntegerArithmetic(accuracy.working().getPrecision());
    this.decimals = new DecimalArithmetic(accuracy.working());
  }

  /** A game's model. With a cycle, only the rounds up to its end are told apart. */
  public GameModel<BigInteger> model(Tallies game, Optional<LateRounds.Cycle> cycle) {
    return new GameModel<>(
        game, cycle, () -> new WholeWeights(decimals.digits() + 10, cancellation));
  }

  /** The model of a game that {@link Game#isFinite}, or that {@link Game#needsWholeChain}. */
  public GameModel<BigInteger> finiteModel(Game asked) {
    Tallies tallied = Tallies.takenOut(new Reads(asked).withoutUnread());
    Game game = tallied.rest();
    return model(tallied, game.readsEveryRound() ? new LateRounds(game).cycle() : Optional.empty());
  }

  /** Turns amounts of score that are at least 0 into these numbers. */
  public <T> Function<Expression, T> amounts(Field<T> numbers) {
    Map<Expression, T> known = new HashMap<>();
    return amount ->
        known.computeIfAbsent(
            amount,
            unused -> {
              Rational exact = Numbers.fraction(amount, decimals.digits() + 10);
              return numbers.ratio(exact.numerator(), exact.denominator());
            });
  }

  /**
   * The first answer from doubles, pairs of doubles and long decimals. Numbers in which so many
   * roundings would already be too coarse are passed over.
   */
  public <R> Optional<R> inEnoughDigits(
      double roundings, Function<RealArithmetic<?>, Optional<R>> attempt) {
    return precisions().stream()
        .filter(reals -> reals.error(roundings, accuracy).isPresent())
        .flatMap(reals -> attempt.apply(reals).stream())
        .findFirst();
  }

  /** The kinds of floating point, the quickest first. */
  public List<RealArithmetic<?>> precisions() {
    return List.of(doubles, doubleDoubles, decimals);
  }

  public PlayerSummary summary(Seat seat) {
    return summaries.get(
        seat, () -> PlayerSummary.of(seat, () -> PlayerChain.of(rough, seat, cancellation)));
  }

  public PossibleOutcomes possibleOutcomes(Race game) {
    return new PossibleOutcomes(game, game.seats().stream().map(this::summary).toList());
  }

  public PlayerChain<BigInteger> wholeChain(Seat seat) {
    return wholeChains.get(seat, () -> PlayerChain.of(integers, seat, cancellation));
  }

  /** The distribution of a fixed hand in whole numbers. */
  public BiteDistribution<BigInteger> wholeBites(Seat seat) {
    return wholeBites.get(
        seat,
        () ->
            BiteDistribution.of(integers, seat.hand(), 0, seat.start(), new Budget(cancellation)));
  }

  /** The same in long decimals. */
  public BiteDistribution<BigDecimal> decimalBites(Seat seat) {
    return BiteDistribution.of(decimals, seat.hand(), 0, seat.start(), new Budget(cancellation));
  }

  public EvolvingCoin evolvingCoin(Rational rate) {
    return coins.get(rate, () -> new EvolvingCoin(rate, decimals.precision()));
  }

  /** A player's chain in floating point. The evolving coin's is built without exponentials. */
  public <T> PlayerChain<T> chain(RealArithmetic<T> reals, Seat seat) {
    return seat.hand()
        .evolvingRate()
        .map(rate -> evolvingCoin(rate).chain(reals, (int) seat.start()))
        .orElseGet(() -> PlayerChain.of(reals, seat, cancellation));
  }
}
