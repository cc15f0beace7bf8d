package mmgame.internal.game.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.LimitException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.roll.Cap;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Range;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;
import org.jspecify.annotations.Nullable;

/** What one player rolls in a move. Its value is her bite. */
public final class Hand {
  /** The hand of a player who never eats. */
  public static final Hand EMPTY =
      new Hand(
          Form.FACES.roll(List.of(), List.of(new Entry(Numbers.ZERO, Expression.Constant.ONE))),
          List.of(),
          List.of(),
          List.of(),
          Optional.empty());

  private final Expression roll;
  private final List<Named> names;
  private final List<Named> shared;
  private final List<EndTest> tests;
  private final Optional<Expression> again;

  // Solvers ask these of every point of a sweep, so they are worked out once.
  private final Set<Variable> variables = new LinkedHashSet<>();
  private final Optional<List<Toss>> tosses;
  private final boolean basic;
  private final boolean fixed;
  private final boolean rational;
  private final Range range;
  private final Optional<Rational> evolvingRate;
  private final Set<String> pools;

  private final int hash;

  private final OwnBites ownBites;

  /**
   * A roll with its own named rolls, and those that the whole table shares. After a move she tries
   * her tests, and then moves {@code again} if that roll is not 0.
   */
  public Hand(
      Expression roll,
      List<Named> names,
      List<Named> shared,
      List<EndTest> tests,
      Optional<Expression> again) {
    this.tests = tests;
    this.roll = roll;
    this.names = names;
    this.shared = shared;
    this.again = again;
    List<Named> named = Stream.concat(shared.stream(), names.stream()).toList();
    List<Expression> all = new ArrayList<>(List.of(roll));
    named.forEach(each -> all.addAll(each.rolls()));
    all.addAll(afterMove());
    this.basic =
        afterMove().isEmpty()
            && !chooses()
            && named.stream()
                .allMatch(
                    each ->
                        each.equals(
                            new Named(each.name(), each.roll(), Optional.empty(), each.pass())));
    all.forEach(
        part -> part.names().forEach(name -> Variable.named(name).ifPresent(variables::add)));
    this.tosses = named.isEmpty() && basic ? Toss.listOf(roll) : Optional.empty();
    if (tosses.isPresent()) {
      List<Chance> chances =
          tosses.get().stream()
              .filter(Toss.Coin.class::isInstance)
              .map(coin -> ((Toss.Coin) coin).chance())
              .toList();
      this.fixed = chances.stream().allMatch(Chance::isFixed);
      this.rational = chances.stream().allMatch(Chance::isRational);
    } else {
      this.fixed = usesNoState();
      this.rational = all.stream().allMatch(Named.traits(named)::hasRationalChances);
    }
    this.range =
        BiteRange.of(
            Stream.concat(shared.stream().filter(each -> !each.isRemembered()), names.stream())
                .toList(),
            roll,
            usesOnlyOwnStock());
    this.evolvingRate =
        onlyCoin()
            .filter(coin -> coin.bite() == 1 && !coin.chance().isFixed())
            .flatMap(coin -> coin.chance().evolvingRate());
    this.pools = Named.usedAsPools(names, List.of(roll));
    this.hash = tosses.map(List::hashCode).orElseGet(() -> roll.toString().hashCode());
    this.ownBites = new OwnBites(this);
  }

  /** The named rolls, and then the bite. */
  public List<Expression> rolls() {
    return Stream.concat(names.stream().map(Named::roll), Stream.of(roll)).toList();
  }

  /** The roll that gives the bite. */
  public Expression bite() {
    return roll;
  }

  public List<Named> names() {
    return names;
  }

  public boolean chooses() {
    return names.stream().anyMatch(Named::isChoice);
  }

  public List<Named> shared() {
    return shared;
  }

  public List<EndTest> tests() {
    return tests;
  }

  /** The rolls of her tests, and then that for moving again. */
  List<Expression> afterMove() {
    return Stream.concat(tests.stream().map(EndTest::roll), again.stream()).toList();
  }

  public Optional<Expression> again() {
    return again;
  }

  /** Whether it has nothing but a bite and plain named rolls. See {@link Game#isBasic}. */
  boolean isBasic() {
    return basic;
  }

