package mmgame.internal.store;

import static mmgame.internal.store.schema.Tables.DEFINITION;
import static mmgame.internal.store.schema.Tables.GAME;

import java.util.LinkedHashMap;
import java.util.Map;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Catalog;
import mmgame.internal.game.Definition;
import org.jooq.DSLContext;

/** The stored definitions, and the names that they go by. */
public record Games(Store store) {
  public Catalog catalog() {
    return store.get(Games::catalog);
  }

  private static Catalog catalog(DSLContext sql) {
    Map<String, Definition> games = new LinkedHashMap<>(Catalog.BUILT_IN.games());
    sql.select(GAME.NAME, DEFINITION.TEXT)
        .from(GAME)
        .join(DEFINITION)
        .on(DEFINITION.ID.eq(GAME.DEFINITION_ID))
        .orderBy(GAME.NAME)
        .forEach(
            row -> games.computeIfAbsent(row.value1(), name -> Definition.parse(row.value2())));
    return new Catalog(games);
  }

  /** Names a definition, and gives it a view. */
  public void define(String name, Definition definition, boolean replace) {
    definition.checkConstants();
    Names.checkGame(name);
    Names.checkParameters(definition);
    if (Catalog.BUILT_IN.games().containsKey(name)) {
      throw new BadInputException(name + " is a built-in game. Choose another name.");
    }
    Definition old = catalog().games().get(name);
    if (old != null && !old.equals(definition) && !replace) {
      throw new BadInputException(
          name
              + " is already defined as "
              + Spelling.quote(old.text())
              + ". Add --replace to redefine it.");
    }
    store.run(sql -> name(sql, name, definition));
    store.checkpoint();
  }

  /** Builds the view of every game, the built-in ones included. */
  static void install(DSLContext sql) {
    catalog(sql).games().forEach((name, definition) -> name(sql, name, definition));
  }

  /** The view comes first: DDL commits, and the name must not be stored if the view is refused. */
  private static void name(DSLContext sql, String name, Definition definition) {
    int id = id(sql, definition);
    GameView.create(sql, name, definition, id);
    sql.deleteFrom(GAME).where(GAME.NAME.eq(name)).execute();
    sql.insertInto(GAME).set(GAME.NAME, name).set(GAME.DEFINITION_ID, id).execute();
  }

  /** The definition's number, which it gets on its first use. */
  public int id(Definition definition) {
    return store.get(sql -> id(sql, definition));
  }

  private static int id(DSLContext sql, Definition definition) {
    return sql.select(DEFINITION.ID)
        .from(DEFINITION)
        .where(DEFINITION.TEXT.eq(definition.text()))
        .fetchOptional(DEFINITION.ID)
        .orElseGet(
            () ->
                sql.insertInto(DEFINITION)
                    .set(DEFINITION.TEXT, definition.text())
                    .returningResult(DEFINITION.ID)
                    .fetchSingle()
                    .value1());
  }
}
