package mmgame.internal.store.maintenance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mmgame.internal.game.roll.Range;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Operator;
import mmgame.internal.simulate.totals.ScoreSums;
import mmgame.internal.simulate.totals.Totals;

/** Release 1.3.0 added up each simulated score in doubles. This finds where that may have told. */
final class FaultyScores {
  /** A hundred times the relative error of one addition. */
  private static final double ROUNDING = 1e-14;

  /** What is allowed for the moves of one round, where a player may move again. */
  private static final int MOVES_AGAIN = 1000;

  private FaultyScores() {}

  /**
   * Whether the rounding may come near the standard error of the mean. It always may where that is
   * 0, which also gave an interval of no width.
   */
  static boolean mayBeWrong(Game game, Totals totals) {
    ScoreSums sums = totals.sums().getOrDefault(Reward.SCORE, ScoreSums.NONE);
    if (totals.mean(Reward.SCORE).isEmpty() || sums.extremes().isPresent()) {
      return false;
    }
    Tallies tallies = Tallies.takenOut(game);
    boolean tallied = !tallies.factors().isEmpty();
    if (!tallied && (game.isConstant(Reward.SCORE) || totals.trials() == 1)) {
      return false;
    }
    double error = sums.standardError(totals.trials());
    // Unless amounts cancel, no sum along the way is larger than the score.
    double size =
        Math.abs(totals.mean(Reward.SCORE).get()) + error * Math.sqrt((double) totals.trials());
    double additions = 1;
    if (tallied) {
      additions =
          2 + totals.meanRounds(game) * game.players() * (game.movesAgain() ? MOVES_AGAIN : 1);
      List<Range> amounts = amounts(tallies);
      double low = amounts.stream().mapToDouble(Range::low).min().orElseThrow();
      double high = amounts.stream().mapToDouble(Range::high).max().orElseThrow();
      size += low < 0 && high > 0 ? additions * amounts.size() * Math.max(-low, high) : 0;
    }
    return !(ROUNDING * additions * size < error);
  }

  /** Bounds on the final roll, and on what each tally starts with and adds. */
  private static List<Range> amounts(Tallies tallies) {
    Game game = tallies.rest();
    Function<String, Range> names = ranges(game);
    List<Range> amounts =
        new ArrayList<>(List.of(Range.of(game.rules().scoring().score().orElseThrow(), names)));
    tallies
        .factors()
        .forEach(
            (tally, factor) ->
                game.named().stream()
                    .filter(named -> named.name().equals(tally.name()))
                    .flatMap(named -> named.rolls().stream())
                    .map(
                        roll -> Range.of(Numbers.apply(Operator.TIMES, factor.get(0), roll), names))
                    .forEach(amounts::add));
    return amounts;
  }

  /** Bounds on each name, whichever seat has it. A remembered one may be anything. */
  private static Function<String, Range> ranges(Game game) {
    boolean rises =
        game.mayGiveBack()
            || game.seats().stream().anyMatch(seat -> seat.rolledStart().isPresent());
    Range stock =
        new Range(0, (double) game.seats().stream().mapToLong(Seat::start).max().orElseThrow());
    Map<String, Range> known = new HashMap<>();
    known.put(Variable.ROUND, new Range(1, Double.POSITIVE_INFINITY));
    known.put(Variable.LEFT, rises ? new Range(0, Double.POSITIVE_INFINITY) : stock);
    known.put(Variable.EATEN, rises ? Range.ANY : stock);
    game.named().stream()
        .filter(Named::isRemembered)
        .forEach(named -> known.put(named.name(), Range.ANY));
    Function<String, Range> names = name -> known.getOrDefault(Named.bare(name), Range.ANY);
    for (Named named : game.named()) {
      known.merge(named.name(), Range.of(named.roll(), names), Range::or);
    }
    return names;
  }
}
