package mmgame;

import java.math.BigDecimal;
import java.util.Optional;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;

/** The exact outcome of a game. If it has a condition, all values are given that. */
public final class Answer {
  private final Game game;
  private final Solution solution;

  Answer(Game game, Solution solution) {
    this.game = game;
    this.solution = solution;
  }

  private Outcomes<Quantity> outcomes() {
    game.refuseLongRun("have an outcome or a length");
    return solution.outcomes();
  }

  /** The chance that all players run out in the same round. */
  public Value tie() {
    return new Value(outcomes().tie());
  }

  /** The chance that one given player of a seat wins. Seats count from 0, as written. */
  public Value win(int seat) {
    return new Value(outcomes().wins().get(seat));
  }

  /** The chance that the last players run out together, after someone else has. */
  public Value shared() {
    return new Value(outcomes().shared());
  }

  /** The chance that the game never ends, or is stopped by {@code for} or {@code until}. */
  public Value unfinished() {
    return new Value(outcomes().unfinished());
  }

  /** The chance that a lone player loses. It is empty unless she has a {@code loses if}. */
  public Optional<Value> loss() {
    return solution.values().find(Measure.LOSS).map(Value::new);
  }

  /** The expected number of rounds. */
  public Value rounds() {
    return new Value(outcomes().rounds());
  }

  /** The mean score. It is empty if the game has none, or may never end. */
  public Optional<Value> score() {
    return mean(Measure.SCORE);
  }

  /** The mean of the measure with this name. It is empty if the game may never end. */
  public Optional<Value> measure(String name) {
    return mean(Measure.meanOf(MmGame.reward(game, name)));
  }

  /** The chance of the game's condition, if it has one. */
  public Optional<Value> given() {
    return mean(Measure.GIVEN);
  }

  private Optional<Value> mean(Measure measure) {
    return solution
        .values()
        .find(measure)
        .filter(mean -> !mean.equals(Quantity.UNKNOWN))
        .map(Value::new);
  }

  /** A bound on the relative error of each value's text; 0 for fractions. */
  public BigDecimal error() {
    return solution.error();
  }
}
