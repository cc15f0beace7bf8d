package mmgame.internal.game;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;

/** Reads the game language: seats joined by {@code vs}, and then rules. */
final class GameParser {
  private static final int MAX_NAMES = 20;
  private static final Pattern FIRST_WINS = Pattern.compile("(?i)first\\s++wins\\b");
  private static final Pattern IN_TURNS = Pattern.compile("(?i)in\\s++turns?\\b");

  /** These words are also free to name a parameter, and a value would then follow. */
  private static final Pattern SHARING = Pattern.compile("(?i)sharing\\b(?!\\s*+=)");

  private static final Pattern FOR = Pattern.compile("(?i)for\\b(?!\\s*+=)");
  private static final Pattern WITH = Pattern.compile("(?i)with\\b(?!\\s*+=)");

  private final Cursor cursor;
  private final RollParser rolls;

  GameParser(Cursor cursor) {
    this.cursor = cursor;
    this.rolls = new RollParser(cursor);
  }

  Syntax game() {
    int start = cursor.position();
    List<SeatRule> seats = new ArrayList<>();
    do {
      if (seats.size() == Game.MAX_SEATS) {
        throw cursor.error(
            "A game is limited to 26 seats. Write equal players as one: 30 of 10: coin(1).");
      }
      seats.add(seat());
    } while (cursor.takeWord(Words.VS));
    Syntax game = rules(List.copyOf(seats));
    return cursor.pointingAt(start, () -> game.checked(rolls.bareDice()));
  }

  private SeatRule seat() {
    Expression count = Expression.Constant.ONE;
    Expression start = rolls.count();
    if (cursor.takeWord(Words.OF)) {
      count = start;
      start = rolls.count();
    }
    boolean hits = cursor.takeWord(Words.HITS);
    if (!hits) {
      cursor.expect(":", "after the start, as in 5: coin(1)");
    }
    return new SeatRule(
        count, start, hits, roll(), cursor.take(WITH).isPresent() ? names() : List.of());
  }

  private Expression roll() {
    int place = cursor.position();
    Expression roll = rolls.roll();
    String written = cursor.since(place);
    int end = cursor.position();
    if (cursor.takeWord("or") || cursor.take("..")) {
      String between = cursor.since(end).equals("..") ? ".." : ", ";
      throw cursor.errorAt(
          place,
          "For one of several values, write faces(" + written + between + rolls.roll() + ").");
    }
    if (Stream.of("<", ">", "=", "!=").anyMatch(cursor::sees)) {
      throw cursor.error("A comparison stands inside brackets, as in (d20 >= 15).");
    }
    return roll;
  }

  private List<Named> names() {
    List<Named> names = new ArrayList<>();
    do {
      int place = cursor.position();
      String name =
          cursor
              .word()
              .orElseThrow(() -> cursor.error("Expected a name and its roll, as in r = d20."));
      if (Variable.named(name).isPresent()
          || Words.RESERVED.contains(name)
          || name.matches("d\\d++|exp|ln|sqrt|min|max|and|or")) {
        throw cursor.errorAt(place, "'" + name + "' has a meaning already. Choose another name.");
      }
      if (names.size() == MAX_NAMES) {
        throw cursor.errorAt(place, "A list of named rolls is limited to " + MAX_NAMES + ".");
      }
      cursor.expect("=", "and a roll after " + name);
      names.add(new Named(name, roll()));
    } while (cursor.take(","));
    return List.copyOf(names);
  }

  private Syntax rules(List<SeatRule> seats) {
    Set<String> given = new HashSet<>();
    Optional<Expression> lastRound = Optional.empty();
    List<Named> shared = List.of();
    while (true) {
      int place = cursor.position();
      String rule;
      if (cursor.take(IN_TURNS).isPresent()) {
        rule = Words.IN_TURNS;
      } else if (cursor.take(FIRST_WINS).isPresent()) {
        rule = Words.FIRST_WINS;
      } else if (cursor.take(FOR).isPresent()) {
        rule = Words.FOR;
        lastRound = Optional.of(rolls.count());
        if (!cursor.takeWord(Words.ROUNDS) && !cursor.takeWord("round")) {
          throw cursor.error("Expected 'rounds', as in: for 10 rounds.");
        }
      } else if (cursor.take(SHARING).isPresent()) {
        rule = Words.SHARING;
        shared = names();
      } else {
        return new Syntax(
            seats,
            given.contains(Words.IN_TURNS),
            given.contains(Words.FIRST_WINS),
            lastRound,
            shared);
      }
      if (!given.add(rule)) {
        throw cursor.errorAt(place, "'" + rule + "' is given twice.");
      }
      if (cursor.takeWord(Words.VS)) {
        throw cursor.errorAt(place, "Rules come after the last seat, and hold for all.");
      }
    }
  }
}
