package mmgame.internal.simulate.totals;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.internal.game.rules.Game;

/**
 * The counts of some simulated games.
 *
 * @param wins for each seat, the wins of all its players
 * @param unfinished the games that got stuck, or were still going after the last round
 * @param rounds the total length of the games that did not get stuck, or {@link #ENDLESS}
 */
public record Totals(
    long trials,
    long ties,
    List<Long> wins,
    long shared,
    long unfinished,
    BigInteger rounds,
    ScoreSums scores) {
  /** For games without a score. */
  public Totals(
      long trials, long ties, List<Long> wins, long shared, long unfinished, BigInteger rounds) {
    this(trials, ties, wins, shared, unfinished, rounds, ScoreSums.NONE);
  }

  /** The mean score, unless a game got stuck. */
  public Optional<Double> meanScore() {
    return rounds.equals(ENDLESS) ? Optional.empty() : Optional.of(scores.mean(trials));
  }

  /** An interval for the mean score. It takes scores that differ, or a game in which none can. */
  public Optional<Interval.Bounds> scoreBounds(Game game, double confidence) {
    if (!game.hasScore() || trials < 2) {
      return Optional.empty();
    }
    return game.hasConstantScore()
        ? meanScore().map(mean -> new Interval.Bounds(mean, mean))
        : meanScore()
            .filter(mean -> scores.hasSpread(trials))
            .map(mean -> scores.bounds(trials, confidence));
  }

  /**
   * A few games carry the score if one of them makes over a tenth of the spread, and over 20 times
   * its equal share. Games that carry the mean of scores of one sign also carry the spread.
   */
  public Optional<ScoreDoubt> scoreDoubt(Game game) {
    if (!game.hasScore() || trials < 2 || meanScore().isEmpty() || game.hasConstantScore()) {
      return Optional.empty();
    }
    if (!scores.hasSpread(trials)) {
      return Optional.of(ScoreDoubt.NO_SPREAD);
    }
    return scores.largestShare(trials) > Math.max(0.1, 20 / (double) trials)
        ? Optional.of(ScoreDoubt.FEW_GAMES)
        : Optional.empty();
  }

  /** Whether these games, played again, bear out what was stored of them. */
  public boolean confirms(Totals stored) {
    return scores.confirms(stored.scores, trials)
        && stored.equals(new Totals(trials, ties, wins, shared, unfinished, rounds, stored.scores));
  }

  /**
   * The total length once a game got stuck, under rules by which an unfinished game may also have
   * been stopped.
   */
  public static final BigInteger ENDLESS = BigInteger.ONE.negate();

  public static Totals none(int seats) {
    return new Totals(0, 0, Collections.nCopies(seats, 0L), 0, 0, BigInteger.ZERO);
  }

  public Totals plus(Totals other) {
    return new Totals(
        trials + other.trials,
        ties + other.ties,
        IntStream.range(0, wins.size())
            .mapToObj(seat -> wins.get(seat) + other.wins.get(seat))
            .toList(),
        shared + other.shared,
        unfinished + other.unfinished,
        rounds.equals(ENDLESS) || other.rounds.equals(ENDLESS) ? ENDLESS : rounds.add(other.rounds),
        scores.plus(other.scores));
  }

  /** The share of the games that {@code count} is. */
  public double share(long count) {
    return (double) count / (double) trials;
  }

  /** For each seat, the estimated chance that one given player of it wins. */
  public List<Double> winChances(Game game) {
    return IntStream.range(0, wins.size())
        .mapToObj(seat -> share(wins.get(seat)) / game.seats().get(seat).count())
        .toList();
  }

  /** Infinite once a game got stuck. Under the basic rules, a last round ends such a game too. */
  public double meanRounds(Game game) {
    return (game.isBasic()
            ? unfinished > 0 && !game.rules().hasLastRound()
            : rounds.equals(ENDLESS))
        ? Double.POSITIVE_INFINITY
        : rounds.doubleValue() / (double) trials;
  }
}
