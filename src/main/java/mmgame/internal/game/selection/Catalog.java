package mmgame.internal.game.selection;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Definition;
import mmgame.internal.number.Cursor;

/** Games by name: the paper's six, and those that the user has defined. */
public record Catalog(Map<String, Definition> games) {
  public static final Catalog BUILT_IN = of(ShippedGame::isOfThePaper);

  private static final Pattern ASSIGNMENT = Pattern.compile("[\\wλ]++\\s*+=");
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z_]\\w*+(\\s*+$|\\s++(?![oO][fF]\\b|(?i:hits)\\b(?!\\s*+=))[\\wλ])");

  private static Catalog of(Predicate<ShippedGame> wanted) {
    Map<String, Definition> games = new LinkedHashMap<>();
    Arrays.stream(ShippedGame.values())
        .filter(wanted)
        .forEach(game -> games.put(game.word(), Definition.parse(game.text)));
    return new Catalog(Collections.unmodifiableMap(games));
  }

  /** Those, and the well-known games. A game of the user's takes the place of one of these. */
  public static Catalog shipped() {
    return Shipped.CATALOG;
  }

  /** In a class of its own, so that a command on the paper's games need not read the others. */
  private static final class Shipped {
    static final Catalog CATALOG = of(game -> true);
  }

  /** Reads a game, named or written out or left to default, and the values after it. */
  public Selection select(String text) {
    return select(text, 0);
  }

  /**
   * The same, but with {@code parts} above 0 a range of chances needs no step, and is cut into so
   * many.
   */
  public Selection select(String text, int parts) {
    Cursor cursor = new Cursor(text);
    int place = cursor.position();
    if (cursor.atEnd() || cursor.sees(ASSIGNMENT)) {
      return Selection.readNamed("original", named("original"), cursor, parts);
    }
    if (cursor.sees(NAME)) {
      String name = cursor.word().orElseThrow();
      return Selection.readNamed(name, cursor.pointingAt(place, () -> named(name)), cursor, parts);
    }
    Definition definition = Definition.read(cursor);
    return Selection.readWritten(cursor.since(place), definition, cursor, parts);
  }

  /** The same for a game that must have a score. A roll with no seat is a game that scores it. */
  public Selection selectScored(String text) {
    Cursor cursor = new Cursor(text);
    boolean named = cursor.sees(NAME) && cursor.word().filter(games::containsKey).isPresent();
    cursor.moveTo(0);
    if (named || cursor.atEnd() || cursor.sees(ASSIGNMENT) || !isRoll(text)) {
      return select(text);
    }
    int place = cursor.position();
    Definition definition = Definition.readRoll(cursor);
    return Selection.read(cursor.since(place), definition, cursor);
  }

  /** Whether the text begins with a roll and no seat. A plain word is taken for a game's name. */
  public static boolean isRoll(String text) {
    String outside = withoutBrackets(text);
    return !outside.matches("(?is)[^=(]*?(:|\\b(of|hits)\\b).*")
        && (!new Cursor(text).sees(NAME) || text.matches("(?is)\\s*+(d\\d|\\w++\\s++with\\s).*"));
  }

  /** The text with [] in place of each pair of brackets and all that is inside it. */
  private static String withoutBrackets(String text) {
    StringBuilder outside = new StringBuilder();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(') {
        open.push(outside.length());
      }
      if (c == ')' && !open.isEmpty()) {
        outside.setLength(open.pop());
        outside.append("[]");
      } else {
        outside.append(c);
      }
    }
    return outside.toString();
  }

  /** Whether the text names no game that this catalog lacks. */
  public boolean isEnoughFor(String text) {
    Cursor cursor = new Cursor(text);
    return !cursor.sees(NAME) || cursor.word().filter(games::containsKey).isPresent();
  }

  public Definition named(String name) {
    Definition definition = games.get(name);
    if (definition == null) {
      throw new BadInputException(Spelling.unknown("game", name, games.keySet()));
    }
    return definition;
  }
}
