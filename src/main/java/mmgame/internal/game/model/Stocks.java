package mmgame.internal.game.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import mmgame.internal.game.roll.Range;
import mmgame.internal.number.Expression;

/** How large the stocks of a state are. */
public record Stocks(Layout layout) {
  public long largest(long[] state) {
    return Arrays.stream(state, 0, layout.players()).max().orElseThrow();
  }

  /** Whether some stock has risen far above all starts together. */
  public boolean haveGrown(long[] state) {
    double starts =
        IntStream.range(0, layout.players())
            .mapToObj(layout::seat)
            .mapToDouble(
                seat -> seat.rolledStart().map(Stocks::highest).orElse((double) seat.start()))
            .sum();
    return (double) largest(state) > 2 * starts + 20;
  }

  private static double highest(Expression start) {
    return Range.of(start, name -> Range.ANY).high();
  }
}
