package mmgame.internal.exact.independent;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.RealArithmetic;
import mmgame.internal.exact.player.PlayerGroups;
import mmgame.internal.exact.player.PlayerSummary;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Race;

/** The chance of each outcome in each round, from the finish times of independent players. */
final class OutcomesByRound<T> {
  private final RealArithmetic<T> reals;
  private final PlayerGroups groups;
  private final List<FinishTime<T>> finishTimes;

  /** The last round that is visited, or NEVER if all finish times are whole. */
  private final long horizon;

  /** For each group, entry i is the chance to last at least to the round first + i. */
  private final List<List<T>> lasting = new ArrayList<>();

  /** Takes one round's chances. In place of a length, {@code rounds} has that of any ending. */
  interface Sink<T> {
    void accept(long round, Outcomes<T> chances);
  }

  /**
   * How far to go into the tails.
   *
   * @param cutoffDigits a player's chances under 10^-cutoffDigits are left out
   * @param horizonDigits so are the rounds that the game reaches with under 10^-horizonDigits
   */
  record Depth(int cutoffDigits, int horizonDigits) {}

  /**
   * The outcomes up to a horizon, which moves out for as long as the game proves to outlast it.
   * Nothing if a finish time is then far past the cost limit.
   */
  static <T> Optional<OutcomesByRound<T>> of(FinishTimes<T> source, Race game, Depth depth) {
    long horizon = Horizon.of(game, source.work, depth.horizonDigits);
    BigDecimal tolerated = BigDecimal.ONE.scaleByPowerOfTen(-depth.horizonDigits);
    for (; ; horizon *= 2) {
      List<FinishTimes.Plan> plans = plans(source, game, depth, horizon);
      if (!plans.stream().allMatch(plan -> plan.cost() <= 10 * Cost.LIMIT)) {
        return Optional.empty();
      }
      OutcomesByRound<T> byRound = new OutcomesByRound<>(source, game, plans);
      if (source.reals.toDecimal(byRound.pastHorizon()).compareTo(tolerated) <= 0) {
        return Optional.of(byRound);
      }
    }
  }

  private static List<FinishTimes.Plan> plans(
      FinishTimes<?> source, Race game, Depth depth, long horizon) {
    return PlayerGroups.of(game).groups().stream()
        .map(group -> source.plan(group, depth.cutoffDigits, horizon))
        .toList();
  }

  /** How each group's finish time would be found. */
  static List<FinishTimes.Plan> plans(FinishTimes<?> source, Race game, Depth depth) {
    return plans(source, game, depth, Horizon.of(game, source.work, depth.horizonDigits));
  }

  private OutcomesByRound(FinishTimes<T> source, Race game, List<FinishTimes.Plan> plans) {
    reals = source.reals;
    groups = PlayerGroups.of(game);
    finishTimes = plans.stream().map(source::of).toList();
    horizon = plans.stream().mapToLong(FinishTimes.Plan::horizon).min().orElseThrow();
    for (FinishTime<T> finishTime : finishTimes) {
      List<T> sums =
          new ArrayList<>(Collections.nCopies(finishTime.chances().size() + 1, finishTime.later()));
      for (int i = finishTime.chances().size() - 1; i >= 0; i--) {
        sums.set(i, reals.plus(sums.get(i + 1), finishTime.chances().get(i)));
      }
      lasting.add(sums);
    }
  }

  static double cost(FinishTimes<?> source, Race game, Depth depth) {
    List<FinishTimes.Plan> plans = plans(source, game, depth);
    double roundings =
        plans.stream().mapToDouble(plan -> plan.seat().count() * plan.roundings()).sum();
    // A finish time that would prove too inexact is not begun.
    if (source.reals.error(roundings, source.work.accuracy).isEmpty()) {
      return Cost.NEVER;
    }
    double joins = 2.0 * plans.size() * (1 + Math.log(game.players() - 1.0) * 3);
    return plans.stream()
        .mapToDouble(plan -> plan.cost() + plan.window() * 5 * joins * source.reals.cost())
        .sum();
  }

  /** Bounds the absolute error that the finish times' missing tails cause in any chance. */
  BigDecimal dropped() {
    T sum = pastHorizon();
    for (int g = 0; g < finishTimes.size(); g++) {
      sum = reals.plus(sum, reals.times(finishTimes.get(g).dropped(), reals.of(count(g))));
    }
    return reals.toDecimal(sum);
  }

