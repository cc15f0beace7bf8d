package mmgame.internal.fit;

/**
 * A change of coordinates for the nonlinear parameters, around a start. A minimum that lies along a
 * long curved valley in one set of coordinates can be easy to reach in another. Sets of parameters
 * are bit masks, as in {@link Node}.
 *
 * @param logarithmic parameters that are optimized by their logarithm, as suits the factor of an
 *     exponential
 * @param projective the coefficients of a denominator 1 + b*x + c*x^2, in homogeneous coordinates:
 *     the last is held fixed while the 1 varies, and all are then divided by what the 1 became.
 *     This lets them pass through infinity.
 */
record Reparameterization(int logarithmic, int projective) {
  static final Reparameterization PLAIN = new Reparameterization(0, 0);

  /** The parameters after these moves from the origin. Both arrays are by parameter. */
  double[] at(double[] origin, double[] moves) {
    double[] values = new double[origin.length];
    for (int j = 0; j < values.length; j++) {
      if (has(logarithmic, j)) {
        values[j] = origin[j] * Math.exp(moves[j]);
      } else if (has(projective, j)) {
        values[j] = (origin[j] + (j == pivot() ? 0 : moves[j])) / (1 + moves[pivot()]);
      } else {
        values[j] = origin[j] + moves[j];
      }
    }
    return values;
  }

  /**
   * Applies the chain rule: turns derivatives by the parameters at {@code places} into derivatives
   * by the new coordinates.
   */
  void convert(double[][] slopes, int[] places, double[] values, double[] moves) {
    double[] together = new double[slopes[0].length];
    for (int k = 0; k < places.length; k++) {
      int j = places[k];
      if (has(logarithmic, j)) {
        Vectors.divide(slopes[k], 1 / values[j]);
      } else if (has(projective, j)) {
        Vectors.divide(slopes[k], 1 + moves[pivot()]);
        Vectors.add(together, -values[j], slopes[k]);
        slopes[k] = j == pivot() ? together : slopes[k];
      }
    }
  }

  private int pivot() {
    return Integer.numberOfTrailingZeros(Integer.highestOneBit(projective));
  }

  private static boolean has(int set, int parameter) {
    return (set >> parameter & 1) != 0;
  }
}
