package mmgame.internal.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mmgame.internal.game.roll.RollTraits;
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
    boolean hits,
    Expression roll,
    List<Named> names,
    Optional<Expression> again) {
  Seat bind(Map<String, Rational> values, Hand hand) {
    long players = Slot.whole("number of players", count, values, 1);
    if (players > Game.MAX_EQUAL_PLAYERS) {
      throw Definition.tooManyPlayers();
    }
    if (rollsStart()) {
      Slot.check(start, values);
      return new Seat((int) players, 1, hand, Optional.of(start.bind(values)));
    }
    boolean endless =
        start instanceof Expression.Name name && Parameter.INFINITY.equals(values.get(name.name()));
    return new Seat(
        (int) players, endless ? Seat.ENDLESS : Slot.whole("start", start, values, 1), hand);
  }

  boolean rollsStart() {
    return !start.parts().isEmpty() && RollTraits.isRandom(start);
  }

  Hand hand(Map<String, Rational> values, List<Named> shared) {
    rolls().forEach(roll -> Slot.check(roll, values));
    return new Hand(
        Slot.blaming(roll, values, () -> roll.bind(values)),
        Named.bind(names, values),
        shared,
        again.map(test -> test.bind(values)));
  }

  /** Its named rolls, its bite, and the test for moving again. */
  List<Expression> rolls() {
    List<Expression> rolls = new ArrayList<>();
    names.forEach(named -> rolls.addAll(named.rolls()));
    rolls.add(roll);
    again.ifPresent(rolls::add);
    return rolls;
  }

  SeatRule single() {
    return new SeatRule(Expression.Constant.ONE, start, hits, roll, names, again);
  }

  @Override
  public String toString() {
    return (count.equals(Expression.Constant.ONE) ? "" : count + " " + Words.OF + " ")
        + start
        + (hits ? " " + Words.HITS + " " : ": ")
        + roll
        + Named.text(Words.WITH, names)
        + again.map(test -> " " + Words.AGAIN_IF + " " + test).orElse("");
  }
}
