package mmgame.internal.exact.player;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.rules.Race;

/** Which outcomes of a game can happen at all, within some span of rounds. */
public record PossibleOutcomes(Race game, List<PlayerSummary> summaries) {
  /** For each outcome, false if it surely cannot happen in a round from first to last. */
  public Outcomes<Boolean> within(long first, long last) {
    long from = first;
    long to = last;
    int sticking = 0;
    List<Boolean> wins = new ArrayList<>();
    for (int seat = 0; seat < summaries.size(); seat++) {
      PlayerSummary summary = summaries.get(seat);
      from = Math.max(from, summary.earliest());
      to = Math.min(to, summary.latest());
      sticking += summary.mayStick() ? game.seats().get(seat).count() : 0;
      wins.add(mayWin(seat, first, last));
    }
    return new Outcomes<>(from <= to, wins, mayShare(from, last), sticking >= 2, true);
  }

  public boolean mayEnd(long first, long last) {
    Outcomes<Boolean> may = within(first, last);
    return may.tie() || may.shared() || may.wins().contains(true);
  }

  public Outcomes<Boolean> ever() {
    return within(1, PlayerSummary.NEVER);
  }

  /** All the others are out by some round, one of them just then, and she can last longer. */
  private boolean mayWin(int seat, long first, long last) {
    long allOut = first;
    long lastOut = 0;
    for (int other = 0; other < summaries.size(); other++) {
      if (other != seat || game.seats().get(seat).count() > 1) {
        allOut = Math.max(allOut, summaries.get(other).earliest());
        lastOut = Math.max(lastOut, summaries.get(other).latest());
      }
    }
    PlayerSummary own = summaries.get(seat);
    return allOut != PlayerSummary.NEVER
        && allOut <= Math.min(last, lastOut)
        && (own.mayStick() || own.latest() > allOut);
  }

  /** In some round two can run out, while another can be out before it. */
  private boolean mayShare(long allOut, long last) {
    if (game.players() < 3 || allOut == PlayerSummary.NEVER) {
      return false;
    }
    long round =
        Math.max(
            allOut, summaries.stream().mapToLong(PlayerSummary::earliest).min().orElseThrow() + 1);
    int lasting = 0;
    for (int seat = 0; seat < summaries.size(); seat++) {
      lasting += summaries.get(seat).latest() >= round ? game.seats().get(seat).count() : 0;
    }
    return round <= last && lasting >= 2;
  }

  /** The answer from decimals that are right down to {@code bound}. */
  public static Solution solution(
      Outcomes<BigDecimal> values,
      Outcomes<Boolean> possible,
      BigDecimal bound,
      BigDecimal error,
      String method) {
    return Solution.of(
        Solution.settle(values.measured(), possible.measured()::get, bound),
        possible.unfinished(),
        error,
        method);
  }
}
