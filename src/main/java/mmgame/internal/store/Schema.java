package mmgame.internal.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** What typed SQL can read. */
public record Schema(Store store) {
  /** A column, and its SQL type. */
  public record Attribute(String name, String type) {}

  /** The views by name, and then the user's own tables as {@code my.name}. */
  public Map<String, List<Attribute>> relations() {
    Field<String> schema = text("TABLE_SCHEMA");
    Field<String> table = text("TABLE_NAME");
    Map<String, List<Attribute>> relations = new LinkedHashMap<>();
    store
        .get(
            sql ->
                sql.select(schema, table, text("COLUMN_NAME"), text("DATA_TYPE"))
                    .from(DSL.name("INFORMATION_SCHEMA", "COLUMNS"))
                    .where(schema.in("PUBLIC", "MY"))
                    .orderBy(schema.desc(), table, DSL.field(DSL.name("ORDINAL_POSITION")))
                    .fetch())
        .forEach(
            row ->
                relations
                    .computeIfAbsent(
                        (row.value1().equals("MY") ? "my." : "") + lower(row.value2()),
                        unused -> new ArrayList<>())
                    .add(
                        new Attribute(
                            lower(row.value3()),
                            lower(row.value4()).replace("character varying", "text"))));
    return relations;
  }

  private static Field<String> text(String name) {
    return DSL.field(DSL.name(name), String.class);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