  Set<Variable> variables() {
    return variables;
  }

  /**
   * Its coins and dice, if it is a plain sum of them as in the paper. The fastest paths need that.
   */
  public Optional<List<Toss>> tosses() {
    return tosses;
  }

  /** Whether it is known that its chances are the same in every state. */
  public boolean isFixed() {
    return fixed;
  }

  public boolean isRational() {
    return rational;
  }

  public boolean usesRound() {
    return variables.stream().anyMatch(variable -> variable.kind() == Variable.Kind.ROUND_NUMBER);
  }

  boolean usesOnlyOwnStock() {
    return shared.isEmpty()
        && variables.stream().allMatch(variable -> variable.seat() == Variable.OWN);
  }

  /** Whether it reads no stock, no round and no shared roll. A chance may still be unset. */
  public boolean usesNoState() {
    return shared.isEmpty() && variables.isEmpty();
  }

  boolean usesNoStock() {
    return shared.isEmpty()
        && variables.stream().allMatch(variable -> variable.kind() == Variable.Kind.ROUND_NUMBER);
  }

  /** Whether a bite might be below 0. */
  public boolean mayGiveBack() {
    return tosses.isEmpty() && range.low() <= -1;
  }

  /** Whether she only moves down her own stock, in the same way in every round. */
  public boolean suitsRace() {
    return tosses.isPresent() || (usesOnlyOwnStock() && !usesRound() && !mayGiveBack());
  }

  /** No bite is above this. It may be infinite. */
  public double largestBite() {
    return range.high();
  }

  /** So many sweets last at least this many rounds. */
  public long fewestRounds(long sweets) {
    return (sweets - 1) / (long) Math.max(1, Math.min(range.high(), 1e18)) + 1;
  }

  /** The coin, if that is all there is. */
  public Optional<Toss.Coin> onlyCoin() {
    return tosses
        .filter(list -> list.size() == 1 && list.get(0) instanceof Toss.Coin)
        .map(list -> (Toss.Coin) list.get(0));
  }

  /** The rate λ, if this is the hand of the evolving game. */
  public Optional<Rational> evolvingRate() {
    return evolvingRate;
  }

  /** The distribution of the bite. Those from {@code cap} up count as just that. */
  public <W> Distribution<Long, W> bites(Enumerator<W> rolls, long cap) {
    return Named.then(
            names,
            pools,
            rolls,
            values -> bitesGiven(rolls.in(Named.scope(names, values, rolls.scope())), cap))
        .reduced();
  }

  /** The same once her names are rolled. */
  public <W> Distribution<Long, W> bitesGiven(Enumerator<W> rolls, long cap) {
    double limit = cap > Numbers.LARGEST ? Cap.NONE : (double) cap;
    return rolls
        .of(roll, limit)
        .map(value -> isPast(value, limit) ? cap : Math.min(cap, bite(value)));
  }

  /** A whole value past the cap stands for all such, so its size is no mistake. */
  private static boolean isPast(Expression value, double cap) {
    return value.isWhole() && Numbers.toDouble(value) > cap;
  }

  /**
   * The same for a hand that suits a race, at a player's own state. Irrational chances get so many
   * digits.
   */
  public Distribution<Long, BigInteger> bites(long eaten, long left, int digits, Budget budget) {
    return ownBites.at(eaten, left, digits, budget);
  }

  /** One bite once her names are rolled, a die at a time. */
  public long sample(Roller rolls) {
    return bite(rolls.value(roll));
  }

  /** A value of a roll, which must be whole. */
  private static long bite(Expression value) {
    return Numbers.whole(value, "bite", -Numbers.LARGEST);
  }

  /** Runs {@code work}, and says in any mistake that it finds how the game stood. */
  public <T> T atState(Supplier<T> work, Supplier<String> state) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw (variables.isEmpty() && basic) || e instanceof LimitException
          ? e
          : e.inState(Spelling.quote(roll.toString()) + " at " + state.get());
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Hand that
            && hash == that.hash
            && (tosses.isPresent() ? tosses.equals(that.tosses) : roll.equals(that.roll))
            && names.equals(that.names)
            && shared.equals(that.shared)
            && tests.equals(that.tests)
            && again.equals(that.again));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
