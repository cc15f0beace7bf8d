package mmgame.internal.shell.command.solve;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Pools;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.selection.Values;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import org.jspecify.annotations.Nullable;

/** The conditions after {@code --at}, such as {@code a.left=30 t=10..20 player=A}. */
final class DecisionFilter {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w.]*+");
  private static final Pattern POOL = Pattern.compile("(?i)pool\\([^()]*+\\)");
  private static final String PLAYER = "player";

  private final Map<String, Predicate<List<Expression>>> tests = new LinkedHashMap<>();
  private final Set<String> seen = new HashSet<>();
  private final Set<String> available = new LinkedHashSet<>(List.of(PLAYER));
  private Optional<String> player = Optional.empty();

  DecisionFilter(String text) {
    Cursor cursor = new Cursor(text);
    while (!cursor.atEnd()) {
      String name =
          cursor
              .take(NAME)
              .orElseThrow(
                  () -> cursor.error("Expected name=value, as in --at \"a.left=30 t=12\"."))
              .group()
              .toLowerCase(Locale.ROOT);
      cursor.expect("=", "and a value after " + name);
      if (name.equals(PLAYER) && !cursor.sees(Pattern.compile("[-\\d]"))) {
        player = Optional.of(cursor.word().orElse(""));
      } else {
        tests.put(name, test(cursor, name));
      }
    }
  }

  private static Predicate<List<Expression>> test(Cursor cursor, String name) {
    Optional<MatchResult> pool = cursor.take(POOL);
    if (pool.isPresent()) {
      return Pools.read(pool.get().group())::equals;
    }
    Values values = Values.read(cursor, name);
    return found -> found.size() == 1 && found.get(0).rational().filter(values::covers).isPresent();
  }

  /** Whether a decision of this player, who knows this, meets all conditions. */
  boolean accepts(String who, Map<String, List<Expression>> known) {
    available.addAll(known.keySet());
    boolean accepted = player.map(who::equals).orElse(true);
    for (Map.Entry<String, Predicate<List<Expression>>> test : tests.entrySet()) {
      List<Expression> value = lookUp(test.getKey(), who, known);
      if (value != null) {
        seen.add(test.getKey());
      }
      accepted &= value != null && test.getValue().test(value);
    }
    return accepted;
  }

  /** A name may be spelled as in a roll, or as its column. */
  private static @Nullable List<Expression> lookUp(
      String typed, String who, Map<String, List<Expression>> known) {
    if (known.containsKey(typed)) {
      return known.get(typed);
    }
    String name = typed.replaceFirst("^([a-z]\\d*|other)_", "$1.");
    if (name.startsWith("other.")) {
      name = (who.equals("a") ? "b." : "a.") + Named.bare(name);
    }
    if (known.containsKey(name)) {
      return known.get(name);
    }
    return name.startsWith(who + ".") ? known.get(Named.bare(name)) : known.get(who + "." + name);
  }

  /** Once all decisions were tried, refuses a name that none of them had. */
  void checkNames() {
    for (String name : tests.keySet()) {
      if (!seen.contains(name)) {
        throw new BadInputException(Spelling.unknown("name for --at:", name, available));
      }
    }
  }
}
