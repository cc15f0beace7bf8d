package mmgame.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Game;
import mmgame.internal.game.Parameter;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** The view of one named game: its parameters as columns, and then its results. */
final class GameView {
  private GameView() {}

  static void create(DSLContext sql, String name, Definition definition, int id) {
    Slots slots = new Slots(definition, id);
    List<Field<?>> columns = parameters(definition, slots);
    int seats = Math.max(2, definition.seatCount());
    copy(columns, "kind", "tie", "win_a", "win_b");
    elements(columns, "more_wins", 2, seats, "win_%s");
    copy(
        columns,
        definition.isCrowd() ? "shared" : "",
        "unfinished",
        "rounds",
        "error",
        "tie_fraction",
        "win_a_fraction",
        "win_b_fraction");
    elements(columns, "more_win_fractions", 2, seats, "win_%s_fraction");
    copy(
        columns,
        definition.isCrowd() ? "shared_fraction" : "",
        "rounds_fraction",
        "method",
        "trials",
        "seed",
        "ties");
    elements(columns, "win_counts", 0, definition.seatCount(), "wins_%s");
    if (definition.seatCount() == 1) {
      columns.add(DSL.castNull(Long.class).as(upper("wins_b")));
    }
    copy(columns, "tie_low", "tie_high", "confidence", "interval_method", "sampler");
    List<Condition> rows =
        new ArrayList<>(List.of(column("definition_id").eq(DSL.inline((Object) id))));
    slots.unused().forEach(slot -> rows.add(column(slot.getName()).eq(DSL.inline((Object) 0))));
    // FORCE, so that a user's view that the new columns break does not stop a redefinition.
    sql.execute(
        "create or replace force view {0} as {1}",
        DSL.name("PUBLIC", upper(name)),
        DSL.select(columns).from(DSL.name("STORE", "OUTCOME")).where(rows));
  }

  /**
   * Indexed parameters are plain columns; the rest, and exact values, come from the point's text.
   */
  private static List<Field<?>> parameters(Definition definition, Slots slots) {
    List<Field<?>> values = new ArrayList<>();
    List<Field<?>> fractions = new ArrayList<>();
    for (Parameter parameter : definition.parameters()) {
      String pattern = "(?:^| )" + parameter.label() + "=";
      Field<?> text = part(pattern + "(\\S+)");
      Field<?> parsed =
          parameter.whole()
              ? DSL.field("cast(nullif({0}, 'inf') as bigint)", text)
              : DSL.field(
                  "cast(cast({0} as decfloat(40)) / cast(coalesce({1}, '1') as decfloat(40)) as"
                      + " double precision)",
                  part(pattern + "([^ /]+)"), part(pattern + "[^ /]+/(\\d+)"));
      Optional<Field<?>> slot = slots.column(values.size());
      values.add(
          (slot.isPresent() ? column(slot.get().getName()) : parsed).as(upper(parameter.name())));
      if (!parameter.whole()) {
        fractions.add(text.as(upper(parameter.name() + "_fraction")));
      }
    }
    values.addAll(fractions);
    return values;
  }

  private static Field<?> part(String pattern) {
    return DSL.field(
        "regexp_substr({0}, {1}, 1, 1, '', 1)", column("parameters"), DSL.inline(pattern));
  }

  private static void copy(List<Field<?>> columns, String... names) {
    Arrays.stream(names)
        .filter(name -> !name.isEmpty())
        .map(GameView::column)
        .forEach(columns::add);
  }

  /** A column for each seat from {@code first} on, out of an array that starts with that seat. */
  private static void elements(
      List<Field<?>> columns, String array, int first, int seats, String name) {
    for (int seat = first; seat < seats; seat++) {
      columns.add(
          DSL.field("array_get({0}, {1})", column(array), DSL.inline(seat - first + 1))
              .as(upper(name.replace("%s", Game.letter(seat)))));
    }
  }

  private static Field<Object> column(String name) {
    return DSL.field(DSL.name(upper(name)));
  }

  static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
