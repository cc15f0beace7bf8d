package mmgame.internal.game.rules;

import mmgame.internal.fault.Spelling;
import mmgame.internal.number.Expression;

/** A roll that is made once, as the game ends or is stopped, and whose mean can be asked for. */
public record Reward(String name, Expression roll) {
  /** The name of the reward that choosers play for. */
  public static final String SCORE = "score";

  /** The name of the condition. It pays 1 where its roll is not 0, and else 0. */
  public static final String GIVEN = "given";

  /** The name by which a later reward reads the score as it was rolled. */
  public static final String ROLLED_SCORE = Expression.Name.MARK + SCORE;

  public boolean isMeasure() {
    return !name.equals(SCORE) && !name.equals(GIVEN);
  }

  /** Its name for people. A measure that was given none shows its roll. */
  public String label() {
    return name.matches("measure\\d++") ? shortRoll() : name;
  }

  public String shortRoll() {
    return Spelling.shorten(roll.toString(), 40);
  }
}
