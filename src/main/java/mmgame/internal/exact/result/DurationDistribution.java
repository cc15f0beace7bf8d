package mmgame.internal.exact.result;

import java.util.List;
import mmgame.internal.exact.model.Workspace;
import mmgame.internal.number.Quantity;

/**
 * The distribution of a game's length.
 *
 * @param rows one for each round, until less than {@link #TAIL} of the games that end are left
 * @param mean infinite, like {@code variance}, if the game may never end
 * @param quantiles the first rounds by which {@link #LEVELS} of the games have ended, or infinity
 * @param tail the chance that the game ends after the last row
 * @param error bounds the relative error of every chance
 */
public record DurationDistribution(
    List<Row> rows,
    double mean,
    double variance,
    List<Double> quantiles,
    double tail,
    double unfinished,
    double error) {
  public static final List<Double> LEVELS = List.of(0.05, 0.25, 0.5, 0.75, 0.95, 0.99);

  /** This stands for a chance or variance that is known only to be below {@link #SMALLEST}. */
  public static final double BELOW = -1;

  public static final Quantity SMALLEST = new Quantity.Below(Workspace.SMALLEST);

  public static final double TAIL = 1e-12;

  /** The chances that the game ends in one round: at all, in each way, and by then. */
  public record Row(
      long round,
      double probability,
      double tie,
      List<Double> wins,
      double shared,
      double cumulative) {}
}
