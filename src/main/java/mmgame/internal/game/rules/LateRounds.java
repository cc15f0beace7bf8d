package mmgame.internal.game.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import mmgame.internal.game.roll.LateRolls;
import mmgame.internal.game.roll.Range;
import mmgame.internal.number.Expression;

/**
 * What can be proved of how a game goes on, where rolls read the round and there is no last one.
 * See "Round by round" in docs/mathematics.md.
 */
public record LateRounds(Game game) {
  private static final long LATEST_BOUND = 1 << 21;
  private static final long LATEST_CYCLE = 1 << 16;

  /** From the round {@code from} on, the rolls repeat after {@code period} rounds. */
  public record Cycle(long from, long period) {
    /** The round to count in place of this one, so that the rounds are finitely many. */
    public long fold(long round) {
      return round == from + period ? from : round;
    }
  }

  public Optional<Cycle> cycle() {
    for (long from = 1; from <= LATEST_CYCLE && knowsTheRules(); from *= 2) {
      List<OptionalLong> periods = new ArrayList<>();
      for (Seat seat : game.seats()) {
        LateRolls late = late(seat, from);
        Set<Expression> own = new HashSet<>(seat.hand().rolls());
        own.addAll(seat.hand().afterMove());
        own.forEach(roll -> periods.add(late.period(roll)));
        // What no seat rolls is the table's, and must repeat whoever is at the table.
        LateRolls ofTable = late(seat, from, false);
        tableRolls().forEach(roll -> periods.add(ofTable.period(roll)));
      }
      OptionalLong period = LateRolls.common(periods);
      if (period.isPresent()) {
        return Optional.of(new Cycle(from, period.getAsLong()));
      }
    }
    return Optional.empty();
  }

  /** The rolls that no player makes in her move. */
  private List<Expression> tableRolls() {
    return game.sites().stream()
        .filter(
            site ->
                site.seat() == Binding.TABLE
                    || site.role() == Site.Role.START
                    || site.role() == Site.Role.FIRST_VALUE)
        .map(Site::roll)
        .toList();
  }

  /** A bound on the mean number of rounds that are left, from any state. It may be infinite. */
  public double longestWait() {
    double best = Double.POSITIVE_INFINITY;
    if (!isOneMoveARound()) {
      return best;
    }
    for (long from = 1; from <= LATEST_BOUND && (double) from < best; from *= 2) {
      // With a chance of at least e in each round, S sweets last at most S/e rounds on average.
      best = Math.min(best, (double) from + sweets(from) / leastChance(from, 0));
    }
    if (best < Double.POSITIVE_INFINITY) {
      return best;
    }
    // With a chance of at least c/n^(3/4), the rounds from H to 2H bring c H^(1/4)/2 meals on
    // average,
    // and later spans more. By Chernoff's bound, for 2S + 1000 meals the wait is then below 3H.
    double span = Math.pow((4 * sweets(LATEST_BOUND) + 2000) / leastChance(LATEST_BOUND, 0.75), 4);
    return 3 * span;
  }

  /**
   * Always true. It lists the rules that these proofs allow for, so that a new field of {@link
   * Rules} stops the compiler here until someone has checked it against them.
   */
  private boolean knowsTheRules() {
    Rules rules = game.rules();
    return rules.equals(
        new Rules(
            rules.inTurns(),
            rules.firstWins(),
            rules.hits(),
            rules.lastRound(),
            rules.shared(),
            rules.until(),
            rules.scoring(),
            rules.hasLoss()));
  }

  /** Whether it also has known starts, and one move for each player in a round. */
  private boolean isOneMoveARound() {
    return knowsTheRules()
        && game.seats().stream().allMatch(seat -> seat.rolledStart().isEmpty())
        && !game.movesAgain()
        && !game.hasEndTests();
  }

  /** The most sweets that there can be in this round. */
  private double sweets(long round) {
    double regained = round == 1 ? 0 : (double) round * mostGivenBack();
    return game.seats().stream()
        .mapToDouble(seat -> seat.count() * ((double) seat.start() + regained))
        .sum();
  }

  /**
   * Bounds the chance that a round takes a sweet, as {@link LateRolls} does; 0 if a stock can rise.
   */
  private double leastChance(long from, double decay) {
    List<Double> chances = new ArrayList<>();

    for (Seat seat : game.seats()) {
      LateRolls late = late(seat, from);
      if (late.range(seat.hand().bite()).low() <= -1) {
        return 0;
      }
      chances.addAll(
          Collections.nCopies(
              Math.min(2, seat.count()), late.leastChance(seat.hand().bite(), decay)));
    }
    // All are in for as long as the game goes on, or else at least two.
    Collections.sort(chances);
    return chances.get(game.rules().endsAtFirst(game.players()) ? chances.size() - 1 : 1);
  }

  private double mostGivenBack() {
    return game.seats().stream()
        .mapToDouble(
            seat -> Math.max(0, Math.floor(-late(seat, 1).range(seat.hand().bite()).low())))
        .max()
        .orElseThrow();
  }

  /** For a seat's own rolls, which she makes only while she has sweets. */
  private LateRolls late(Seat seat, long from) {
    return late(seat, from, true);
  }

  private LateRolls late(Seat seat, long from, boolean isIn) {
    Map<String, Range> named = new HashMap<>();
    LateRolls late =
        new LateRolls(
            Variable.ROUND,
            from,
            name ->
                Variable.named(name)
                    .map(variable -> range(variable, seat, isIn))
                    .orElseGet(() -> named.getOrDefault(name, Range.ANY)));
    Stream.concat(game.rules().shared().stream(), seat.hand().names().stream())
        .filter(
            each ->
                game.named().stream()
                    .noneMatch(other -> other.isRemembered() && other.name().equals(each.name())))
        .forEach(each -> named.put(each.name(), late.range(each.roll())));
    return late;
  }

  private Range range(Variable variable, Seat seat, boolean isIn) {
    if (variable.kind() == Variable.Kind.ENDED) {
      return Range.ANY;
    }
    boolean own = variable.seat() == Variable.OWN;
    int least = own && isIn ? 1 : 0;
    double start =
        (double)
            (own ? seat.start() : game.seats().stream().mapToLong(Seat::start).max().orElseThrow());
    double risen = game.mayGiveBack() || !isOneMoveARound() ? Double.POSITIVE_INFINITY : 0;
    return variable.kind() == Variable.Kind.SWEETS_LEFT
        ? new Range(least, start + risen)
        : new Range(-risen, isOneMoveARound() ? start - least : Double.POSITIVE_INFINITY);
  }
}
