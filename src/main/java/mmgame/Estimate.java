package mmgame;

import java.util.Optional;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.simulate.totals.Interval;
import mmgame.internal.simulate.totals.Totals;

/** The outcome of simulated games. */
public final class Estimate {
  private final Game game;
  private final Totals totals;

  Estimate(Game game, Totals totals) {
    this.game = game;
    this.totals = totals;
  }

  public long trials() {
    return totals.trials();
  }

  /**
   * The games that met the condition, or all if there is none. Every count, share and mean is of
   * these.
   */
  public long kept() {
    return totals.kept();
  }

  public long ties() {
    return totals.ties();
  }

  /** The share of ties. */
  public double tie() {
    return totals.share(totals.ties());
  }

  /** The lower end of the tie's 99% Wilson interval. */
  public double tieLow() {
    return bounds().low();
  }

  /** The upper end of the tie's 99% Wilson interval. */
  public double tieHigh() {
    return bounds().high();
  }

  /** The share of wins of one given player of a seat. Seats count from 0, as written. */
  public double win(int seat) {
    return totals.winChances(game).get(seat);
  }

  /** The share of games in which the last players ran out together, after someone else. */
  public double shared() {
    return totals.share(totals.shared());
  }

  /** The share of games that got stuck. */
  public double unfinished() {
    return totals.share(totals.unfinished());
  }

  /** The share of games that a lone player lost by her {@code loses if}. */
  public double loss() {
    return totals.share(totals.losses());
  }

  /** The mean number of rounds; infinite if a game got stuck. */
  public double rounds() {
    return totals.meanRounds(game);
  }

  /** The mean score; NaN if the game has none, or one got stuck. */
  public double score() {
    return totals.mean(Reward.SCORE).orElse(Double.NaN);
  }

  /** The lower end of the score's 99% Student interval, or NaN. */
  public double scoreLow() {
    return bounds(Reward.SCORE).map(Interval.Bounds::low).orElse(Double.NaN);
  }

  /** The upper end of the score's 99% Student interval, or NaN. */
  public double scoreHigh() {
    return bounds(Reward.SCORE).map(Interval.Bounds::high).orElse(Double.NaN);
  }

  /** The mean of the measure with this name; NaN if a game got stuck, or none was kept. */
  public double measure(String name) {
    return totals.mean(MmGame.reward(game, name)).orElse(Double.NaN);
  }

  /** The lower end of a measure's 99% Student interval, or NaN. */
  public double measureLow(String name) {
    return bounds(MmGame.reward(game, name)).map(Interval.Bounds::low).orElse(Double.NaN);
  }

  /** The upper end of a measure's 99% Student interval, or NaN. */
  public double measureHigh(String name) {
    return bounds(MmGame.reward(game, name)).map(Interval.Bounds::high).orElse(Double.NaN);
  }

  private Optional<Interval.Bounds> bounds(String reward) {
    return totals.bounds(game, reward, Interval.DEFAULT_CONFIDENCE);
  }

  private Interval.Bounds bounds() {
    return Interval.WILSON.of(totals.ties(), totals.kept(), Interval.DEFAULT_CONFIDENCE);
  }
}
