package mmgame.internal.game;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** A seat as written, with parameters still in it. */
record SeatRule(
    Expression count, Expression start, boolean hits, Expression roll, List<Named> names) {
  Seat bind(Map<String, Rational> values, Hand hand) {
    long players = Slot.whole("number of players", count, values, 1);
    if (players > Game.MAX_EQUAL_PLAYERS) {
      throw Definition.tooManyPlayers();
    }
    boolean endless =
        start instanceof Expression.Name name && Values.INFINITY.equals(values.get(name.name()));
    return new Seat(
        (int) players, endless ? Seat.ENDLESS : Slot.whole("start", start, values, 1), hand);
  }

  Hand hand(Map<String, Rational> values, List<Named> shared) {
    rolls().forEach(roll -> Slot.check(roll, values));
    return new Hand(
        Slot.blaming(roll, values, () -> roll.bind(values)), Named.bind(names, values), shared);
  }

  /** Its named rolls, and then its bite. */
  List<Expression> rolls() {
    return Stream.concat(names.stream().map(Named::roll), Stream.of(roll)).toList();
  }

  SeatRule single() {
    return new SeatRule(Expression.Constant.ONE, start, hits, roll, names);
  }

  @Override
  public String toString() {
    return (count.equals(Expression.Constant.ONE) ? "" : count + " " + Words.OF + " ")
        + start
        + (hits ? " " + Words.HITS + " " : ": ")
        + roll
        + Named.text(Words.WITH, names);
  }
}
