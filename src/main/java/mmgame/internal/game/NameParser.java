package mmgame.internal.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.ChoiceRoll;
import mmgame.internal.game.rules.Named;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;

/**
 * Reads lists of names with their rolls. Inside braces or brackets, a line end can stand for the
 * comma.
 */
final class NameParser {
  private static final int MAX_NAMES = 20;
  private static final Pattern FROM = Words.of(Words.FROM);
  private static final Pattern ENTRY =
      Pattern.compile("(?i)([a-z]\\.)?[a-zλ_]\\w*+(\\s*+=|\\s++from\\b)");
  private static final Pattern SEAT = Pattern.compile("(?i)[a-z]\\.(?=[a-z_])");

  private final Cursor cursor;
  private final RollParser rolls;

  /** Whether the text is inside braces. */
  boolean braced;

  /** The places before which a line end stood for a comma. */
  final Set<Integer> commas = new HashSet<>();

  /** The rolls of names that are tests with no brackets round them. */
  final Set<Named> bareTests = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Every local name as it was typed, with its place. */
  final Map<String, Integer> localPlaces = new HashMap<>();

  private enum Owner {
    PLAYER,
    TABLE,
    ROLL
  }

  NameParser(Cursor cursor, RollParser rolls) {
    this.cursor = cursor;
    this.rolls = rolls;
  }

  static String taken(String name) {
    return "'" + name + "' has a meaning already. Choose another name.";
  }

  /** After {@code with} at a seat. */
  List<Named> ofPlayer() {
    return list(false, () -> named(Owner.PLAYER));
  }

  /** After {@code sharing}. */
  List<Named> shared() {
    return list(false, () -> named(Owner.TABLE));
  }

  /** After {@code with} inside a roll. */
  List<Named> locals() {
    return list(true, () -> named(Owner.ROLL));
  }

  /** After {@code playing}. */
  List<Named> habits() {
    return list(
        false,
        () -> {
          String seat =
              cursor.take(SEAT).map(MatchResult::group).orElse("").toLowerCase(Locale.ROOT);
          String name =
              cursor
                  .word()
                  .orElseThrow(
                      () -> cursor.error("Expected a choice and its habit, as in go = t < 20."));
          cursor.expect("=", "and a roll after " + name);
          return new Named(seat + name, rolls.roll());
        });
  }

  private List<Named> list(boolean isLocal, Supplier<Named> entry) {
    List<Named> names = new ArrayList<>();
    do {
      // Local names nest, and so have the limit of a roll's height.
      rolls.checkHeight(cursor.position(), names.size());
      if (!isLocal && names.size() == MAX_NAMES) {
        throw cursor.error("A list of named rolls is limited to " + MAX_NAMES + ".");
      }
      names.add(entry.get());
    } while (cursor.take(",")
        || ((braced || isLocal)
            && cursor.startsLine()
            && cursor.sees(ENTRY)
            && commas.add(cursor.position())));
    return List.copyOf(names);
  }

  private Named named(Owner owner) {
    int place = cursor.position();
    String name =
        rolls
            .newName(owner == Owner.ROLL)
            .orElseThrow(() -> cursor.error("Expected a name and its roll, as in r = d20."));
    if (Words.isTaken(name) || (rolls.seesIt && name.equals("it"))) {
      throw cursor.errorAt(place, taken(name));
    }
    Expression roll = new Expression.Name(name);
    boolean isTest = false;
    if (!cursor.sees(FROM)) {
      cursor.expect("=", "and a roll after " + name);
      roll = cursor.sees(RollParser.CHOICE) ? choice(owner) : rolls.roll();
      isTest = rolls.wasTest && !(roll instanceof ChoiceRoll);
    }
    if (owner == Owner.ROLL) {
      localPlaces.put(name, place);
      if (cursor.sees(FROM)) {
        throw cursor.error(
            "A local name is made anew each time, so it has no 'from'. Give it to a seat.");
      }
    }
    Named named = new Named(name, roll, cursor.take(FROM).map(unused -> rolls.roll()));
    if (isTest) {
      bareTests.add(named);
    }
    return named;
  }

  private Expression choice(Owner owner) {
    int place = cursor.position();
    if (owner != Owner.PLAYER) {
      throw cursor.error(
          "A choice belongs to a player, so it stands after a seat's 'with', and never "
              + (owner == Owner.TABLE ? "after 'sharing'." : "inside a roll."));
    }
    cursor.take(RollParser.CHOICE);
    Expression choice = rolls.choice();
    if (!cursor.sees("--")
        && Stream.of("+", "-", "*", "/", "^", "<", ">", "=", "!=").anyMatch(cursor::sees)) {
      throw rolls.misplacedChoice(place);
    }
    return choice;
  }

  /** The error for a local name that is also read outside its roll. */
  BadInputException spelledAlike(String name) {
    return cursor.errorAt(
        localPlaces.getOrDefault(name, 0),
        name
            + " is a local name here, and something else nearby. A local name is seen by the one"
            + " roll before its 'with', and by later names. Add brackets, or choose another name.");
  }
}
