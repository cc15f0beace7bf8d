package mmgame.internal.fit;

import java.util.Arrays;
import mmgame.internal.fit.LevenbergMarquardt.Effort;

/**
 * Looks for lower minima by flipping the signs of parameters, which a local optimizer cannot do in
 * small steps.
 */
final class SignFlips {
  private SignFlips() {}

  /**
   * Flips signs among a set of parameters, optimizes from there, and returns the best minimum
   * found, the given one included.
   */
  static Candidate improve(VariableProjection problem, Candidate minimum, int set) {
    Candidate best = minimum;
    // A rising step can imitate a falling one, if other terms make up the difference.
    int[] members = Model.members(set);
    for (int j = 0; j < members.length; j++) {
      for (int k = j; k < members.length; k++) {
        Candidate image = problem.project(negated(minimum, (1 << members[j]) | (1 << members[k])));
        // A flip with the same cost gives the same curve, and one with a far higher cost is a poor
        // start.
        if (problem.isLower(minimum.cost(), image.cost()) && image.cost() < 1) {
          best = best.orBetter(LevenbergMarquardt.from(problem, image.parameters(), Effort.ROUGH));
        }
      }
    }
    return problem.isLower(best.cost(), minimum.cost())
        ? LevenbergMarquardt.from(problem, best.parameters(), Effort.CLOSE)
        : minimum;
  }

  private static double[] negated(Candidate candidate, int set) {
    double[] values = candidate.parameters().clone();
    Arrays.setAll(values, j -> (set >> j & 1) == 0 ? values[j] : -values[j]);
    return values;
  }
}
