package mmgame.internal.exact.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mmgame.internal.exact.result.Outcome;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.rules.Ending;

/**
 * What a solver is to find, as columns. A column gains 1 from an ending of its kind, or something
 * from each step. So a chance, a length and a score take the same path through a solver.
 */
public final class Query {
  /** What a column gains from a step. Gains and losses are kept apart, to avoid subtraction. */
  public enum Reward {
    NOTHING,
    GAINS,
    LOSSES,
    /** Gains less losses, for numbers that can be below 0. */
    SCORE,
    STEPS,
    ROUNDS
  }

  /** A column gains 1 from each of these {@link Ending}s, which count players, and its reward. */
  public record Column(BitSet endings, Reward reward) {
    public static Column of(Reward reward) {
      return new Column(new BitSet(), reward);
    }

    /** The chance of the endings that pass a test. */
    public static Column of(Layout layout, IntPredicate counts) {
      BitSet endings = new BitSet();
      IntStream.range(0, Ending.count(layout.players())).filter(counts).forEach(endings::set);
      return new Column(endings, Reward.NOTHING);
    }

    /** The chance of an ending that counts seats. The first player stands for each at her seat. */
    private static Column ofSeats(Layout layout, int ending) {
      int counted =
          Ending.winner(ending) < 0 ? ending : Ending.win(layout.firstAt(Ending.winner(ending)));
      return of(layout, each -> each == counted);
    }
  }

  private final List<Column> columns;
  private final List<Reward> rewards;

  public Query(List<Column> columns) {
    this.columns = columns;
    this.rewards = columns.stream().map(Column::reward).toList();
  }

  public static Query of(Reward... rewards) {
    return new Query(Arrays.stream(rewards).map(Column::of).toList());
  }

  public static Query of(Layout layout, Outcome outcome) {
    return outcome.ending() >= 0
        ? new Query(List.of(Column.ofSeats(layout, outcome.ending())))
        : of(outcome.equals(Outcome.SCORE) ? Reward.SCORE : Reward.ROUNDS);
  }

  /** Every outcome. The length comes last. */
  public static Query ofAll(Layout layout) {
    List<Column> columns = new ArrayList<>();
    for (int ending = 0; ending < Ending.count(layout.seats()); ending++) {
      columns.add(Column.ofSeats(layout, ending));
    }
    if (layout.hasScore) {
      columns.addAll(List.of(Column.of(Reward.GAINS), Column.of(Reward.LOSSES)));
    }
    columns.add(Column.of(Reward.ROUNDS));
    return new Query(columns);
  }

  /** The outcomes of {@link #ofAll}, without the score. */
  public <T> Outcomes<T> outcomes(IntFunction<T> column) {
    int chances = Collections.frequency(rewards, Reward.NOTHING);
    return Outcomes.byEnding(chances, i -> column.apply(i < chances ? i : size() - 1));
  }

  public int size() {
    return columns.size();
  }

  public Reward reward(int column) {
    return rewards.get(column);
  }

  /** The column of a reward, or -1. */
  public int column(Reward reward) {
    return rewards.indexOf(reward);
  }

  /** Do not change them. */
  public BitSet endings(int column) {
    return columns.get(column).endings;
  }
}