  /** Bounds the relative error of any chance, or of a sum of chances over the rounds. */
  double roundings() {
    double sum = 0;
    for (int g = 0; g < finishTimes.size(); g++) {
      FinishTime<T> finishTime = finishTimes.get(g);
      sum +=
          count(g) * (finishTime.roundings() + finishTime.chances().size() + 10)
              + finishTime.chances().size();
    }
    return sum;
  }

  /** The chance that two or more never run out. A game in which they can has no horizon. */
  T unfinished() {
    return horizon == PlayerSummary.NEVER ? twoOrMoreLeft() : reals.of(0);
  }

  /** The chance that the game ends after the horizon. */
  T pastHorizon() {
    return horizon == PlayerSummary.NEVER ? reals.of(0) : twoOrMoreLeft();
  }

  /** The chance that two or more are still in after the rounds that are visited. */
  private T twoOrMoreLeft() {
    GroupFinish<T> all = GroupFinish.ofNobody(reals);
    for (int g = 0; g < finishTimes.size(); g++) {
      List<T> chances = finishTimes.get(g).chances();
      int visited =
          (int) Math.max(0, Math.min(chances.size(), horizon - finishTimes.get(g).first() + 1));
      T out = chances.subList(0, visited).stream().reduce(reals.of(0), reals::plus);
      all =
          all.and(
              GroupFinish.ofPlayer(reals, out, lasting.get(g).get(visited)).times(count(g), reals),
              reals);
    }
    return all.twoOrMore(reals);
  }

  /** Visits, in order, every round in which some player can run out. */
  void forEach(Cancellation cancellation, Sink<T> sink) {
    List<T> before = new ArrayList<>(Collections.nCopies(finishTimes.size(), reals.of(0)));
    long round = 0;
    for (FinishTime<T> window :
        finishTimes.stream().sorted(Comparator.comparingLong(FinishTime::first)).toList()) {
      for (round = Math.max(round, window.first());
          round <= Math.min(window.last(), horizon);
          round++) {
        cancellation.check();
        sink.accept(round, at(round, before));
      }
    }
  }

  private Outcomes<T> at(long round, List<T> before) {
    int size = finishTimes.size();
    List<GroupFinish<T>> allButOne = new ArrayList<>(size);
    List<GroupFinish<T>> whole = new ArrayList<>(size);
    List<GroupFinish<T>> earlier = new ArrayList<>(List.of(GroupFinish.ofNobody(reals)));
    for (int g = 0; g < size; g++) {
      FinishTime<T> finishTime = finishTimes.get(g);
      boolean inWindow = round >= finishTime.first() && round <= finishTime.last();
      T now = inWindow ? finishTime.chances().get((int) (round - finishTime.first())) : reals.of(0);
      GroupFinish<T> player =
          GroupFinish.ofPlayer(reals, before.set(g, reals.plus(before.get(g), now)), now);
      allButOne.add(player.times(count(g) - 1, reals));
      whole.add(allButOne.get(g).and(player, reals));
      earlier.add(earlier.get(g).and(whole.get(g), reals));
    }
    GroupFinish<T> everyone = earlier.get(size);
    T ending = everyone.twoOrMore(reals);
    List<T> wins = new ArrayList<>(before);
    GroupFinish<T> later = GroupFinish.ofNobody(reals);
    for (int g = size - 1; g >= 0; g--) {
      T othersOut = earlier.get(g).and(allButOne.get(g), reals).and(later, reals).any(reals);
      long next =
          Math.max(0, Math.min(round + 1 - finishTimes.get(g).first(), lasting.get(g).size() - 1L));
      wins.set(g, reals.times(lasting.get(g).get((int) next), othersOut));
      ending = reals.plus(ending, reals.times(wins.get(g), reals.of(count(g))));
      later = g == 0 ? later : later.and(whole.get(g), reals);
    }
    return new Outcomes<>(
        everyone.all(), groups.bySeat(wins), everyone.several(), reals.of(0), ending);
  }

  private int count(int group) {
    return groups.groups().get(group).count();
  }
}
