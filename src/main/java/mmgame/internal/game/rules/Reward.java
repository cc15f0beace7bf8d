package mmgame.internal.game.rules;

import mmgame.internal.number.Expression;

/** A roll that is made once, as the game ends or is stopped, and whose mean can be asked for. */
public record Reward(String name, Expression roll) {
  /** The name of the reward that choosers play for. */
  public static final String SCORE = "score";
}
