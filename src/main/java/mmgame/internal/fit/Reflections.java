package mmgame.internal.fit;

import java.util.Arrays;
import mmgame.internal.fit.Descent.Effort;

/** Looks for lower minima behind changes of sign, which a descent cannot make by small steps. */
final class Reflections {
  private Reflections() {}

  /** The best of a minimum and of those that its mirror images in a set of parameters lead to. */
  static Candidate improve(Problem problem, Candidate minimum, int set) {
    Candidate best = minimum;
    // A step that rises can pass for one that falls, if other terms make up the difference.
    int[] members = Model.members(set);
    for (int j = 0; j < members.length; j++) {
      for (int k = j; k < members.length; k++) {
        Candidate image = problem.project(negated(minimum, (1 << members[j]) | (1 << members[k])));
        // An image as good as the minimum is the same curve, and one far worse is no start.
        if (problem.isLower(minimum.cost(), image.cost()) && image.cost() < 1) {
          best = best.orBetter(Descent.from(problem, image.parameters(), Effort.ROUGH));
        }
      }
    }
    return problem.isLower(best.cost(), minimum.cost())
        ? Descent.from(problem, best.parameters(), Effort.CLOSE)
        : minimum;
  }

  private static double[] negated(Candidate candidate, int set) {
    double[] values = candidate.parameters().clone();
    Arrays.setAll(values, j -> (set >> j & 1) == 0 ? values[j] : -values[j]);
    return values;
  }
}
