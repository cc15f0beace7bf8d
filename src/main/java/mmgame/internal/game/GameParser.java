package mmgame.internal.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.rules.Chance;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;

/** Reads the game language: seats joined by {@code vs}. */
final class GameParser {
  private static final int MAX_TOSSES = 100;
  private static final int MAX_FACES = 1000;
  private static final List<String> KEYWORDS = List.of("vs", "of", "inf", "coin", "die", "faces");

  private final Cursor cursor;

  GameParser(Cursor cursor) {
    this.cursor = cursor;
  }

  List<SeatRule> seats() {
    List<SeatRule> seats = new ArrayList<>();
    do {
      if (seats.size() == Game.MAX_SEATS) {
        throw cursor.error(
            "A game is limited to 26 seats. Write equal players as one: 30 of 10: coin(1).");
      }
      seats.add(seat());
    } while (cursor.takeWord("vs"));
    if (seats.size() == 1 && seats.get(0).count().equals(Expression.Constant.ONE)) {
      throw cursor.error(
          "A game needs at least two players. Add 'vs' and a seat, or begin with '2 of'.");
    }
    return List.copyOf(seats);
  }

  private SeatRule seat() {
    Expression count = Expression.Constant.ONE;
    Expression start = count();
    if (cursor.takeWord("of")) {
      count = start;
      start = count();
    }
    cursor.expect(":", "after the start, as in 5: coin(1)");
    List<TossRule> tosses = new ArrayList<>();
    do {
      if (tosses.size() == MAX_TOSSES) {
        throw cursor.error("A hand is limited to " + MAX_TOSSES + " tosses.");
      }
      tosses.add(toss());
    } while (cursor.take("+"));
    return new SeatRule(count, start, List.copyOf(tosses));
  }

  private TossRule toss() {
    int place = cursor.position();
    String word =
        cursor
            .word()
            .orElseThrow(() -> cursor.error("Expected coin(...), die(...) or faces(...)."));
    List<String> words = Arrays.stream(TossRule.Kind.values()).map(TossRule.Kind::word).toList();
    if (!words.contains(word)) {
      throw cursor.errorAt(place, Spelling.unknown("toss", word, words));
    }
    TossRule.Kind kind = TossRule.Kind.valueOf(word.toUpperCase(Locale.ROOT));
    cursor.expect("(", "after " + word);
    List<Expression> counts = new ArrayList<>(List.of(count()));
    while (kind == TossRule.Kind.FACES && cursor.take(",")) {
      if (counts.size() == MAX_FACES) {
        throw cursor.error("faces(...) is limited to 1,000 bites.");
      }
      counts.add(count());
    }
    Expression chance = kind == TossRule.Kind.COIN && cursor.take(",") ? slot() : TossRule.FAIR;
    cursor.expect(
        ")",
        "to close "
            + word
            + (cursor.sees(",") && kind == TossRule.Kind.COIN
                ? " (a decimal takes a point: 0.5)"
                : ""));
    return new TossRule(kind, List.copyOf(counts), chance);
  }

  private Expression count() {
    int place = cursor.position();
    Expression count = slot();
    if (count.names().contains(Chance.EATEN) || count.names().contains(Chance.LEFT)) {
      throw cursor.errorAt(place, "Only a chance may use eaten and left.");
    }
    return count;
  }

  private Expression slot() {
    int place = cursor.position();
    Expression slot = Expression.read(cursor);
    for (String name : slot.names()) {
      if (KEYWORDS.contains(name)) {
        throw cursor.errorAt(
            place,
            "Expected a number or a parameter, but '" + name + "' is a word of the game language.");
      }
    }
    return slot;
  }
}
