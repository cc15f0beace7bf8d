package mmgame.internal.exact.equations;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * What one column of a chain's equations collects: 1 at some endings, or something at each step. So
 * a chance, a length and a reward take the same path through a solver.
 */
public sealed interface Payoff {
  Payoff NOTHING = new AtEndings(new BitSet());
  Payoff ROUNDS = new Time(false);
  Payoff STEPS = new Time(true);

  /** 1 at each of these {@link Ending}s, in which winners are counted by player. */
  record AtEndings(BitSet endings) implements Payoff {}

  /** 1 for each round, or for each step. */
  record Time(boolean inSteps) implements Payoff {}

  /**
   * What steps add to the reward with this number. Gains and losses can be kept apart, to avoid
   * subtraction.
   *
   * @param sign 1 for the gains, -1 for the losses, and 0 for the one less the other
   */
  record Gains(int reward, int sign) implements Payoff {
    boolean takes(Expression gain) {
      return sign == 0 ? !gain.equals(Numbers.ZERO) : Numbers.sign(gain) == sign;
    }
  }

  /**
   * What another payoff collects in the games that meet the condition. It counts as much as the
   * chance of that from where it leads, which must be the first column.
   */
  record Kept(Payoff payoff) implements Payoff {}

  /** The chance of the endings that pass a test. */
  static Payoff at(Layout layout, IntPredicate counts) {
    BitSet endings = new BitSet();
    IntStream.range(0, Ending.count(layout.players())).filter(counts).forEach(endings::set);
    return new AtEndings(endings);
  }

  /** The one whose mean is a measure. Of a reward it is the part with this sign. */
  static Payoff of(Layout layout, Measure measure, int sign) {
    if (measure.isMean()) {
      return new Gains(layout.rewards.indexOf(measure.column()), sign);
    }
    return measure.equals(Measure.ROUNDS)
        ? ROUNDS
        : at(layout, ending -> ending == layout.byPlayers(measure.ending()));
  }

  /**
   * The same as a query means it. Under a condition it is still to be divided by the chance of
   * that.
   */
  static Payoff of(Layout layout, Query query, Measure measure, int sign) {
    Payoff plain = of(layout, measure, sign);
    return query.isGiven() && !measure.equals(Measure.GIVEN) ? new Kept(plain) : plain;
  }

  /** All that a query needs, with the gains and losses of each reward apart. */
  static List<Payoff> of(Layout layout, Query query) {
    return Stream.concat(Stream.of(Measure.GIVEN).filter(query::asks), query.measures().stream())
        .flatMap(
            measure -> Stream.of(of(layout, query, measure, 1), of(layout, query, measure, -1)))
        .distinct()
        .toList();
  }
}
