package mmgame.internal.exact.stepping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.independent.GroupFinish;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Independent;

/**
 * Independent players: one small distribution for each seat. In each round a player was out before,
 * runs out now, or does so later, and products of those three chances give every ending.
 */
final class SeparateCourse<T> implements Course<T> {
  private final Game game;
  private final List<StateDistribution<T>> players;
  private final Field<T> n;
  private final boolean endsAtFirst;
  private final List<T> before;
  private final List<T> now;
  private long round;

  SeparateCourse(Independent apart, List<StateDistribution<T>> players, Field<T> numbers) {
    this.game = apart.game();
    this.players = players;
    this.n = numbers;
    this.endsAtFirst = game.rules().endsAtFirst(game.players());
    this.before = new ArrayList<>(Collections.nCopies(players.size(), n.of(0)));
    this.now = new ArrayList<>(before);
  }

  private int count(int seat) {
    return game.seats().get(seat).count();
  }

  private T later(int seat) {
    return n.plus(players.get(seat).live(), players.get(seat).trapped());
  }

  private T out(int seat) {
    return n.plus(before.get(seat), now.get(seat));
  }

  @Override
  public Measured<T> next() {
    round++;
    for (int seat = 0; seat < players.size(); seat++) {
      before.set(seat, out(seat));
      now.set(seat, players.get(seat).next().get(Ending.win(0)));
    }
    List<T> wins =
        IntStream.range(0, players.size())
            .mapToObj(seat -> game.rules().inTurns() ? winInTurns(seat) : winAtOnce(seat))
            .toList();
    GroupFinish<T> all =
        game.rules().inTurns() || game.players() == 1
            ? GroupFinish.ofNobody(n)
            : all(-1, this::standing);
    T ending = n.plus(all.all(), all.several());
    for (int seat = 0; seat < players.size(); seat++) {
      ending = n.plus(ending, n.times(wins.get(seat), n.of(count(seat))));
    }
    return new Outcomes<>(all.all(), wins, all.several(), n.of(0), ending).measured();
  }

  /**
   * She runs out now, or stands as the others must for the game to end: still in, or out before.
   */
  private GroupFinish<T> standing(int seat) {
    return GroupFinish.ofPlayer(n, endsAtFirst ? later(seat) : before.get(seat), now.get(seat));
  }

  /** All players together, but for one of the seat {@code without}. */
  private GroupFinish<T> all(int without, IntFunction<GroupFinish<T>> player) {
    GroupFinish<T> all = GroupFinish.ofNobody(n);
    for (int seat = 0; seat < players.size(); seat++) {
      all = all.and(player.apply(seat).times(count(seat) - (seat == without ? 1 : 0), n), n);
    }
    return all;
  }

  private T winAtOnce(int seat) {
    GroupFinish<T> others = all(seat, this::standing);
    return endsAtFirst
        ? n.times(now.get(seat), others.before())
        : n.times(later(seat), others.any(n));
  }

  private T winInTurns(int winner) {
    if (endsAtFirst) {
      T win = now.get(winner);
      for (int seat = 0; seat < players.size(); seat++) {
        win =
            seat == winner
                ? win
                : n.times(win, seat < winner ? later(seat) : n.plus(later(seat), now.get(seat)));
      }
      return win;
    }
    // Go through the others in the order in which they are rolled for, and pick the last one out.
    T allOut = n.of(1);
    T win = n.of(0);
    T lasts = n.plus(later(winner), now.get(winner));
    for (int place = 0; place < players.size(); place++) {
      int seat = game.rules().target(place);
      if (seat == winner) {
        lasts = later(winner);
      } else {
        win =
            n.plus(n.times(win, before.get(seat)), n.times(n.times(allOut, now.get(seat)), lasts));
        allOut = n.times(allOut, out(seat));
      }
    }
    return win;
  }

  /**
   * The chance that enough are in for the game to go on, if each is in or out with these chances.
   */
  private T enoughIn(IntFunction<T> in, IntFunction<T> out) {
    GroupFinish<T> all = all(-1, seat -> GroupFinish.ofPlayer(n, out.apply(seat), in.apply(seat)));
    return endsAtFirst ? all.all() : all.twoOrMore(n);
  }

  @Override
  public T going() {
    return enoughIn(this::later, this::out);
  }

  @Override
  public T trapped() {
    return enoughIn(
        seat -> players.get(seat).trapped(), seat -> n.plus(out(seat), players.get(seat).live()));
  }

  /** Some player can still run out, and enough of the others are in. */
  @Override
  public T undecided() {
    T sum = n.of(0);
    for (int seat = 0; seat < players.size(); seat++) {
      GroupFinish<T> others = all(seat, other -> GroupFinish.ofPlayer(n, out(other), later(other)));
      T enough = endsAtFirst ? others.all() : others.any(n);
      T goesOn = game.players() == 1 ? n.of(1) : enough;
      sum = n.plus(sum, n.times(n.times(players.get(seat).live(), n.of(count(seat))), goesOn));
    }
    return sum;
  }

  @Override
  public List<StateDistribution<T>> parts() {
    return players;
  }

  @Override
  public double roundings() {
    return IntStream.range(0, players.size())
        .mapToDouble(seat -> count(seat) * (players.get(seat).roundings() + (double) round + 12))
        .sum();
  }
}
