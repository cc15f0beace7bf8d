package mmgame.internal.game;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.number.Cursor;

/** Games by name: the paper's six, and those that the user has defined. */
public record Catalog(Map<String, Definition> games) {
  public static final Catalog BUILT_IN = builtIn();

  private static final Pattern ASSIGNMENT = Pattern.compile("[\\wλ]++\\s*+=");
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z_]\\w*+(\\s*+$|\\s++(?![oO][fF]\\b)[\\wλ])");

  private static Catalog builtIn() {
    String evolving = "coin(1, 1-exp(-lambda*(eaten+1)))";
    Map<String, Definition> games = new LinkedHashMap<>();
    games.put("original", duel("coin(1)", "coin(1)"));
    games.put("game1", duel("coin(d)", "coin(d)"));
    games.put("game2", duel("coin(d)", "coin(d1)+coin(d2)"));
    games.put("game3", duel("coin(d1)+coin(d2)", "coin(d1)+coin(d2)"));
    games.put("biased", duel("coin(1,p)", "coin(1,p)"));
    games.put("evolving", duel(evolving, evolving));
    return new Catalog(Collections.unmodifiableMap(games));
  }

  private static Definition duel(String handA, String handB) {
    return Definition.parse("I1: " + handA + " vs I2: " + handB);
  }

  /** Reads a game, named or written out or left to default, and the values after it. */
  public Selection select(String text) {
    Cursor cursor = new Cursor(text);
    int place = cursor.position();
    if (cursor.atEnd() || cursor.sees(ASSIGNMENT)) {
      return Selection.read("original", named("original"), cursor);
    }
    if (cursor.sees(NAME)) {
      String name = cursor.word().orElseThrow();
      return Selection.read(name, cursor.pointingAt(place, () -> named(name)), cursor);
    }
    Definition definition = Definition.read(cursor);
    return Selection.read(definition.spelled(), definition, cursor);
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
