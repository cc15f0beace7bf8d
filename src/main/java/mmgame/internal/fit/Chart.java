package mmgame.internal.fit;

/**
 * Coordinates around a start, one for each nonlinear parameter. A valley that is curved or endless
 * in one chart can be straight and short in another. Sets are bit masks, as in {@link Node}.
 *
 * @param logarithmic these move by factors, so that an amplitude keeps up with its exponential
 * @param projective the coefficients of a divisor 1 + b*x + c*x^2. The last stays while the 1
 *     moves, and all are then divided by it. So they can pass through infinity, where the 1 changes
 *     sign.
 */
record Chart(int logarithmic, int projective) {
  static final Chart PLAIN = new Chart(0, 0);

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

  /** Turns derivatives by the parameters at {@code places} into derivatives by their moves. */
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
