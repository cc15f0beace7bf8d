package mmgame.internal.game;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Scoring;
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

  private static final Pattern FROM = Pattern.compile("(?i)from\\b(?!\\s*+=)");
  private static final Pattern UNTIL = Pattern.compile("(?i)until\\b(?!\\s*+=)");
  private static final Pattern SCORE = Pattern.compile("(?i)(?:scoring|costing)\\b(?!\\s*+=)");
  private static final Pattern AGAIN_IF = Pattern.compile("(?i)again\\s++if\\b");

  /** Where a rule begins, among the values of a named game. */
  static final Pattern RULE =
      Pattern.compile(
          Stream.of(IN_TURNS, FIRST_WINS, FOR, SHARING, UNTIL, SCORE)
              .map(Pattern::pattern)
              .collect(Collectors.joining("|", "(?<=\\s)(?:", ")")));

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
    return checked(start, rules(new Syntax(List.copyOf(seats))));
  }

  /** A roll and its names, as a game of one round that scores it. */
  Syntax loneRoll() {
    int start = cursor.position();
    Expression roll = roll();
    List<Named> names = cursor.take(WITH).isPresent() ? names(true) : List.of();
    Expression one = Expression.Constant.ONE;
    Syntax game =
        new Syntax(
            List.of(new SeatRule(one, one, false, one, names, Optional.empty())),
            false,
            false,
            Optional.empty(),
            List.of(),
            Optional.empty(),
            Scoring.NONE.withScore(roll, false));
    for (Expression part : game.rolls()) {
      if (part.names().stream().anyMatch(name -> Variable.named(name).isPresent())) {
        throw cursor.errorAt(
            start,
            "A roll by itself has no stock and no round. Give it a seat, as in: 10: d6 scoring"
                + " round_number.");
      }
    }
    return checked(start, game);
  }

  Syntax checked(int start, Syntax game) {
    SyntaxCheck check =
        new SyntaxCheck(
            game,
            rolls.bareDice(),
            (roll, message) -> cursor.errorAt(rolls.placeOf(roll).orElse(start), message));
    return cursor.pointingAt(start, check::checked);
  }

  private SeatRule seat() {
    int place = cursor.position();
    Expression count = Expression.Constant.ONE;
    Expression start = rolls.start();
    if (cursor.takeWord(Words.OF)) {
      count = rolls.fixed(place, start);
      start = rolls.start();
    }
    boolean hits = cursor.takeWord(Words.HITS);
    if (!hits) {
      cursor.expect(":", "after the start, as in 5: coin(1)");
    }
    Expression roll = roll();
    List<Named> names = cursor.take(WITH).isPresent() ? names(true) : List.of();
    Optional<Expression> again = cursor.take(AGAIN_IF).map(unused -> roll());
    if (cursor.sees(FROM)) {
      throw cursor.error("'from' follows a name after 'with', as in: t with t = t + d6 from 0.");
    }
    if (again.isPresent() && cursor.sees(WITH)) {
      throw cursor.error("The names come first, as in: r with r = d6 again if (r = 6).");
    }
    return new SeatRule(count, start, hits, roll, names, again);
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

  /** A name's roll, which is a choice if a player makes it and it is written so. */
  private Expression rollOrChoice(boolean ofPlayer) {
    int place = cursor.position();
    if (cursor.take(RollParser.CHOICE).isEmpty()) {
      Expression roll = roll();
      if (cursor.sees(RollParser.WHERE)) {
        throw cursor.error("'where' follows a choice, as in: k = choose(1..6) where (k <= left).");
      }
      return roll;
    }
    if (!ofPlayer) {
      throw cursor.errorAt(
          place,
          "A choice belongs to a player, so it stands after 'with', and never after 'sharing'.");
    }
    Expression choice = rolls.choice();
    if (Stream.of("<", ">", "=", "!=").anyMatch(cursor::sees)) {
      throw cursor.error("A comparison stands inside brackets, as in: where (k <= left).");
    }
    if (!cursor.sees("--") && Stream.of("+", "-", "*", "/", "^").anyMatch(cursor::sees)) {
      throw rolls.misplacedChoice(place);
    }
    return choice;
  }

  private List<Named> names(boolean ofPlayer) {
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
      Expression roll = new Expression.Name(name);
      if (!cursor.sees(FROM)) {
        cursor.expect("=", "and a roll after " + name);
        roll = rollOrChoice(ofPlayer);
      }
      names.add(new Named(name, roll, cursor.take(FROM).map(unused -> roll())));
    } while (cursor.take(","));
    return List.copyOf(names);
  }

  /**
   * Adds the rules that follow to those of a game. An {@code until} adds to the game's own, and a
   * score replaces its own.
   */
  Syntax rules(Syntax game) {
    Set<String> given = new HashSet<>();
    Map<String, Boolean> has =
        Map.of(
            Words.IN_TURNS, game.inTurns(),
            Words.FIRST_WINS, game.firstWins(),
            Words.FOR, game.lastRound().isPresent(),
            Words.SHARING, !game.shared().isEmpty());
    Optional<Expression> lastRound = game.lastRound();
    List<Named> shared = game.shared();
    Optional<Expression> until = game.until();
    Scoring scoring = game.scoring();
    while (true) {
      int place = cursor.position();
      String rule;
      if (cursor.take(IN_TURNS).isPresent()) {
        rule = Words.IN_TURNS;
      } else if (cursor.take(FIRST_WINS).isPresent()) {
        rule = Words.FIRST_WINS;
      } else if (cursor.take(FOR).isPresent()) {
        rule = Words.FOR;
        lastRound = Optional.of(rolls.fixed(cursor.position(), rolls.start()));
        if (!cursor.takeWord(Words.ROUNDS) && !cursor.takeWord("round")) {
          throw cursor.error("Expected 'rounds', as in: for 10 rounds.");
        }
      } else if (cursor.take(SHARING).isPresent()) {
        rule = Words.SHARING;
        shared = names(false);
      } else if (cursor.take(UNTIL).isPresent()) {
        rule = Words.UNTIL;
        Expression test = roll();
        until = Optional.of(until.map(own -> Form.OR.of(own, test)).orElse(test));
      } else if (cursor.take(SCORE).isPresent()) {
        rule = "scoring' or 'costing";
        boolean isCost = cursor.since(place).equalsIgnoreCase(Words.COSTING);
        scoring = scoring.withScore(roll(), isCost);
      } else if (cursor.sees(AGAIN_IF)) {
        throw cursor.error(
            "'again if' belongs to a seat, and comes before 'vs' and the rules, as in: 2 of 15: r"
                + " with r = d6 again if (r = 6) in turns.");
      } else {
        return new Syntax(
            game.written(),
            game.inTurns() || given.contains(Words.IN_TURNS),
            game.firstWins() || given.contains(Words.FIRST_WINS),
            lastRound,
            shared,
            until,
            scoring);
      }
      checkRule(place, rule, has.getOrDefault(rule, false), !given.add(rule));
    }
  }

  private void checkRule(int place, String rule, boolean isOwn, boolean isRepeated) {
    if (isOwn) {
      throw cursor.errorAt(
          place,
          "This game has '"
              + rule
              + "' already. `games NAME` shows it: write that out, and change it.");
    }
    if (isRepeated) {
      throw cursor.errorAt(place, "'" + rule + "' is given twice.");
    }
    if (cursor.takeWord(Words.VS)) {
      throw cursor.errorAt(place, "Rules come after the last seat, and hold for all.");
    }
  }
}
