package mmgame.internal.exact.independent;

import java.util.List;
import mmgame.internal.exact.arithmetic.RealArithmetic;

/**
 * The distribution of the round T in which one player runs out, less its negligible tails.
 *
 * @param chances P(T = first), P(T = first + 1) and so on
 * @param later the chance that she is still in after the last of those rounds
 * @param dropped bounds the mass that was left out
 * @param roundings bounds the relative error of each chance
 */
record FinishTime<T>(long first, List<T> chances, T later, T dropped, double roundings) {
  /** A player who cannot run out by the round {@code horizon}. */
  static <T> FinishTime<T> beyond(long horizon, RealArithmetic<T> reals) {
    return new FinishTime<>(horizon + 1, List.of(), reals.of(1), reals.of(0), 0);
  }

  long last() {
    return first + chances.size() - 1;
  }
}
