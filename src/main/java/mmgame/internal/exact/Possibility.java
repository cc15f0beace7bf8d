package mmgame.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import mmgame.internal.game.Game;
import mmgame.internal.number.Quantity;

/** Which outcomes of a game can happen at all, within some span of rounds. */
record Possibility(Game game, List<Outlook> outlooks) {
  /** For each outcome, false if it surely cannot happen in a round from first to last. */
  Outcomes<Boolean> within(long first, long last) {
    long from = first;
    long to = last;
    int sticking = 0;
    List<Boolean> wins = new ArrayList<>();
    for (int seat = 0; seat < outlooks.size(); seat++) {
      Outlook outlook = outlooks.get(seat);
      from = Math.max(from, outlook.earliest());
      to = Math.min(to, outlook.latest());
      sticking += outlook.mayStick() ? game.seats().get(seat).count() : 0;
      wins.add(mayWin(seat, first, last));
    }
    return new Outcomes<>(from <= to, wins, mayShare(from, last), sticking >= 2, true);
  }

  boolean mayEnd(long first, long last) {
    Outcomes<Boolean> may = within(first, last);
    return may.tie() || may.shared() || may.wins().contains(true);
  }

  Outcomes<Boolean> ever() {
    return within(1, Outlook.NEVER);
  }

  /** All the others are out by some round, one of them just then, and she can last longer. */
  private boolean mayWin(int seat, long first, long last) {
    long allOut = first;
    long lastOut = 0;
    for (int other = 0; other < outlooks.size(); other++) {
      if (other != seat || game.seats().get(seat).count() > 1) {
        allOut = Math.max(allOut, outlooks.get(other).earliest());
        lastOut = Math.max(lastOut, outlooks.get(other).latest());
      }
    }
    Outlook own = outlooks.get(seat);
    return allOut != Outlook.NEVER
        && allOut <= Math.min(last, lastOut)
        && (own.mayStick() || own.latest() > allOut);
  }

  /** In some round two can run out, while another can be out before it. */
  private boolean mayShare(long allOut, long last) {
    if (game.players() < 3 || allOut == Outlook.NEVER) {
      return false;
    }
    long round =
        Math.max(allOut, outlooks.stream().mapToLong(Outlook::earliest).min().orElseThrow() + 1);
    int lasting = 0;
    for (int seat = 0; seat < outlooks.size(); seat++) {
      lasting += outlooks.get(seat).latest() >= round ? game.seats().get(seat).count() : 0;
    }
    return round <= last && lasting >= 2;
  }

  /** Values under {@code bound} become "below it", or 0 where the outcome is impossible. */
  static Outcomes<Quantity> settle(
      Outcomes<BigDecimal> values, Outcomes<Boolean> possible, BigDecimal bound) {
    BiFunction<BigDecimal, Boolean, Quantity> settle =
        (value, may) ->
            may && value.compareTo(bound) < 0
                ? new Quantity.Below(bound)
                : new Quantity.Decimal(value);
    return new Outcomes<>(
        settle.apply(values.tie(), possible.tie()),
        IntStream.range(0, values.wins().size())
            .mapToObj(i -> settle.apply(values.wins().get(i), possible.wins().get(i)))
            .toList(),
        settle.apply(values.shared(), possible.shared()),
        settle.apply(values.unfinished(), possible.unfinished()),
        settle.apply(values.rounds(), false));
  }
}
