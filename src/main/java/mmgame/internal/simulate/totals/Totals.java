package mmgame.internal.simulate.totals;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;

/**
 * The counts of some simulated games.
 *
 * @param wins for each seat, the wins of all its players
 * @param unfinished the games that got stuck, or were still going after the last round
 * @param rounds the total length of the games that did not get stuck, or {@link #ENDLESS}
 * @param sums those of each reward, by its name
 */
public record Totals(
    long trials,
    long ties,
    List<Long> wins,
    long shared,
    long unfinished,
    BigInteger rounds,
    Map<String, ScoreSums> sums) {
  /** For games without rewards. */
  public Totals(
      long trials, long ties, List<Long> wins, long shared, long unfinished, BigInteger rounds) {
    this(trials, ties, wins, shared, unfinished, rounds, Map.of());
  }

  /** The games that met the condition, if there is one. All other counts are of these. */
  public long kept() {
    ScoreSums met = sums.get(Reward.GIVEN);
    return met == null ? trials : met.sum().longValueExact();
  }

  /** The mean of a reward, unless the game has none of this name, or one got stuck. */
  public Optional<Double> mean(String reward) {
    return reward.equals(Reward.GIVEN)
        ? Optional.ofNullable(sums.get(reward)).map(all -> all.mean(trials))
        : sumsOf(reward).map(all -> all.mean(kept()));
  }

  private Optional<ScoreSums> sumsOf(String reward) {
    return Optional.ofNullable(sums.get(reward))
        .filter(unused -> !rounds.equals(ENDLESS) && kept() > 0);
  }

  /** An interval for that mean. It takes values that differ, or a game in which none can. */
  public Optional<Interval.Bounds> bounds(Game game, String reward, double confidence) {
    if (reward.equals(Reward.GIVEN)) {
      return Optional.of(Interval.WILSON.of(kept(), trials, confidence));
    }
    if (kept() < 2 || sumsOf(reward).isEmpty()) {
      return Optional.empty();
    }
    return game.isConstant(reward)
        ? mean(reward).map(mean -> new Interval.Bounds(mean, mean))
        : sumsOf(reward)
            .filter(all -> all.hasSpread(kept()))
            .map(all -> all.bounds(kept(), confidence));
  }

  /**
   * A few games carry a mean if one of them makes over a tenth of the spread, and over 20 times its
   * equal share. Games that carry the mean of values of one sign also carry the spread.
   */
  public Optional<ScoreDoubt> doubt(Game game, String reward) {
    Optional<ScoreSums> found =
        sumsOf(reward)
            .filter(
                unused -> kept() > 1 && !reward.equals(Reward.GIVEN) && !game.isConstant(reward));
    if (found.filter(all -> !all.hasSpread(kept())).isPresent()) {
      return Optional.of(ScoreDoubt.NO_SPREAD);
    }
    return found
        .filter(all -> all.largestShare(kept()) > Math.max(0.1, 20 / (double) kept()))
        .map(all -> ScoreDoubt.FEW_GAMES);
  }

  /** Whether these games, played again, bear out what was stored of them. */
  public boolean confirms(Totals stored) {
    return sums.entrySet().stream()
            .allMatch(
                own ->
                    own.getValue()
                        .confirms(stored.sums.getOrDefault(own.getKey(), ScoreSums.NONE), trials))
        && stored.equals(new Totals(trials, ties, wins, shared, unfinished, rounds, stored.sums));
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
    Map<String, ScoreSums> both = new LinkedHashMap<>(sums);
    other.sums.forEach((reward, more) -> both.merge(reward, more, ScoreSums::plus));
    return new Totals(
        trials + other.trials,
        ties + other.ties,
        IntStream.range(0, wins.size())
            .mapToObj(seat -> wins.get(seat) + other.wins.get(seat))
            .toList(),
        shared + other.shared,
        unfinished + other.unfinished,
        rounds.equals(ENDLESS) || other.rounds.equals(ENDLESS) ? ENDLESS : rounds.add(other.rounds),
        both);
  }

  /** The games that a lone player lost, which are all that ended in no other way. */
  public long losses() {
    return kept() - ties - shared - unfinished - wins.stream().mapToLong(count -> count).sum();
  }

  /** The share of the games that {@code count} is. */
  public double share(long count) {
    return (double) count / (double) kept();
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
        : rounds.doubleValue() / (double) kept();
  }
}
