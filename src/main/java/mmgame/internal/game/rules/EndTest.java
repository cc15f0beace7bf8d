package mmgame.internal.game.rules;

import java.util.List;
import java.util.function.UnaryOperator;
import mmgame.internal.number.Expression;

/** A {@code wins if} or a {@code loses if}, which a player tries after her move. */
public record EndTest(boolean wins, Expression roll) {
  public static List<EndTest> map(List<EndTest> tests, UnaryOperator<Expression> change) {
    return tests.stream().map(test -> new EndTest(test.wins, change.apply(test.roll))).toList();
  }

  /** What she does if it holds. */
  public String verb() {
    return wins ? "wins" : "loses";
  }

  @Override
  public String toString() {
    return verb() + " if " + roll;
  }
}
