package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Game;
import mmgame.internal.game.Seat;

/** The chance of each outcome in each round, from the lifetimes of independent players. */
final class Endings<T> {
  private final Reals<T> reals;
  private final Crowd crowd;
  private final List<Lifetime<T>> lifetimes;

  /** For each group, entry i is the chance to last at least to the round first + i. */
  private final List<List<T>> lasting = new ArrayList<>();

  /** Takes one round: the chance that the game ends in it stands in {@code rounds}. */
  interface Sink<T> {
    void accept(long round, Outcomes<T> chances);
  }

  Endings(Lifetimes<T> source, Game game, int cutoffDigits) {
    reals = source.reals();
    crowd = Crowd.of(game);
    lifetimes = crowd.groups().stream().map(group -> source.of(group, cutoffDigits)).toList();
    for (Lifetime<T> lifetime : lifetimes) {
      List<T> sums =
          new ArrayList<>(Collections.nCopies(lifetime.chances().size() + 1, lifetime.never()));
      for (int i = lifetime.chances().size() - 1; i >= 0; i--) {
        sums.set(i, reals.plus(sums.get(i + 1), lifetime.chances().get(i)));
      }
      lasting.add(sums);
    }
  }

  static <T> double cost(Lifetimes<T> source, Game game, int cutoffDigits) {
    List<Seat> groups = Crowd.of(game).groups();
    // A lifetime that would prove too inexact is not begun.
    if (source
        .reals()
        .error(
            groups.stream()
                .mapToDouble(group -> group.count() * source.roundings(group, cutoffDigits))
                .sum(),
            Accuracy.DEFAULT)
        .isEmpty()) {
      return Cost.NEVER;
    }
    double joins = 2.0 * groups.size() * (1 + Math.log(game.players() - 1.0) * 3);
    return groups.stream()
        .mapToDouble(
            group ->
                source.cost(group, cutoffDigits)
                    + source.window(group, cutoffDigits) * 5 * joins * source.reals().cost())
        .sum();
  }

  /** Bounds the absolute error that the lifetimes' missing tails cause in any chance. */
  BigDecimal dropped() {
    T sum = reals.of(0);
    for (int g = 0; g < lifetimes.size(); g++) {
      sum = reals.plus(sum, reals.times(lifetimes.get(g).dropped(), reals.of(count(g))));
    }
    return reals.toDecimal(sum);
  }

  /** Bounds the relative error of any chance, or of a sum of chances over the rounds. */
  double roundings() {
    double sum = 0;
    for (int g = 0; g < lifetimes.size(); g++) {
      Lifetime<T> lifetime = lifetimes.get(g);
      sum +=
          count(g) * (lifetime.roundings() + lifetime.chances().size() + 10)
              + lifetime.chances().size();
    }
    return sum;
  }

  /** The chance that two or more never run out. */
  T unfinished() {
    Finish<T> all = Finish.ofNobody(reals);
    for (int g = 0; g < lifetimes.size(); g++) {
      Lifetime<T> lifetime = lifetimes.get(g);
      T finite = lifetime.chances().stream().reduce(reals.of(0), reals::plus);
      all = all.and(Finish.ofPlayer(reals, finite, lifetime.never()).times(count(g), reals), reals);
    }
    return all.twoOrMore(reals);
  }

  /** Visits, in order, every round in which some player can run out. */
  void forEach(Cancellation cancellation, Sink<T> sink) {
    List<T> before = new ArrayList<>(Collections.nCopies(lifetimes.size(), reals.of(0)));
    long round = 0;
    for (Lifetime<T> window :
        lifetimes.stream().sorted(Comparator.comparingLong(Lifetime::first)).toList()) {
      for (round = Math.max(round, window.first()); round <= window.last(); round++) {
        cancellation.check();
        sink.accept(round, at(round, before));
      }
    }
  }

  private Outcomes<T> at(long round, List<T> before) {
    int size = lifetimes.size();
    List<Finish<T>> allButOne = new ArrayList<>(size);
    List<Finish<T>> whole = new ArrayList<>(size);
    List<Finish<T>> earlier = new ArrayList<>(List.of(Finish.ofNobody(reals)));
    for (int g = 0; g < size; g++) {
      Lifetime<T> lifetime = lifetimes.get(g);
      boolean inWindow = round >= lifetime.first() && round <= lifetime.last();
      T now = inWindow ? lifetime.chances().get((int) (round - lifetime.first())) : reals.of(0);
      Finish<T> player = Finish.ofPlayer(reals, before.set(g, reals.plus(before.get(g), now)), now);
      allButOne.add(player.times(count(g) - 1, reals));
      whole.add(allButOne.get(g).and(player, reals));
      earlier.add(earlier.get(g).and(whole.get(g), reals));
    }
    Finish<T> everyone = earlier.get(size);
    T ending = everyone.twoOrMore(reals);
    List<T> wins = new ArrayList<>(before);
    Finish<T> later = Finish.ofNobody(reals);
    for (int g = size - 1; g >= 0; g--) {
      T othersOut = earlier.get(g).and(allButOne.get(g), reals).and(later, reals).any(reals);
      long next =
          Math.max(0, Math.min(round + 1 - lifetimes.get(g).first(), lasting.get(g).size() - 1L));
      wins.set(g, reals.times(lasting.get(g).get((int) next), othersOut));
      ending = reals.plus(ending, reals.times(wins.get(g), reals.of(count(g))));
      later = g == 0 ? later : later.and(whole.get(g), reals);
    }
    return new Outcomes<>(
        everyone.all(), crowd.bySeat(wins), everyone.several(), reals.of(0), ending);
  }

  private int count(int group) {
    return crowd.groups().get(group).count();
  }
}
