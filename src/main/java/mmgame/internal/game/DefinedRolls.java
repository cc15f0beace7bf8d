package mmgame.internal.game;

import java.util.Map;

/**
 * The rolls that the user has defined, by name. They are fetched only if a game may mention one.
 */
public interface DefinedRolls {
  DefinedRolls NONE = Map::of;

  Map<String, DefinedRoll> byName();
}
