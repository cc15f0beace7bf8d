package mmgame;

import java.math.BigDecimal;
import java.util.Optional;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.query.Measure;
import mmgame.internal.number.Quantity;

/** The exact outcome of a game. */
public final class Answer {
  private final Solution solution;

  Answer(Solution solution) {
    this.solution = solution;
  }

  /** The chance that all players run out in the same round. */
  public Value tie() {
    return new Value(solution.outcomes().tie());
  }

  /** The chance that one given player of a seat wins. Seats count from 0, as written. */
  public Value win(int seat) {
    return new Value(solution.outcomes().wins().get(seat));
  }

  /** The chance that the last players run out together, after someone else has. */
  public Value shared() {
    return new Value(solution.outcomes().shared());
  }

  /** The chance that the game never ends, or is stopped by {@code for} or {@code until}. */
  public Value unfinished() {
    return new Value(solution.outcomes().unfinished());
  }

  /** The chance that a lone player loses. It is empty unless she has a {@code loses if}. */
  public Optional<Value> loss() {
    return solution.values().find(Measure.LOSS).map(Value::new);
  }

  /** The expected number of rounds. */
  public Value rounds() {
    return new Value(solution.outcomes().rounds());
  }

  /** The mean score. It is empty if the game has none, or may never end. */
  public Optional<Value> score() {
    return solution
        .values()
        .find(Measure.SCORE)
        .filter(mean -> !mean.equals(Quantity.UNKNOWN))
        .map(Value::new);
  }

  /** A bound on the relative error of each value's text; 0 for fractions. */
  public BigDecimal error() {
    return solution.error();
  }
}
