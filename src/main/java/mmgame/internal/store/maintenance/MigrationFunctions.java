package mmgame.internal.store.maintenance;

import java.util.Arrays;
import java.util.Map;
import mmgame.internal.game.Definition;
import mmgame.internal.store.results.PackedText;
import mmgame.internal.store.results.ResultKey;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Functions that the scripts of {@code db/} call, for what H2's SQL cannot say. They exist only
 * while a migration runs. Released scripts rely on them, so none may change its meaning.
 */
public final class MigrationFunctions {
  private static final Map<String, String> METHODS =
      Map.of(
          "at_most_one",
          "atMostOne",
          "texts_at_most_one",
          "textsAtMostOne",
          "pack_text",
          "packText",
          "point_template",
          "pointTemplate");

  private MigrationFunctions() {}

  static void create(DSLContext sql) {
    METHODS.forEach(
        (name, method) ->
            sql.execute(
                "create alias " + name + " deterministic for {0}",
                DSL.inline(MigrationFunctions.class.getName() + "." + method)));
  }

  static void drop(DSLContext sql) {
    METHODS.keySet().forEach(name -> sql.execute("drop alias " + name));
  }

  public static Double @Nullable [] atMostOne(Double @Nullable [] chances) {
    return chances == null
        ? null
        : Arrays.stream(chances).map(chance -> Math.min(chance, 1)).toArray(Double[]::new);
  }

  /** The same for the texts of chances: of those, only a decimal above 1 begins with "1.0". */
  public static String @Nullable [] textsAtMostOne(String @Nullable [] texts) {
    return texts == null
        ? null
        : Arrays.stream(texts)
            .map(text -> text.startsWith("1.0") && !text.contains("e") ? "1" : text)
            .toArray(String[]::new);
  }

  public static byte @Nullable [] packText(@Nullable String text) {
    return text == null ? null : PackedText.pack(text);
  }

  public static @Nullable String pointTemplate(String definition) {
    return new ResultKey(Definition.parse(definition), 0).template().orElse(null);
  }
}
