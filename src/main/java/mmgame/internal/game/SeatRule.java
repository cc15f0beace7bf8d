package mmgame.internal.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.EndTest;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** A seat as written, with parameters still in it. */
record SeatRule(
    Expression count,
    Expression start,
    Kind kind,
    Expression roll,
    List<Named> names,
    List<EndTest> tests,
    Optional<Expression> again) {

  /** Whose stock her roll comes off. A {@code player} has the start 1 and the roll 0. */
  enum Kind {
    EATS,
    HITS,
    PLAYER
  }

  Seat bind(Map<String, Rational> values, Hand hand) {
    long players = Slot.whole("number of players", count, values, 1);
    if (players > Game.MAX_EQUAL_PLAYERS) {
      throw Definition.tooManyPlayers();
    }
    if (rollsStart()) {
      Slot.check(start, values);
      return new Seat((int) players, 1, hand, Optional.of(start.bind(values)), true);
    }
    boolean endless =
        start instanceof Expression.Name name && Parameter.INFINITY.equals(values.get(name.name()));
    long sweets = endless ? Seat.ENDLESS : Slot.whole("start", start, values, 1);
    return new Seat((int) players, sweets, hand, Optional.empty(), kind != Kind.PLAYER);
  }

  boolean rollsStart() {
    return !start.parts().isEmpty() && RollTraits.isRandom(start);
  }

  Hand hand(Map<String, Rational> values, List<Named> shared) {
    rolls().forEach(roll -> Slot.check(roll, values));
    UnaryOperator<Expression> bound = part -> part.bind(values);
    return new Hand(
        Slot.blaming(roll, values, () -> roll.bind(values)),
        Named.map(names, bound),
        shared,
        EndTest.map(tests, bound),
        again.map(bound));
  }

  /** Its named rolls, its bite, and what it rolls after a move. */
  List<Expression> rolls() {
    List<Expression> rolls = new ArrayList<>();
    names.forEach(named -> rolls.addAll(named.rolls()));
    rolls.add(roll);
    rolls.addAll(afterMove());
    return rolls;
  }

  List<Expression> afterMove() {
    return Stream.concat(tests.stream().map(EndTest::roll), again.stream()).toList();
  }

  SeatRule single() {
    return new SeatRule(Expression.Constant.ONE, start, kind, roll, names, tests, again);
  }

  SeatRule withNames(List<Named> others) {
    return new SeatRule(count, start, kind, roll, others, tests, again);
  }

  /** With each of its parts changed, in the order of its text. */
  SeatRule map(UnaryOperator<Expression> change) {
    return new SeatRule(
        change.apply(count),
        change.apply(start),
        kind,
        change.apply(roll),
        Named.map(names, change),
        EndTest.map(tests, change),
        again.map(change));
  }

  @Override
  public String toString() {
    boolean one = count.equals(Expression.Constant.ONE);
    String stock = (one ? "" : count + " " + Words.OF + " ") + start;
    String head =
        switch (kind) {
          case EATS -> stock + ": " + roll;
          case HITS -> stock + " " + Words.HITS + " " + roll;
          case PLAYER -> one ? Words.PLAYER : count + " " + Words.PLAYERS;
        };
    return head
        + Named.text(Words.WITH, names)
        + tests.stream().map(test -> " " + test).collect(Collectors.joining())
        + again.map(test -> " " + Words.AGAIN_IF + " " + test).orElse("");
  }
}
