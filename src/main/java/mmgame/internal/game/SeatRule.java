package mmgame.internal.game;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** A seat as written, with expressions in its slots. */
record SeatRule(Expression count, Expression start, List<TossRule> tosses) {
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

  Hand hand(Map<String, Rational> values) {
    return new Hand(tosses.stream().map(toss -> toss.bind(values)).toList());
  }

  @Override
  public String toString() {
    return (count.equals(Expression.Constant.ONE) ? "" : count + " of ")
        + start
        + ": "
        + tosses.stream().map(TossRule::toString).collect(Collectors.joining("+"));
  }
}
