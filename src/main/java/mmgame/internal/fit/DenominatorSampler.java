package mmgame.internal.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Draws start values for the coefficients of a polynomial in a denominator. Independent random
 * coefficients would put poles among the data, or all far away if x is far from 0. So it draws the
 * polynomial's values at some points, all of one sign, and interpolates.
 */
final class DenominatorSampler {
  private DenominatorSampler() {}

  /**
   * The coefficients c of known + Σ c[k] shapes[k], or none if the points drawn do not fix them.
   * The known part sets the size of the sum. If that part is 0, {@code size} does, unless it is
   * NaN.
   */
  static double[] coefficients(
      double[] known, double[][] shapes, double size, FeatureSampler features) {
    boolean scaled = Vectors.largest(known) > 0;
    int count = shapes.length + (scaled ? 1 : 0);
    double[][] matrix = new double[count][count];
    double[] right = new double[count];
    double roughness = features.between(0.3, 3);
    double height = scaled || Double.isNaN(size) ? 1 : size;
    for (int row = 0; row < count; row++) {
      int point = (int) ((row + features.uniform()) / count * known.length);
      height *= Math.exp(roughness * (2 * features.uniform() - 1));
      for (int k = 0; k < shapes.length; k++) {
        matrix[row][k] = shapes[k][point];
      }
      if (scaled) {
        // One more unknown scales all the heights.
        matrix[row][count - 1] = -height;
      }
      right[row] = scaled ? -known[point] : height;
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL).getSolver();
    return solver.isNonSingular()
        ? Arrays.copyOf(solver.solve(new ArrayRealVector(right, false)).toArray(), shapes.length)
        : new double[0];
  }
}
