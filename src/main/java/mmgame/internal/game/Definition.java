package mmgame.internal.game;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.rules.Chance;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;
import org.jspecify.annotations.Nullable;

/** A game with free parameters. Its canonical {@link #text} is its identity. */
public final class Definition {
  private static final int MAX_PARAMETERS = 64;

  private final List<SeatRule> seats;
  private final List<Parameter> parameters;
  private final String text;

  private Definition(List<SeatRule> seats) {
    this.seats = seats;
    this.parameters = parametersOf(seats);
    this.text = seats.stream().map(SeatRule::toString).collect(Collectors.joining(" vs "));
    if (parameters.size() > MAX_PARAMETERS) {
      throw new BadInputException("A game is limited to " + MAX_PARAMETERS + " parameters.");
    }
  }

  /** Reads a game that is written out, leaving the cursor after it. */
  public static Definition read(Cursor cursor) {
    return new Definition(new GameParser(cursor).seats());
  }

  /** Reads text that is a game and nothing else. */
  public static Definition parse(String text) {
    return readAll(new Cursor(text));
  }

  /** Reads a game that nothing may follow. */
  public static Definition readAll(Cursor cursor) {
    Definition definition = read(cursor);
    if (!cursor.atEnd()) {
      throw cursor.error("Expected '+', 'vs' or the end of the game.");
    }
    return definition;
  }

  /** The starts' parameters come first, then the others as they stand. */
  private static List<Parameter> parametersOf(List<SeatRule> seats) {
    Set<String> names = new LinkedHashSet<>();
    Set<String> others = new LinkedHashSet<>();
    List<Expression> counts = new ArrayList<>();
    for (SeatRule seat : seats) {
      names.addAll(seat.start().names());
      others.addAll(seat.count().names());
      counts.addAll(List.of(seat.count(), seat.start()));
      for (TossRule toss : seat.tosses()) {
        toss.counts().forEach(count -> others.addAll(count.names()));
        others.addAll(toss.chance().names());
        counts.addAll(toss.counts());
      }
    }
    names.addAll(others);
    names.removeAll(Set.of(Chance.EATEN, Chance.LEFT));
    return names.stream()
        .map(
            name ->
                new Parameter(
                    name,
                    counts.stream()
                        .anyMatch(count -> addsUp(count) && count.names().contains(name)),
                    counts.stream().anyMatch(count -> count.names().contains(name)),
                    !others.contains(name)))
        .toList();
  }

  /** Whether a slot only adds and subtracts names and whole numbers. */
  private static boolean addsUp(Expression slot) {
    if (slot instanceof Expression.Operation operation) {
      return (operation.operator() == Operator.PLUS || operation.operator() == Operator.MINUS)
          && operation.operands().stream().allMatch(Definition::addsUp);
    }
    return !(slot instanceof Expression.Constant constant) || constant.value().isWhole();
  }

  public String text() {
    return text;
  }

  /** The text with the starts in capitals, as people write them. */
  public String spelled() {
    return text.replaceAll("\\bi(\\d?)\\b", "I$1");
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public int seatCount() {
    return seats.size();
  }

  /** Whether some values give more than two players. */
  public boolean isCrowd() {
    double players = 0;
    for (SeatRule seat : seats) {
      players += seat.count() instanceof Expression.Constant c ? c.value().doubleValue() : 3;
    }
    return players > 2;
  }

  /** Checks the slots that have no parameter, which no values could mend. */
  public void checkConstants() {
    for (SeatRule seat : seats) {
      new SeatRule(constantOr(seat.count()), constantOr(seat.start()), List.of())
          .bind(Map.of(), new Hand(List.of()));
      for (TossRule toss : seat.tosses()) {
        new TossRule(
                toss.kind(),
                toss.counts().stream().map(Definition::constantOr).toList(),
                constantOr(toss.chance()))
            .bind(Map.of());
      }
    }
  }

  private static Expression constantOr(Expression slot) {
    return slot.names().isEmpty() ? slot : Expression.Constant.ONE;
  }

  /** The hands under these values. A parameter that only a chance uses may be left out. */
  public List<Hand> hands(Map<String, Rational> values) {
    return seats.stream().map(seat -> seat.hand(values)).toList();
  }

  public Game bind(Map<String, Rational> values) {
    return bind(values, hands(values));
  }

  /** Binds the starts and counts alone, to hands that these values are known to give. */
  public Game bind(Map<String, Rational> values, List<Hand> hands) {
    List<Seat> bound = new ArrayList<>(seats.size());
    for (int i = 0; i < seats.size(); i++) {
      bound.add(seats.get(i).bind(values, hands.get(i)));
    }
    Game game = new Game(List.copyOf(bound));
    if (bound.stream().mapToLong(Seat::count).sum() > Game.MAX_PLAYERS) {
      throw tooManyPlayers();
    }
    if (game.players() < 2) {
      throw new BadInputException("A game needs at least two players.");
    }
    return game;
  }

  Set<String> startNames() {
    return seats.stream()
        .flatMap(seat -> seat.start().names().stream())
        .collect(Collectors.toSet());
  }

  /** Whether each start is a plain parameter, as in a generating function. */
  public boolean hasFreeStarts() {
    return seats.stream().allMatch(seat -> seat.start() instanceof Expression.Name);
  }

  static BadInputException tooManyPlayers() {
    return new BadInputException("A seat is limited to 1e9 players, and a game to 2e9.");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Definition that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
